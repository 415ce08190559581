package heirloom.app.window;

import heirloom.app.state.Preferences;
import heirloom.app.ui.Parts;
import heirloom.model.storage.Settings;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Arranges the panes, and remembers their sizes and the window's. */
final class Layout {
    private static final double SMALLEST_PANE = 120;
    private static final double MIN_WIDTH = 860;
    private static final double NARROWEST_CENTRE = 480;
    private static final int SETTLING_MILLIS = 1000;
    private static final double MIN_HEIGHT = 480;

    private final Settings settings;
    private final SplitPane columns = new SplitPane();
    private final SplitPane rows = new SplitPane();
    private final SplitPane upper = new SplitPane();
    private final Region tree;
    private final Region inspector;
    private final Region bottom;
    private final double width;
    private final double height;

    Layout(Preferences preferences, Region tree, Region centre, Region inspector, Region bottom) {
        this.settings = preferences.settings();
        this.tree = tree;
        this.inspector = inspector;
        this.bottom = bottom;
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        width = Math.max(MIN_WIDTH, Math.min(settings.number("width", 1280), screen.getWidth()));
        height = Math.max(MIN_HEIGHT, Math.min(settings.number("height", 800), screen.getHeight() - 40));
        tree.setMinWidth(SMALLEST_PANE);
        inspector.setMinWidth(SMALLEST_PANE);
        bottom.setMinHeight(SMALLEST_PANE);
        centre.setMinSize(NARROWEST_CENTRE, SMALLEST_PANE);
        rows.setOrientation(Orientation.VERTICAL);
        upper.getItems().add(centre);
        rows.getItems().add(upper);
        columns.getItems().addAll(tree, rows);
        SplitPane.setResizableWithParent(tree, false);
        columns.setDividerPositions(settings.number("treeWidth", 300) / width);
        optional(upper, inspector, preferences.showInspector, "inspectorWidth", 230);
        optional(rows, bottom, preferences.showBottom, "bottomHeight", 230);
    }

    SplitPane root() {
        return columns;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    /** Some X11 window managers open a window at its minimum size, whatever it asks for; so that is raised at first. */
    static void openAt(Stage stage, double width, double height, double minWidth, double minHeight) {
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        Runnable relax = Parts.debounced(SETTLING_MILLIS, () -> {
            stage.setMinWidth(minWidth);
            stage.setMinHeight(minHeight);
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> relax.run());
    }

    /** Puts the window where it last was, if a screen is still there. */
    void place(Stage stage) {
        openAt(stage, width, height, MIN_WIDTH, MIN_HEIGHT);
        double x = settings.number("x", Double.NaN);
        double y = settings.number("y", Double.NaN);
        if (!Double.isNaN(x + y)
                && !Screen.getScreensForRectangle(x + SMALLEST_PANE, y, 1, SMALLEST_PANE)
                        .isEmpty()) {
            stage.setX(x);
            stage.setY(y);
        } else {
            // On a low screen, JavaFX's centring can put the title bar above the top.
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            stage.setX(screen.getMinX() + Math.max(0, screen.getWidth() - width) / 2);
            stage.setY(screen.getMinY() + Math.max(0, screen.getHeight() - height) / 2);
        }
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setMaximized(settings.flag("maximized", false));
    }

    void remember(Stage stage) {
        settings.put("maximized", stage.isMaximized());
        if (!stage.isMaximized()) {
            settings.put("x", stage.getX());
            settings.put("y", stage.getY());
            settings.put("width", stage.getWidth());
            settings.put("height", stage.getHeight());
        }
        settings.put("treeWidth", tree.getWidth());
        remember(upper, inspector, "inspectorWidth");
        remember(rows, bottom, "bottomHeight");
    }

    private void remember(SplitPane split, Node pane, String key) {
        if (split.getItems().contains(pane) && extent(split, pane) > 0) {
            settings.put(key, extent(split, pane));
        }
    }

    /** Makes a pane the second of its split while a switch is on. */
    private void optional(SplitPane split, Node pane, BooleanProperty shown, String key, double usual) {
        SplitPane.setResizableWithParent(pane, false);
        Runnable follow = () -> {
            remember(split, pane, key);
            split.getItems().remove(pane);
            if (shown.get()) {
                double planned = split.equals(rows) ? height : width - settings.number("treeWidth", 300);
                double total = extent(split, split) > 0 ? extent(split, split) : planned;
                split.getItems().add(pane);
                // A split pane lays a new item out once before it heeds a position.
                split.applyCss();
                split.layout();
                split.setDividerPositions(Math.max(0.3, 1 - settings.number(key, usual) / total));
            }
        };
        shown.addListener((observable, old, value) -> follow.run());
        follow.run();
    }

    private static double extent(SplitPane split, Node node) {
        return split.getOrientation() == Orientation.VERTICAL
                ? node.getLayoutBounds().getHeight()
                : node.getLayoutBounds().getWidth();
    }
}
