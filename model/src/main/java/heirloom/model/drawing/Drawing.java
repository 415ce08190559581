package heirloom.model.drawing;

import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where a graph's nodes and edges go.
 *
 * @param routes by child and parent id; each runs from the parent down to the child
 */
public record Drawing(
        Map<DefinitionId, Box> boxes, Map<List<DefinitionId>, List<Point>> routes, double width, double height) {
    public static final Drawing EMPTY = new Drawing(Map.of(), Map.of(), 0, 0);

    private static final int LONGEST_TITLE = 24;

    /** A node's place. */
    public record Box(double x, double y, double width, double height) {}

    /** A corner of an edge. */
    public record Point(double x, double y) {}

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
                .orElse("missing");
    }
}
