package heirloom.model.kind.classes;

import heirloom.model.Definition;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.PerlClass;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Makes the graph of a hierarchy's opened classes, with their ancestors. */
final class ClassGraph {
    private ClassGraph() {}

    static DefinitionId idOf(PerlClass one) {
        return new DefinitionId.OfClass(one.file(), one.name());
    }

    /** Returns the node of a class, found or not. */
    static DefinitionId idIn(Hierarchy hierarchy, String name) {
        return hierarchy.find(name).map(ClassGraph::idOf).orElseGet(() -> new DefinitionId.MissingClass(name));
    }

    static Graph of(Hierarchy hierarchy, boolean withRoles) {
        Map<String, Graph.Node> nodes = new TreeMap<>();
        List<Graph.Edge> edges = new ArrayList<>();
        Deque<String> waiting = new ArrayDeque<>();
        hierarchy.classes().stream().filter(one -> !one.name().equals("main")).forEach(one -> waiting.add(one.name()));
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            if (!nodes.containsKey(name)) {
                Optional<PerlClass> found = hierarchy.find(name);
                DefinitionId id = idIn(hierarchy, name);
                int own = found.map(one -> one.ownMethodNames().size()).orElse(0);
                nodes.put(name, new Graph.Node(id, name, found.map(Definition.class::cast), own, marksOf(found)));
                for (String parent :
                        new LinkedHashSet<>(found.map(PerlClass::parents).orElse(List.of()))) {
                    edges.add(new Graph.Edge(id, idIn(hierarchy, parent), parent, false));
                    waiting.add(parent);
                }
                for (String role :
                        found.filter(one -> withRoles).map(PerlClass::roles).orElse(List.of())) {
                    edges.add(new Graph.Edge(id, idIn(hierarchy, role), role, false, true));
                    waiting.add(role);
                }
            }
        }
        return new Graph(List.copyOf(nodes.values()), edges);
    }

    private static Set<Graph.Mark> marksOf(Optional<PerlClass> found) {
        Set<Graph.Mark> marks = EnumSet.of(Graph.Mark.QUALIFIED);
        found.filter(one -> one.source().isRole()).ifPresent(one -> marks.add(Graph.Mark.ROLE));
        found.filter(PerlClass::isUncertain).ifPresent(one -> marks.add(Graph.Mark.UNCERTAIN));
        return marks;
    }
}
