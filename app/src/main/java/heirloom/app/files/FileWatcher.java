package heirloom.app.files;

import heirloom.app.session.SessionModel;
import heirloom.app.task.Tasks;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Session;
import heirloom.model.engine.Snapshot;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * Notices when another program changes an open file, or one that a kind relies on. It polls, which unlike the system's notices also sees through hard
 * links, network mounts and renamed folders; the more files there are, the less often.
 */
public final class FileWatcher {
    private static final Duration SHORTEST = Duration.ofMillis(400);
    private static final int IDLE_FOR_EACH_BUSY = 20;

    private final SessionModel session;
    private final Tasks tasks;
    private final Predicate<OpenFile<?>> wasTouched;
    private final FileActions files;
    private boolean stopped;

    private record Look(List<Path> touched, boolean outdated, Duration took) {}

    public FileWatcher(SessionModel session, Tasks tasks, Predicate<OpenFile<?>> wasTouched, FileActions files) {
        this.session = session;
        this.tasks = tasks;
        this.wasTouched = wasTouched;
        this.files = files;
        tasks.later(SHORTEST, this::look);
    }

    public void stop() {
        stopped = true;
    }

    private void look() {
        if (stopped) {
            return;
        }
        Snapshot snapshot = session.snapshot();
        Tasks.then(
                tasks.run(() -> {
                    long start = System.nanoTime();
                    List<Path> touched = snapshot.files().stream()
                            .filter(wasTouched)
                            .map(OpenFile::key)
                            .toList();
                    return new Look(touched, snapshot.isOutdated(), Duration.ofNanos(System.nanoTime() - start));
                }),
                look -> {
                    tasks.later(
                            Collections.max(List.of(SHORTEST, look.took().multipliedBy(IDLE_FOR_EACH_BUSY))),
                            this::look);
                    if (!stopped && !look.touched().isEmpty()) {
                        Tasks.then(files.follow(look.touched()), followed -> {});
                    }
                    if (!stopped && look.outdated()) {
                        Tasks.then(session.change(Session::recheck), rechecked -> {});
                    }
                });
    }
}
