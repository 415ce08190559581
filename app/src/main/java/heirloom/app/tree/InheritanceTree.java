package heirloom.app.tree;

import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Address;
import heirloom.model.outline.Symbol;
import heirloom.model.text.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Puts each definition beneath its parents; one with several is beneath each. Ancestors that are not open have a row too. */
final class InheritanceTree {
    private final Snapshot snapshot;
    private final Graph graph;
    private final Map<DefinitionId, TreeViewModel.Root> roots = new LinkedHashMap<>();

    private InheritanceTree(Snapshot snapshot, List<TreeViewModel.Root> shown) {
        this.snapshot = snapshot;
        shown.forEach(root -> roots.put(root.info.id(), root));
        Graph part = snapshot.graph().only(snapshot.graph().withAncestors(roots.keySet())::contains);
        // Without the edges of a cycle, every row can be reached and no way down is endless.
        graph = new Graph(
                part.nodes(),
                part.edges(false).stream().filter(edge -> !part.isCyclic(edge)).toList());
    }

    /** The families come first, largest first. */
    static List<Entry> of(Snapshot snapshot, List<TreeViewModel.Root> shown) {
        InheritanceTree tree = new InheritanceTree(snapshot, shown);
        Map<DefinitionId, Integer> sizes = new HashMap<>();
        return Stream.concat(tree.graph.nodes().stream().map(Graph.Node::id), tree.roots.keySet().stream())
                .distinct()
                .filter(id -> tree.graph.parentsOf(id).isEmpty())
                .sorted(Comparator.comparing((DefinitionId id) -> sizes.computeIfAbsent(
                                id, key -> -tree.graph.descendants(id).size()))
                        .thenComparing(tree::labelOf))
                .map(id -> tree.entry(id, ""))
                .toList();
    }

    private Entry entry(DefinitionId id, String parent) {
        String name = labelOf(id);
        // Beneath Shape, Shape::Circle is ::Circle.
        String label =
                !parent.isEmpty() && name.startsWith(parent + Names.SEPARATOR) ? name.substring(parent.length()) : name;
        int cut = graph.has(id, Graph.Mark.QUALIFIED) ? label.lastIndexOf(Names.SEPARATOR) : -1;
        String qualifier = cut < 0 ? "" : label.substring(0, cut + Names.SEPARATOR.length());
        Optional<Supplier<List<Entry>>> children = !graph.hasChildren(id)
                ? Optional.empty()
                : Optional.of(() -> graph.childrenOf(id).stream()
                        .map(Graph.Edge::child)
                        .distinct()
                        .sorted(Comparator.comparing(this::labelOf))
                        .map(child -> entry(child, name))
                        .toList());
        Predicate<DefinitionId> holds =
                other -> children.isPresent() && graph.ancestors(other).contains(id);
        TreeViewModel.Root root = roots.get(id);
        if (root != null) {
            return Entry.of(root.key, qualifier, label.substring(qualifier.length()), root, holds, children);
        }
        Optional<DefinitionInfo> info = snapshot.find(id);
        return new Entry(
                TreeViewModel.keyOf(id),
                info.isPresent() ? Entry.Sort.PARENT : Entry.Sort.CONTAINER,
                qualifier,
                label.substring(qualifier.length()) + (info.isPresent() ? "" : " (missing)"),
                info.map(found -> found.symbolOf("")).orElse(Symbol.NAMESPACE),
                info.map(found -> Address.of(id)),
                Optional.empty(),
                address -> holds.test(address.definition()),
                children);
    }

    private String labelOf(DefinitionId id) {
        return roots.containsKey(id) ? roots.get(id).info.label() : snapshot.labelOf(id);
    }
}
