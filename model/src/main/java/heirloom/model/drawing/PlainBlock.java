package heirloom.model.drawing;

import heirloom.model.drawing.Drawing.Box;
import heirloom.model.drawing.Drawing.Point;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Nodes that are laid out as one. Most blocks are a single node. But a root has dozens of childless children, and one
 * row of them would be too wide to read; so those are set in rows, on a comb that hangs from their parent.
 *
 * @param boxes by id, from the block's corner
 */
record PlainBlock(Map<DefinitionId, Box> boxes, double width, double height) {
    private static final int FEWEST_IN_A_COMB = 7;
    private static final double NODE_HEIGHT = 44;
    private static final double NARROWEST = 104;
    private static final double LETTER = 8.2;
    private static final double GAP = 12;
    private static final double WIDER_THAN_HIGH = 3.2;

    static List<PlainBlock> of(Graph graph, List<Graph.Edge> edges) {
        Map<DefinitionId, List<DefinitionId>> parents = new HashMap<>();
        Set<DefinitionId> withChildren = new HashSet<>();
        for (Graph.Edge edge : edges) {
            parents.computeIfAbsent(edge.child(), id -> new ArrayList<>()).add(edge.parent());
            withChildren.add(edge.parent());
        }
        Map<List<DefinitionId>, List<Graph.Node>> siblings = new LinkedHashMap<>();
        for (Graph.Node node : graph.nodes()) {
            List<DefinitionId> above = parents.getOrDefault(node.id(), List.of());
            boolean leaf = above.size() == 1 && !withChildren.contains(node.id());
            // Leaves are grouped by their one parent; any other node has a key that is its alone.
            siblings.computeIfAbsent(leaf ? above : List.of(node.id(), node.id()), key -> new ArrayList<>())
                    .add(node);
        }
        List<PlainBlock> blocks = new ArrayList<>();
        for (List<Graph.Node> group : siblings.values()) {
            if (group.size() >= FEWEST_IN_A_COMB) {
                blocks.add(comb(group));
            } else {
                group.forEach(node -> blocks.add(new PlainBlock(
                        Map.of(node.id(), new Box(0, 0, widthOf(node), NODE_HEIGHT)), widthOf(node), NODE_HEIGHT)));
            }
        }
        return blocks;
    }

    boolean isComb() {
        return boxes.size() > 1;
    }

    /** Returns the way on from where an edge meets the block's top, at the comb's spine, to one of its nodes. */
    List<Point> wayTo(Box node, Point entry) {
        double middle = node.x() + node.width() / 2;
        return isComb()
                ? List.of(
                        new Point(entry.x(), node.y() - GAP),
                        new Point(middle, node.y() - GAP),
                        new Point(middle, node.y()))
                : List.of();
    }

    private static PlainBlock comb(List<Graph.Node> nodes) {
        double pitch = NODE_HEIGHT + 2 * GAP;
        double limit = Math.sqrt(WIDER_THAN_HIGH
                * pitch
                * nodes.stream().mapToDouble(node -> widthOf(node) + GAP).sum());
        Map<DefinitionId, Box> boxes = new LinkedHashMap<>();
        double x = GAP;
        double y = GAP;
        double width = 0;
        for (Graph.Node node : nodes) {
            if (x > GAP && x + widthOf(node) > limit) {
                x = GAP;
                y += pitch;
            }
            boxes.put(node.id(), new Box(x, y, widthOf(node), NODE_HEIGHT));
            width = Math.max(width, x + widthOf(node));
            x += widthOf(node) + GAP;
        }
        return new PlainBlock(boxes, width, y + NODE_HEIGHT);
    }

    private static double widthOf(Graph.Node node) {
        return Math.max(
                NARROWEST,
                22
                        + LETTER
                                * Drawing.title(node)
                                        .chars()
                                        .mapToDouble(PlainBlock::breadth)
                                        .sum());
    }

    /** Roughly how wide a bold letter is, so that layout needs no font and gives the same drawing everywhere. */
    private static double breadth(int c) {
        return c > 0x2e7f || "mwMW@%".indexOf(c) >= 0 ? 1.65 : "ijlfrt.-".indexOf(c) >= 0 ? 0.7 : c < 'a' ? 1.2 : 1.1;
    }
}
