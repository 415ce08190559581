package heirloom.app.window;

import static heirloom.app.window.XServer.xdotool;

import heirloom.model.Fixtures;
import heirloom.model.templates.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TreeView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.testfx.util.WaitForAsyncUtils;

/**
 * The window on the samples, on a real desktop. All input comes from the X server. The scene is only read: to find
 * where things are, and to wait until they have noticed the pointer.
 */
@Timeout(value = 3, unit = TimeUnit.MINUTES)
abstract class DesktopDriver extends WindowDriver {
    @RegisterExtension
    final AfterTestExecutionCallback screenshot = context -> {
        if (context.getExecutionException().isPresent()) {
            Path folder = Files.createDirectories(Path.of("target", "journeys"));
            XServer.run(
                    "import",
                    "-window",
                    "root",
                    folder.resolve(context.getRequiredTestMethod().getName() + ".png"));
        }
    };

    String mainWindow;

    /** Finds a node afresh each time, as the tree and the graph may replace theirs at any moment. */
    interface Target extends Callable<Optional<Node>> {}

    @BeforeEach
    void makeSamples() throws Exception {
        files = new Fixtures(Samples.provide(home.resolve("samples")));
        awaitWindow();
    }

    @AfterEach
    void letGo() {
        xdotool("mouseup", 1);
    }

    void awaitWindow() {
        await("the window to have the focus", stage::isFocused);
        until("the window to be active", () -> XServer.activeTitle().endsWith("Heirloom"));
        mainWindow = XServer.activeWindow();
    }

    /** Ends the window with no chance to store anything, and opens another. */
    void restart() {
        interact(stage::hide);
        until("the window to go", () -> !XServer.isShowing(mainWindow));
        launch();
        awaitWindow();
    }

    /** Opens files as a double-click on them would. */
    void openPaths(String... names) {
        interact(() -> models.opener.open(Stream.of(names).map(files::path).toList()));
        see("Opened");
    }

    @Override
    void click(String text) {
        click(() -> labelled(text, any -> true), 1);
    }

    void click(Node node) {
        click(() -> Optional.of(node), 1);
    }

    void click(Target target) {
        click(target, 1);
    }

    void rightClick(Target target) {
        click(target, 3);
    }

    /** Clicks through a menu of the menu bar. */
    void menu(String name, String... items) {
        click(
                () -> visible()
                        .filter(label -> label.getStyleClass().contains("menu"))
                        .filter(label -> label.getText().replace("_", "").equals(name))
                        .map(Node.class::cast)
                        .findFirst(),
                1);
        choose(items);
    }

    /** Clicks through the pop-up that is open. An item's closing dots may be left out. */
    void choose(String... items) {
        for (String item : items) {
            Predicate<Node> inPopup = node -> node.getScene().getWindow() instanceof PopupWindow;
            click(() -> labelled(item, inPopup).or(() -> labelled(item + "\u2026", inPopup)), 1);
        }
    }

    /** Clicks a button of the newest dialog, which must lie wholly on the screen, and waits for that to close. */
    void answer(String button) {
        Window dialog = dialogWith(button);
        click(() -> labelled(button, node -> node.getScene().getWindow().equals(dialog)), 1);
        await("the dialog to close at " + button, () -> !dialog.isShowing());
    }

    Window dialogWith(String text) {
        Predicate<Node> inDialog =
                node -> node.getScene().getWindow() instanceof Stage shown && !shown.equals(stage) && shown.isFocused();
        await("a dialog with " + text, () -> labelled(text, inDialog).isPresent());
        Window dialog =
                fx(() -> labelled(text, inDialog).orElseThrow().getScene().getWindow());
        Rectangle2D screen = fx(() -> Screen.getPrimary().getBounds());
        until("the dialog to be on the screen", () -> {
            String active = XServer.activeWindow();
            return !active.isEmpty() && !active.equals(mainWindow) && screen.contains(XServer.frameOf(active));
        });
        return dialog;
    }

    /** Replaces the text of a field. */
    void enter(String field, String text) {
        await(field, () -> lookup(field).tryQuery().isPresent());
        TextInputControl input = fx(() -> lookup(field).queryTextInputControl());
        click(input);
        await("the focus in " + field, input::isFocused);
        keys("ctrl+a");
        typeText(text);
        await(text + " in " + field, () -> input.getText().equals(text));
    }

    /** Picks from the list in a dialog. */
    void pick(String option) {
        Window dialog = dialogWith("OK");
        click(() -> labelled(option, node -> node.getScene().getWindow().equals(dialog)), 1);
        answer("OK");
    }

