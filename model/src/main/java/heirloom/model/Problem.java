package heirloom.model;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/**
 * Something wrong or doubtful in a file.
 *
 * @param severity how bad it is
 * @param file the file
 * @param line the line in the file, from 1, or 0 for the file as a whole
 * @param member the member concerned
 * @param message the cause, and where possible the cure
 */
public record Problem(Severity severity, Path file, int line, Optional<String> member, String message) {
    /** How bad a problem is. */
    public enum Severity {
        /** The file cannot be read, or Perl cannot run it. */
        ERROR,
        /** The file works, but perhaps not as meant. */
        WARNING
    }

    /** Returns an error that concerns no one member. */
    public static Problem error(Path file, int line, String message) {
        return new Problem(Severity.ERROR, file, line, Optional.empty(), message);
    }

    /** Returns {@code file:line: severity: message}, as compilers write it. */
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
