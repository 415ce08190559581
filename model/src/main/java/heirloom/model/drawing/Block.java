package heirloom.model.drawing;

import heirloom.model.drawing.Drawing.Box;
import heirloom.model.drawing.Drawing.Point;
import heirloom.model.graph.DefinitionId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Part of a drawing that is finished inside, and is placed as one. Its edges keep within its bounds. */
final class Block {
    final Map<DefinitionId, Box> boxes = new LinkedHashMap<>();
    final Map<List<DefinitionId>, List<Point>> routes = new HashMap<>();

    /** For each node that still needs its parent, the way to it from the entry. */
    final Map<DefinitionId, List<Point>> ways = new LinkedHashMap<>();

    /** Where on the top side the parent's edge comes in. */
    double entry;

    double width;
    double height;

    static Block of(DefinitionId id, NodeLabel label) {
        Block block = new Block();
        block.width = label.width();
        block.height = label.height();
        block.entry = Math.floor(label.width() / 2);
        block.boxes.put(id, new Box(0, 0, label.width(), label.height()));
        block.ways.put(id, List.of(new Point(block.entry, 0)));
        return block;
    }

    /** Copies another block's nodes and finished edges into this one, which grows to hold them. */
    void add(Block part, double x, double y) {
        part.boxes.forEach((id, box) -> boxes.put(id, box.moved(x, y)));
        part.routes.forEach((key, route) -> routes.put(key, joined(List.of(), route, x, y)));
        width = Math.max(width, x + part.width);
        height = Math.max(height, y + part.height);
    }

    /** Finishes the edges from a parent, by way of these points, into a block that was added at this place. */
    void connect(DefinitionId parent, List<Point> approach, Block part, double x, double y) {
        part.ways.forEach((child, way) -> routes.put(List.of(child, parent), joined(approach, way, x, y)));
    }

    /** Returns one way and then another, moved, without the points at which it does not turn. */
    static List<Point> joined(List<Point> first, List<Point> second, double x, double y) {
        List<Point> points = new ArrayList<>();
        Stream.concat(first.stream(), second.stream().map(point -> point.moved(x, y)))
                .forEach(point -> {
                    int last = points.size() - 1;
                    if (last > 0 && isStraight(points.get(last - 1), points.get(last), point)) {
                        points.set(last, point);
                    } else if (last < 0 || !points.get(last).equals(point)) {
                        points.add(point);
                    }
                });
        return points;
    }

    private static boolean isStraight(Point a, Point b, Point c) {
        return (a.x() == b.x() && b.x() == c.x()) || (a.y() == b.y() && b.y() == c.y());
    }
}
