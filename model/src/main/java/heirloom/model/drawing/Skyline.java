package heirloom.model.drawing;

import heirloom.model.drawing.Drawing.Point;
import java.util.Arrays;

/** Packs rectangles into a strip: each goes as near the top as it can, and then as far left. */
final class Skyline {
    private static final double COLUMN = 8;
    private static final double GAP = 24;

    /** For each column, where the free room starts. */
    private final double[] depths;

    /** The strip must be as wide as the widest rectangle. */
    Skyline(double width) {
        depths = new double[columnsFor(width)];
    }

    /** Returns where a rectangle would go. */
    Point find(double width) {
        int columns = columnsFor(width);
        Point best = new Point(0, Double.MAX_VALUE);
        for (int from = 0; from + columns <= depths.length; from++) {
            if (from == 0 || depths[from] != depths[from - 1]) {
                double depth = Arrays.stream(depths, from, from + columns).max().orElse(0);
                best = depth < best.y() ? new Point(from * COLUMN, depth) : best;
            }
        }
        return best;
    }

    Point place(double width, double height) {
        Point corner = find(width);
        int from = (int) (corner.x() / COLUMN);
        Arrays.fill(depths, from, from + columnsFor(width), corner.y() + height + GAP);
        return corner;
    }

    private static int columnsFor(double width) {
        return (int) Math.ceil((width + GAP) / COLUMN);
    }
}
