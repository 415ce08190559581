package heirloom.model.graph;

import heirloom.model.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows part of a large graph, with a {@link Fold} in place of each group that is left out. */
public final class Folding {
    /** So many times the average number of members. */
    private static final double LARGE_LEAF = 2.5;

    /** What a descendant and one of a node's own members weigh, counted in members of its descendants. */
    private static final int WEIGHT_OF_A_NODE = 8;

    private static final int OWN_FACTOR = 5;

    private final Graph whole;
    private final Graph direct;
    private final List<List<DefinitionId>> families;
    private final Map<DefinitionId, Set<DefinitionId>> descendants = new ConcurrentHashMap<>();

    public Folding(Graph whole) {
        this.whole = whole;
        direct = new Graph(whole.nodes(), whole.edges(false));
        families = whole.families();
    }

    public Graph whole() {
        return whole;
    }

    /** Returns the graph of these nodes and of the folds for the rest. A fold's {@code own} counts what it hides. */
    public Graph fold(Set<DefinitionId> shown) {
        Graph part = whole.only(shown::contains);
        List<Graph.Node> nodes = new ArrayList<>(part.nodes());
        List<Graph.Edge> edges = new ArrayList<>(part.edges());
        for (Graph.Node parent : part.nodes()) {
            Fold fold = new Fold.Children(parent.id());
            List<DefinitionId> hidden = contents(fold, shown);
            if (!hidden.isEmpty()) {
                int count = (int) hidden.stream()
                        .flatMap(child -> Stream.concat(Stream.of(child), descendantsOf(child).stream()))
                        .filter(id -> !shown.contains(id))
                        .distinct()
                        .count();
                nodes.add(node(fold, caption(parent, hidden.size(), count), count));
                edges.add(new Graph.Edge(fold, parent.id(), "", false, parent.is(Graph.Mark.ROLE)));
            }
        }
        List<List<DefinitionId>> unseen = unseenFamilies(shown);
        if (!unseen.isEmpty()) {
            nodes.add(node(
                    Fold.Rest.FAMILIES,
                    unseen.size() + (unseen.size() == 1 ? " more family" : " more families"),
                    unseen.stream().mapToInt(List::size).sum()));
        }
        int unrelated = contents(Fold.Rest.UNRELATED, shown).size();
        if (unrelated > 0) {
            nodes.add(node(
                    Fold.Rest.UNRELATED,
                    unrelated + (shown.stream().anyMatch(whole::isUnrelated) ? " more" : " unrelated"),
                    unrelated));
        }
        return new Graph(nodes, edges);
    }

    /** Returns what opening a fold shows. */
    public List<DefinitionId> contents(Fold fold, Set<DefinitionId> shown) {
        Stream<DefinitionId> all;
        if (fold instanceof Fold.Children children) {
            all = direct.childrenOf(children.parent()).stream()
                    .map(Graph.Edge::child)
                    .distinct();
        } else if (fold == Fold.Rest.FAMILIES) {
            all = unseenFamilies(shown).stream().map(this::head);
        } else {
            all = whole.nodes().stream().map(Graph.Node::id).filter(whole::isUnrelated);
        }
        return all.filter(id -> !shown.contains(id)).toList();
    }

    /**
     * Returns nodes, which bring their ancestors, in the steps in which an overview with more room would add them. Parents
     * and unusually large leaves come first, by how much they and their descendants hold. Then come whole fans of leaves,
     * from the narrowest, and last the unrelated nodes.
     */
    public List<List<DefinitionId>> steps() {
        Map<DefinitionId, Integer> weights = new HashMap<>();
        Comparator<DefinitionId> heaviestFirst =
                Comparator.comparingInt(id -> -weights.computeIfAbsent(id, this::weightOf));
        double large = LARGE_LEAF
                * whole.nodes().stream().mapToInt(Graph.Node::own).average().orElse(0);
        Set<DefinitionId> heads = families.stream().map(this::head).collect(Collectors.toSet());
        List<List<DefinitionId>> steps = new ArrayList<>();
        List<List<DefinitionId>> fans = new ArrayList<>();
        for (DefinitionId id : whole.nodes().stream()
                .filter(node -> direct.hasChildren(node.id()) || node.own() > large)
                .map(Graph.Node::id)
                .sorted(heaviestFirst)
                .toList()) {
            List<DefinitionId> leaves = leavesOf(id);
            // A root that is only ever a second parent comes with its children.
            if (!heads.contains(id)
                    && direct.parentsOf(id).isEmpty()
                    && direct.childrenOf(id).stream()
                            .allMatch(edge -> direct.parentsOf(edge.child()).size() > 1)) {
                continue;
            }
            // A fold for an only child would take nearly as much room as the child.
            steps.add(
                    leaves.size() == 1 && direct.childrenOf(id).size() == 1 ? List.of(id, leaves.get(0)) : List.of(id));
            fans.add(leaves);
        }
        fans.removeIf(List::isEmpty);
        fans.sort(Comparator.comparingInt(List::size));
        steps.addAll(fans);
        contents(Fold.Rest.UNRELATED, Set.of()).stream()
                .sorted(heaviestFirst)
                .map(List::of)
                .forEach(steps::add);
        return steps;
    }

    private int weightOf(DefinitionId id) {
        return OWN_FACTOR * whole.node(id).map(Graph.Node::own).orElse(0)
                + descendantsOf(id).stream()
                        .flatMap(each -> whole.node(each).stream())
                        .mapToInt(node -> node.own() + WEIGHT_OF_A_NODE)
                        .sum();
    }

    /** Returns a node's children that have none of their own. */
    public List<DefinitionId> leavesOf(DefinitionId parent) {
        return direct.childrenOf(parent).stream()
                .map(Graph.Edge::child)
                .filter(child -> !direct.hasChildren(child))
                .distinct()
                .toList();
    }

    private String caption(Graph.Node parent, int children, int all) {
        if (children < direct.childrenOf(parent.id()).size()) {
            return all + " more";
        } else if (parent.is(Graph.Mark.ROLE)) {
            return Words.count(all, "consumer");
        }
        return all > children ? all + " descendants" : all + (all == 1 ? " child" : " children");
    }

    private List<List<DefinitionId>> unseenFamilies(Set<DefinitionId> shown) {
        return families.stream()
                .filter(family ->
                        !whole.isUnrelated(family.get(0)) && family.stream().noneMatch(shown::contains))
                .toList();
    }

    private DefinitionId head(List<DefinitionId> family) {
        return Collections.max(
                family, Comparator.comparingInt(id -> descendantsOf(id).size()));
    }

    private Set<DefinitionId> descendantsOf(DefinitionId id) {
        return direct.hasChildren(id) ? descendants.computeIfAbsent(id, direct::descendants) : Set.of();
    }

    private static Graph.Node node(Fold fold, String caption, int hidden) {
        return new Graph.Node(fold, caption, Optional.empty(), hidden, Set.of());
    }
}
