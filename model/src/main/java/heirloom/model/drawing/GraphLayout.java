package heirloom.model.drawing;

import heirloom.model.drawing.Drawing.Box;
import heirloom.model.drawing.Drawing.Point;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays a graph out in layers with ELK, parents above children. */
public final class GraphLayout {
    private static final int CROWDED = 16;
    private static final int LARGE = 300;
    private static final double USUAL_WIDTH = 104;

    private record Placed(Block block, ElkNode node) {
        Box boxOf(DefinitionId id) {
            Box box = Objects.requireNonNull(block.boxes().get(id));
            return new Box(node.getX() + box.x(), node.getY() + box.y(), box.width(), box.height());
        }
    }

    private GraphLayout() {}

    /** Returns the edges to draw. */
    public static List<Graph.Edge> visible(Graph graph, boolean implied) {
        return graph.edges().stream()
                .filter(edge -> implied || !graph.isImplied(edge))
                .toList();
    }

    /**
     * Returns the previous drawing if it has just these nodes and edges. Otherwise lays out afresh, keeping nodes in
     * the order from left to right that they had.
     */
    public static synchronized Drawing layOut(Graph graph, boolean implied, Drawing previous) {
        List<Graph.Edge> edges = visible(graph, implied);
        boolean sameNodes = previous.boxes().size() == graph.nodes().size()
                && graph.nodes().stream().allMatch(node -> previous.boxes().containsKey(node.id()));
        if (sameNodes
                && previous.routes().size() == edges.size()
                && edges.stream().map(Drawing::keyOf).allMatch(previous.routes()::containsKey)) {
            return previous;
        }
        List<Block> blocks = Block.of(graph, edges);
        ElkNode root = configured(blocks, sameNodes);
        Map<DefinitionId, Placed> placed = new HashMap<>();
        for (Block block : blocks) {
            Placed one = new Placed(block, node(root, block, sameNodes ? previous : Drawing.EMPTY));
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
        new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());

        Map<DefinitionId, Box> boxes = new HashMap<>();
        placed.forEach((id, one) -> boxes.put(id, one.boxOf(id)));
        Map<List<DefinitionId>, List<Point>> routes = new HashMap<>();
        lineOf.forEach((edge, line) -> {
            Placed child = Objects.requireNonNull(placed.get(edge.child()));
            List<Point> points = route(line.getSections().get(0));
            points.addAll(child.block().wayTo(child.boxOf(edge.child()), points.get(points.size() - 1)));
            routes.put(Drawing.keyOf(edge), points);
        });
        return new Drawing(boxes, routes, root.getWidth(), root.getHeight());
    }

    private static ElkNode node(ElkNode root, Block block, Drawing previous) {
        ElkNode node = ElkGraphUtil.createNode(root);
        node.setDimensions(block.width(), block.height());
        if (block.isComb()) {
            node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
            node.setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, LayerConstraint.LAST_SEPARATE);
        }
        block.boxes().keySet().stream()
                .map(previous.boxes()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(old -> node.setProperty(LayeredOptions.POSITION, new KVector(old.x(), old.x())));
        return node;
    }

    /** ELK spreads ports along the top, except on a comb, whose only one stays at the corner. */
    private static ElkPort entry(ElkNode child) {
        ElkPort port = ElkGraphUtil.createPort(child);
        port.setProperty(LayeredOptions.PORT_SIDE, PortSide.NORTH);
        return port;
    }

    private static ElkNode configured(List<Block> blocks, boolean keepOrder) {
        int count = blocks.size();
        LayoutMetaDataService.getInstance();
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        root.setProperty(LayeredOptions.ASPECT_RATIO, 1.0);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 12.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 10.0);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 36.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 40.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);
        root.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, keepOrder);
        root.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                count > LARGE ? NodePlacementStrategy.SIMPLE : NodePlacementStrategy.NETWORK_SIMPLEX);
        root.setProperty(LayeredOptions.THOROUGHNESS, count > LARGE ? 1 : 7);
        if (count > CROWDED) {
            double width = blocks.stream()
                    .mapToDouble(Block::width)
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

    private static List<Point> route(ElkEdgeSection section) {
        List<Point> points = new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), section.getEndY()));
        return points;
    }
}
