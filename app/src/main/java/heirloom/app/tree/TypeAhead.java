package heirloom.app.tree;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds the row that some letters, typed without a pause, are the start of. */
final class TypeAhead {
    private static final long PAUSE_MILLIS = 1000;

    private String typed = "";
    private long last;

    /** Takes a letter, and returns the row to go to. The same letter again goes on to the next row that starts with it. */
    OptionalInt type(String letter, long millis, int current, int rows, IntFunction<String> labels) {
        typed = (millis - last > PAUSE_MILLIS ? "" : typed) + letter.toLowerCase(Locale.ROOT);
        last = millis;
        OptionalInt found = find(typed, typed.length() == 1 ? current + 1 : Math.max(0, current), rows, labels);
        return found.isEmpty() && typed.chars().distinct().count() == 1
                ? find(typed.substring(0, 1), current + 1, rows, labels)
                : found;
    }

    private static OptionalInt find(String start, int from, int rows, IntFunction<String> labels) {
        return IntStream.range(from, from + rows)
                .map(row -> row % rows)
                .filter(row -> labels.apply(row).toLowerCase(Locale.ROOT).startsWith(start))
                .findFirst();
    }
}
