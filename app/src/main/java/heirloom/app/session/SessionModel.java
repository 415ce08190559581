package heirloom.app.session;

import heirloom.app.task.Tasks;
import heirloom.model.RefusedException;
import heirloom.model.document.Draft;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.EarlyProblems;
import heirloom.model.engine.Opened;
import heirloom.model.engine.Progress;
import heirloom.model.engine.Session;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Address;
import heirloom.model.outline.ListedProblem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * The engine's session for the window's thread. Changes run in the background, one after another; by the time that the
 * future of one completes, {@link #snapshot} has its result.
 */
public final class SessionModel {
    private static final Duration TYPING_PAUSE = Duration.ofMillis(500);

    private final Session session;
    private final Tasks tasks;
    private final Tasks.Queue queue;
    private final Tasks.Queue checking;
    private final Runnable afterTyping;
    private final Object publishing = new Object();
    private final List<Runnable> changeListeners = new ArrayList<>();
    private final List<Runnable> typingListeners = new ArrayList<>();
    private final List<Runnable> earlyListeners = new ArrayList<>();
    private final List<Consumer<Snapshot>> preparers = new CopyOnWriteArrayList<>();
    private final Complaints complaints = new Complaints(this::snapshot);
    private Snapshot snapshot;
    private Snapshot lastPrepared;
    private Optional<EarlyProblems> early = Optional.empty();

    /** Something done with the session, off the window's thread. */
    public interface Call<T> {
        T on(Session session) throws RefusedException;
    }

    /** The same, with no result. */
    public interface Step {
        void on(Session session) throws RefusedException;
    }

    public SessionModel(Session session, Tasks tasks) {
        this.session = session;
        this.tasks = tasks;
        queue = tasks.newQueue();
        checking = tasks.newQueue();
        snapshot = session.snapshot();
        lastPrepared = snapshot;
        afterTyping = tasks.debounced(TYPING_PAUSE, () -> Tasks.then(checkTyped(), fresh -> {}));
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** Returns the snapshot's problems. Those of a file that was typed in may be newer than the snapshot. */
    public List<ListedProblem> problems() {
        return early.map(found -> found.over(snapshot)).orElseGet(snapshot::problems);
    }

    /** Calls the listener when {@link #problems} may have changed without a new snapshot. */
    public void onEarlyProblems(Runnable listener) {
        earlyListeners.add(listener);
    }

    public Complaints complaints() {
        return complaints;
    }

    /** Calls the listener at each new snapshot, and when a part of a file gains or loses its draft. */
    public void onChange(Runnable listener) {
        changeListeners.add(listener);
    }

    /** Gives each new snapshot to some work in the background, before the window's thread sees it. */
    public void onPrepare(Consumer<Snapshot> preparer) {
        preparers.add(preparer);
    }

    /** Calls the listener at each change of a draft. */
    public void onTyping(Runnable listener) {
        typingListeners.add(listener);
    }

    public <T> CompletableFuture<T> call(Call<T> call) {
        return queue.add(() -> publishing(call));
    }

    /** Gives the snapshot that the step led to. */
    public CompletableFuture<Snapshot> change(Step step) {
        return call(present -> {
                    step.on(present);
                    return step;
                })
                .thenApply(done -> snapshot);
    }

    /** Gives a snapshot that has all that has been typed so far. */
    public CompletableFuture<Snapshot> refresh() {
        return change(present -> {});
    }

    /**
     * Does what follows a pause in the typing: it shows the problems of what was typed, and then refreshes. The first part
     * has a queue of its own, as the refresh for the pause before may still be under way.
     */
    public CompletableFuture<Snapshot> checkTyped() {
        Snapshot shown = snapshot;
        return checking.add(() -> Optional.of(EarlyProblems.of(session.snapshot(), shown)))
                // The refresh meets the same fault, and reports it.
                .exceptionally(fault -> Optional.empty())
                .thenCompose(found -> {
                    CompletableFuture<Snapshot> whole = refresh();
                    early = found.filter(problems -> problems.isAheadOf(snapshot));
                    earlyListeners.forEach(Runnable::run);
                    return whole;
                });
    }

    /** Reads files and folders, beside the other changes. The progress is told on the window's thread. */
    public CompletableFuture<Opened> open(List<Path> paths, DoubleConsumer reached, BooleanSupplier cancelled) {
        return tasks.run(() -> publishing(present -> present.open(paths, new Progress() {
            @Override
            public void reached(double fraction) {
                publish();
                tasks.onWindowThread(() -> reached.accept(fraction));
            }

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        })));
    }

    /** Gives a part of a file this draft, or none. */
    public void type(OpenFile<?> file, String part, Optional<Draft> draft) {
        boolean had = drafts(file).containsKey(part);
        session.drafts().put(file.key(), part, draft);
        if (had != drafts(file).containsKey(part)) {
            changed();
        }
        if (had || draft.isPresent()) {
            afterTyping.run();
            typingListeners.forEach(Runnable::run);
        }
    }

    /** Returns what is typed at this moment, which may be more than the snapshot has. */
    public Map<String, Draft> drafts(OpenFile<?> file) {
        return session.drafts().pending(file);
    }

    public boolean isUnsaved(OpenFile<?> file) {
        return file.isChanged() || !drafts(file).isEmpty();
    }

    /** Says whether the file of a definition, or the member that an address names, differs from what is on disk. */
    public boolean isUnsaved(Address address) {
        return snapshot.fileOf(address.definition())
                .filter(file -> address.isWhole()
                        ? isUnsaved(file)
                        : drafts(file).containsKey(address.name()) || file.isChanged(address.name()))
                .isPresent();
    }

    /** This is asked several times a second while the user types, so it does not go through every file. */
    public List<OpenFile<?>> unsavedFiles() {
        return Stream.concat(
                        snapshot.changedFiles().stream(),
                        session.drafts().keys().stream().flatMap(key -> snapshot.file(key).stream()))
                .filter(this::isUnsaved)
                .distinct()
                .sorted(Comparator.comparing(OpenFile::path))
                .toList();
    }

    private <T> T publishing(Call<T> call) throws RefusedException {
        try {
            return call.on(session);
        } finally {
            publish();
        }
    }

    private void publish() {
        synchronized (publishing) {
            Snapshot next = session.snapshot();
            try {
                if (!next.equals(lastPrepared)) {
                    next.prepare();
                    preparers.forEach(preparer -> preparer.accept(next));
                    lastPrepared = next;
                }
            } catch (RuntimeException | Error fault) {
                // A new file that Heirloom cannot cope with would otherwise fail every later change too.
                session.close(next.files().stream()
                        .map(OpenFile::key)
                        .filter(key -> lastPrepared.file(key).isEmpty())
                        .toList());
                throw fault;
            }
            tasks.onWindowThread(() -> {
                if (next.isNewerThan(snapshot)) {
                    snapshot = next;
                    early = early.filter(problems -> problems.isAheadOf(next));
                    complaints.dropOutdated();
                    changed();
                }
            });
        }
    }

    private void changed() {
        List.copyOf(changeListeners).forEach(Runnable::run);
    }
}
