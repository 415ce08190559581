package heirloom.model.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Lets a second start hand its paths to the first. The socket is in a folder that only this user can enter, and all that
 * it takes is a list of paths: a version line, then a {@code file:} URI a line. Who listens is settled by a lock that the
 * system frees, so a socket left by a killed process means nothing.
 */
public final class SingleInstanceSocket implements Closeable {
    private static final String GREETING = "heirloom open 1";
    private static final int LONGEST_MESSAGE = 1 << 20;
    private static final int PAUSE_MILLIS = 50;

    private final Path socket;
    private final Duration patience;
    private @Nullable FileChannel lock;
    private @Nullable ServerSocketChannel server;

    /** Starts with the same socket are one instance. Its folder is made if need be. */
    public SingleInstanceSocket(Path socket, Duration patience) {
        this.socket = socket;
        this.patience = patience;
    }

    /**
     * Hands the paths over and returns true; or returns false, and then tells the listener of later starts. If the first
     * start does not answer, or there can be no private socket, this one goes on by itself.
     */
    public boolean handOverOrListen(List<Path> paths, Consumer<List<Path>> listener) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            requirePrivate(socket.resolveSibling(""));
            while (!listen(listener) && System.nanoTime() - deadline < 0) {
                if (handOver(paths)) {
                    return true;
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | UnsupportedOperationException e) {
            close();
        }
        return false;
    }

    @Override
    public void close() {
        try (FileChannel held = lock;
                ServerSocketChannel open = server) {
            if (held != null && open != null) {
                Files.deleteIfExists(socket);
            }
        } catch (IOException e) {
            // The next start removes it.
        }
        lock = null;
        server = null;
    }

    private static void requirePrivate(Path folder) throws IOException {
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(folder);
            return;
        }
        var mode = PosixFilePermissions.fromString("rwx------");
        Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(mode));
        // A file that we make tells who we are, which a user's name does not always.
        Path probe = Files.createFile(folder.resolve("owner-" + System.nanoTime()));
        boolean mine = Files.getOwner(probe).equals(Files.getOwner(folder, NOFOLLOW_LINKS));
        Files.delete(probe);
        if (!mine || !Files.getPosixFilePermissions(folder, NOFOLLOW_LINKS).equals(mode)) {
            throw new IOException(folder + " is not private");
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A caller that fails gets no answer, and closing ends the loop.
    private boolean listen(Consumer<List<Path>> listener) throws IOException {
        FileChannel file =
                FileChannel.open(Path.of(socket + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            lock = file.tryLock() == null ? null : file;
        } catch (OverlappingFileLockException e) {
            lock = null;
        }
        if (lock == null) {
            file.close();
            return false;
        }
        Files.deleteIfExists(socket);
        ServerSocketChannel open = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        server = open;
        open.bind(UnixDomainSocketAddress.of(socket));
        inBackground(() -> {
            while (open.isOpen()) {
                SocketChannel caller = open.accept();
                inBackground(() -> answer(caller, listener));
            }
            return true;
        });
        return true;
    }

    private static boolean answer(SocketChannel caller, Consumer<List<Path>> listener) throws IOException {
        try (caller) {
            List<String> lines = new String(Channels.newInputStream(caller).readNBytes(LONGEST_MESSAGE), UTF_8)
                    .lines()
                    .toList();
            if (lines.indexOf(GREETING) != 0 || !lines.stream().skip(1).allMatch(line -> line.startsWith("file:"))) {
                return false;
            }
            listener.accept(lines.stream()
                    .skip(1)
                    .map(line -> Path.of(URI.create(line)))
                    .toList());
            return caller.write(ByteBuffer.allocate(1)) == 1;
        }
    }

    private boolean handOver(List<Path> paths) throws InterruptedException {
        FutureTask<Boolean> call = inBackground(() -> {
            try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
                String lines = paths.stream()
                        .map(path -> path.toAbsolutePath().toUri() + "\n")
                        .collect(Collectors.joining());
                channel.write(UTF_8.encode(GREETING + "\n" + lines));
                channel.shutdownOutput();
                return channel.read(ByteBuffer.allocate(1)) == 1;
            }
        });
        try {
            return call.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            call.cancel(true);
            return false;
        }
    }

    private static FutureTask<Boolean> inBackground(Callable<Boolean> work) {
        FutureTask<Boolean> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "heirloom-socket");
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
