package heirloom.model.drawing;

import heirloom.model.drawing.Drawing.Box;
import heirloom.model.drawing.Drawing.Point;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Fold;
import heirloom.model.graph.Graph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lays graphs out to suit some room: the families, largest first, and then the unrelated nodes in a frame. It remembers
 * each family's layout, as an overview tries many graphs that differ little. It is for one thread.
 */
public final class GraphLayout {
    private static final List<Double> FAMILY_WIDTHS = List.of(1.0, 0.7, 0.48);
    private static final List<Double> FRAME_WIDTHS = List.of(1.0, 0.8, 0.65, 0.5, 0.4, 0.3, 0.2, 0.0);
    private static final double FRAME_TITLE = 28;
    private static final double GAP = 10;
    private static final double ROOM_PER_AREA = 2.2;
    private static final int LARGE = 300;

    private final boolean implied;
    private final Drawing.Size room;
    private final Map<List<Object>, Block> known = new HashMap<>();

    public GraphLayout(boolean implied, Drawing.Size room) {
        this.implied = implied;
        this.room = room;
    }

    Drawing.Size room() {
        return room;
    }

    /** The drawing has the room's shape as nearly as it can, and is larger if it must be. An interrupt stops it. */
    public Drawing layOut(Graph drawn, Function<Graph.Node, NodeLabel> labelling) {
        Set<List<DefinitionId>> seen = new HashSet<>();
        Graph graph = new Graph(
                drawn.nodes(),
                drawn.edges(implied).stream()
                        .filter(edge -> seen.add(Drawing.keyOf(edge)))
                        .toList());
        Map<DefinitionId, NodeLabel> labels =
                graph.nodes().stream().collect(Collectors.toMap(Graph.Node::id, labelling));
        double needed = ROOM_PER_AREA
                * labels.values().stream()
                        .mapToDouble(label -> label.width() * label.height())
                        .sum();
        double width = Math.max(room.width(), Math.sqrt(needed * room.width() / room.height()));
        Drawing best = pack(graph, labels, width, width);
        for (double share : FAMILY_WIDTHS.subList(1, labels.size() > LARGE ? 1 : FAMILY_WIDTHS.size())) {
            if (best.scaleFor(room) < 1) {
                Drawing other = pack(graph, labels, width * share, width);
                best = other.scaleFor(room) > best.scaleFor(room) ? other : best;
            }
        }
        return best;
    }

    private Drawing pack(Graph graph, Map<DefinitionId, NodeLabel> labels, double familyWidth, double width) {
        boolean framed = labels.size() > 1
                && graph.nodes().stream()
                        .anyMatch(node -> !(node.id() instanceof Fold) && graph.isUnrelated(node.id()));
        List<Block> blocks = new ArrayList<>();
        List<Block> unrelated = new ArrayList<>();
        for (List<DefinitionId> family : graph.families().stream()
                .sorted(Comparator.comparingInt(family -> -sizeOf(graph, family)))
                .toList()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            List<Object> key = List.of(
                    familyWidth,
                    family.stream()
                            .map(id -> List.of(id, Objects.requireNonNull(labels.get(id)), graph.parentsOf(id)))
                            .toList());
            Block block = known.computeIfAbsent(
                    key,
                    any -> new FamilyLayout(
                                    graph, labels, new Drawing.Size(familyWidth, width * room.height() / room.width()))
                            .layOut(family));
            (framed && graph.isUnrelated(family.get(0)) && family.get(0) != Fold.Rest.FAMILIES ? unrelated : blocks)
                    .add(block);
        }
        double strip = Math.max(
                width,
                Stream.concat(
                                blocks.stream().map(block -> block.width),
                                unrelated.stream().map(block -> block.width + 2 * GAP))
                        .max(Comparator.naturalOrder())
                        .orElse(0.0));
        Skyline skyline = new Skyline(strip);
        Block whole = new Block();
        for (Block block : blocks) {
            place(block, skyline, whole);
        }
        Optional<Box> frame = FRAME_WIDTHS.stream()
                .filter(share -> framed)
                .map(share -> grid(unrelated, share * strip - 2 * GAP))
                .min(Comparator.comparingDouble(grid -> {
                    Point corner = skyline.find(grid.width);
                    return Math.max(
                            Math.max(whole.width, corner.x() + grid.width) / room.width(),
                            Math.max(whole.height, corner.y() + grid.height) / room.height());
                }))
                .map(grid -> place(grid, skyline, whole));
        return new Drawing(whole.boxes, whole.routes, labels, frame, whole.width, whole.height);
    }

    private static Box place(Block block, Skyline skyline, Block whole) {
        Point corner = skyline.place(block.width, block.height);
        whole.add(block, corner.x(), corner.y());
        return new Box(corner.x(), corner.y(), block.width, block.height);
    }

    private static Block grid(List<Block> nodes, double limit) {
        Block grid = new Block();
        double y = FRAME_TITLE;
        for (List<Block> row : TreeLayout.shelves(nodes, limit)) {
            double x = GAP;
            for (Block node : row) {
                grid.add(node, x, y);
                x += node.width + GAP;
            }
            y = grid.height + GAP + 2;
        }
        grid.width += GAP;
        grid.height += GAP;
        return grid;
    }

    private static int sizeOf(Graph graph, List<DefinitionId> family) {
        return family.stream()
                .mapToInt(id -> id instanceof Fold.Rest
                        ? 0
                        : id instanceof Fold ? graph.node(id).orElseThrow().own() : 1)
                .sum();
    }
}
