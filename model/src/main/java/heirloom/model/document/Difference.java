package heirloom.model.document;

import heirloom.model.Bytes;
import heirloom.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One named part as two sides have it: an attribute, a method, or a module's whole text.
 *
 * @param source what to call the other side, such as the parent's name
 * @param mine the present value
 * @param theirs the other side's value
 * @param oldHash the hash of the value that both started from, or empty
 */
public record Difference(
        Type type,
        String name,
        String source,
        Optional<Bytes> mine,
        Optional<Bytes> theirs,
        String oldHash,
        String remark) {
    /** What happens to the part. The user must settle a conflict, and may overrule a keeping. */
    public enum Type {
        CONFLICT,
        ADDED,
        CHANGED,
        REMOVED,
        KEPT
    }

    /** How to settle every conflict at once. */
    public enum Side {
        MINE,
        THEIRS
    }

    /** Returns the difference that turns one value, or none, into another. */
    public static Difference between(
            String name, String source, Optional<Bytes> mine, Optional<Bytes> theirs, String remark) {
        Type type = mine.isEmpty() ? Type.ADDED : theirs.isEmpty() ? Type.REMOVED : Type.CHANGED;
        return new Difference(type, name, source, mine, theirs, "", remark);
    }

    public Optional<Bytes> valueOf(Side side) {
        return side == Side.MINE ? mine : theirs;
    }

    /** Returns the counts of some differences, such as "2 added, 1 conflict". */
    public static String summarise(List<Difference> differences) {
        List<String> parts = new ArrayList<>();
        for (Type type : Type.values()) {
            long count = differences.stream()
                    .filter(difference -> difference.type() == type)
                    .count();
            if (count > 0) {
                parts.add(count + " " + Words.of(type) + (type == Type.CONFLICT && count > 1 ? "s" : ""));
            }
        }
        return parts.isEmpty() ? "no attribute changes" : String.join(", ", parts);
    }
}
