package heirloom.model.storage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/**
 * Loads the native code that a save needs on another core, while the caller works out what to save. Closing waits for that,
 * as a process that ended in the middle would leave the unpacked library behind.
 */
public final class SaveWarmUp implements AutoCloseable {
    private final CompletableFuture<Void> done =
            CompletableFuture.runAsync(SaveWarmUp::load, work -> new Thread(work, "heirloom-warm-up").start());

    @Override
    public void close() {
        done.join();
    }

    private static void load() {
        Path root = Path.of("/");
        try {
            if (FileMetadata.isPosix(root)) {
                new ExtendedAttributes(root).read();
            }
        } catch (IOException e) {
            // The save meets the same failure, and deals with it.
        }
    }
}
