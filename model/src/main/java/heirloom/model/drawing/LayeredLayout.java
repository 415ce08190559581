package heirloom.model.drawing;

import heirloom.model.drawing.Drawing.Box;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.eclipse.elk.alg.layered.options.ConstraintCalculationStrategy;
import org.eclipse.elk.alg.layered.options.GraphCompactionStrategy;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** One try at arranging, with ELK, the nodes that have several parents and the ancestors of those. */
final class LayeredLayout {
    private static final int LARGE = 60;

    private final Graph graph;
    private final boolean compacts;
    private final ElkNode root = Elk.graph();
    private final Map<ElkNode, Block> blocks = new LinkedHashMap<>();
    private final Map<DefinitionId, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<Graph.Edge, ElkEdge> lines = new HashMap<>();
    private final Map<DefinitionId, ElkEdge> toFans = new LinkedHashMap<>();

    /** One port below each parent, so that its edges share a trunk and no two parents share one. */
    private final Map<DefinitionId, ElkPort> trunks = new HashMap<>();

    /** Ways to make a drawing narrower and taller. */
    private enum Narrowing {
        NONE,
        FANS_LAST,
        BOUNDED_LAYERS
    }

    private LayeredLayout(Graph graph, boolean compacts) {
        this.graph = graph;
        this.compacts = compacts;
    }

    /**
     * Returns the arrangement that suits the room best.
     *
     * @param nodes each node's block, which may have a tree beneath the node
     * @param fans the children that a node has besides these nodes
     */
    static Block best(Graph graph, Map<DefinitionId, Block> nodes, Map<DefinitionId, Block> fans, Drawing.Size room) {
        ToDoubleFunction<Block> excess = block -> Math.max(block.width / room.width(), block.height / room.height());
        Block best = arrange(graph, nodes, fans, Narrowing.NONE, room);
        for (Narrowing narrowing : fans.isEmpty()
                ? List.of(Narrowing.BOUNDED_LAYERS)
                : List.of(Narrowing.FANS_LAST, Narrowing.BOUNDED_LAYERS)) {
            if (best.width > room.width() && best.width / room.width() > best.height / room.height()) {
                Block other = arrange(graph, nodes, fans, narrowing, room);
                best = excess.applyAsDouble(other) < excess.applyAsDouble(best) ? other : best;
            }
        }
        return best;
    }

    /** Compaction is only a refinement, so a graph on which ELK's fails is drawn without it. */
    private static Block arrange(
            Graph graph,
            Map<DefinitionId, Block> nodes,
            Map<DefinitionId, Block> fans,
            Narrowing narrowing,
            Drawing.Size room) {
        try {
            return new LayeredLayout(graph, true).run(nodes, fans, narrowing, room);
        } catch (RuntimeException e) {
            return new LayeredLayout(graph, false).run(nodes, fans, narrowing, room);
        }
    }

    private Block run(
            Map<DefinitionId, Block> parts, Map<DefinitionId, Block> fans, Narrowing narrowing, Drawing.Size room) {
        configure(parts.values(), narrowing, room);
        parts.forEach((id, block) -> {
            nodes.put(id, node(block));
            Block fan = fans.get(id);
            if (fan != null) {
                ElkNode below = node(fan);
                below.setProperty(
                        LayeredOptions.LAYERING_LAYER_CONSTRAINT,
                        narrowing == Narrowing.FANS_LAST && fan.boxes.size() > 2
                                ? LayerConstraint.LAST_SEPARATE
                                : LayerConstraint.NONE);
                toFans.put(id, ElkGraphUtil.createSimpleEdge(trunk(id), port(below, PortSide.NORTH, fan.entry)));
            }
        });
        nodes.forEach((id, node) -> {
            List<Graph.Edge> parents = graph.parentsOf(id);
            Box box = Objects.requireNonNull(blockOf(node).boxes.get(id));
            for (int i = 0; i < parents.size(); i++) {
                double x = Math.floor(box.x() + box.width() * (i + 1) / (parents.size() + 1));
                lines.put(
                        parents.get(i),
                        ElkGraphUtil.createSimpleEdge(trunk(parents.get(i).parent()), port(node, PortSide.NORTH, x)));
            }
        });
        Elk.layOut(root);
        if (uncrossPorts()) {
            Elk.layOut(root);
        }
        return result();
    }

