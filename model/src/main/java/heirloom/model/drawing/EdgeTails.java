package heirloom.model.drawing;

import heirloom.model.drawing.Drawing.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A parent's edges share a trunk. This finds the part of each that no earlier one has, so that the trunk is drawn once. */
public final class EdgeTails {
    /** For each horizontal or vertical line, the stretches that are drawn. */
    private final Map<List<Object>, List<double[]>> drawn = new HashMap<>();

    /** Returns the end of a route, from where it leaves those given before. All must start at one point. */
    public List<Point> tailOf(List<Point> route) {
        Deque<Point> tail = new ArrayDeque<>(List.of(route.get(route.size() - 1)));
        for (int at = route.size() - 1; at > 0; at--) {
            Point from = route.get(at - 1);
            Point to = route.get(at);
            boolean upright = Math.abs(from.x() - to.x()) < Math.abs(from.y() - to.y());
            double start = upright ? from.y() : from.x();
            double end = upright ? to.y() : to.x();
            List<double[]> stretches = drawn.computeIfAbsent(
                    List.of(upright, Math.round(upright ? from.x() : from.y())), line -> new ArrayList<>());
            Optional<double[]> shared = stretches.stream()
                    .filter(stretch -> stretch[0] <= start && start <= stretch[1])
                    .findFirst();
            if (shared.isPresent()) {
                double[] stretch = shared.get();
                double parting = Math.max(stretch[0], Math.min(stretch[1], end));
                stretch[0] = Math.min(stretch[0], end);
                stretch[1] = Math.max(stretch[1], end);
                tail.addFirst(upright ? new Point(to.x(), parting) : new Point(parting, to.y()));
                break;
            }
            stretches.add(new double[] {Math.min(start, end), Math.max(start, end)});
            tail.addFirst(from);
        }
        return List.copyOf(tail);
    }
}
