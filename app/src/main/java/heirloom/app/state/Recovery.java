package heirloom.app.state;

import heirloom.model.Problem;
import heirloom.model.document.Document;
import heirloom.model.storage.DraftStore;
import heirloom.model.storage.History;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.collections.ListChangeListener;
import javafx.util.Duration;

/** Writes unsaved work to the user's data folder as it is made, and brings back what an earlier run left there. */
public final class Recovery {
    private static final Duration DELAY = Duration.millis(300);

    private final Workbench workbench;
    private final DraftStore store;
    private final JobQueue writes = new JobQueue();
    private final PauseTransition pause = new PauseTransition(DELAY);
    private final Set<OpenFile<?>> due = new HashSet<>();
    private final Map<OpenFile<?>, Document<?>> stored = new HashMap<>();
    private boolean stopped;

    /** What earlier runs left: unsaved work, and files whose save was cut short. */
    public record Found(List<DraftStore.Left> drafts, List<History.Interrupted> interrupted) {}

    Recovery(Workbench workbench) {
        this.workbench = workbench;
        this.store = new DraftStore(workbench.workspace().dataFolder());
        pause.setOnFinished(event -> flush().orElse(failure ->
                workbench.status.set("Unsaved work would not survive a crash: " + Job.explain(failure))));
        workbench.files.addListener((ListChangeListener<OpenFile<?>>) change -> {
            due.addAll(stored.keySet());
            soon();
        });
        workbench.onTyping(file -> {
            due.add(file);
            soon();
        });
    }

    public Job<Found> find() {
        List<Problem> unreadable = new ArrayList<>();
        return Job.run(() -> new Found(
                        store.left(unreadable::add),
                        workbench.workspace().history().interrupted()))
                .then(found -> workbench.failures.addAll(unreadable));
    }

    /** Opens the file with the work on top of what is on disk now. The old draft goes once the new one is written. */
    public void restore(DraftStore.Left left, Consumer<OpenFile<?>> done, Consumer<Throwable> failed) {
        workbench
                .withVersion(left.work().file(), left.work().saved())
                .orElse(failed)
                .then(file -> file.recover(left.work()).orElse(failed).then(document -> {
                    flush().then(written -> discard(List.of(left)));
                    workbench.follow(file, () -> workbench.classes.whenCurrent(() -> done.accept(file)));
                }));
    }

    public void discard(List<DraftStore.Left> drafts) {
        writes.add(() -> () -> {
            for (DraftStore.Left left : drafts) {
                store.drop(left);
            }
            return drafts;
        });
    }

    /** Brings the stored work up to date with the open files. */
    public Job<?> flush() {
        pause.stop();
        return writes.add(() -> {
                    Set<OpenFile<?>> unsaved = new HashSet<>(workbench.unsavedFiles());
                    List<Path> gone = stored.keySet().stream()
                            .filter(file -> !unsaved.contains(file))
                            .map(OpenFile::path)
                            .toList();
                    stored.keySet().retainAll(unsaved);
                    List<Supplier<DraftStore.Work>> changed = new ArrayList<>();
                    for (OpenFile<?> file : unsaved) {
                        Document<?> document = file.document().get();
                        if (!document.equals(stored.put(file, document)) || due.contains(file)) {
                            changed.add(file.work());
                        }
                    }
                    due.clear();
                    return () -> {
                        for (Path file : gone) {
                            store.drop(file);
                        }
                        for (Supplier<DraftStore.Work> work : changed) {
                            store.write(work.get());
                        }
                        return changed;
                    };
                })
                .orElse(failure -> due.addAll(stored.keySet()));
    }

    /** Leaves what is stored as it is, whatever the window does as it closes. */
    void stop() {
        stopped = true;
        pause.stop();
    }

    /** Not put off by further changes, or steady typing would never be written. */
    private void soon() {
        if (!stopped && pause.getStatus() != Animation.Status.RUNNING) {
            pause.playFromStart();
        }
    }
}
