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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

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
        for (Path folder : foldersFor(name, user)) {
            Optional<Path> place = placeIn(folder, name);
            if (place.isPresent()) {
                return Optional.of(read(place.get()));
            }
        }
        return Optional.empty();
    }

    /** Returns where a module is looked for, in order. */
    List<Path> foldersFor(String name, ModuleFile user) {
        List<Path> all = new ArrayList<>(AddedFolders.of(user.foldersBefore(name), user));
        all.add(user.root());
        all.addAll(folders);
        all.addAll(AddedFolders.of(user.foldersAfter(name), user));
        return all;
    }

    /** Returns the path that a module would have in a folder, if the system allows that name. */
    static Optional<Path> pathIn(Path folder, String name) {
        try {
            return Optional.of(folder.resolve(ModuleFile.fileNameOf(name)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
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
        return pathIn(folder, name).filter(path -> {
            try {
                return !Files.readAttributes(path, BasicFileAttributes.class).isDirectory();
            } catch (IOException e) {
                return e instanceof AccessDeniedException;
            }
        });
    }
}
