package heirloom.app.state;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javafx.application.Platform;

/**
 * Notices when another program changes an open file. It polls, which unlike the system's notices also sees through hard
 * links, network mounts and renamed folders; the more files there are, the less often.
 */
final class Watcher {
    private static final long SHORTEST_MILLIS = 400;
    private static final int IDLE_FOR_EACH_BUSY = 20;

    private final Workbench workbench;

    private boolean stopped;

    Watcher(Workbench workbench) {
        this.workbench = workbench;

        rest(0);
    }

    void stop() {
        stopped = true;
    }

    /** Not by an animation, which would keep JavaFX's pulse going while the window is idle. */
    private void rest(long busyNanos) {
        CompletableFuture.delayedExecutor(
                        Math.max(SHORTEST_MILLIS, IDLE_FOR_EACH_BUSY * TimeUnit.NANOSECONDS.toMillis(busyNanos)),
                        TimeUnit.MILLISECONDS,
                        Platform::runLater)
                .execute(this::look);
    }

    private void look() {
        if (stopped) {
            return;
        }
        List<OpenFile<?>> files = List.copyOf(workbench.files);
        AtomicLong busy = new AtomicLong();
        Job.run(() -> {
                    long start = System.nanoTime();
                    List<OpenFile<?>> touched =
                            files.stream().filter(OpenFile::wasTouched).toList();
                    busy.set(System.nanoTime() - start);
                    return touched;
                })
                .then(touched ->
                        touched.stream().filter(workbench::isOpen).forEach(file -> workbench.follow(file, () -> {})))
                .atEnd(() -> rest(busy.get()));
    }
}
