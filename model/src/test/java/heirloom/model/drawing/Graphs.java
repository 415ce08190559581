package heirloom.model.drawing;

import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Makes graphs for tests. */
final class Graphs {
    private Graphs() {}

    static DefinitionId id(String name) {
        return new DefinitionId.MissingClass(name);
    }

    /** Each line is a name, or {@code child<parent}. */
    static Graph of(String... lines) {
        Set<String> names = new TreeSet<>();
        List<Graph.Edge> edges = new ArrayList<>();
        for (String line : lines) {
            List<String> ends = List.of(line.split("<"));
            names.addAll(ends);
            if (ends.size() > 1) {
                edges.add(new Graph.Edge(id(ends.get(0)), id(ends.get(1)), ends.get(1), false));
            }
        }
        return new Graph(
                names.stream()
                        .map(name -> new Graph.Node(id(name), name, Optional.empty(), 1, Set.of(Graph.Mark.QUALIFIED)))
                        .toList(),
                edges);
    }

    /** Early nodes get most of the children, and one node in five has several parents. */
    static Graph random(int seed, int size, boolean cyclic) {
        Random random = new Random(seed);
        List<String> names = IntStream.range(0, size)
                .mapToObj(n -> "Lib::".repeat(random.nextInt(7)) + "N" + n + "x".repeat(random.nextInt(12)))
                .toList();
        Set<String> lines = new LinkedHashSet<>(names);
        for (int n = 1; n < size; n++) {
            for (int parents = random.nextInt(8) == 0 ? 0 : random.nextInt(5) == 0 ? 2 + random.nextInt(2) : 1;
                    parents > 0;
                    parents--) {
                lines.add(names.get(n) + "<" + names.get((int) (n * Math.pow(random.nextDouble(), 2))));
            }
        }
        if (cyclic) {
            lines.addAll(List.of(names.get(0) + "<" + names.get(size / 2), names.get(1) + "<" + names.get(1)));
        }
        return of(lines.toArray(String[]::new));
    }
}
