package heirloom.model.storage;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Keeps two processes from saving one file at once: an fcntl lock on a file beside it, which the holder deletes before
 * letting go. The system frees the lock of a killed holder.
 *
 * <p>The target itself is not locked, because Linux refuses to start a script that anyone has open for writing.
 */
final class SaveLock implements Closeable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final int PAUSE_MILLIS = 15;

    /** Past the token, as Windows does not let a locked range be read. */
    private static final int LOCKED_BYTE = 1024;

    /** An fcntl lock belongs to the whole process, so threads must take turns by other means. */
    private static final ReentrantLock IN_PROCESS = new ReentrantLock();

    /** The locks of the thread whose turn it is. It may take one of them again. */
    private static final Map<Path, SaveLock> HELD = new HashMap<>();

    private final Path path;
    private final FileChannel locked;

    /** Stays open: closing any descriptor of the file would free the lock. */
    private final FileChannel witness;

    private int holds = 1;

    private SaveLock(Path path, FileChannel locked, FileChannel witness) {
        this.path = path;
        this.locked = locked;
        this.witness = witness;
    }

    @SuppressWarnings("LockNotBeforeTry") // Held until close().
    static SaveLock acquire(Path given) throws IOException {
        // Under a second name the lock would not be known as held, and trying it again would free it.
        Path path = PrivateFiles.real(given.resolveSibling("")).resolve(given.getFileName());
        IN_PROCESS.lock();
        SaveLock lock = HELD.get(path);
        if (lock != null) {
            lock.holds++;
            return lock;
        }
        try {
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            for (lock = attempt(path); lock == null; lock = attempt(path)) {
                if (System.nanoTime() - deadline > 0) {
                    throw new IOException("another program has been saving it for over a minute");
                }
                Thread.sleep(PAUSE_MILLIS);
            }
            HELD.put(path, lock);
            return lock;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for another program's save");
        } finally {
            if (lock == null) {
                IN_PROCESS.unlock();
            }
        }
    }

    private static @Nullable SaveLock attempt(Path path) throws IOException {
        FileChannel channel = FileChannel.open(path, CREATE, WRITE, NOFOLLOW_LINKS);
        FileChannel witness = null;
        try {
            witness = channel.tryLock(LOCKED_BYTE, 1, false) == null ? null : reopen(path, channel);
            return witness == null ? null : new SaveLock(path, channel, witness);
        } finally {
            if (witness == null) {
                channel.close();
            }
        }
    }

    /** Opens the path again if it still names the locked file, which the last holder may have deleted meanwhile. */
    private static @Nullable FileChannel reopen(Path path, FileChannel locked) throws IOException {
        ByteBuffer token = US_ASCII.encode(ProcessHandle.current().pid() + " " + System.nanoTime() + "\n");
        locked.write(token.duplicate(), 0);
        try {
            FileChannel witness = FileChannel.open(path, READ);
            ByteBuffer seen = ByteBuffer.allocate(token.remaining());
            witness.read(seen, 0);
            if (seen.flip().equals(token)) {
                return witness;
            }
            witness.close();
            return null;
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        if (--holds > 0) {
            IN_PROCESS.unlock();
            return;
        }
        HELD.remove(path);
        try (locked;
                witness) {
            delete();
        } finally {
            IN_PROCESS.unlock();
        }
    }

    private void delete() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            // Windows refuses while a waiting Perl has it open. The save is done, and an unlocked file blocks nobody.
        }
    }
}
