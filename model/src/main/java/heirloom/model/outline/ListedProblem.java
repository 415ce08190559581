package heirloom.model.outline;

import heirloom.model.Problem;
import heirloom.model.diagnostic.Diagnostic;
import java.util.Optional;

/**
 * A problem with the way to it.
 *
 * @param label the name to show for its file
 * @param destination empty for a file that could not be read
 */
public record ListedProblem(Diagnostic diagnostic, String label, Optional<Destination> destination) {
    public Problem problem() {
        return diagnostic.problem();
    }
}
