package heirloom.model.outline;

import heirloom.model.graph.DefinitionId;
import java.util.Optional;

/** Where a link leads. */
public sealed interface Destination {
    /**
     * The page of an address, with part of a line selected.
     *
     * @param line counted from 1; or 0, to leave the caret where it is
     * @param section the part of its documentation to show, the empty string being the top
     */
    record Location(Address address, int line, int start, int end, Optional<String> section) implements Destination {
        public Location(Address address, int line, int start, int end) {
            this(address, line, start, end, Optional.empty());
        }

        public Location(Address address, String section) {
            this(address, 0, 0, 0, Optional.of(section));
        }

        public Location(Address address, int line) {
            this(address, line, 0, 0);
        }
    }

    /** Nowhere, for a reason that needs only a few words. */
    record Nowhere(String reason) implements Destination {}

    /** Something that was not found, and what the user can do about it. */
    record Missing(String heading, String advice) implements Destination {}

    /** A parent that was not found, whose file the user can name. */
    record Unlocated(DefinitionId child, String reference) implements Destination {}

    static Destination of(Address address) {
        return new Location(address, 0);
    }
}
