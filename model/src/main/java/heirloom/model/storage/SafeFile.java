package heirloom.model.storage;

import static heirloom.model.storage.FileMetadata.isPosix;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.support.Chunks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * The one way that Heirloom writes a file: under a lock, into a file beside the target, which is flushed to disk, read
 * back, and then renamed over the target. Whatever fails, the target is the whole old version or the whole new one.
 *
 * <p>A rename would cut a hard link, or lose an owner, access list or extended attribute that cannot be given to the
 * copy. Such a file is written in place, once its old version is safe elsewhere.
 */
public final class SafeFile implements AutoCloseable {
    private static final String LOCK_SUFFIX = ".heirloom-lock";
    private static final String COPY_SUFFIX = ".heirloom-new";
    private static final String OLD_SUFFIX = ".heirloom-old";
    private static final int LONGEST_STEM = 48;

    private final Path given;
    private final Path target;
    private final Path copy;
    private final SaveLock lock;
    private final Path spare;
    private final HistoryRecorder recorder;
    private final Probe probe;

    /** Who may use a new file, before the umask has its say. */
    public enum Access {
        PRIVATE("rw-------"),
        PLAIN("rw-rw-rw-"),
        PROGRAM("rwxrwxrwx"),
        PRIVATE_PROGRAM("rwx------");

        private final String mode;

        Access(String mode) {
            this.mode = mode;
        }

        /** Returns the access for a new copy of this file: no wider than its own. */
        public static Access like(Path file, boolean program) {
            try {
                boolean shared = !isPosix(file) || FileMetadata.isReadableByAll(file);
                return program ? (shared ? PROGRAM : PRIVATE_PROGRAM) : (shared ? PLAIN : PRIVATE);
            } catch (IOException e) {
                return program ? PRIVATE_PROGRAM : PRIVATE;
            }
        }
    }

    /** The points at which a test can make a save fail. */
    enum Stage {
        OPENED,
        WRITTEN,
        VERIFIED,
        RENAMING,
        HALF_OVERWRITTEN
    }

    interface Probe {
        void reached(Stage stage, Path copy) throws IOException;
    }

    private SafeFile(Path given, HistoryRecorder recorder, Probe probe) throws IOException {
        this.recorder = recorder;
        this.given = given;
        this.probe = probe;
        // Through any symbolic link, so that the link survives.
        target = Files.exists(given) ? given.toRealPath() : given.toAbsolutePath();
        String name = String.valueOf(target.getFileName());
        String stem = "."
                + name.substring(
                        0, name.offsetByCodePoints(0, Math.min(LONGEST_STEM, name.codePointCount(0, name.length()))));
        copy = target.resolveSibling(stem + COPY_SUFFIX);
        spare = target.resolveSibling(stem + OLD_SUFFIX);
        lock = SaveLock.acquire(target.resolveSibling(stem + LOCK_SUFFIX));
    }

    /** Waits for any other save of this file, and keeps others out until closed. */
    public static SafeFile lock(Path file) throws RefusedException {
        return lock(file, HistoryRecorder.NONE);
    }

    /** Does the same for a file whose old versions are kept. */
    public static SafeFile lock(Path file, HistoryRecorder recorder) throws RefusedException {
        return lock(file, recorder, (stage, copy) -> {});
    }

    static SafeFile lock(Path file, HistoryRecorder recorder, Probe probe) throws RefusedException {
        if (Files.isDirectory(file)) {
            throw new RefusedException(file, "not saved: it is a folder");
        }
        try {
            return new SafeFile(file, recorder, probe);
        } catch (IOException e) {
            throw new RefusedException(file, "not saved: cannot write in its folder: " + IoErrors.describe(e));
        }
    }

    /** Writes a file whether or not it exists. For files that the user chose to replace, and Heirloom's own. */
    public static void write(Path file, Bytes bytes, Access access) throws RefusedException {
        try (SafeFile safe = lock(file)) {
            safe.put(bytes, access);
        }
    }

