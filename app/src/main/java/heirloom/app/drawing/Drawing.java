package heirloom.app.drawing;

import heirloom.model.classes.ClassGraph;
import heirloom.model.classes.PerlClass;
import heirloom.model.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Where a graph's nodes and edges go.
 *
 * @param routes by child and parent id; each runs from the parent down to the child
 */
public record Drawing(Map<String, Box> boxes, Map<List<String>, List<Point>> routes, double width, double height) {
    public static final Drawing EMPTY = new Drawing(Map.of(), Map.of(), 0, 0);

    private static final int LONGEST_TITLE = 24;

    /** A node's place. */
    public record Box(double x, double y, double width, double height) {}

    /** A corner of an edge. */
    public record Point(double x, double y) {}

    public static List<String> keyOf(Graph.Edge edge) {
        return List.of(edge.child(), edge.parent());
    }

    /** Returns a node's name, shortened in the middle if it would not fit. */
    public static String title(Graph.Node node) {
        int[] name = node.name()
                .codePoints()
                .map(c -> Character.isISOControl(c) ? ' ' : c)
                .toArray();
        int half = LONGEST_TITLE / 2;
        if (name.length > LONGEST_TITLE && ClassGraph.classOf(node.id()).isPresent()) {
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
        if (isUncertain(node)) {
            words.add("uncertain");
        }
        if (node.outOfDate()) {
            words.add("out of date");
        }
        if (node.divergent()) {
            words.add("divergent");
        }
        return String.join(" \u00b7 ", words);
    }

    /** Returns how much of a node is its own. */
    public static String count(Graph.Node node) {
        return node.definition()
                .map(found ->
                        (found instanceof PerlClass one && one.source().isRole() ? "role, " : "") + node.own() + " own")
                .orElse("missing");
    }

    public static boolean isUncertain(Graph.Node node) {
        return node.definition()
                .filter(found -> found instanceof PerlClass one && one.isUncertain())
                .isPresent();
    }
}
