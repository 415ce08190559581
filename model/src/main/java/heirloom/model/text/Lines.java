package heirloom.model.text;

import heirloom.model.support.Lazy;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text start, so that many offsets can be turned into line numbers quickly. */
public final class Lines {
    private final Lazy<int[]> starts;

    public Lines(String text) {
        starts = new Lazy<>(() -> IntStream.concat(
                        IntStream.of(0),
                        IntStream.iterate(text.indexOf('\n') + 1, at -> at > 0, at -> text.indexOf('\n', at) + 1))
                .toArray());
    }

    /** Returns the line of an offset, from 1. */
    public int at(int offset) {
        int found = Arrays.binarySearch(starts.get(), offset);
        return found >= 0 ? found + 1 : Math.max(1, -found - 1);
    }
}
