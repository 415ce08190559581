package heirloom.app.highlight;

import java.util.BitSet;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;

/** A text and the style of each of its characters. */
public final class Painted {
    private static final String BRACKETS = "()[]{}";
    private static final String ERROR = "error-underline";
    private static final String WARNING = "warning-underline";

    private final String text;
    private final Style[] styles;
    private final BitSet errors = new BitSet();
    private final BitSet warnings = new BitSet();

    /** The offsets of two brackets that belong together. */
    public record Pair(int one, int other) {}

    public Painted(String text, Language language) {
        this.text = text;
        this.styles = language.paint(text);
    }

    public Style styleAt(int offset) {
        return styles[offset];
    }

    /** Underlines the line that starts at an offset: from a column, which counts from 1, or else from its first word. */
    public void underline(int lineStart, int column, boolean error) {
        int end = text.indexOf('\n', lineStart) < 0 ? text.length() : text.indexOf('\n', lineStart);
        String line = text.substring(lineStart, end).stripTrailing();
        int from = column > 0 && column <= line.length()
                ? column - 1
                : line.length() - line.stripLeading().length();
        (error ? errors : warnings).set(lineStart + from, lineStart + line.length());
    }

    public boolean looksAlike(int one, int other) {
        return styles[one] == styles[other] && isUnderlinedAt(one) == isUnderlinedAt(other);
    }

    public boolean isUnderlinedAt(int offset) {
        return errors.get(offset) || warnings.get(offset);
    }

    /** Says whether some style classes draw an underline. */
    public static boolean underlines(Collection<String> classes) {
        return !classes.isEmpty() && (classes.contains(ERROR) || classes.contains(WARNING));
    }

    /** Returns the style classes of a character. */
    public Collection<String> classesAt(int offset) {
        return !isUnderlinedAt(offset)
                ? styles[offset].classes()
                : Stream.concat(styles[offset].classes().stream(), Stream.of(errors.get(offset) ? ERROR : WARNING))
                        .toList();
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
