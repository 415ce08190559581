package heirloom.model;

import java.util.Optional;

/**
 * One named value of a {@link Definition}.
 *
 * @param name the full name, with {@code ::} between its parts
 * @param value the exact bytes
 * @param status whether it came from a parent, and has changed since
 * @param origin the parent that it came from, as the definition names that parent
 * @param extension the file extension that suits the value, dot included, or empty
 */
public record Member(String name, Bytes value, Status status, Optional<String> origin, String extension) {
    /** How a member stands to its definition's parents. */
    public enum Status {
        /** No parent supplied it. */
        OWN,
        /** A parent supplied it, and it is unchanged. */
        INHERITED,
        /** A parent supplied it, and it was changed here. */
        DIVERGENT
    }
}
