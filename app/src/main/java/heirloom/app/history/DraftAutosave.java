package heirloom.app.history;

import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.model.Problem;
import heirloom.model.document.Draft;
import heirloom.model.engine.DraftKeeper;
import heirloom.model.engine.Snapshot;
import heirloom.model.storage.DraftStore;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Has unsaved work copied to the user's data folder as it is made. */
public final class DraftAutosave {
    private static final Duration DELAY = Duration.ofMillis(300);

    private final SessionModel session;
    private final DraftKeeper keeper;
    private final Tasks.Queue writes;
    private boolean stopped;

    public DraftAutosave(SessionModel session, DraftKeeper keeper, Tasks tasks, Status status) {
        this.session = session;
        this.keeper = keeper;
        writes = tasks.newQueue();
        // Not put off by further changes, or steady typing would never be written.
        Runnable soon = tasks.throttled(DELAY, () -> {
            if (!stopped) {
                Tasks.then(
                        flush(),
                        kept -> {},
                        failure -> status.say("Unsaved work would not survive a crash: " + Failures.explain(failure)));
            }
        });
        session.onChange(soon);
        session.onTyping(soon);
    }

    /** Brings the stored work up to date with the open files. */
    public CompletableFuture<?> flush() {
        Snapshot snapshot = session.snapshot();
        Map<Path, Map<String, Draft>> typed = new HashMap<>();
        session.unsavedFiles().forEach(file -> typed.put(file.key(), session.drafts(file)));
        return writes.add(() -> {
            keeper.keep(snapshot, typed);
            return snapshot;
        });
    }

    /** Leaves what is stored as it is, whatever the window does as it closes. */
    public void stop() {
        stopped = true;
    }

    CompletableFuture<List<DraftStore.Left>> left(Consumer<Problem> unreadable) {
        return writes.add(() -> keeper.left(unreadable));
    }

    CompletableFuture<?> discard(List<DraftStore.Left> left) {
        return writes.add(() -> {
            keeper.discard(left);
            return left;
        });
    }
}
