package heirloom.model.runtime;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.MethodListing;
import heirloom.model.classes.Observation;
import heirloom.model.classes.PerlClass;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import heirloom.model.storage.IoErrors;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Asks Perl for the parents and methods of classes. Each is loaded in a Perl of its own, a few at a time, and only from a
 * trusted folder. An observer serves one job; {@link #cancel} may come from any thread.
 */
public final class Observer {
    /** How long a class has to load. */
    public static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final int AT_ONCE =
            Math.min(4, Math.max(2, Runtime.getRuntime().availableProcessors()));

    private final Perl perl;
    private final Supplier<List<Path>> library;
    private final Duration patience;
    private final CompletableFuture<Boolean> cancelled = new CompletableFuture<>();

    /**
     * A class to load.
     *
     * @param folder the folder that must be trusted: the module's root, or one that the user has named and that holds it
     */
    public record Subject(String name, ModuleFile module, Path folder) {
        public static Subject of(PerlClass one) {
            return new Subject(one.name(), one.module(), one.module().root());
        }

        /** Lets a folder that the user has named answer for a class, if that is really beneath it. */
        public static Subject within(Path folder, PerlClass one) {
            return ObjectFiles.canonical(one.module().root()).startsWith(ObjectFiles.canonical(folder))
                    ? new Subject(one.name(), one.module(), folder)
                    : of(one);
        }
    }

    /**
     * What came of loading a class.
     *
     * @param observation empty if it did not load
     * @param problems an error that says why it did not, and warnings of what else it did, such as printing
     */
    public record Outcome(Subject subject, Optional<Observation> observation, List<Problem> problems) {
        static Outcome failed(Subject subject, Problem problem) {
            return new Outcome(subject, Optional.empty(), List.of(problem));
        }

        /** Returns what Perl saw. For a class that did not load it is what was read, with the failure as one more gap. */
        public MethodListing listing(Hierarchy hierarchy) {
            if (observation.isPresent()) {
                return observation.get().listing(hierarchy);
            }
            MethodListing read = hierarchy.find(subject.name()).orElseThrow().listing();
            Stream<MethodListing.Gap> failures = problems.stream()
                    .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                    .map(problem -> new MethodListing.Gap(problem.file(), problem.line(), problem.message()));
            return new MethodListing(
                    read.className(),
                    false,
                    Stream.concat(failures, read.why().stream()).toList(),
                    read.methods(),
                    read.imports(),
                    read.unloaded());
        }
    }

    /** Modules are looked for beside each class, then in the library's folders, and then in Perl's own. */
    public Observer(Perl perl, Supplier<List<Path>> library, Duration patience) {
        this.perl = perl;
        this.library = library;
        this.patience = patience;
    }

    /**
     * Loads the classes, and tells the listener of each in their order, on the caller's thread. When this returns, no
     * process of theirs is left.
     *
     * @return false if it was cancelled before the last
     * @throws RefusedException if there is no Perl, or a folder is not trusted; then nothing was run
     */
    public boolean observe(List<Subject> subjects, Consumer<Outcome> listener) throws RefusedException {
        return observe(subjects, listener, done -> {});
    }

    /** Does the same, and counts the classes as they end. The count comes on other threads, and waits for no slow class. */
    public boolean observe(List<Subject> subjects, Consumer<Outcome> listener, IntConsumer progress)
            throws RefusedException {
        for (Path folder : subjects.stream().map(Subject::folder).distinct().toList()) {
            permitted(folder);
        }
        List<Path> folders = library.get();
        ExecutorService pool = Executors.newFixedThreadPool(AT_ONCE, Probe::daemon);
        AtomicInteger done = new AtomicInteger();
        Function<Subject, Optional<Outcome>> counted = subject -> {
            Optional<Outcome> outcome = load(subject, folders);
            synchronized (done) {
                outcome.ifPresent(ended -> progress.accept(done.incrementAndGet()));
            }
            return outcome;
        };
        List<CompletableFuture<Optional<Outcome>>> outcomes = subjects.stream()
                .map(subject -> CompletableFuture.supplyAsync(() -> counted.apply(subject), pool))
                .toList();
        try {
            boolean whole = true;
            for (CompletableFuture<Optional<Outcome>> next : outcomes) {
                next.join().ifPresent(listener);
                whole &= next.join().isPresent();
            }
            return whole;
        } finally {
            cancel();
            pool.shutdown();
            outcomes.forEach(
                    next -> next.exceptionally(fault -> Optional.empty()).join());
        }
    }

    /** Ends the Perls that are running, and starts no more. The listener still hears of the classes that had loaded. */
    public void cancel() {
        cancelled.complete(true);
    }

    private Optional<Outcome> load(Subject subject, List<Path> folders) {
        if (cancelled.isDone()) {
            return Optional.empty();
        }
        try {
            // Asked again, as trust can be revoked part of the way through a library.
            Path executable = permitted(subject.folder());
            return new Probe(subject, patience).run(executable, perl.pathVariable(), folders, cancelled);
        } catch (RefusedException e) {
            return Optional.of(Outcome.failed(subject, e.problem()));
        } catch (IOException e) {
            return Optional.of(Outcome.failed(
                    subject,
                    Problem.error(subject.module().path(), 0, "Perl could not be started: " + IoErrors.describe(e))));
        }
    }

    private Path permitted(Path folder) throws RefusedException {
        if (!perl.trust().allowsFolder(folder)) {
            throw new RefusedException(folder, "this folder is not trusted, so nothing was run");
        }
        return perl.executable().orElseThrow(() -> new RefusedException(folder, Perl.HOW_TO_INSTALL));
    }
}
