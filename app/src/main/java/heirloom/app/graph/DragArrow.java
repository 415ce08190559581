package heirloom.app.graph;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.drawing.Drawing.Point;
import heirloom.model.engine.Verdict;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;

/** The arrow that follows the pointer during a drag, and the words for what a drop there would do. */
final class DragArrow extends Pane {
    private static final double OFFSET = 16;

    private final Label label = Controls.label("", "drop-label");
    private Optional<Verdict> verdict = Optional.empty();
    private boolean upwards;
    private Point2D pointer = Point2D.ZERO;

    DragArrow() {
        setMouseTransparent(true);
        setVisible(false);
        label.setManaged(false);
    }

    void follow(Optional<Point2D> from, Point2D to) {
        pointer = to;
        upwards = from.filter(start -> start.getY() > to.getY()).isPresent();
        getChildren().setAll(label);
        from.ifPresent(start -> getChildren()
                .add(
                        0,
                        Css.styled(
                                new EdgeView(List.of(
                                        new Point(to.getX(), to.getY()), new Point(start.getX(), start.getY()))),
                                "lit")));
        setVisible(true);
        say(verdict);
    }

    void say(Optional<Verdict> next) {
        verdict = next;
        label.setVisible(next.isPresent());
        label.setText(next.map(Verdict::text).orElse(""));
        Css.toggle(label, "refused", next.filter(found -> !found.allowed()).isPresent());
        label.applyCss();
        label.autosize();
        label.relocate(
                Math.max(0, Math.min(pointer.getX() + OFFSET, getWidth() - label.getWidth())),
                Math.max(
                        0,
                        Math.min(pointer.getY() + (upwards ? -4.5 : 1.5) * OFFSET, getHeight() - label.getHeight())));
    }
}
