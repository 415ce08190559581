package heirloom.model.text;

import heirloom.model.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the lines of a value that match a pattern. Interrupting the thread stops even a runaway pattern. */
public final class LineSearch {
    private LineSearch() {}

    /**
     * The first match on one line.
     *
     * @param line counted from 1
     * @param start where the match starts in {@code text}
     */
    public record Hit(int line, String text, int start, int end) {}

    /** Returns the matching lines. A value that is not UTF-8 is searched as Latin-1. */
    public static List<Hit> in(Bytes value, Pattern pattern) {
        String text = TextForm.strictUtf8(value).orElseGet(value::latin1);
        List<Hit> hits = new ArrayList<>();
        Matcher matcher = pattern.matcher(interruptible(text));
        int number = 1;
        for (int start = 0; start < text.length(); number++) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            if (find(matcher.region(start, end))) {
                hits.add(new Hit(number, text.substring(start, end), matcher.start() - start, matcher.end() - start));
            }
            start = end + 1;
        }
        return hits;
    }

    /** Returns the text as one that throws {@link CancellationException} when read by an interrupted thread. */
    public static CharSequence interruptible(String text) {
        return new MeteredText(text, 4096, () -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
        });
    }

    private static boolean find(Matcher matcher) {
        try {
            return matcher.find();
        } catch (StackOverflowError e) {
            throw new PatternTooComplexException();
        }
    }
}
