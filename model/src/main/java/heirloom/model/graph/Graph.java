package heirloom.model.graph;

import heirloom.model.Definition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Definitions and who inherits from whom. Immutable. It may have cycles, and parents that were not found. */
public final class Graph {
    public static final Graph EMPTY = new Graph(List.of(), List.of());

    private final Map<DefinitionId, Node> nodes = new LinkedHashMap<>();
    private final List<Edge> edges;
    private final Map<DefinitionId, List<Edge>> up = new HashMap<>();
    private final Map<DefinitionId, List<Edge>> down = new HashMap<>();

    /**
     * One definition.
     *
     * @param definition empty for a parent that was not found
     * @param own how many of its members are its own
     */
    public record Node(DefinitionId id, String name, Optional<Definition> definition, int own, Set<Mark> marks) {
        public boolean is(Mark mark) {
            return marks.contains(mark);
        }
    }

    /** What can be said of a node beside its name. */
    public enum Mark {
        /** Its name starts as those of its neighbours do, so that the end matters most. */
        QUALIFIED,
        ROLE,

        UNCERTAIN,
        OUT_OF_DATE,
        DIVERGENT
    }

    /**
     * One parent of one child.
     *
     * @param reference the parent as the child names it
     * @param role whether the child composes it as a role, rather than inheriting from it
     * @param aliases the child's other names for the same parent
     */
    public record Edge(
            DefinitionId child,
            DefinitionId parent,
            String reference,
            boolean outOfDate,
            boolean role,
            List<String> aliases) {
        public Edge(DefinitionId child, DefinitionId parent, String reference, boolean outOfDate, boolean role) {
            this(child, parent, reference, outOfDate, role, List.of());
        }

        public Edge(DefinitionId child, DefinitionId parent, String reference, boolean outOfDate) {
            this(child, parent, reference, outOfDate, false);
        }
    }

    public Graph(List<Node> nodes, List<Edge> edges) {
        nodes.forEach(node -> this.nodes.put(node.id(), node));
        this.edges = List.copyOf(edges);
        for (Edge edge : edges) {
            up.computeIfAbsent(edge.child(), id -> new ArrayList<>()).add(edge);
            down.computeIfAbsent(edge.parent(), id -> new ArrayList<>()).add(edge);
        }
    }

    /** Returns this graph beside another. */
    public Graph plus(Graph other) {
        if (nodes.isEmpty() || other.nodes.isEmpty()) {
            return nodes.isEmpty() ? other : this;
        }
        return new Graph(
                Stream.concat(nodes.values().stream(), other.nodes.values().stream())
                        .toList(),
                Stream.concat(edges.stream(), other.edges.stream()).toList());
    }

    public List<Node> nodes() {
        return List.copyOf(nodes.values());
    }

    /** Says whether another has the same ids and the same edges, in the same order. */
    public boolean hasShapeOf(Graph other) {
        return edges.equals(other.edges) && List.copyOf(nodes.keySet()).equals(List.copyOf(other.nodes.keySet()));
    }

    public Optional<Node> node(DefinitionId id) {
        return Optional.ofNullable(nodes.get(id));
    }

    public String nameOf(DefinitionId id) {
        return node(id).map(Node::name).orElseGet(id::text);
    }

    /** Returns the names of some nodes, with arrows between them. */
    public String spell(List<DefinitionId> way) {
        return way.stream().map(this::nameOf).collect(Collectors.joining(" \u2192 "));
    }

    public boolean has(DefinitionId id, Mark mark) {
        return node(id).filter(node -> node.is(mark)).isPresent();
    }

    /** Returns the parent that a child calls by this name. */
    public Optional<DefinitionId> parentCalled(DefinitionId child, String reference) {
        return parentsOf(child).stream()
                .filter(edge ->
                        edge.reference().equals(reference) || edge.aliases().contains(reference))
                .map(Edge::parent)
                .findFirst();
    }

    public List<Edge> edges() {
        return edges;
    }

    public List<Edge> parentsOf(DefinitionId id) {
        return up.getOrDefault(id, List.of());
    }

    public List<Edge> childrenOf(DefinitionId id) {
        return down.getOrDefault(id, List.of());
    }

    public boolean hasChildren(DefinitionId id) {
        return down.containsKey(id);
    }

    public Set<DefinitionId> ancestors(DefinitionId id) {
        return reach(id, up, Edge::parent);
    }

    public Set<DefinitionId> descendants(DefinitionId id) {
        return reach(id, down, Edge::child);
    }

    /** Says whether the child would have this parent anyway, through another. */
    public boolean isImplied(Edge edge) {
        return !edge.role()
                && parentsOf(edge.child()).size() > 1
                && !isCyclic(edge)
                && parentsOf(edge.child()).stream()
                        .filter(other -> !other.role() && !other.parent().equals(edge.parent()) && !isCyclic(other))
                        .anyMatch(other -> ancestors(other.parent()).contains(edge.parent())
                                && !ancestors(edge.parent()).contains(other.parent()));
    }

    public boolean isCyclic(Edge edge) {
        return edge.child().equals(edge.parent()) || ancestors(edge.parent()).contains(edge.child());
    }

