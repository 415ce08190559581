package heirloom.model.drawing;

import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Fold;
import heirloom.model.graph.Graph;
import heirloom.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a graph's nodes and edges go.
 *
 * @param routes by child and parent id; each runs from the parent down to the child
 * @param labels what is written in each node; none in a {@link PlainLayout}
 * @param unrelated the frame around the nodes that have no relatives
 */
public record Drawing(
        Map<DefinitionId, Box> boxes,
        Map<List<DefinitionId>, List<Point>> routes,
        Map<DefinitionId, NodeLabel> labels,
        Optional<Box> unrelated,
        double width,
        double height) {
    public static final Drawing EMPTY = new Drawing(Map.of(), Map.of(), Map.of(), Optional.empty(), 0, 0);

    private static final int LONGEST_TITLE = 24;

    /** A node's place. */
    public record Box(double x, double y, double width, double height) {
        /** Returns the smallest box that holds both. */
        public Box union(Box other) {
            double left = Math.min(x, other.x);
            double top = Math.min(y, other.y);
            return new Box(
                    left,
                    top,
                    Math.max(x + width, other.x + other.width) - left,
                    Math.max(y + height, other.y + other.height) - top);
        }

        Box moved(double dx, double dy) {
            return new Box(x + dx, y + dy, width, height);
        }
    }

    /** A corner of an edge. */
    public record Point(double x, double y) {
        Point moved(double dx, double dy) {
            return new Point(x + dx, y + dy);
        }
    }

    /** The room for a drawing, in its own units. */
    public record Size(double width, double height) {}

    /** Returns the factor by which it would just fit some room. */
    public double scaleFor(Size room) {
        return Math.min(room.width() / Math.max(1, width), room.height() / Math.max(1, height));
    }

    public static List<DefinitionId> keyOf(Graph.Edge edge) {
        return List.of(edge.child(), edge.parent());
    }

    /** Returns a node's name, shortened in the middle if it would not fit. */
    public static String title(Graph.Node node) {
        int[] name = node.name()
                .codePoints()
                .map(c -> Character.isISOControl(c) ? ' ' : c)
                .toArray();
        int half = LONGEST_TITLE / 2;
        if (name.length > LONGEST_TITLE && node.is(Graph.Mark.QUALIFIED)) {
            // The classes of one library differ at the end.
            int part = node.name().indexOf("::", node.name().length() - LONGEST_TITLE - 2);
            return "\u2026"
                    + (part < 0
                            ? new String(name, name.length - LONGEST_TITLE, LONGEST_TITLE)
                            : node.name().substring(part + 2));
        }
        return name.length <= LONGEST_TITLE
                ? new String(name, 0, name.length)
                : new String(name, 0, half - 1) + "\u2026" + new String(name, name.length - half, half);
    }

    /** Returns the words beneath a node's name. */
    public static String caption(Graph.Node node) {
        List<String> words = new ArrayList<>(List.of(count(node)));
        Stream.of(Graph.Mark.UNCERTAIN, Graph.Mark.OUT_OF_DATE, Graph.Mark.DIVERGENT)
                .filter(node::is)
                .forEach(mark -> words.add(Words.of(mark)));
        return String.join(" \u00b7 ", words);
    }

    /** Returns how much of a node is its own. */
    public static String count(Graph.Node node) {
        return node.definition()
                .map(found -> (node.is(Graph.Mark.ROLE) ? "role, " : "") + node.own() + " own")
                .orElse(node.id() instanceof Fold ? "folded" : "missing");
    }
}
