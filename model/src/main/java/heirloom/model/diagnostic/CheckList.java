package heirloom.model.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Checks in the order in which they report on any one line. Immutable.
 *
 * @param <V> the view of a class or an object that they read
 */
public final class CheckList<V> {
    private final List<List<Check<V>>> steps;

    public CheckList() {
        this(List.of());
    }

    private CheckList(List<List<Check<V>>> steps) {
        this.steps = steps;
    }

    /** Returns the list with one more check. */
    public CheckList<V> then(Check<V> check) {
        return with(List.of(check));
    }

    /** Returns the list with two more checks that share a place, so that they report on a line from left to right. */
    public CheckList<V> then(Check<V> one, Check<V> other) {
        return with(List.of(one, other));
    }

    public List<Check<V>> checks() {
        return steps.stream().flatMap(List::stream).toList();
    }

    /** Returns what all the checks find, by line. */
    public List<Diagnostic> run(V view, CheckedFile file) {
        List<Diagnostic> found = new ArrayList<>();
        for (List<Check<V>> step : steps) {
            int first = found.size();
            for (Check<V> check : step) {
                check.run(view, new Findings(check.code(), file, found));
            }
            if (step.size() > 1) {
                found.subList(first, found.size()).sort(Comparator.comparingInt(Diagnostic::column));
            }
        }
        found.sort(Comparator.comparingInt(diagnostic -> diagnostic.problem().line()));
        return List.copyOf(found);
    }

    private CheckList<V> with(List<Check<V>> step) {
        List<List<Check<V>>> longer = new ArrayList<>(steps);
        longer.add(step);
        return new CheckList<>(longer);
    }
}
