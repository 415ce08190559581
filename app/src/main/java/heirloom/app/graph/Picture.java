package heirloom.app.graph;

import heirloom.model.drawing.Drawing;
import heirloom.model.drawing.GraphLayout;
import heirloom.model.drawing.NodeLabel;
import heirloom.model.drawing.Overview;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Folding;
import heirloom.model.graph.Graph;
import heirloom.model.graph.Neighbourhood;
import heirloom.model.graph.SharedRoots;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;

/**
 * What is on the screen.
 *
 * @param graph the nodes that are drawn, folds among them
 * @param folding all that this perspective could show
 * @param shown the nodes that are drawn, without the folds
 * @param hiddenRoots the names of the shared roots that are left out
 */
public record Picture(
        Graph graph,
        Drawing drawing,
        boolean implied,
        Folding folding,
        Set<DefinitionId> shown,
        List<String> hiddenRoots,
        boolean canWiden) {
    static final Picture EMPTY =
            new Picture(Graph.EMPTY, Drawing.EMPTY, false, new Folding(Graph.EMPTY), Set.of(), List.of(), false);

    private static final int MOST_MEMBERS = 80;

    /**
     * What to draw.
     *
     * @param guest a node to show besides, because it was selected elsewhere
     */
    record Request(
            Snapshot snapshot,
            Graph all,
            Perspective perspective,
            boolean implied,
            Optional<DefinitionId> guest,
            GraphLayout layout) {
        /** Chooses the nodes and lays them out, which is slow. */
        Picture draw() {
            Set<DefinitionId> roots = SharedRoots.of(all, this::isOpened);
            Set<DefinitionId> hidden = perspective.sharedRoots().orElse(true) ? Set.of() : roots;
            Optional<DefinitionId> focus =
                    perspective.focus().filter(id -> all.node(id).isPresent());
            return focus.isPresent() ? family(focus.get(), roots, hidden) : overview(roots, hidden);
        }

        private Picture family(DefinitionId focus, Set<DefinitionId> roots, Set<DefinitionId> hidden) {
            Graph source = all.only(id -> id.equals(focus) || !hidden.contains(id));
            Neighbourhood near = Neighbourhood.of(source, focus, perspective.levels(), roots);
            Set<DefinitionId> shown = new HashSet<>(perspective.shown().orElse(near.shown()));
            shown.addAll(source.withAncestors(List.of(focus)));
            shown.removeIf(id -> near.folding().whole().node(id).isEmpty());
            return of(
                    near.folding(),
                    shown,
                    hidden.stream().filter(id -> source.node(id).isEmpty()).toList(),
                    near.canWiden());
        }

        private Picture overview(Set<DefinitionId> roots, Set<DefinitionId> hidden) {
            Folding folding = new Folding(all.only(id -> !hidden.contains(id)));
            Set<DefinitionId> spare = roots.stream().filter(id -> !isOpened(id)).collect(Collectors.toSet());
            // Where room is short, the roots that come from a library are the first to go.
            if (perspective.sharedRoots().isEmpty()
                    && hidden.isEmpty()
                    && !spare.isEmpty()
                    && !new Overview(folding, layout).fitsWhole()) {
                return overview(roots, spare);
            }
            Set<DefinitionId> chosen =
                    new HashSet<>(perspective.shown().orElseGet(() -> new Overview(folding, layout).choose()));
            guest.ifPresent(chosen::add);
            return of(folding, folding.whole().withAncestors(chosen), hidden, false);
        }

        private Picture of(
                Folding folding, Set<DefinitionId> shown, Collection<DefinitionId> hidden, boolean canWiden) {
            Graph folded = folding.fold(shown);
            Graph graph =
                    new Graph(folded.nodes().stream().map(this::countingItsList).toList(), folded.edges());
            Drawing drawing = layout.layOut(
                    graph,
                    node -> perspective.opened().contains(node.id())
                            ? NodeLabel.of(node, snapshot.ownMembers(node.id()), MOST_MEMBERS)
                            : NodeLabel.closed(node));
            return new Picture(
                    graph,
                    drawing,
                    implied,
                    folding,
                    shown,
                    hidden.stream().map(all::nameOf).sorted().toList(),
                    canWiden);
        }

        /** The number on a node is that of the members which it opens to show, so it leaves bookkeeping out. */
        private Graph.Node countingItsList(Graph.Node node) {
            return node.definition().isEmpty()
                    ? node
                    : new Graph.Node(
                            node.id(),
                            node.name(),
                            node.definition(),
                            snapshot.ownMembers(node.id()).size(),
                            node.marks());
        }

        private boolean isOpened(DefinitionId id) {
            return snapshot.fileOf(id)
                    .filter(file -> !file.standing().outside())
                    .isPresent();
        }
    }

    Optional<Drawing.Box> boxOf(DefinitionId id) {
        return Optional.ofNullable(drawing.boxes().get(id));
    }

    /** Returns the nearest node in a direction. */
    Optional<DefinitionId> neighbour(Optional<DefinitionId> start, int dx, int dy) {
        Point2D from = start.flatMap(this::boxOf).map(Picture::centreOf).orElse(new Point2D(-dx * 1e4, -dy * 1e4));
        return drawing.boxes().entrySet().stream()
                .map(entry ->
                        Map.entry(entry.getKey(), centreOf(entry.getValue()).subtract(from)))
                .filter(entry -> entry.getValue().dotProduct(dx, dy) > 1)
                .min(Comparator.comparingDouble(entry -> entry.getValue().magnitude()
                        + 2 * Math.abs(entry.getValue().dotProduct(dy, dx))))
                .map(Map.Entry::getKey);
    }

    static Point2D centreOf(Drawing.Box box) {
        return new Point2D(box.x() + box.width() / 2, box.y() + box.height() / 2);
    }
}
