package heirloom.model.diagnostic;

import heirloom.model.Problem;
import heirloom.model.Problem.Severity;
import heirloom.model.text.Lines;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The file that a check's offsets point into.
 *
 * @param lines its lines, which turn an offset into a line and a column
 * @param member the member that a finding concerns, unless the check names another
 */
public record CheckedFile(Path path, Lines lines, Optional<String> member) {
    /** Returns a problem at a byte offset. */
    public Problem problem(Severity severity, int offset, Optional<String> concerned, String message) {
        return new Problem(severity, path, lines.at(offset), concerned, message);
    }
}
