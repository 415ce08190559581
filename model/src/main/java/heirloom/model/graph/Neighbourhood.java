package heirloom.model.graph;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One definition's family, so many levels wide. The first level is its ancestors and its children. Each further one adds
 * the parents and children of the level before, but no more children of a shared root or of another's role.
 *
 * @param folding the family, with the descendants that are beyond these levels
 * @param shown what is within them, but for wide fans of leaves
 */
public record Neighbourhood(Folding folding, Set<DefinitionId> shown, boolean canWiden) {
    private static final int WIDEST_FAN = 12;
    private static final int WIDEST_OWN_FAN = 40;
    private static final int MOST_SHOWN = 300;

    public static Neighbourhood of(Graph graph, DefinitionId focus, int levels, Set<DefinitionId> sharedRoots) {
        Graph direct = new Graph(graph.nodes(), graph.edges(false));
        Set<DefinitionId> line = graph.withAncestors(List.of(focus));
        Predicate<DefinitionId> leadsDown =
                id -> id.equals(focus) || (!sharedRoots.contains(id) && !graph.has(id, Graph.Mark.ROLE));
        Set<DefinitionId> near = new LinkedHashSet<>(line);
        Set<DefinitionId> reached = new HashSet<>(Set.of(focus));
        List<DefinitionId> ring = List.of(focus);
        int level = 0;
        boolean canWiden = false;
        while (!ring.isEmpty() && !canWiden) {
            ring = ring.stream()
                    .flatMap(id -> Stream.concat(
                            direct.parentsOf(id).stream().map(Graph.Edge::parent),
                            direct.childrenOf(id).stream()
                                    .filter(edge -> leadsDown.test(id))
                                    .map(Graph.Edge::child)))
                    .filter(reached::add)
                    .toList();
            // A step that only climbs past ancestors, which are shown anyway, is no level.
            if (level == 0 || !near.containsAll(ring)) {
                canWiden = ++level > levels;
                near.addAll(canWiden ? List.of() : ring);
            }
        }
        Set<DefinitionId> family = new HashSet<>(near);
        near.stream()
                .filter(id -> (id.equals(focus) || !line.contains(id)) && leadsDown.test(id))
                .forEach(id -> family.addAll(direct.descendants(id)));
        Folding folding = new Folding(graph.only(family::contains));
        Set<DefinitionId> shown = new LinkedHashSet<>(near);
        for (DefinitionId parent : near) {
            List<DefinitionId> fan = folding.leavesOf(parent);
            if (fan.size() > (parent.equals(focus) ? WIDEST_OWN_FAN : WIDEST_FAN)) {
                fan.stream().filter(id -> !line.contains(id)).forEach(shown::remove);
            }
        }
        return new Neighbourhood(
                folding, shown.stream().limit(Math.max(MOST_SHOWN, line.size())).collect(Collectors.toSet()), canWiden);
    }
}
