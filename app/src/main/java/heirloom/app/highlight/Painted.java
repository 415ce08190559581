package heirloom.app.highlight;

import java.util.Optional;

/** A text and the style of each of its characters. */
public final class Painted {
    private static final String BRACKETS = "()[]{}";

    private final String text;
    private final Style[] styles;

    /** The offsets of two brackets that belong together. */
    public record Pair(int one, int other) {}

    public Painted(String text, Language language) {
        this.text = text;
        this.styles = language.paint(text);
    }

    public Style styleAt(int offset) {
        return styles[offset];
    }

    public boolean isBlankAt(int offset) {
        return text.charAt(offset) == ' ';
    }

    /** Returns the bracket before or after a caret, with its partner. Those in strings and comments do not count. */
    public Optional<Pair> bracketsAt(int caret) {
        return pairFrom(caret - 1).or(() -> pairFrom(caret));
    }

    private Optional<Pair> pairFrom(int offset) {
        int kind = offset >= 0 && offset < text.length() && styles[offset].isCode()
                ? BRACKETS.indexOf(text.charAt(offset))
                : -1;
        if (kind < 0) {
            return Optional.empty();
        }
        int step = kind % 2 == 0 ? 1 : -1;
        int depth = 0;
        for (int at = offset; at >= 0 && at < text.length(); at += step) {
            if (styles[at].isCode()) {
                depth += text.charAt(at) == BRACKETS.charAt(kind) ? 1 : 0;
                depth -= text.charAt(at) == BRACKETS.charAt(kind + step) ? 1 : 0;
            }
            if (depth == 0) {
                return Optional.of(new Pair(offset, at));
            }
        }
        return Optional.empty();
    }
}
