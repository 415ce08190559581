package heirloom.app.bench;

import heirloom.app.session.SessionModel;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.classes.Observation;
import heirloom.model.classes.PerlClass;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Snapshot;
import heirloom.model.kind.classes.ClassKind;
import heirloom.model.modules.ModuleFile;
import heirloom.model.runtime.Bench;
import heirloom.model.runtime.BenchReply;
import heirloom.model.runtime.Observer;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The bench in the window: its instances, and a transcript of what was asked and answered. */
public final class BenchViewModel {
    private static final int MOST_LINES = 2000;
    private static final int MOST_PENDING = 64 << 10;
    private static final int LONGEST_LINE = 1000;

    public final ObservableList<BenchReply.Instance> instances = FXCollections.observableArrayList();
    public final ObservableList<Line> transcript = FXCollections.observableArrayList();
    public final BooleanProperty busy = new SimpleBooleanProperty();

    /** Counts the requests that may have changed an instance. */
    public final IntegerProperty turn = new SimpleIntegerProperty();

    /** How far Confirm with Perl has got, while it runs. */
    public final ObjectProperty<Optional<Count>> confirming = new SimpleObjectProperty<>(Optional.empty());

    private final SessionModel session;
    private final Tasks tasks;
    private final Bench bench;
    private final BenchComplaints complaints;
    private final Tasks.Queue requests;
    private final StringBuilder pending = new StringBuilder();
    private final Map<Path, Bytes> known = new HashMap<>();
    private final Set<Observer> observers = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Bench aside;
    private Optional<ModuleFile> near = Optional.empty();

    private Runnable revealer = () -> {};
    private int waiting;
    private boolean lineOpen;

    /** What a line of the transcript is. */
    public enum Kind {
        ASKED,
        PRINTED,
        RESULT,
        NOTE,
        ERROR
    }

    /** One line, with the place that it refers to, or something to do about it. */
    public record Line(Kind kind, String text, Optional<BenchReply.Place> place, Optional<Offer> offer) {}

    /** A link in the transcript. */
    public record Offer(String text, Runnable action) {}

    /** How many classes are done, and of how many. */
    public record Count(int done, int total) {}

    private interface Request {
        BenchReply to(Bench bench) throws RefusedException;
    }

    public BenchViewModel(SessionModel session, Tasks tasks) {
        this.session = session;
        this.tasks = tasks;
        requests = tasks.newQueue();
        complaints = new BenchComplaints(session);
        bench = fresh();
        session.onChange(this::offerReloads);
    }

    /** Names who brings the bench into view. */
    public void onReveal(Runnable listener) {
        revealer = listener;
    }

    /** Brings the bench into view, and leaves the focus where it is. */
    void reveal() {
        revealer.run();
    }

    /** Returns a module whose library the bench last used. */
    public Optional<ModuleFile> near() {
        return near;
    }

