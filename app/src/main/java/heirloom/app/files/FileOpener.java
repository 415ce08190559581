package heirloom.app.files;

import heirloom.app.command.CommandRegistry;
import heirloom.app.prompt.Prompts;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.app.settings.Preferences;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Opened;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.Address;
import heirloom.model.templates.Samples;
import heirloom.model.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** Opens files and folders, tells how that goes, and shows what was named. */
public final class FileOpener {
    private static final int MOST_SHOWN = 8;

    private final SessionModel session;
    private final Status status;
    private final Preferences preferences;
    private final Prompts prompts;
    private final Navigator navigator;
    private final Set<AtomicBoolean> loading = new HashSet<>();
    private final Set<Path> named = new LinkedHashSet<>();
    private final Set<Path> read = new HashSet<>();
    private Consumer<Outcome> listener = outcome -> {};
    private Consumer<Path> merger = file -> {};

    /**
     * What the window should draw the eye to.
     *
     * @param shown the main definition of each of the first few files that were named
     */
    public record Outcome(List<DefinitionInfo> shown, boolean newFailures) {}

    public FileOpener(
            SessionModel session, Status status, Preferences preferences, Prompts prompts, Navigator navigator) {
        this.session = session;
        this.status = status;
        this.preferences = preferences;
        this.prompts = prompts;
        this.navigator = navigator;
    }

    public void register(CommandRegistry commands, Tasks tasks) {
        commands.add("file.open", "Open\u2026", "Shortcut+O")
                .always(() -> open(prompts.chooseFiles("Open Objects or Modules")));
        commands.add("file.open-folder", "Open Folder\u2026", "Shortcut+Shift+O")
                .always(() ->
                        open(prompts.chooseFolder("Open a Folder").stream().toList()));
        commands.add("file.samples", "Open the Samples", "").always(() -> {
            status.say("Preparing the samples\u2026");
            prompts.report(
                    "The samples were not opened",
                    tasks.run(() -> Samples.provide(preferences.samplesFolder)),
                    folder -> open(List.of(folder)));
        });
    }

    public void onOpened(Consumer<Outcome> next) {
        listener = next;
    }

    /** Names who shows the merge view, for a file that is opened in the middle of a merge. */
    public void onUnfinishedMerge(Consumer<Path> next) {
        merger = next;
    }

    /** Opens files and folders, and shows the page of each file that was named. */
    public void open(List<Path> paths) {
        if (paths.isEmpty()) {
            return;
        }
        int failures = session.snapshot().failures().size();
        load(paths, definitions -> {
            List<DefinitionInfo> shown = definitions.stream().limit(MOST_SHOWN).toList();
            shown.forEach(info -> navigator.show(Address.of(info.id())));
            listener.accept(new Outcome(shown, session.snapshot().failures().size() > failures));
            openCompanions(shown);
            paths.stream()
                    .map(path -> path.toAbsolutePath().normalize())
                    .filter(session.snapshot().unfinishedMerges()::containsKey)
                    .findFirst()
                    .ifPresent(merger);
        });
    }

    /** Opens files and folders, and hands on the main definition of each file that was named. One that is open stays as it is. */
    public void load(List<Path> paths, Consumer<List<DefinitionInfo>> done) {
        List<Path> roots =
                paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
        AtomicBoolean stopped = new AtomicBoolean();
        int before = session.snapshot().files().size();
        loading.add(stopped);
        status.progress.set(-1);
        Runnable ended = () -> {
            loading.remove(stopped);
            status.progress.set(loading.isEmpty() ? 0 : -1);
        };
        DoubleConsumer reached = fraction -> {
            status.progress.set(fraction);
            status.say("Loading\u2026 "
                    + session.snapshot()
                            .count(session.snapshot().files().stream()
                                    .skip(before)
                                    .map(OpenFile::key)
                                    .toList()));
        };
        Tasks.then(
                session.open(roots, reached, stopped::get),
                opened -> {
                    try {
                        finish(roots, opened, stopped.get(), done);
                    } finally {
                        ended.run();
                    }
                    opened.failures().stream()
                            .filter(problem -> roots.contains(problem.file()))
                            .filter(problem ->
                                    !session.snapshot().unfinishedMerges().containsKey(problem.file()))
                            .findFirst()
                            .ifPresent(problem -> prompts.failed(
                                    problem.file().getFileName() + " was not opened", new RefusedException(problem)));
                },
                failure -> {
                    ended.run();
                    prompts.failed("It was not opened", failure);
                });
    }

    /** Returns the paths that would open what is open now: the folders and files that were named, and then any other. */
    public List<Path> openPaths() {
        List<Path> files = session.snapshot().files().stream()
                .filter(file -> !file.standing().outside())
                .map(OpenFile::path)
                .toList();
        Set<Path> used = new HashSet<>();
        List<Path> others = new ArrayList<>();
        for (Path file : files) {
            Stream.iterate(file, Objects::nonNull, Path::getParent)
                    .filter(named::contains)
                    .findFirst()
                    .ifPresentOrElse(used::add, () -> others.add(file));
        }
        named.retainAll(used);
        return Stream.concat(named.stream(), others.stream()).toList();
    }

    /** Returns the files in those folders that the user has closed. */
    public List<Path> closedFiles() {
        return read.stream()
                .filter(key ->
                        session.snapshot().file(key).isEmpty() && named.stream().anyMatch(key::startsWith))
                .sorted()
                .toList();
    }

    public void stop() {
        loading.forEach(stopped -> stopped.set(true));
    }

    private void finish(List<Path> roots, Opened opened, boolean stopped, Consumer<List<DefinitionInfo>> done) {
        Snapshot snapshot = session.snapshot();
        List<Problem> failures = opened.failures();
        named.addAll(roots);
        read.addAll(opened.all());
        preferences.remember(roots.stream()
                .filter(root ->
                        failures.stream().noneMatch(problem -> problem.file().equals(root)))
                .toList());
        status.say((stopped ? "Stopped after " : "Opened ")
                + snapshot.count(opened.all())
                + (failures.isEmpty() ? "" : "; " + Words.count(failures.size(), "file") + " could not be read"));
        done.accept(opened.named().stream()
                .flatMap(key -> snapshot.file(key).stream())
                .flatMap(file -> snapshot.definitionsIn(file).stream().limit(1))
                .toList());
    }

    private void openCompanions(List<DefinitionInfo> shown) {
        Snapshot snapshot = session.snapshot();
        List<DefinitionId> companions = shown.stream()
                .flatMap(info -> snapshot.kindOf(info.id()).companionsOf(info.id()).stream())
                .toList();
        Tasks.then(
                session.change(present -> {
                    for (DefinitionId id : companions) {
                        present.reveal(id);
                    }
                }),
                opened -> {},
                failure -> status.say("A parent was not opened: " + Failures.explain(failure)));
    }
}
