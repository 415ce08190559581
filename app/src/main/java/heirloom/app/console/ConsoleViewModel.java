package heirloom.app.console;

import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Prompts;
import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Snapshot;
import heirloom.model.kind.objects.ObjectInfo;
import heirloom.model.kind.objects.ObjectKind;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.PerlObject;
import heirloom.model.runtime.TerminalProcess;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The runs of objects. While one goes on, the files that it makes in its folder are opened. */
public final class ConsoleViewModel {
    private static final Duration PULSE = Duration.ofMillis(400);
    private static final int COLUMNS = 100;
    private static final int ROWS = 12;
    private static final Pattern TEMPORARY = Pattern.compile("(.+)\\.\\w{4}");

    public final ObservableList<ObjectRun> runs = FXCollections.observableArrayList();

    /** The run whose console is in front. */
    final ObjectProperty<Optional<ObjectRun>> inView = new SimpleObjectProperty<>(Optional.empty());

    private final SessionModel session;
    private final Tasks tasks;
    private final Status status;
    private final Prompts prompts;
    private Consumer<ObjectRun> reveal = run -> {};

    public ConsoleViewModel(SessionModel session, Tasks tasks, Status status, Prompts prompts) {
        this.session = session;
        this.tasks = tasks;
        this.status = status;
        this.prompts = prompts;
    }

    /** Returns what stops the run in view, or else the newest. */
    public Optional<Runnable> stopper() {
        return inView.get()
                .filter(ObjectRun::isAlive)
                .or(() -> runs.stream().filter(ObjectRun::isAlive).reduce((first, second) -> second))
                .map(run -> run::stop);
    }

    public void stopIn(Path folder) {
        runs.stream().filter(run -> run.folder.equals(folder)).forEach(ObjectRun::stop);
    }

    /** Goes on once none of these is running, or the user has given up those that are. It stops none itself. */
    public void whenExpendable(List<ObjectRun> some, String verb, Runnable then) {
        List<String> alive =
                some.stream().filter(ObjectRun::isAlive).map(ObjectRun::title).toList();
        if (alive.isEmpty()) {
            then.run();
            return;
        }
        prompts.confirm(
                "Stop what is still running?",
                String.join("\n", alive)
                        + "\n\nWhat a run has not saved is lost. Some objects' shells save only at their save command, or when you leave with Ctrl+D.",
                new Choice(verb, then));
    }

    /** Closes a run's console, after asking if it is still going. */
    public void close(ObjectRun run) {
        whenExpendable(List.of(run), "Stop and Close", () -> discard(run));
    }

    public void closeAll() {
        List.copyOf(runs).forEach(this::discard);
    }

    /** Names who brings a run's console to the front. */
    void onReveal(Consumer<ObjectRun> listener) {
        reveal = listener;
    }

    /** Shows a run with just these arguments that is still going, and says whether there is one. */
    boolean revealAlive(Path key, List<String> arguments) {
        Optional<ObjectRun> found = runs.stream()
                .filter(run -> run.isAlive() && run.key.equals(key) && run.arguments.equals(arguments))
                .findFirst();
        found.ifPresent(reveal);
        return found.isPresent();
    }

    /** Runs an object's file, in place of its runs that have ended. */
    CompletableFuture<?> start(ObjectInfo object, List<String> arguments) {
        Snapshot snapshot = session.snapshot();
        Set<Path> seen = new HashSet<>();
        status.say("Starting " + object.label() + "\u2026");
        return tasks.run(() -> {
                    OpenFile<PerlObject> file = ObjectKind.fileOf(snapshot, object.id());
                    seen.addAll(ObjectFiles.directlyIn(file.standing().trustFolder()));
                    return new ObjectRun(
                            file,
                            arguments,
                            TerminalProcess.start(
                                    snapshot.workspace().perl(), file.document().saved(), arguments, COLUMNS, ROWS));
                })
                .thenAccept(run -> {
                    List<ObjectRun> ended = runs.stream()
                            .filter(old -> !old.isAlive() && old.key.equals(run.key))
                            .toList();
                    status.say("");
                    runs.add(run);
                    ended.forEach(this::discard);
                    reveal.accept(run);
                    tasks.later(PULSE, () -> watch(run, seen));
                    Tasks.then(tasks.run(run.process::await), exit -> {
                        adoptNewFiles(run, seen, true);
                        run.status.set(exit);
                        run.report(session.complaints());
                        // The console may not have read the last words yet.
                        Tasks.then(
                                run.process.screen().ended(),
                                all -> tasks.onWindowThread(() -> run.report(session.complaints())));
                    });
                });
    }

    private void discard(ObjectRun run) {
        run.stop();
        runs.remove(run);
    }

    private void watch(ObjectRun run, Set<Path> seen) {
        if (run.isAlive()) {
            run.report(session.complaints());
            adoptNewFiles(run, seen, false);
            tasks.later(PULSE, () -> watch(run, seen));
        }
    }

    /** An object saves by writing a copy, such as {@code notes.x3Fq}, and renaming that over its file a moment later. */
    private static boolean mayBeASaveInProgress(Path file, Set<Path> beside) {
        Matcher name = TEMPORARY.matcher(String.valueOf(file.getFileName()));
        return name.matches() && beside.contains(file.resolveSibling(name.group(1)));
    }

    private void adoptNewFiles(ObjectRun run, Set<Path> seen, boolean ended) {
        Consumer<Throwable> failed =
                failure -> status.say("Cannot follow " + run.folder + ": " + Failures.explain(failure));
        Tasks.then(
                tasks.run(() -> ObjectFiles.directlyIn(run.folder)),
                present -> {
                    seen.retainAll(present);
                    List<Path> fresh = present.stream()
                            .filter(file -> ended || !mayBeASaveInProgress(file, seen))
                            .filter(seen::add)
                            .toList();
                    if (!fresh.isEmpty()) {
                        Tasks.then(session.change(open -> open.adopt(fresh)), snapshot -> {}, failed);
                    }
                },
                failed);
    }
}
