package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import heirloom.model.drawing.Drawing.Point;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;

/** A line from a child to its parent, with the head at the parent, and a wider unseen line that is easy to click. */
final class EdgeView extends Group {
    private static final double HEAD = 9;

    private final List<Point> route;
    private final List<Point> tail;
    private final Polyline line = styled(new Polyline(), "line");
    private final Polygon head;
    private List<Point> shown = List.of();

    /** The route runs from the parent to the child. */
    EdgeView(List<Point> route) {
        this(route, route);
    }

    /** The tail is the end of the route that no sibling's edge draws. */
    EdgeView(List<Point> route, List<Point> tail) {
        this.route = route;
        this.tail = tail;
        Point tip = route.get(0);
        double angle = Math.atan2(route.get(1).y() - tip.y(), route.get(1).x() - tip.x());
        head = styled(new Polygon(tip.x(), tip.y()), "head");
        for (double side : new double[] {-0.45, 0.45}) {
            head.getPoints().addAll(tip.x() + HEAD * Math.cos(angle + side), tip.y() + HEAD * Math.sin(angle + side));
        }
        Polyline reach = styled(new Polyline(), "reach");
        reach.getPoints().setAll(corners(tail));
        getStyleClass().add("graph-edge");
        getChildren().addAll(reach, line, head);
        standOut(false);
    }

    /** An edge that stands out is drawn whole, over the others. */
    void standOut(boolean on) {
        List<Point> next = on ? route : tail;
        setViewOrder(on ? -1 : 0);
        if (!next.equals(shown)) {
            shown = next;
            line.getPoints().setAll(corners(next));
            head.setVisible(next.get(0).equals(route.get(0)));
        }
    }

    private static List<Double> corners(List<Point> points) {
        return points.stream().flatMap(point -> Stream.of(point.x(), point.y())).toList();
    }
}
