package heirloom.model.storage;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.support.Chunks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** What the stores in the user's data folder share. */
final class PrivateFiles {
    private PrivateFiles() {}

    /** Makes a folder that only this user can enter. */
    static Path folder(Path folder) throws RefusedException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder.resolveSibling(""));
                boolean posix =
                        folder.getFileSystem().supportedFileAttributeViews().contains("posix");
                Files.createDirectories(
                        folder,
                        posix
                                ? new FileAttribute<?>[] {
                                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))
                                }
                                : new FileAttribute<?>[0]);
            }
            return folder;
        } catch (IOException e) {
            throw new RefusedException(folder, "cannot make it: " + IoErrors.describe(e));
        }
    }

    /** Returns the files in a folder, but for those of a save; none if it cannot be read. */
    static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !SafeFile.isScratch(file)).sorted().toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Deletes the copies that saves in a folder left when they were killed. One that is under way is waited for. */
    @SuppressWarnings("try") // The lock is only held.
    static void deleteLeftovers(Path folder) throws RefusedException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            for (Path file : files.filter(SafeFile::isScratch).toList()) {
                String stem = String.valueOf(file.getFileName()).replaceAll("^\\.|\\.heirloom-\\w+$", "");
                try (SafeFile save = SafeFile.lock(folder.resolve(stem))) {
                    if (!file.toString().endsWith("-lock")) {
                        delete(file);
                    }
                }
            }
        } catch (IOException e) {
            throw new RefusedException(folder, "cannot read it: " + IoErrors.describe(e));
        }
    }

    static void delete(Path file) throws RefusedException {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new RefusedException(file, "cannot delete it: " + IoErrors.describe(e));
        }
    }

    /** Returns a file name for some bytes. */
    static String nameFor(Bytes bytes) {
        return HexFormat.of().formatHex(Chunks.sha256(bytes));
    }

    static String nameFor(Path file) {
        return nameFor(Bytes.ofUtf8(real(file).toUri().toString()));
    }

    /** Follows links as far as the path exists, so that a deleted file has the name that it had. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path absolute = path.toAbsolutePath().normalize();
            Path folder = absolute.getParent();
            return folder == null ? absolute : real(folder).resolve(absolute.getFileName());
        }
    }
}
