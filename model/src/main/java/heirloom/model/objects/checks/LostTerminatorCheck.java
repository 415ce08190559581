package heirloom.model.objects.checks;

import heirloom.model.Problem;
import heirloom.model.Problem.Severity;
import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import java.util.Optional;

/**
 * A heredoc has lost its closing line, so Perl reads two attributes as one. Only a header that still holds shows that
 * this was meant. No change can be saved until it is mended.
 *
 * <pre>{@code
 * meta::data('first', <<'__');
 * one
 * meta::data('second', <<'__');
 * two
 * __
 * }</pre>
 */
public final class LostTerminatorCheck implements Check<ObjectView> {
    @Override
    public String code() {
        return "lost-terminator";
    }

    @Override
    public void run(ObjectView object, Findings findings) {
        unclosed(object).ifPresent(heredoc -> findings.add(problem(object, heredoc), heredoc.offset()));
    }

    /** Returns the fault without running any other check. */
    public static Optional<Problem> find(ObjectView object) {
        return unclosed(object).map(heredoc -> problem(object, heredoc));
    }

    private static Optional<ObjectView.Attribute> unclosed(ObjectView object) {
        return object.attributes().stream()
                .filter(attribute -> attribute.swallowed() >= 0)
                .findFirst()
                .filter(heredoc -> !object.headerHolds());
    }

    private static Problem problem(ObjectView object, ObjectView.Attribute heredoc) {
        String message = "the heredoc of " + heredoc.name() + " is not closed before the statement at line "
                + object.file().lines().at(heredoc.swallowed()) + "; put back its closing line `" + heredoc.delimiter()
                + "`";
        return object.file().problem(Severity.ERROR, heredoc.offset(), Optional.of(heredoc.name()), message);
    }
}
