package heirloom.model.text;

import heirloom.model.Bytes;
import heirloom.model.support.Lazy;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text start, so that many offsets can be turned into line numbers quickly. */
public final class Lines {
    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

    private final String text;
    private final Lazy<int[]> starts;
    private final Lazy<Boolean> utf8;

    public Lines(String text) {
        this.text = text;
        utf8 = new Lazy<>(() -> TextForm.strictUtf8(Bytes.ofLatin1(text)).isPresent());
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

    /** Returns the offset at which a line starts, or for one that is past the last, the text's length. */
    public int startOf(int line) {
        return line > starts.get().length ? text.length() : starts.get()[line - 1];
    }

    /**
     * Returns the column of an offset, from 1, in a text that has one char for each byte. It counts the characters that
     * the editor shows: those of UTF-8 if the whole text is that, and otherwise bytes. A byte order mark takes no room.
     */
    public int columnAt(int offset) {
        int start = starts.get()[at(offset) - 1];
        int first = start == 0 && text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : start;
        int column = 1;
        for (int at = first; at < Math.min(offset, text.length()); at++) {
            boolean continuation = (text.charAt(at) & 0xc0) == 0x80 && utf8.get();
            column += continuation ? 0 : 1;
        }
        return column;
    }
}
