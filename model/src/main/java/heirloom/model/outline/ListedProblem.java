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
    /** Returns its page and line. In a file that is edited in parts, that line counts within the part. */
    public Optional<Destination.Location> location() {
        return destination.filter(Destination.Location.class::isInstance).map(Destination.Location.class::cast);
    }

    /** Returns the file's name, with the line or else the line of a part, if either is known. */
    public String place() {
        return problem().line() > 0
                ? label + ":" + problem().line()
                : location()
                        .filter(at -> at.line() > 0)
                        .map(at -> label + " " + at.address().name() + ":" + at.line())
                        .orElse(label);
    }

    public Problem problem() {
        return diagnostic.problem();
    }
}