    /** Gives GTK's own file chooser a path. */
    void chooseFile(String title, Path path) {
        until("the chooser " + title, () -> XServer.activeTitle().startsWith(title));
        String chooser = XServer.activeWindow();
        // Pasted, as the chooser's completion would race with typing.
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, path.toString())));
        keys("ctrl+l", "ctrl+a", "ctrl+v");
        // The button is off until the chooser has looked at the path, and nothing outside it can tell when that is.
        // Each click is given time to work, or the next could land on the window beneath.
        until("the chooser to close", () -> {
            Rectangle2D bounds = XServer.contentOf(chooser);
            if (bounds.getWidth() > 0 && XServer.activeWindow().equals(chooser)) {
                XServer.moveTo(new Point2D(bounds.getMaxX() - 45, bounds.getMaxY() - 22));
                xdotool("click", 1);
            }
            return holdsWithin(2, () -> !XServer.isShowing(chooser));
        });
    }

    void keys(String... names) {
        await(
                "a window to have the focus",
                () -> Window.getWindows().stream().anyMatch(Window::isFocused)
                        || !XServer.activeTitle().endsWith("Heirloom"));
        Stream.of(names).forEach(name -> xdotool("key", name));
    }

    void typeText(String text) {
        xdotool("type", "--", text);
    }

    /** Presses on one node and moves to another, without letting go. */
    void dragOver(Target from, Target to) {
        Point2D start = pointAt(from);
        xdotool("mousedown", 1);
        until("the drag to begin", () -> {
            XServer.wiggleAt(start.add(12, 2));
            return fx(() -> window.drags.dragged.get().isPresent());
        });
        hoverForVerdict(to);
    }

    void hoverForVerdict(Target target) {
        until("a verdict", () -> {
            fx(() -> target.call().map(DesktopDriver::centreOf)).ifPresent(XServer::wiggleAt);
            return fx(() -> target.call().stream()
                    .flatMap(DesktopDriver::withAncestors)
                    .flatMap(node -> node.getPseudoClassStates().stream())
                    .anyMatch(state -> state.getPseudoClassName().matches("accepting|refusing")));
        });
    }

    void drop(Target from, Target onto) {
        dragOver(from, onto);
        xdotool("mouseup", 1);
    }

    /** Returns a row of the tree, by its words. */
    Target row(String text) {
        Predicate<Node> inTree = node -> withAncestors(node).anyMatch(parent -> "tree".equals(parent.getId()));
        Target row = () -> labelled(text, inTree).or(() -> labelled(text + " \u25cf", inTree));
        await("the row " + text, () -> row.call().isPresent());
        return row;
    }

    /** Returns a node of the graph, by its name. */
    Target box(String name) {
        node(name);
        return () -> Optional.of(node(name));
    }

    /** Returns a member that an open node of the graph lists. */
    Target member(String node, String name) {
        return () -> node(node).lookupAll(".member").stream()
                .filter(row -> row.getAccessibleText().equals(name))
                .findFirst();
    }

    void doubleClick(Target target) {
        pointAt(target);
        xdotool("click", "--repeat", 2, "--delay", 1, 1);
    }

    /** Opens a member that has a name of its own, through the tree's filter and a double-click. */
    void openMember(String name) {
        filter(name);
        Target row = row(name.replaceFirst(".*::", ""));
        until(name + " to open", () -> {
            doubleClick(row);
            return fx(() -> tabs().stream().anyMatch(tab -> tab.contains(name)));
        });
        editor();
    }

    /** Narrows the tree to one member. */
    void filter(String name) {
        enter("#filter", name);
        await(
                "the tree to narrow",
                () -> lookup("#tree").queryAs(TreeView.class).getExpandedItemCount() == 3);
    }

    /** Waits, off the JavaFX thread, for something that the X server or the disk knows. */
    static void until(String what, Callable<Boolean> condition) {
        if (!holdsWithin(PATIENCE_SECONDS, condition)) {
            throw new AssertionError("waited for " + what);
        }
    }

    private static boolean holdsWithin(int seconds, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(seconds, TimeUnit.SECONDS, condition);
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }

    static Point2D centreOf(Node node) {
        Bounds bounds = node.localToScreen(node.getLayoutBounds());
        return new Point2D(bounds.getCenterX(), bounds.getCenterY());
    }

    private void click(Target target, int button) {
        pointAt(target);
        List<Window> windows = fx(() -> List.copyOf(Window.getWindows()));
        AtomicBoolean heard = new AtomicBoolean();
        EventHandler<Event> ear = event -> heard.set(true);
        EventType<MouseEvent> type = MouseEvent.MOUSE_PRESSED;
        interact(() -> windows.forEach(shown -> shown.addEventFilter(type, ear)));
        xdotool("click", button);
        until("the click to arrive", heard::get);
        interact(() -> windows.forEach(shown -> shown.removeEventFilter(type, ear)));
    }

    /** Moves the pointer onto a node until the node has noticed it, and has stopped moving. */
    Point2D pointAt(Target target) {
        Point2D[] last = {Point2D.ZERO};
        until("the pointer to reach its target", () -> {
            Optional<Point2D> centre =
                    fx(() -> target.call().filter(node -> !node.isDisabled()).map(DesktopDriver::centreOf));
            if (centre.equals(Optional.of(last[0]))
                    && fx(() ->
                            target.call().filter(DesktopDriver::isUnderPointer).isPresent())) {
                return true;
            }
            centre.ifPresent(XServer::wiggleAt);
            last[0] = centre.orElse(Point2D.ZERO);
            WaitForAsyncUtils.waitForFxEvents(2);
            return false;
        });
        return last[0];
    }

    private static Stream<Node> withAncestors(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }

    private static boolean isUnderPointer(Node node) {
        Node reached = node;
        for (Node part = node; part.getParent() != null; part = part.getParent()) {
            reached = part.isMouseTransparent() ? part.getParent() : reached;
        }
        return reached.isHover();
    }

    private Optional<Node> labelled(String text, Predicate<Node> where) {
        return visible()
                .filter((Labeled label) -> label.getText().equals(text) && where.test(label))
                .map(Node.class::cast)
                .findFirst();
    }
}
