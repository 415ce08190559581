package heirloom.model.classes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Perl's two lookup orders. Each is built from the same order of the parents, whichever those use themselves. */
final class LookupOrders {
    static final int DEEPEST = 256;

    private final Function<String, List<String>> parents;

    private final Map<String, Optional<List<String>>> c3 = new HashMap<>();

    LookupOrders(Function<String, List<String>> parents) {
        this.parents = parents;
    }

    /** Returns the order of a class with these parents. A cycle is followed once round, and no line past the limit. */
    List<String> depthFirst(String name, List<String> direct) {
        Set<String> order = new LinkedHashSet<>(List.of(name));
        addAll(direct, order, 0);
        return List.copyOf(order);
    }

    private void addAll(List<String> classes, Set<String> order, int depth) {
        for (String next : classes) {
            if (order.add(next) && depth < DEEPEST) {
                addAll(parents.apply(next), order, depth + 1);
            }
        }
    }

    /** Counts the generations above a class, up to one past the limit. */
    int levelsAbove(String name) {
        int levels = 0;
        for (List<String> level = parents.apply(name); !level.isEmpty() && levels <= DEEPEST; levels++) {
            level = level.size() == 1
                    ? parents.apply(level.get(0))
                    : level.stream()
                            .flatMap(one -> parents.apply(one).stream())
                            .distinct()
                            .toList();
        }
        return levels;
    }

    /** Returns nothing if no order is consistent, as none is for a cycle. */
    synchronized Optional<List<String>> c3(String name, List<String> direct) {
        return merge(name, direct, 0);
    }

    private Optional<List<String>> merge(String name, List<String> direct, int depth) {
        List<Deque<String>> rows = new ArrayList<>();
        for (String parent : direct) {
            if (!c3.containsKey(parent) && depth < DEEPEST) {
                c3.put(parent, Optional.empty());
                c3.put(parent, merge(parent, parents.apply(parent), depth + 1));
            }
            Optional<List<String>> above = c3.getOrDefault(parent, Optional.empty());
            if (above.isEmpty()) {
                return above;
            }
            rows.add(new ArrayDeque<>(above.get()));
        }
        rows.add(new ArrayDeque<>(direct));
        Map<String, Integer> inTails = new HashMap<>();
        rows.forEach(row -> row.stream().skip(1).forEach(one -> inTails.merge(one, 1, Integer::sum)));
        List<String> order = new ArrayList<>(List.of(name));
        rows.removeIf(Deque::isEmpty);
        while (!rows.isEmpty()) {
            Optional<String> next = rows.stream()
                    .map(Deque::getFirst)
                    .filter(head -> inTails.getOrDefault(head, 0) == 0)
                    .findFirst();
            if (next.isEmpty()) {
                return Optional.empty();
            }
            order.add(next.get());
            for (Deque<String> row : rows) {
                if (row.getFirst().equals(next.get())) {
                    row.pop();
                    Optional.ofNullable(row.peek()).ifPresent(head -> inTails.merge(head, -1, Integer::sum));
                }
            }
            rows.removeIf(Deque::isEmpty);
        }
        return Optional.of(List.copyOf(order));
    }
}
