package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import heirloom.model.drawing.Drawing.Point;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.scene.Group;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;

/** A line from a child to its parent, with the head at the parent, and a wider unseen line that is easy to click. */
final class EdgeView extends Group {
    private static final double HEAD = 9;

    /** The route runs from the parent to the child. */
    EdgeView(List<Point> route) {
        double[] corners = route.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
        Point tip = route.get(0);
        double angle = Math.atan2(route.get(1).y() - tip.y(), route.get(1).x() - tip.x());
        Polygon head = new Polygon(tip.x(), tip.y());
        for (double side : new double[] {-0.45, 0.45}) {
            head.getPoints().addAll(tip.x() + HEAD * Math.cos(angle + side), tip.y() + HEAD * Math.sin(angle + side));
        }
        getStyleClass().add("graph-edge");
        getChildren()
                .addAll(
                        styled(new Polyline(corners), "reach"),
                        styled(new Polyline(corners), "line"),
                        styled(head, "head"));
        setUserData(getBoundsInLocal());
    }
}
