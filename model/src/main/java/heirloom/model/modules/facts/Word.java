package heirloom.model.modules.facts;

/**
 * A constant in a list, and where it is written.
 *
 * @param start its first byte, with any quote
 */
public record Word(String text, int start, int end, Form form) {
    /** How a constant is spelled. */
    public enum Form {
        /** One of the words of a {@code qw}. */
        LISTED,
        QUOTED,
        BARE,
        /** It follows from other code, and has no spelling of its own. */
        IMPLIED
    }

    public static Word implied(String text, int offset) {
        return new Word(text, offset, offset, Form.IMPLIED);
    }
}
