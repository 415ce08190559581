package heirloom.app.driver;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.console.ObjectRun;
import heirloom.app.settings.Preferences;
import heirloom.app.task.Failures;
import heirloom.app.window.OpenDefinition;
import heirloom.app.window.ViewModels;
import heirloom.model.Fixtures;
import heirloom.model.RefusedException;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.engine.Verdict;
import heirloom.model.modules.ModuleFile;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.storage.ErrorLog;
import heirloom.model.storage.Settings;
import heirloom.model.templates.Samples;
import heirloom.model.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every view model, wired as in the window, on the test objects and with no JavaFX toolkit. Each step returns when all
 * that it started has ended. A test fails if it leaves a dialog unanswered or causes an internal error.
 */
public abstract class ViewModelDriver {
    private static final Map<Path, byte[]> SAMPLES = new LinkedHashMap<>();

    @TempDir
    protected Path home;

    /** Where the pages would have opened, oldest first. */
    protected final List<Destination.Location> visited = new ArrayList<>();

    protected List<Path> searchPath = Workspace.systemPath();
    protected Fixtures files;
    protected ManualTasks clock;
    protected ScriptedUser user;
    protected ViewModels models;

    @BeforeEach
    protected final void start() throws IOException {
        home = home.toRealPath();
        Failures.logTo(new ErrorLog(home));
        files = Fixtures.in(Files.createDirectory(home.resolve("objects")));
        launch();
    }

    @AfterEach
    protected final void stop() {
        models.stop();
        clock.settle();
        assertThat(clock.uncaught).isEmpty();
        assertThat(home.resolve("heirloom.log")).doesNotExist();
        assertThat(user.dialogs()).as("unanswered").isEmpty();
    }

    /** Ends the program without a question, and starts it again. */
    protected void restart() {
        stop();
        launch();
    }

    /** Makes the files a copy of the samples' objects, which are built only once. */
    protected void useSamples() throws Exception {
        synchronized (SAMPLES) {
            if (SAMPLES.isEmpty()) {
                Path built = Samples.provide(home.resolve("built"));
                for (String name : List.of("object", "notes", "todo", "snippets", "project-log")) {
                    SAMPLES.put(Path.of(name), Files.readAllBytes(built.resolve(name)));
                }
            }
        }
        files = new Fixtures(Files.createDirectory(home.resolve("family")));
        for (Map.Entry<Path, byte[]> sample : SAMPLES.entrySet()) {
            Files.write(files.folder().resolve(sample.getKey()), sample.getValue());
            chmod(sample.getKey().toString(), "rwx------");
        }
    }

    protected void chmod(String name, String mode) throws IOException {
        Files.setPosixFilePermissions(files.path(name), PosixFilePermissions.fromString(mode));
    }

    protected void trust(Path folder) throws RefusedException {
        snapshot().workspace().perl().trust().set(folder, true);
    }

    protected void act(Runnable action) {
        action.run();
        clock.settle();
    }

    /** Runs a command, which must be available. */
    protected void run(String command) {
        assertThat(isAvailable(command)).as("%s is available", command).isTrue();
        act(models.commands.get(command)::run);
    }

    protected boolean isAvailable(String command) {
        return models.commands.get(command).isAvailable();
    }

    /** Opens a file, and returns its main definition. */
    protected OpenDefinition open(String name) {
        load(files.path(name));
        return new OpenDefinition(
                models.session, models.selection.definition().orElseThrow().id());
    }

    protected void openFolder() {
        load(files.folder());
    }

    protected void load(Path... paths) {
        act(() -> models.opener.open(List.of(paths)));
    }

    /** Finds an object or a class by its name in the tree. */
    protected OpenDefinition named(String label) {
        return new OpenDefinition(
                models.session,
                snapshot().definitions().stream()
                        .filter(info -> info.label().equals(label))
                        .findFirst()
                        .orElseThrow()
                        .id());
    }

    protected void select(String label) {
        select(label, "");
    }

    protected void select(String label, String member) {
        act(() -> models.selection.select(named(label).member(member)));
    }

    /** Opens an editor on an attribute, or on the module of a method. */
    protected FakeEditor edit(OpenDefinition definition, String member) {
        act(() -> models.navigator.show(definition.member(member)));
        String part = definition.definition() instanceof PerlObject ? member : ModuleFile.SOURCE;
        return new FakeEditor(models.session, clock.tasks, definition.file(), part);
    }

    protected void save(OpenDefinition definition) {
        models.selection.select(definition.member(""));
        run("file.save");
        assertThat(definition.isUnsaved()).as("unsaved: %s", user.dialogs()).isFalse();
    }

    protected void undo(OpenDefinition definition) {
        act(() -> models.files.undo(definition.file()));
    }

    /** Drops a definition or a member on another definition, and returns what was shown while it hovered. */
    protected Verdict drop(Address source, String target) {
        Operation operation = models.family.drop(source, named(target).id());
        Verdict verdict = models.family.judge(operation);
        assertThat(models.family.release(operation)).isEqualTo(verdict.allowed());
        clock.settle();
        return verdict;
    }

    protected Verdict drop(String source, String target) {
        return drop(named(source).member(""), target);
    }

    protected Destination.Location lastVisited() {
        return visited.get(visited.size() - 1);
    }

    protected Snapshot snapshot() {
        return models.session.snapshot();
    }

    protected String status() {
        return models.status.text.get();
    }

    private void launch() {
        visited.clear();
        clock = new ManualTasks();
        user = new ScriptedUser(
                clock,
                address -> visited.stream().anyMatch(place -> place.address().equals(address)));
        models = new ViewModels(
                new Workspace(searchPath, home, home),
                new Preferences(Settings.load(home), home, clock.tasks),
                clock.tasks,
                user,
                user,
                List.of());
        models.navigator.onArrival(visited::add);
        clock.excuse(() -> (int)
                models.runs.console().runs.stream().filter(ObjectRun::isAlive).count());
        clock.settle();
    }
}