    /** Returns a name for the next instance of a class. */
    public String nameFor(String className) {
        String stem =
                className.replaceFirst(".*::", "").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]|^[^a-z]+", "");
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> (stem.isEmpty() ? "object" : stem) + n)
                .filter(this::isFree)
                .findFirst()
                .orElseThrow();
    }

    public boolean isFree(String name) {
        return instances.stream().noneMatch(instance -> instance.name().equals(name));
    }

    public void construct(PerlClass one, String constructor, String arguments, String name) {
        Optional<BenchReply.Place> place = one.lookUp(constructor)
                .method()
                .map(method -> new BenchReply.Place(method.home().file(), method.line()));
        run(
                one.module(),
                "$" + name + " = " + one.name() + "->" + constructor + "(" + arguments + ")",
                place,
                present -> present.construct(one, constructor, arguments, name));
    }

    public void call(String name, String className, String method, String arguments) {
        Optional<BenchReply.Place> place = session.snapshot()
                .kind(ClassKind.class)
                .hierarchy()
                .find(className)
                .flatMap(one -> one.lookUp(method).method())
                .map(found -> new BenchReply.Place(found.home().file(), found.line()));
        String code = "$" + name + "->" + method + "(" + arguments + ")";
        near.ifPresent(module -> run(module, code, place, present -> present.evaluate(module, code)));
    }

    public void evaluate(ModuleFile module, String code) {
        run(module, code, Optional.empty(), present -> present.evaluate(module, code));
    }

    public void release(String name) {
        near.ifPresent(
                module -> run(module, "Release $" + name, Optional.empty(), present -> present.release(module, name)));
    }

    /** Looks inside an instance, by way of the labels of slots. */
    public void inspect(String name, List<String> path, Consumer<BenchReply> done) {
        near.ifPresent(module -> quietly(present -> present.inspect(module, name, path), done));
    }

    public void methods(String name, Consumer<BenchReply> done) {
        near.ifPresent(module -> quietly(present -> present.methods(module, name), done));
    }

    /** Derives an empty class in a Perl of its own, and says whether the constructor respects it. */
    public void testEmptySubclass(PerlClass one, String constructor, String arguments) {
        apart("Empty subclass test of " + one.name(), present -> present.derive(one, constructor, arguments), reply -> {
            boolean passed = reply.made().equals(Optional.of(Bench.EMPTY_SUBCLASS));
            Optional<BenchReply.Place> place = one.lookUp(constructor)
                    .method()
                    .filter(method -> !passed)
                    .map(method -> new BenchReply.Place(method.home().file(), method.line()));
            add(new Line(
                    passed ? Kind.NOTE : Kind.ERROR,
                    passed
                            ? "Passed: an empty subclass of " + one.name() + " makes instances of itself"
                            : "Failed: an empty subclass's " + constructor + " gave "
                                    + reply.made()
                                            .map(made -> "an instance of " + made)
                                            .orElse("no object") + "; bless into the class that it is called on",
                    place,
                    Optional.empty()));
        });
    }

    /** Loads each class in a Perl of its own, and takes the parents and methods that it finds. */
    public void confirm(String what, List<PerlClass> classes) {
        ClassKind kind = session.snapshot().kind(ClassKind.class);
        Observer observer = new Observer(
                session.snapshot().workspace().perl(), () -> kind.library().folders(), Observer.PATIENCE);
        List<Observer.Subject> subjects =
                classes.stream().map(Observer.Subject::of).toList();
        List<Observer.Outcome> outcomes = new ArrayList<>();
        Consumer<Observer.Outcome> listener = outcome -> {
            outcomes.add(outcome);
            tasks.onWindowThread(() -> outcome.problems().forEach(this::report));
        };
        IntConsumer progress =
                done -> tasks.onWindowThread(() -> confirming.set(Optional.of(new Count(done, subjects.size()))));
        observers.add(observer);
        say(Kind.ASKED, "Confirm " + what + " with Perl");
        start(
                () -> {
                    try {
                        progress.accept(0);
                        return observer.observe(subjects, listener, progress);
                    } finally {
                        observers.remove(observer);
                        tasks.onWindowThread(() -> confirming.set(Optional.empty()));
                    }
                },
                whole -> takeObservations(outcomes, subjects.size()));
    }

    /** Stops confirming. What Perl has seen by then is kept. */
    public void cancelConfirming() {
        observers.forEach(Observer::cancel);
    }

    public void stop() {
        bench.stop();
        Optional.ofNullable(aside).ifPresent(Bench::stop);
        cancelConfirming();
    }

    public void reset() {
        stop();
        say(Kind.ASKED, "Reset");
        start(bench::reset, reply -> {
            reply.ifPresent(found -> found.ends()
                    .forEach(end -> add(new Line(Kind.NOTE, "An END block ran", Optional.of(end), Optional.empty()))));
            say(Kind.NOTE, "The bench is empty");

            known.clear();
            complaints.keepStale(Set.of());
            instances.clear();
            turn.set(turn.get() + 1);
        });
    }

    public void close() {
        bench.close();
        Optional.ofNullable(aside).ifPresent(Bench::close);
        cancelConfirming();
    }

    private void report(Problem problem) {
        add(new Line(
                problem.severity() == Problem.Severity.ERROR ? Kind.ERROR : Kind.NOTE,
                problem.message(),
                Optional.of(new BenchReply.Place(problem.file(), Math.max(1, problem.line()))),
                Optional.empty()));
    }

    private void takeObservations(List<Observer.Outcome> outcomes, int asked) {
        complaints.confirmed(outcomes);
        List<Observation> seen = outcomes.stream()
                .flatMap(outcome -> outcome.observation().stream())
                .toList();
        Tasks.then(
                session.change(present -> present.configure(ClassKind.class, classes -> classes.observing(seen))),
                snapshot -> ConfirmReport.of(snapshot.kind(ClassKind.class), seen, outcomes.size(), asked)
                        .forEach(sentence -> say(Kind.NOTE, sentence)));
    }

    private Bench fresh() {
        Workspace workspace = session.snapshot().workspace();
        return new Bench(workspace.perl(), () -> workspace.library(List.of()).folders(), this::printed);
    }

    private void run(ModuleFile module, String asked, Optional<BenchReply.Place> called, Request request) {
        run(module, asked, called, request, complaints::answered);
    }

    /** A version that does not compile is complained of, but the old subs remain. */
    private void reload(ModuleFile saved, String label) {
        run(saved, "Reload " + label, Optional.empty(), present -> present.reload(saved), reply -> {
            complaints.setStale(saved.path(), false);
            complaints.answered(reply);
            complaints.setStale(saved.path(), reply.error().isPresent());
        });
    }

    private void run(
            ModuleFile module,
            String asked,
            Optional<BenchReply.Place> called,
            Request request,
            Consumer<BenchReply> heard) {
        near = Optional.of(module);
        transcript.replaceAll(line -> line.kind() == Kind.RESULT && line.offer().isPresent()
                ? new Line(line.kind(), line.text(), line.place(), Optional.empty())
                : line);
        say(Kind.ASKED, asked);
        start(() -> request.to(bench), reply -> {
            heard.accept(reply);
            reply.error()
                    .ifPresent(error ->
                            add(new Line(Kind.ERROR, error, reply.place().or(() -> called), Optional.empty())));
            reply.note().ifPresent(note -> say(Kind.NOTE, note));
            for (int i = 0; i < reply.values().size(); i++) {
                BenchReply.Value value = reply.values().get(i);
                int index = i;
                add(new Line(
                        Kind.RESULT,
                        value.text(),
                        Optional.empty(),
                        Optional.of(new Offer("Keep", () -> keep(module, index, value)))
                                .filter(offer -> !value.className().isEmpty())));
            }
            take(reply);
        });
    }

    private void keep(ModuleFile module, int index, BenchReply.Value value) {
        String name = nameFor(value.className());
        quietly(present -> present.keep(module, index, name), reply -> {
            say(Kind.NOTE, "Kept as $" + name);
            take(reply);
        });
    }

    private void take(BenchReply reply) {

        session.snapshot().files().stream()
                .filter(file -> reply.hasLoaded(file.path()))
                .forEach(file -> known.putIfAbsent(file.path(), file.savedBytes()));
        known.keySet().removeIf(path -> !reply.hasLoaded(path));
        complaints.keepStale(known.keySet());
        if (!instances.equals(reply.bench())) {
            instances.setAll(reply.bench());
        }
        turn.set(turn.get() + 1);
    }

    private void offerReloads() {
        Snapshot snapshot = session.snapshot();
        for (OpenFile<ModuleFile> module : known.keySet().stream()
                .flatMap(path -> snapshot.file(path).stream())
                .flatMap(file -> file.as(snapshot.kind(ClassKind.class).format()).stream())
                .toList()) {
            ModuleFile saved = module.document().saved();
            if (!saved.bytes().equals(known.put(module.path(), saved.bytes()))) {
                complaints.setStale(module.path(), true);
                Offer reload = new Offer("Reload", () -> reload(saved, module.label()));
                add(new Line(
                        Kind.NOTE,
                        module.label() + " has changed since the bench loaded it",
                        Optional.empty(),
                        Optional.of(reload)));
                reveal();
            }
        }
    }

    private void quietly(Request request, Consumer<BenchReply> done) {
        Tasks.then(
                requests.add(() -> request.to(bench)),
                reply -> reply.error().ifPresentOrElse(error -> say(Kind.ERROR, error), () -> done.accept(reply)),
                failure -> say(Kind.ERROR, Failures.explain(failure)));
    }

    private void apart(String asked, Request request, Consumer<BenchReply> done) {
        say(Kind.ASKED, asked);
        start(
                () -> {
                    try (Bench own = fresh()) {
                        aside = own;
                        return request.to(own);
                    }
                },
                reply -> {
                    complaints.answered(reply);
                    reply.error()
                            .ifPresentOrElse(
                                    error -> add(new Line(Kind.ERROR, error, reply.place(), Optional.empty())),
                                    () -> done.accept(reply));
                });
    }

    private <T> void start(Callable<T> work, Consumer<T> done) {
        busy.set(++waiting > 0);
        Tasks.then(
                requests.add(work).whenComplete((result, failure) -> {
                    drain();
                    busy.set(--waiting > 0);
                }),
                done,
                failure -> say(Kind.ERROR, Failures.explain(failure)));
    }

    /** A flood of output keeps only its end, and reaches the window as fast as that can draw it. */
    private void printed(String text) {
        synchronized (pending) {
            boolean idle = pending.isEmpty();
            pending.append(text).delete(0, Math.max(0, pending.length() - MOST_PENDING));
            if (idle && !text.isEmpty()) {
                tasks.later(Duration.ofMillis(50), this::drain);
            }
        }
    }

    private void drain() {
        String text;
        synchronized (pending) {
            text = pending.toString();
            pending.setLength(0);
        }
        if (!text.isEmpty()) {
            complaints.printed(text);
            String start = lineOpen && !transcript.isEmpty()
                    ? transcript.remove(transcript.size() - 1).text()
                    : "";
            addAll((start + text)
                    .lines()
                    .map(line -> new Line(
                            Kind.PRINTED,
                            line.substring(0, Math.min(line.length(), LONGEST_LINE)),
                            Optional.empty(),
                            Optional.empty()))
                    .toList());
            lineOpen = !text.endsWith("\n");
        }
    }

    private void say(Kind kind, String text) {
        add(new Line(kind, text, Optional.empty(), Optional.empty()));
    }

    private void add(Line line) {
        addAll(List.of(line));
    }

    private void addAll(List<Line> lines) {
        lineOpen = false;
        transcript.addAll(lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size()));
        transcript.remove(0, Math.max(0, transcript.size() - MOST_LINES));
    }
}
