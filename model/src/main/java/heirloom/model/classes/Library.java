package heirloom.model.classes;

import heirloom.model.modules.ModuleFile;
import java.util.Optional;

/** Where classes that were not opened are looked for. */
public interface Library {
    Library NONE = (name, user) -> Optional.empty();

    /** Returns the file that {@code require} would load for a package, as seen from the file that needs it. */
    Optional<ModuleFile> find(String name, ModuleFile user);
}
