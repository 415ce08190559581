package heirloom.model.graph;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the roots that tie unlike definitions together and so explain little, such as Moose::Object and Exporter. */
public final class SharedRoots {
    private static final int FEWEST_FOR_A_LIBRARY_ROOT = 3;
    private static final int FEWEST_FOR_AN_OPENED_ROOT = 10;
    private static final int SHARE_OF_ALL = 4;

    private SharedRoots() {}

    /** A root from a library counts with a few children; one that the user opened needs a quarter of the graph. */
    public static Set<DefinitionId> of(Graph graph, Predicate<DefinitionId> opened) {
        int many = Math.max(FEWEST_FOR_AN_OPENED_ROOT, graph.nodes().size() / SHARE_OF_ALL);
        return graph.nodes().stream()
                .filter(node -> node.definition().isPresent())
                .map(Graph.Node::id)
                .filter(id -> graph.parentsOf(id).isEmpty() && graph.hasChildren(id))
                .filter(id -> graph.childrenOf(id).size() >= (opened.test(id) ? many : FEWEST_FOR_A_LIBRARY_ROOT))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
