package heirloom.model.drawing;

import heirloom.model.drawing.Drawing.Box;
import heirloom.model.drawing.Drawing.Point;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** The layout of {@code graph --format svg} with no other option. Its output is released, so it stays as it is. */
public final class PlainLayout {
    private static final int CROWDED = 16;
    private static final int LARGE = 300;
    private static final double USUAL_WIDTH = 104;

    private record Placed(PlainBlock block, ElkNode node) {
        Box boxOf(DefinitionId id) {
            Box box = Objects.requireNonNull(block.boxes().get(id));
            return new Box(node.getX() + box.x(), node.getY() + box.y(), box.width(), box.height());
        }
    }

    private PlainLayout() {}

    public static Drawing layOut(Graph graph, boolean implied) {
        List<Graph.Edge> edges = graph.edges(implied);
        List<PlainBlock> blocks = PlainBlock.of(graph, edges);
        ElkNode root = configured(blocks);
        Map<DefinitionId, Placed> placed = new HashMap<>();
        for (PlainBlock block : blocks) {
            Placed one = new Placed(block, node(root, block));
            block.boxes().keySet().forEach(id -> placed.put(id, one));
        }
        // One port below each parent, so that its edges share a trunk and no two parents share one.
        Map<DefinitionId, ElkPort> trunks = new HashMap<>();
        Map<List<Object>, ElkEdge> lines = new HashMap<>();
        Map<Graph.Edge, ElkEdge> lineOf = new HashMap<>();
        for (Graph.Edge edge : edges) {
            ElkNode parent = Objects.requireNonNull(placed.get(edge.parent())).node();
            ElkNode child = Objects.requireNonNull(placed.get(edge.child())).node();
            ElkPort trunk = trunks.computeIfAbsent(edge.parent(), id -> ElkGraphUtil.createPort(parent));
            lineOf.put(
                    edge,
                    lines.computeIfAbsent(
                            List.of(child, parent), key -> ElkGraphUtil.createSimpleEdge(trunk, entry(child))));
        }
        Elk.layOut(root);

        Map<DefinitionId, Box> boxes = new HashMap<>();
        placed.forEach((id, one) -> boxes.put(id, one.boxOf(id)));
        Map<List<DefinitionId>, List<Point>> routes = new HashMap<>();
        lineOf.forEach((edge, line) -> {
            Placed child = Objects.requireNonNull(placed.get(edge.child()));
            List<Point> points = Elk.route(line);
            points.addAll(child.block().wayTo(child.boxOf(edge.child()), points.get(points.size() - 1)));
            routes.put(Drawing.keyOf(edge), points);
        });
        return new Drawing(boxes, routes, Map.of(), Optional.empty(), root.getWidth(), root.getHeight());
    }

    private static ElkNode node(ElkNode root, PlainBlock block) {
        ElkNode node = ElkGraphUtil.createNode(root);
        node.setDimensions(block.width(), block.height());
        if (block.isComb()) {
            node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
            node.setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, LayerConstraint.LAST_SEPARATE);
        }

        return node;
    }

    /** ELK spreads ports along the top, except on a comb, whose only one stays at the corner. */
    private static ElkPort entry(ElkNode child) {
        ElkPort port = ElkGraphUtil.createPort(child);
        port.setProperty(LayeredOptions.PORT_SIDE, PortSide.NORTH);
        return port;
    }

    private static ElkNode configured(List<PlainBlock> blocks) {
        int count = blocks.size();
        ElkNode root = Elk.graph();
        root.setProperty(LayeredOptions.ASPECT_RATIO, 1.0);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 36.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 40.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);

        root.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                count > LARGE ? NodePlacementStrategy.SIMPLE : NodePlacementStrategy.NETWORK_SIMPLEX);
        root.setProperty(LayeredOptions.THOROUGHNESS, count > LARGE ? 1 : 7);
        if (count > CROWDED) {
            double width = blocks.stream()
                    .mapToDouble(PlainBlock::width)
                    .sorted()
                    .skip(count / 2)
                    .findFirst()
                    .orElse(USUAL_WIDTH);
            root.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.COFFMAN_GRAHAM);
            root.setProperty(LayeredOptions.LAYERING_COFFMAN_GRAHAM_LAYER_BOUND, Math.max(2, (int)
                    (1.5 * Math.sqrt(count * USUAL_WIDTH / width))));
        }
        return root;
    }
}
