package heirloom.app.graph;

import heirloom.model.drawing.Drawing;
import heirloom.model.graph.DefinitionId;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;

/** A window on a drawing, to pan and zoom. It keeps the drawing fitted until the user moves it. */
final class Viewport extends Pane {
    private static final double SMALLEST = 0.1;
    private static final double LARGEST = 3;
    private static final double LARGEST_FIT = 1.25;
    private static final double READABLE = 0.65;
    private static final double MARGIN = 12;

    final Group content = new Group();

    private final Translate shift = new Translate();
    private final Scale scale = new Scale();
    private Drawing drawing = Drawing.EMPTY;
    private Point2D grip = Point2D.ZERO;
    private boolean fitted = true;
    private Optional<DefinitionId> anchor = Optional.empty();

    Viewport() {
        content.getTransforms().addAll(shift, scale);
        content.setManaged(false);
        getChildren().add(content);
        getStyleClass().add("graph-view");
        setFocusTraversable(true);
        content.localToParentTransformProperty().addListener((observable, old, transform) -> cull(true));
        layoutBoundsProperty().addListener((observable, old, bounds) -> {
            setClip(new Rectangle(bounds.getWidth(), bounds.getHeight()));
            if (fitted) {
                frame();
            }
            cull(true);
        });
        setOnMousePressed(event -> {
            grip = new Point2D(event.getX(), event.getY());
            requestFocus();
            // Or the tab pane around it would take the focus.
            event.consume();
        });
        setOnMouseDragged(event -> {
            if (equals(event.getTarget())) {
                pan(event.getX() - grip.getX(), event.getY() - grip.getY());
                grip = new Point2D(event.getX(), event.getY());
            }
        });
        setOnScroll(event -> {
            if (event.isShortcutDown()) {
                zoom(Math.exp(event.getDeltaY() / 300), event.getX(), event.getY());
            } else {
                pan(event.getDeltaX(), event.getDeltaY());
            }
        });
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    }

    /** Takes a new drawing. If the user has moved the view, this node stays where it was on the screen. */
    void show(Drawing next, Optional<DefinitionId> anchor) {
        Drawing.Box before = anchor.map(drawing.boxes()::get).orElse(null);
        Drawing.Box after = anchor.map(next.boxes()::get).orElse(null);
        boolean changed = !next.equals(drawing);
        drawing = next;
        this.anchor = anchor;
        if (changed && (fitted || before == null || after == null)) {
            frame();
        } else if (changed && before != null && after != null) {
            pan((before.x() - after.x()) * scale.getX(), (before.y() - after.y()) * scale.getX());
        }
    }

    void fit() {
        double factor = Math.min(
                (getWidth() - 2 * MARGIN) / Math.max(1, drawing.width()),
                (getHeight() - 2 * MARGIN) / Math.max(1, drawing.height()));
        setScale(Math.min(LARGEST_FIT, factor));
        shift.setX((getWidth() - drawing.width() * scale.getX()) / 2);
        shift.setY((getHeight() - drawing.height() * scale.getX()) / 2);
        fitted = true;
    }

    /** Fits the drawing if it stays readable; otherwise shows as much as will be, around the anchor. */
    private void frame() {
        fit();
        Drawing.Box box = anchor.map(drawing.boxes()::get).orElse(null);
        if (scale.getX() < READABLE && box != null) {
            setScale(READABLE);
            shift.setX(centred(getWidth(), drawing.width(), box.x() + box.width() / 2));
            shift.setY(centred(getHeight(), drawing.height(), box.y() + box.height() / 2));
        }
    }

    private static double centred(double room, double extent, double point) {
        double spare = room - extent * READABLE;
        return spare > 0 ? spare / 2 : Math.max(spare, Math.min(0, room / 2 - point * READABLE));
    }

    void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    /** Pans to a node, unless it is in view. */
    void reveal(Drawing.Box box) {
        Point2D centre = centreOf(box);
        if (getWidth() > 0 && !getLayoutBounds().contains(centre)) {
            pan(getWidth() / 2 - centre.getX(), getHeight() / 2 - centre.getY());
        }
    }

    Point2D centreOf(Drawing.Box box) {
        return content.localToParent(box.x() + box.width() / 2, box.y() + box.height() / 2);
    }

    private void zoom(double factor, double x, double y) {
        double old = scale.getX();
        setScale(old * factor);
        pan((shift.getX() - x) * (scale.getX() / old - 1), (shift.getY() - y) * (scale.getX() / old - 1));
    }

    private void pan(double dx, double dy) {
        shift.setX(shift.getX() + dx);
        shift.setY(shift.getY() + dy);
        fitted = false;
    }

    /** Hides each part whose user data, its bounds, lie outside the view; it then costs nothing to draw or to pick. */
    void cull(boolean on) {
        Bounds view = content.parentToLocal(getLayoutBounds());
        for (Node layer : content.getChildren()) {
            ((Group) layer)
                    .getChildren()
                    .forEach(part -> part.setVisible(
                            !on || !(part.getUserData() instanceof Bounds place) || view.intersects(place)));
        }
    }

    private void setScale(double factor) {
        scale.setX(Math.max(SMALLEST, Math.min(LARGEST, factor)));
        scale.setY(scale.getX());
    }
}
