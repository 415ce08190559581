package heirloom.model.objects;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers what a pure function gave for short texts. Objects of one family hold the same code over and over. */
final class Memo<V> {
    private static final int MOST_ENTRIES = 1024;
    private static final int LONGEST_TEXT = 16_384;

    private final Map<String, V> results = new ConcurrentHashMap<>();
    private final Function<String, V> function;

    Memo(Function<String, V> function) {
        this.function = function;
    }

    V get(String text) {
        if (text.length() > LONGEST_TEXT) {
            return function.apply(text);
        } else if (results.size() > MOST_ENTRIES) {
            results.clear();
        }
        return results.computeIfAbsent(text, function);
    }
}
