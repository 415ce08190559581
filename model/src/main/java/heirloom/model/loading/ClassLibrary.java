package heirloom.model.loading;

import heirloom.model.RefusedException;
import heirloom.model.classes.Library;
import heirloom.model.modules.ModuleFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Finds modules as Perl would: in the folders that the file which needs them adds to {@code @INC}, beside that file, and
 * then in the library folders. Safe for several threads.
 */
public final class ClassLibrary implements Library {
    private final List<Path> folders;
    private final Map<Path, Stamped> read = new ConcurrentHashMap<>();

    private record Stamped(String stamp, ModuleFile file) {}

    public ClassLibrary(List<Path> folders) {
        this.folders = List.copyOf(folders);
    }

    public List<Path> folders() {
        return folders;
    }

    @Override
    public Optional<ModuleFile> find(String name, ModuleFile user) throws RefusedException {
        Optional<Path> place = Stream.of(
                        AddedFolders.of(user.foldersBefore(name), user),
                        List.of(user.root()),
                        folders,
                        AddedFolders.of(user.foldersAfter(name), user))
                .flatMap(List::stream)
                .flatMap(folder -> placeIn(folder, name).stream())
                .findFirst();
        return place.isPresent() ? Optional.of(read(place.get())) : Optional.empty();
    }

    /** Says whether a file is in a library folder. */
    public boolean holds(Path file) {
        return folders.stream().anyMatch(file.toAbsolutePath()::startsWith);
    }

    private ModuleFile read(Path path) throws RefusedException {
        String stamp = ObjectFiles.stamp(path);
        Stamped known = read.get(path);
        if (known == null || stamp.isEmpty() || !known.stamp().equals(stamp)) {
            known = new Stamped(stamp, ModuleFile.parse(path, ObjectFiles.bytes(path)));
            read.put(path, known);
        }
        return known.file();
    }

    /**
     * Returns the module's path in a folder, if {@code require} would look no further. It passes over a folder of that
     * name and a broken link, but stops at any file, and wherever it is denied permission to look.
     */
    private static Optional<Path> placeIn(Path folder, String name) {
        try {
            Path path = folder.resolve(ModuleFile.fileNameOf(name));
            try {
                return Files.readAttributes(path, BasicFileAttributes.class).isDirectory()
                        ? Optional.empty()
                        : Optional.of(path);
            } catch (AccessDeniedException e) {
                return Optional.of(path);
            }
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
