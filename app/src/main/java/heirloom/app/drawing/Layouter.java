package heirloom.app.drawing;

import heirloom.app.drawing.Drawing.Box;
import heirloom.app.drawing.Drawing.Point;
import heirloom.model.family.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays a graph out in layers with ELK, parents above children. */
public final class Layouter {
    private static final double HEIGHT = 44;
    private static final double NARROWEST = 132;
    private static final double LETTER = 8.2;
    private static final int ALWAYS_FITS = 6;
    private static final int LARGE = 300;

    private Layouter() {}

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
        ElkNode root = configured(graph.nodes().size(), sameNodes);
        Map<String, ElkNode> nodes = new LinkedHashMap<>();
        for (Graph.Node node : graph.nodes()) {
            ElkNode box = ElkGraphUtil.createNode(root);
            box.setDimensions(
                    Math.max(NARROWEST, 22 + LETTER * Drawing.title(node).length()), HEIGHT);
            box.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.DISTRIBUTED);
            Box old = previous.boxes().get(node.id());
            if (sameNodes && old != null) {
                box.setProperty(LayeredOptions.POSITION, new KVector(old.x(), old.x()));
            }
            nodes.put(node.id(), box);
        }
        // One port below each parent, so that its edges share a trunk and no two parents share one.
        Map<String, ElkPort> trunks = new HashMap<>();
        Map<List<String>, ElkEdge> lines = new LinkedHashMap<>();
        for (Graph.Edge edge : edges) {
            ElkPort trunk = trunks.computeIfAbsent(edge.parent(), id -> ElkGraphUtil.createPort(nodes.get(id)));
            ElkPort end = ElkGraphUtil.createPort(Objects.requireNonNull(nodes.get(edge.child())));
            lines.put(Drawing.keyOf(edge), ElkGraphUtil.createSimpleEdge(trunk, end));
        }
        new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());

        Map<String, Box> boxes = new HashMap<>();
        nodes.forEach(
                (id, node) -> boxes.put(id, new Box(node.getX(), node.getY(), node.getWidth(), node.getHeight())));
        Map<List<String>, List<Point>> routes = new HashMap<>();
        lines.forEach((key, line) -> routes.put(key, route(line.getSections().get(0))));
        return new Drawing(boxes, routes, root.getWidth(), root.getHeight());
    }

    private static ElkNode configured(int count, boolean keepOrder) {
        LayoutMetaDataService.getInstance();
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 16.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 10.0);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 36.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 40.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);
        root.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, keepOrder);
        root.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                count > LARGE ? NodePlacementStrategy.SIMPLE : NodePlacementStrategy.NETWORK_SIMPLEX);
        root.setProperty(LayeredOptions.THOROUGHNESS, count > LARGE ? 1 : 7);
        if (count > 2 * ALWAYS_FITS) {
            // A root has dozens of children, and one row of them would be too wide to read.
            root.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.COFFMAN_GRAHAM);
            root.setProperty(
                    LayeredOptions.LAYERING_COFFMAN_GRAHAM_LAYER_BOUND, Math.max(ALWAYS_FITS, (int) Math.sqrt(count)));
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
