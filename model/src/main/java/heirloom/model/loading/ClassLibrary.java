package heirloom.model.loading;

import heirloom.model.RefusedException;
import heirloom.model.classes.Library;
import heirloom.model.modules.ModuleFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds modules as Perl would: beside the file that needs them, and then in the library folders. Safe for several threads. */
public final class ClassLibrary implements Library {
    private final List<Path> folders;
    private final Map<Path, Stamped> read = new ConcurrentHashMap<>();

    private record Stamped(String stamp, Optional<ModuleFile> file) {}

    public ClassLibrary(List<Path> folders) {
        this.folders = List.copyOf(folders);
    }

    public List<Path> folders() {
        return folders;
    }

    @Override
    public Optional<ModuleFile> find(String name, ModuleFile user) {
        return Stream.concat(Stream.of(user.root()), folders.stream())
                .flatMap(folder -> read(folder, name).stream())
                .findFirst();
    }

    /** Says whether a file is in a library folder. */
    public boolean holds(Path file) {
        return folders.stream().anyMatch(file.toAbsolutePath()::startsWith);
    }

    private Optional<ModuleFile> read(Path folder, String name) {
        try {
            Path path = folder.resolve(ModuleFile.fileNameOf(name));
            String stamp = ObjectFiles.stamp(path);
            Stamped known = read.get(path);
            if (known == null || !known.stamp().equals(stamp)) {
                known = new Stamped(
                        stamp,
                        stamp.isEmpty()
                                ? Optional.empty()
                                : Optional.of(ModuleFile.parse(path, ObjectFiles.bytes(path))));
                read.put(path, known);
            }
            return known.file();
        } catch (RefusedException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