    /** Makes or replaces the file. */
    public void put(Bytes bytes, Access access) throws RefusedException {
        if (Files.exists(target)) {
            replace(current(), bytes);
        } else {
            create(bytes, access);
        }
    }

    /** Says whether this is one of the files that exist only during a save. */
    public static boolean isScratch(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(LOCK_SUFFIX) || name.endsWith(COPY_SUFFIX) || name.endsWith(OLD_SUFFIX);
    }

    /** Says whether the file is read-only. Objects lock themselves by their mode, which binds even root here. */
    public static boolean isReadOnly(Path file) {
        try {
            return !Files.isWritable(file)
                    || (isPosix(file)
                            && Collections.disjoint(
                                    Files.getPosixFilePermissions(file),
                                    List.of(OWNER_WRITE, GROUP_WRITE, OTHERS_WRITE)));
        } catch (IOException e) {
            return true;
        }
    }

    /** Returns the file that is written, with its links followed. */
    Path target() {
        return target;
    }

    /** Returns what the file holds now. */
    public Bytes current() throws RefusedException {
        requireOrdinary();
        try {
            return Bytes.ofLatin1(Files.readString(target, StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Refuses if the file is locked, or no longer holds what the caller read. */
    public void requireReplaceable(Bytes expected) throws RefusedException {
        requireUnchanged(expected);
        requireUnlocked(given);
    }

    /** Refuses if a file is read-only. */
    public static void requireUnlocked(Path file) throws RefusedException {
        if (Files.exists(file) && isReadOnly(file)) {
            throw new RefusedException(
                    file, "not saved: it is locked (read-only); unlock it with chmod u+w, or save a copy");
        }
    }

    /** Takes away a folder that was made for a file which then was not written. */
    public static void removeEmptyFolder(Path folder) {
        try {
            Files.delete(folder);
        } catch (IOException e) {
            // Something else is in it, or it was never made.
        }
    }

    /** Takes away the folders that a file's move has left empty. */
    public static void removeEmptyFoldersAbove(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        while (folder != null
                && Files.isDirectory(folder, NOFOLLOW_LINKS)
                && folder.toFile().delete()) {
            folder = folder.getParent();
        }
    }

    /** Renames the file to another, which must not exist. */
    void moveTo(SafeFile other) throws RefusedException {
        try {
            Files.move(target, other.target);
            other.flushFolder();
            flushFolder();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Makes the folders that a new file needs. */
    public static void makeFolderFor(Path file) throws RefusedException {
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        } catch (IOException e) {
            throw new RefusedException(file, "cannot make its folder: " + IoErrors.describe(e));
        }
    }

    /** Writes a private copy beside the file to try out, and returns its path. It is never the one that is kept. */
    public Path trial(Bytes bytes) throws RefusedException {
        try {
            writeCopy(bytes, Access.PRIVATE);
            return copy;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Replaces the file, keeping its links and metadata, provided that it still holds what the caller read. */
    public void replace(Bytes expected, Bytes bytes) throws RefusedException {
        requireReplaceable(expected);
        try {
            writeCopy(bytes, Access.PRIVATE);
            boolean inPlace = (isPosix(target) && (Integer) Files.getAttribute(target, "unix:nlink") > 1)
                    || !FileMetadata.transfer(target, copy);
            boolean kept = recorder.keep(target, expected);
            // Programs that know nothing of the lock may have written meanwhile.
            requireUnchanged(expected);
            if (inPlace) {
                overwrite(expected, bytes, kept);
            } else {
                probe.reached(Stage.RENAMING, copy);
                Files.move(copy, target, StandardCopyOption.ATOMIC_MOVE);
                flushFolder();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Deletes the file, provided that it still holds what the caller read. */
    public void delete(Bytes expected) throws RefusedException {
        requireReplaceable(expected);
        PrivateFiles.delete(target);
    }

    /** Makes the file, which must not exist. */
    public void create(Bytes bytes, Access access) throws RefusedException {
        if (Files.exists(target, NOFOLLOW_LINKS)) {
            throw new RefusedException(given, "not saved: it already exists");
        }
        try {
            writeCopy(bytes, access);
            Files.move(copy, target);
            flushFolder();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() throws RefusedException {
        try (lock) {
            Files.deleteIfExists(copy);
        } catch (IOException e) {
            throw new RefusedException(given, "could not clean up after saving: " + IoErrors.describe(e));
        }
    }

    /** With no history, the old version waits beside the file instead. */
    private void overwrite(Bytes old, Bytes bytes, boolean kept) throws IOException, RefusedException {
        if (kept) {
            recorder.markWriting(target, true);
        } else {
            writeCopy(old, Access.PRIVATE);
            Files.move(copy, spare, StandardCopyOption.REPLACE_EXISTING);
        }
        // The copy has shown that there is room, and now gives it up.
        Files.deleteIfExists(copy);
        try {
            writeInPlace(bytes, probe);
        } catch (IOException e) {
            try {
                writeInPlace(old, (stage, path) -> {});
            } catch (IOException again) {
                throw new RefusedException(
                        given,
                        "not saved: " + IoErrors.describe(e) + "; the file may be damaged, and its old version is "
                                + (kept ? "in the history" : spare));
            }
            finishInPlace(kept);
            throw e;
        }
        finishInPlace(kept);
    }

    private void finishInPlace(boolean kept) throws IOException, RefusedException {
        if (kept) {
            recorder.markWriting(target, false);
        }
        Files.deleteIfExists(spare);
    }

    private void writeInPlace(Bytes bytes, Probe watcher) throws IOException {
        try (FileChannel channel = FileChannel.open(target, WRITE)) {
            writeAll(channel, bytes.slice(0, bytes.length() / 2));
            watcher.reached(Stage.HALF_OVERWRITTEN, target);
            writeAll(channel, bytes.slice(bytes.length() / 2, bytes.length()));
            channel.truncate(bytes.length()).force(true);
        }
    }

    private static void writeAll(FileChannel channel, Bytes bytes) throws IOException {
        for (Bytes chunk : Chunks.of(bytes)) {
            ByteBuffer buffer = ByteBuffer.wrap(chunk.toArray());
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
        }
    }

    private void requireOrdinary() throws RefusedException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new RefusedException(given, "not saved: it is not an ordinary file");
        }
    }

    private boolean holds(Bytes bytes) throws RefusedException {
        requireOrdinary();
        try {
            return Chunks.areIn(target, bytes);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void requireUnchanged(Bytes expected) throws RefusedException {
        if (!Files.exists(target)) {
            throw new RefusedException(given, "not saved: it was deleted or renamed since it was read; save a copy");
        } else if (!holds(expected)) {
            throw new RefusedException(
                    given, "not saved: it changed on disk since it was read; reload it, or save a copy");
        }
    }

    private void writeCopy(Bytes bytes, Access access) throws IOException {
        // Under the lock, any copy that is there was left by a killed save.
        Files.deleteIfExists(copy);
        FileAttribute<?>[] mode = isPosix(target)
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(access.mode))
                }
                : new FileAttribute<?>[0];
        try (FileChannel channel = FileChannel.open(copy, Set.of(CREATE_NEW, WRITE), mode)) {
            if (access == Access.PRIVATE || access == Access.PRIVATE_PROGRAM) {
                FileMetadata.restrict(copy, target);
            }
            probe.reached(Stage.OPENED, copy);
            writeAll(channel, bytes);
            channel.force(true);
        }
        probe.reached(Stage.WRITTEN, copy);
        if (!Chunks.areIn(copy, bytes)) {
            throw new IOException("the disk did not give back what was written");
        }
        probe.reached(Stage.VERIFIED, copy);
    }

    private void flushFolder() {
        try (FileChannel folder = FileChannel.open(target.resolveSibling("."), READ)) {
            folder.force(true);
        } catch (IOException e) {
            // Windows and some network file systems cannot. The rename has happened, and is atomic either way.
        }
    }

    private RefusedException failure(IOException e) {
        return new RefusedException(given, "not saved: " + IoErrors.describe(e) + "; the file is as it was");
    }
}
