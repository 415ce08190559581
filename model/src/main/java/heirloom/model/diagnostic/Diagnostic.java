package heirloom.model.diagnostic;

import heirloom.model.Problem;
import java.util.List;

/**
 * A problem, with what the released {@link Problem} has no room for.
 *
 * @param code the check that found it, such as {@code one-argument-bless}; it stays the same from release to release
 * @param column the place in the problem's line, from 1 and counted in characters (code points), or 0 if unknown
 */
public record Diagnostic(String code, Problem problem, int column) {
    /** Returns the problems alone, in the same order. */
    public static List<Problem> problems(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::problem).toList();
    }
}
