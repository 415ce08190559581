package heirloom.model.classes;

import heirloom.model.modules.ModuleFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Knows which files a whole {@link Hierarchy} holds, and their packages, without having read them. */
public interface Catalog {
    /** Returns the files that have a package, in the order in which the whole hierarchy took them. */
    List<Path> filesWith(String packageName);

    /** Reads a file, if the whole hierarchy holds it. */
    Optional<ModuleFile> read(Path file);

    /** Says whether a file was given, and not fetched from the library. */
    boolean isOpened(Path file);
}
