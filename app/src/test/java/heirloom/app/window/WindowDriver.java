package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.console.ConsoleTab;
import heirloom.app.settings.Preferences;
import heirloom.app.task.Tasks;
import heirloom.model.Fixtures;
import heirloom.model.engine.Snapshot;
import heirloom.model.storage.Settings;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A real window on the test objects, driven by keys and clicks. It needs no X server. */
abstract class WindowDriver extends FxRobot {
    /** Only ever waited out by a test that is failing. */
    static final int PATIENCE_SECONDS = 30;

    @TempDir
    Path home;

    Fixtures files;
    ViewModels models;
    MainWindow window;
    Stage stage;

    @BeforeEach
    void start() throws Exception {
        files = Fixtures.in(Files.createDirectory(home.resolve("objects")));
        FxToolkit.registerPrimaryStage();
        launch();
    }

    @AfterEach
    void stop() throws Throwable {
        release(new KeyCode[0]);
        interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        await("the jobs to end before their folder is deleted", Tasks.JAVAFX::isIdle);
        WaitForAsyncUtils.checkException();
    }

    void launch() {
        interact(() -> {
            stage = new Stage();
            window = new MainWindow(
                    stage,
                    new Workspace(Workspace.systemPath(), home, home),
                    new Preferences(Settings.load(home), home, Tasks.JAVAFX),
                    List.of());
            models = window.models;
            stage.show();
        });
    }

    OpenDefinition open(String name) {
        interact(() -> models.opener.open(List.of(files.path(name))));
        await(name + " to open", () -> tabs().contains(name));
        return fx(() -> selected());
    }

    CodeArea edit(OpenDefinition object, String name) {
        interact(() -> models.navigator.show(object.member(name)));
        return editor();
    }

    /** Returns the editor that has the focus. */
    CodeArea editor() {
        await("an editor", () -> stage.getScene().getFocusOwner() instanceof CodeArea);
        return fx(() -> (CodeArea) stage.getScene().getFocusOwner());
    }

    static String textOf(CodeArea editor) {
        return fx(() -> editor.getText());
    }

    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
    }

    void save(OpenDefinition object) {
        shortcut(KeyCode.S);
        await("the save", () -> !object.isUnsaved());
    }

    /** Types into a field of a dialog, once that is open, and presses Enter. */
    void fill(String field, String text) {
        await(field, () -> lookup(field).tryQuery().isPresent());
        targetWindow(fx(() -> lookup(field).query().getScene().getWindow()));
        write(text).type(KeyCode.ENTER);
        targetWindow(stage);
    }

    /** Clicks something by its text, once it is on the screen. */
    void click(String text) {
        clickOn(find(text));
    }

    Node find(String text) {
        await(
                "`" + text + "`",
                () -> visible().anyMatch(label -> label.getText().equals(text)));
        return fx(() -> visible()
                .filter(label -> label.getText().equals(text))
                .findFirst()
                .orElseThrow());
    }

    void see(String part) {
        await("`" + part + "`", () -> shows(part));
    }

    boolean shows(String part) {
        // A line of a diff is several texts in a row.
        return visible().anyMatch(label -> label.getText().contains(part))
                || Window.getWindows().stream()
                        .flatMap(shown -> shown.getScene().getRoot().lookupAll(".diff DiffLine").stream())
                        .anyMatch(line -> line.getAccessibleText().contains(part));
    }

    /** Returns the graph's node of this name, once it is drawn. */
    Node node(String name) {
        Callable<Optional<Node>> search = () -> stage.getScene().getRoot().lookupAll(".graph-node").stream()
                .filter(node -> String.valueOf(node.getAccessibleText()).startsWith(name + "\n"))
                .findFirst();
        if (!Platform.isFxApplicationThread()) {
            await(
                    "node " + name + " to be at rest",
                    () -> search.call()
                            .filter(node -> node.getTranslateX() == 0 && node.getTranslateY() == 0)
                            .isPresent());
        }
        return fx(search).orElseThrow();
    }

    /** Opens the samples, which must be the files, and waits for their graph. */
    void openFolder() {
        interact(() -> models.opener.open(List.of(files.folder())));
        Node name = node("project-log").lookup(".object-name");
        await("the node's name to be laid out", () -> name.getLayoutBounds().getWidth() > 0);
    }

    /** Presses on one node and moves to another, without letting go. */
    void hover(Node from, Node to) {
        Bounds start = fx(() -> from.localToScreen(from.getBoundsInLocal()));
        moveTo(start.getMinX() + 12, start.getCenterY())
                .press(MouseButton.PRIMARY)
                .moveBy(8, 0)
                .moveBy(8, 0)
                .moveTo(to)
                .moveBy(2, 2);
    }

    Snapshot snapshot() {
        return models.session.snapshot();
    }

    Runnable command(String name) {
        return models.commands.get(name)::run;
    }

    OpenDefinition selected() {
        return new OpenDefinition(
                models.session, models.selection.definition().orElseThrow().id());
    }

    /** Finds an object or a class by its name in the tree. */
    Optional<OpenDefinition> findObject(String label) {
        return snapshot().definitions().stream()
                .filter(info -> info.label().equals(label))
                .map(info -> new OpenDefinition(models.session, info.id()))
                .findFirst();
    }

    OpenDefinition object(String label) {
        return findObject(label).orElseThrow();
    }

    /** Returns the text of the console that is in front. */
    String screen() {
        TabPane bottom = (TabPane) stage.getScene().lookup("#bottom");
        return bottom != null && bottom.getSelectionModel().getSelectedItem() instanceof ConsoleTab tab
                ? tab.screenText()
                : "";
    }

    List<String> tabs() {
        return ((TabPane) stage.getScene().lookup("#pages"))
                .getTabs().stream()
                        .map(Tab::getText)
                        .filter(text -> !text.equals("Graph"))
                        .toList();
    }

    void await(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> fx(condition));
        } catch (TimeoutException e) {
            assertThat(fx(condition))
                    .as(
                            "waited for %s; on screen: %s",
                            what, fx(() -> visible().map(Labeled::getText).toList()))
                    .isTrue();
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    static <T> T fx(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS), query);
    }

    /** The newest window's labels come first. */
    Stream<Labeled> visible() {
        List<Window> windows = new ArrayList<>(Window.getWindows());
        Collections.reverse(windows);
        return windows.stream()
                .flatMap(
                        shown -> from(shown.getScene().getRoot())
                                .lookup(Labeled.class::isInstance)
                                .queryAllAs(Labeled.class)
                                .stream())
                .filter(label -> label.getText() != null
                        && Stream.<Node>iterate(label, Objects::nonNull, Node::getParent)
                                .allMatch(Node::isVisible));
    }
}