    /** Returns one way round each cycle, from a node back to itself. */
    public List<List<DefinitionId>> cycles() {
        List<List<DefinitionId>> cycles = new ArrayList<>();
        Set<DefinitionId> reported = new HashSet<>();
        for (Edge edge : edges) {
            if (!reported.contains(edge.child()) && isCyclic(edge)) {
                List<DefinitionId> cycle = new ArrayList<>(List.of(edge.child(), edge.parent()));
                path(edge.parent(), edge.child()).forEach(step -> cycle.add(step.parent()));
                reported.addAll(cycle);
                cycles.add(cycle);
            }
        }
        return cycles;
    }

    /** Returns the edges from a node up to an ancestor, by way of the parents between; none if it is no ancestor. */
    public List<Edge> path(DefinitionId from, DefinitionId ancestor) {
        Map<DefinitionId, Edge> cameBy = new HashMap<>();
        Deque<DefinitionId> waiting = new ArrayDeque<>(List.of(from));
        while (!waiting.isEmpty() && !cameBy.containsKey(ancestor)) {
            for (Edge edge : parentsOf(waiting.remove())) {
                if (!edge.parent().equals(from)
                        && !isImplied(edge)
                        && cameBy.putIfAbsent(edge.parent(), edge) == null) {
                    waiting.add(edge.parent());
                }
            }
        }
        List<Edge> path = new ArrayList<>();
        for (Edge edge = cameBy.get(ancestor); edge != null; edge = cameBy.get(edge.child())) {
            path.add(edge);
        }
        Collections.reverse(path);
        return path;
    }

    /** Returns the nodes with every parent before its children. */
    public List<Node> parentsFirst() {
        Map<DefinitionId, Integer> above = new HashMap<>();
        nodes.keySet().forEach(id -> above.put(id, ancestors(id).size()));
        return nodes.values().stream()
                .sorted(Comparator.comparing(node -> above.getOrDefault(node.id(), 0)))
                .toList();
    }

    /** Returns these nodes with their ancestors and descendants, and the roles that any of them composes. */
    public Graph around(Collection<DefinitionId> ids) {
        Set<DefinitionId> kept = withAncestors(ids);
        ids.forEach(id -> kept.addAll(descendants(id)));
        Deque<DefinitionId> waiting = new ArrayDeque<>(kept);
        while (!waiting.isEmpty()) {
            parentsOf(waiting.remove()).stream()
                    .filter(edge -> edge.role() && kept.add(edge.parent()))
                    .forEach(edge -> waiting.add(edge.parent()));
        }
        return only(kept::contains);
    }

    /** Returns those of these nodes that it has, and their ancestors. */
    public Set<DefinitionId> withAncestors(Collection<DefinitionId> ids) {
        Set<DefinitionId> kept = new LinkedHashSet<>();
        for (DefinitionId id : ids) {
            if (nodes.containsKey(id) && kept.add(id)) {
                kept.addAll(ancestors(id));
            }
        }
        return kept;
    }

    /** Returns the nodes that pass a test, and the edges between them. */
    public Graph only(Predicate<DefinitionId> kept) {
        return new Graph(
                nodes.values().stream().filter(node -> kept.test(node.id())).toList(),
                edges.stream()
                        .filter(edge -> kept.test(edge.child()) && kept.test(edge.parent()))
                        .toList());
    }

    /** Returns the edges to draw. */
    public List<Edge> edges(boolean implied) {
        return edges.stream().filter(edge -> implied || !isImplied(edge)).toList();
    }

    /** Returns the groups of nodes that edges join, largest first. A node with no relatives is a group of one. */
    public List<List<DefinitionId>> families() {
        Map<DefinitionId, List<DefinitionId>> familyOf = new HashMap<>();
        List<List<DefinitionId>> families = new ArrayList<>();
        for (DefinitionId id : nodes.keySet()) {
            if (!familyOf.containsKey(id)) {
                List<DefinitionId> family = new ArrayList<>();
                families.add(family);
                Deque<DefinitionId> waiting = new ArrayDeque<>(List.of(id));
                while (!waiting.isEmpty()) {
                    DefinitionId next = waiting.remove();
                    if (familyOf.putIfAbsent(next, family) == null) {
                        parentsOf(next).forEach(edge -> waiting.add(edge.parent()));
                        childrenOf(next).forEach(edge -> waiting.add(edge.child()));
                    }
                }
            }
            Objects.requireNonNull(familyOf.get(id)).add(id);
        }
        families.sort(Comparator.comparingInt(family -> -family.size()));
        return families;
    }

    public boolean isUnrelated(DefinitionId id) {
        return !up.containsKey(id) && !down.containsKey(id);
    }

    private static Set<DefinitionId> reach(
            DefinitionId id, Map<DefinitionId, List<Edge>> links, Function<Edge, DefinitionId> end) {
        Set<DefinitionId> found = new LinkedHashSet<>();
        Deque<DefinitionId> waiting = new ArrayDeque<>(List.of(id));
        while (!waiting.isEmpty()) {
            for (Edge edge : links.getOrDefault(waiting.remove(), List.of())) {
                if (found.add(end.apply(edge))) {
                    waiting.add(end.apply(edge));
                }
            }
        }
        return found;
    }
}
