package heirloom.app.graph;

import heirloom.model.drawing.Drawing;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Affine;
import javafx.scene.transform.TransformChangedEvent;

/** A window on a drawing, to pan and zoom. It keeps the drawing fitted until the user moves it. */
final class Viewport extends Pane {
    static final double ZOOM_STEP = 1.25;

    private static final double SMALLEST = 0.05;
    private static final double LARGEST = 3;
    private static final double LARGEST_FIT = 1.2;

    /** A drawing that nearly fits is better seen whole. */
    private static final double NEARLY_READABLE = 0.7;

    private final Node content;
    private final ObjectProperty<Optional<Camera>> moved;
    private final Affine transform = new Affine();
    private Drawing drawing = Drawing.EMPTY;
    private Optional<Drawing.Box> centre = Optional.empty();
    private Camera aimed = new Camera(1, 0, 0);
    private Point2D grip = Point2D.ZERO;

    /** The property has where the user has moved the view. */
    Viewport(Node content, ObjectProperty<Optional<Camera>> moved) {
        this.content = content;
        this.moved = moved;
        content.getTransforms().add(transform);
        content.setManaged(false);
        getChildren().add(content);
        getStyleClass().add("graph-view");
        setFocusTraversable(true);
        layoutBoundsProperty().addListener((observable, old, bounds) -> {
            setClip(new Rectangle(bounds.getWidth(), bounds.getHeight()));
            frame();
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

    /** Calls the listener whenever another part of the drawing comes into view. */
    void onMove(Runnable listener) {
        transform.addEventHandler(TransformChangedEvent.TRANSFORM_CHANGED, event -> listener.run());
        layoutBoundsProperty().addListener((observable, old, bounds) -> listener.run());
    }

    /** Returns the part of the drawing that is in view. */
    Bounds view() {
        return content.parentToLocal(getLayoutBounds());
    }

    double scale() {
        return transform.getMxx();
    }

    /** Takes a new drawing, and the node to frame if it is too large to read whole. The view does not move. */
    void setDrawing(Drawing next, Optional<Drawing.Box> around) {
        drawing = next;
        centre = around;
    }

    /** Puts the view where the user left it; or fits the drawing, or as much of it as can be read. */
    void frame() {
        Camera whole = fitted();
        Point2D point = centre.map(Picture::centreOf).orElse(Point2D.ZERO);
        aim(moved.get()
                .orElse(
                        whole.scale() >= NEARLY_READABLE
                                ? whole
                                : new Camera(
                                        Camera.READABLE,
                                        centred(getWidth(), drawing.width(), point.getX()),
                                        centred(getHeight(), drawing.height(), point.getY()))));
    }

    /** Says whether the user has left the view alone, and the whole drawing can be read in it. */
    boolean canRefit() {
        return moved.get().isEmpty() && fitted().scale() >= NEARLY_READABLE;
    }

    /** Shows the whole drawing, however small that makes it. */
    void fit() {
        aim(fitted());
        moved.set(Optional.of(fitted()).filter(camera -> camera.scale() < NEARLY_READABLE));
    }

    void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    /** Pans just far enough to show a part of the drawing, or its top left if it is too large. */
    void reveal(Drawing.Box box) {
        Bounds bounds = content.localToParent(new BoundingBox(box.x(), box.y(), box.width(), box.height()));
        if (getWidth() > 0 && !getLayoutBounds().contains(bounds)) {
            pan(
                    nudge(bounds.getMinX(), bounds.getMaxX(), getWidth()),
                    nudge(bounds.getMinY(), bounds.getMaxY(), getHeight()));
        }
    }

    boolean shows(Drawing.Box box) {
        return getLayoutBounds().contains(centreOf(box));
    }

    void centreOn(Point2D point) {
        Point2D now = content.localToParent(point);
        pan(getWidth() / 2 - now.getX(), getHeight() / 2 - now.getY());
    }

    Point2D centreOf(Drawing.Box box) {
        return content.localToParent(Picture.centreOf(box));
    }

    void pan(double dx, double dy) {
        move(new Camera(scale(), aimed.x() + dx, aimed.y() + dy));
    }

    private Camera fitted() {
        double scale = Math.max(
                SMALLEST,
                Math.min(
                        LARGEST_FIT,
                        drawing.scaleFor(
                                new Drawing.Size(getWidth() - 2 * Camera.MARGIN, getHeight() - 2 * Camera.MARGIN))));
        return new Camera(
                scale, (getWidth() - drawing.width() * scale) / 2, (getHeight() - drawing.height() * scale) / 2);
    }

    private static double centred(double room, double extent, double point) {
        double spare = room - extent * Camera.READABLE;
        return spare > 0
                ? spare / 2
                : Math.max(spare - Camera.MARGIN, Math.min(Camera.MARGIN, room / 2 - point * Camera.READABLE));
    }

    private static double nudge(double from, double to, double room) {
        return from < 0
                ? Camera.MARGIN - from
                : to > room ? Math.max(Camera.MARGIN - from, room - Camera.MARGIN - to) : 0;
    }

    private void zoom(double factor, double x, double y) {
        double next = Math.max(SMALLEST, Math.min(LARGEST, scale() * factor));
        move(new Camera(
                next, x + (transform.getTx() - x) * next / scale(), y + (transform.getTy() - y) * next / scale()));
    }

    private void move(Camera camera) {
        aim(camera);
        moved.set(Optional.of(camera));
    }

    /** Whole pixels keep text sharp. */
    private void aim(Camera camera) {
        aimed = camera;
        double scale = Math.max(SMALLEST, Math.min(LARGEST, camera.scale()));
        transform.setToTransform(scale, 0, Math.rint(camera.x()), 0, scale, Math.rint(camera.y()));
    }
}
