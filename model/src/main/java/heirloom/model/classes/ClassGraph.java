package heirloom.model.classes;

import heirloom.model.Definition;
import heirloom.model.graph.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes the graph of a hierarchy's opened classes, with their ancestors. */
public final class ClassGraph {
    private static final String FOUND = "class:";
    private static final String MISSING = "missing:class:";

    private ClassGraph() {}

    public static String idOf(String className) {
        return FOUND + className;
    }

    /** Returns the class that a node's id stands for, found or not; nothing for an object's. */
    public static Optional<String> classOf(String id) {
        return Stream.of(FOUND, MISSING)
                .filter(id::startsWith)
                .findFirst()
                .map(prefix -> id.substring(prefix.length()));
    }

    public static Graph of(Hierarchy hierarchy) {
        Map<String, Graph.Node> nodes = new TreeMap<>();
        List<Graph.Edge> edges = new ArrayList<>();
        Deque<String> waiting = new ArrayDeque<>();
        hierarchy.classes().stream().filter(one -> !one.name().equals("main")).forEach(one -> waiting.add(one.name()));
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            Optional<PerlClass> found = hierarchy.find(name);
            int own = found.map(one -> one.ownMethods().size()).orElse(0);
            if (nodes.putIfAbsent(
                            name,
                            new Graph.Node(
                                    idIn(hierarchy, name), name, found.map(Definition.class::cast), own, false, false))
                    == null) {
                for (String parent :
                        new LinkedHashSet<>(found.map(PerlClass::parents).orElse(List.of()))) {
                    edges.add(new Graph.Edge(idOf(name), idIn(hierarchy, parent), parent, false));
                    waiting.add(parent);
                }
            }
        }
        return new Graph(List.copyOf(nodes.values()), edges);
    }

    private static String idIn(Hierarchy hierarchy, String name) {
        return (hierarchy.find(name).isPresent() ? FOUND : MISSING) + name;
    }
}
