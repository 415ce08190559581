package heirloom.app.window;

import heirloom.app.dialog.Placement;
import heirloom.app.settings.Preferences;
import heirloom.app.ui.Controls;
import heirloom.model.storage.Settings;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** Arranges the panes, and remembers their sizes and the window's. */
final class PaneArrangement {
    private static final double SMALLEST_PANE = 120;
    private static final double NARROWEST_CENTRE = 480;
    private static final int RESTING_MILLIS = 400;

    private final Preferences preferences;
    private final Settings settings;
    private final SplitPane columns = new SplitPane();
    private final SplitPane rows = new SplitPane();
    private final SplitPane upper = new SplitPane();
    private final Region tree;
    private final Region inspector;
    private final Region bottom;
    private final double width;
    private final double height;

    PaneArrangement(Preferences preferences, Region tree, Region centre, Region inspector, Region bottom) {
        this.preferences = preferences;
        this.settings = preferences.settings();
        this.tree = tree;
        this.inspector = inspector;
        this.bottom = bottom;
        Rectangle2D bounds = Placement.ofMainWindow(settings);
        width = bounds.getWidth();
        height = bounds.getHeight();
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

    /** Puts the window where it last was, and from then on stores each change of its bounds or of a pane's size. */
    void place(Stage stage) {
        Placement.placeMainWindow(stage, settings);
        Runnable soon = Controls.debounced(RESTING_MILLIS, () -> {
            if (stage.isShowing()) {
                remember(stage);
                preferences.store();
            }
        });
        Stream.of(
                        stage.xProperty(),
                        stage.yProperty(),
                        stage.widthProperty(),
                        stage.heightProperty(),
                        tree.widthProperty(),
                        inspector.widthProperty(),
                        bottom.heightProperty())
                .forEach(extent -> extent.addListener((observable, old, value) -> soon.run()));
    }

    void remember(Stage stage) {
        Placement.remember(stage, settings);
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
