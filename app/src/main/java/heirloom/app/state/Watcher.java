package heirloom.app.state;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/**
 * Notices when another program changes an open file. It polls, which unlike the system's notices also sees through hard
 * links, network mounts and renamed folders; the more files there are, the less often.
 */
final class Watcher {
    private static final long SHORTEST_MILLIS = 400;
    private static final int IDLE_FOR_EACH_BUSY = 20;

    private final Workbench workbench;
    private final PauseTransition pause = new PauseTransition();
    private boolean stopped;

    Watcher(Workbench workbench) {
        this.workbench = workbench;
        pause.setOnFinished(event -> look());
        rest(0);
    }

    void stop() {
        stopped = true;
        pause.stop();
    }

    private void rest(long busyNanos) {
        pause.setDuration(Duration.millis(
                (double) Math.max(SHORTEST_MILLIS, IDLE_FOR_EACH_BUSY * TimeUnit.NANOSECONDS.toMillis(busyNanos))));
        if (!stopped) {
            pause.playFromStart();
        }
    }

    private void look() {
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
