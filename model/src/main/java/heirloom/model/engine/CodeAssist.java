package heirloom.model.engine;

import heirloom.model.Problem;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.outline.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the editor asks about one text: a module, or an attribute. Offsets count the editor's characters. It may be slow. */
public interface CodeAssist {
    /**
     * A name in the text.
     *
     * @param subject what it means, if that is known
     * @param remark what to tell the user on going there, or the empty string
     * @param description a heading, and then paragraphs on where it comes from and what it does; none if it is unknown
     */
    record Mention(Optional<Address> subject, Destination destination, String remark, List<String> description) {
        public static Mention unknown(String reason) {
            return new Mention(Optional.empty(), new Destination.Nowhere(reason), "", List.of());
        }
    }

    /** What could replace the text from an offset up to the caret. The items are not yet narrowed to what is typed. */
    record Completions(int from, List<Item> items) {
        public static final Completions NONE = new Completions(0, List.of());
    }

    /** One thing that could be typed, and where it comes from. */
    record Item(String text, String origin, Symbol symbol) {}

    /**
     * The members that the one at a line overrides, or that override it.
     *
     * @param targets by the names of their definitions
     */
    record Relatives(int line, boolean above, Map<String, Destination> targets) {}

    /**
     * A problem in the text.
     *
     * @param column from 1; or 0 for the whole line
     */
    record Fault(int line, int column, Problem.Severity severity, String message) {}

    Optional<Mention> mentionAt(String text, int offset);

    /** Unless the user has asked, there are completions only where nothing else could well be typed. */
    Completions complete(String text, int caret, boolean asked);

    List<Relatives> relatives();

    /** Returns the problems of the text that the snapshot's own list lacks. */
    default List<Fault> faults(String text) {
        return List.of();
    }
}