    /** ELK cannot both keep ports on a block's top node and order them, so this orders them as their edges came. */
    private boolean uncrossPorts() {
        boolean changed = false;
        for (DefinitionId id : nodes.keySet()) {
            List<ElkPort> ports = graph.parentsOf(id).stream()
                    .map(lines::get)
                    .sorted(Comparator.comparingDouble(
                            line -> Elk.route(line).get(0).x()))
                    .map(line -> (ElkPort) line.getTargets().get(0))
                    .toList();
            double[] places = ports.stream().mapToDouble(ElkPort::getX).sorted().toArray();
            for (int i = 0; i < places.length; i++) {
                changed |= ports.get(i).getX() != places[i];
                ports.get(i).setX(places[i]);
            }
        }
        return changed;
    }

    private Block result() {
        Block whole = new Block();
        blocks.forEach((node, block) -> whole.add(block, node.getX(), node.getY()));
        lines.forEach((edge, line) -> whole.routes.put(Drawing.keyOf(edge), Elk.route(line)));
        toFans.forEach((parent, line) -> {
            ElkNode below = ElkGraphUtil.getTargetNode(line);
            whole.connect(parent, Elk.route(line), blockOf(below), below.getX(), below.getY());
        });
        whole.width = Math.max(whole.width, root.getWidth());
        whole.height = Math.max(whole.height, root.getHeight());
        return whole;
    }

    private void configure(Collection<Block> parts, Narrowing narrowing, Drawing.Size room) {
        boolean large = parts.size() > LARGE;
        root.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 24.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 7.0);
        root.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                large ? NodePlacementStrategy.BRANDES_KOEPF : NodePlacementStrategy.NETWORK_SIMPLEX);
        root.setProperty(LayeredOptions.THOROUGHNESS, large ? 1 : 5);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 16.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 14.0);
        if (compacts && !large) {
            // Or one tall block would push everything in the next layer down.
            root.setProperty(LayeredOptions.COMPACTION_POST_COMPACTION_STRATEGY, GraphCompactionStrategy.EDGE_LENGTH);
            root.setProperty(
                    LayeredOptions.COMPACTION_POST_COMPACTION_CONSTRAINTS, ConstraintCalculationStrategy.QUADRATIC);
        }
        if (narrowing == Narrowing.BOUNDED_LAYERS) {
            double width = parts.stream()
                    .mapToDouble(block -> block.width + 30)
                    .average()
                    .orElse(1);
            root.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.COFFMAN_GRAHAM);
            root.setProperty(
                    LayeredOptions.LAYERING_COFFMAN_GRAHAM_LAYER_BOUND, Math.max(2, (int) (room.width() / width)));
        }
    }

    private ElkNode node(Block block) {
        ElkNode node = ElkGraphUtil.createNode(root);
        node.setDimensions(block.width, block.height);
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        node.setProperty(LayeredOptions.ALIGNMENT, Alignment.TOP);
        blocks.put(node, block);
        return node;
    }

    private ElkPort trunk(DefinitionId id) {
        ElkNode node = Objects.requireNonNull(nodes.get(id));
        return trunks.computeIfAbsent(id, key -> port(node, PortSide.SOUTH, blockOf(node).entry));
    }

    private Block blockOf(ElkNode node) {
        return Objects.requireNonNull(blocks.get(node));
    }

    private static ElkPort port(ElkNode node, PortSide side, double x) {
        ElkPort port = ElkGraphUtil.createPort(node);
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        port.setLocation(x, side == PortSide.SOUTH ? node.getHeight() : 0);
        return port;
    }
}
