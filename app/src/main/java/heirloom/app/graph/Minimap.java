package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import heirloom.model.drawing.Drawing;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;

/** The whole drawing in small, while some of it is out of view. A click or a drag on it moves the view. */
final class Minimap extends Pane {
    private static final Drawing.Size LARGEST = new Drawing.Size(160, 110);
    private static final double BORDER = 5;

    private final Viewport viewport;
    private final BooleanProperty wanted;
    private final SVGPath boxes = styled(new SVGPath(), "boxes");
    private final Rectangle window = styled(new Rectangle(), "window");
    private Drawing drawing = Drawing.EMPTY;

    Minimap(Viewport viewport, BooleanProperty wanted) {
        this.viewport = viewport;
        this.wanted = wanted;
        getStyleClass().add("minimap");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Minimap of the graph");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setVisible(false);
        boxes.setCache(true);
        getChildren().addAll(boxes, window);
        viewport.onMove(this::follow);
        wanted.addListener((observable, old, on) -> follow());
        EventHandler<MouseEvent> go = event -> {
            viewport.requestFocus();
            viewport.centreOn(
                    new Point2D(within(event.getX(), drawing.width()), within(event.getY(), drawing.height())));
            event.consume();
        };
        setOnMousePressed(go);
        setOnMouseDragged(go);
    }

    void show(Drawing next) {
        drawing = next;
        double scale = next.scaleFor(LARGEST);
        setPrefSize(next.width() * scale + 2 * BORDER, next.height() * scale + 2 * BORDER);
        boxes.setContent(next.boxes().values().stream()
                .map(box -> String.format(
                        Locale.ROOT,
                        "M%.1f %.1fh%.1fv%.1fH%1$.1fz",
                        BORDER + box.x() * scale,
                        BORDER + box.y() * scale,
                        box.width() * scale,
                        Math.max(0.5, box.height() * scale)))
                .collect(Collectors.joining()));
        follow();
    }

    private double within(double pixel, double extent) {
        return Math.max(0, Math.min(extent, (pixel - BORDER) / drawing.scaleFor(LARGEST)));
    }

    private void follow() {
        Bounds view = viewport.view();
        double scale = drawing.scaleFor(LARGEST);
        setVisible(
                wanted.get() && !drawing.boxes().isEmpty() && !view.contains(0, 0, drawing.width(), drawing.height()));
        window.setX(Math.max(1, Math.min(getPrefWidth() - BORDER, BORDER + view.getMinX() * scale)));
        window.setY(Math.max(1, Math.min(getPrefHeight() - BORDER, BORDER + view.getMinY() * scale)));
        window.setWidth(Math.max(3, Math.min(getPrefWidth() - 1, BORDER + view.getMaxX() * scale) - window.getX()));
        window.setHeight(Math.max(3, Math.min(getPrefHeight() - 1, BORDER + view.getMaxY() * scale) - window.getY()));
    }
}
