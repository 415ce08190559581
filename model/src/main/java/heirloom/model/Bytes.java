package heirloom.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable run of bytes. Slices share their source, so the values of a file cost no more than the file. */
public final class Bytes {
    /** No bytes. */
    public static final Bytes EMPTY = new Bytes("", 0, 0);

    private static final int COMPARED_AT_ONCE = 1 << 16;

    // One char for each byte. The JVM stores such a string as bytes, and searches it fast.
    private final String source;
    private final int start;
    private final int end;

    private Bytes(String source, int start, int end) {
        this.source = source;
        this.start = start;
        this.end = end;
    }

    /** Returns a copy of the array. */
    public static Bytes of(byte[] bytes) {
        return ofLatin1(new String(bytes, ISO_8859_1));
    }

    /** Returns the text encoded as UTF-8. */
    public static Bytes ofUtf8(String text) {
        return of(text.getBytes(UTF_8));
    }

    /** Returns one byte for each char of the text, which must hold none above U+00FF. */
    public static Bytes ofLatin1(String text) {
        return new Bytes(text, 0, text.length());
    }

    /** Returns the number of bytes. */
    public int length() {
        return end - start;
    }

    /** Returns the bytes from {@code from} up to but not including {@code to}. */
    public Bytes slice(int from, int to) {
        Objects.checkFromToIndex(from, to, length());
        return to - from == length() ? this : new Bytes(source, start + from, start + to);
    }

    /** Returns one char for each byte. Nothing is lost, so this is the form to scan. */
    public String latin1() {
        return source.substring(start, end);
    }

    /** Returns a copy of the bytes. */
    public byte[] toArray() {
        return latin1().getBytes(ISO_8859_1);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A short cut for the commonest case.
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Bytes that) || length() != that.length()) {
            return false;
        }
        if (source == that.source && start == that.start) {
            return true;
        }
        // The quick compiler compares arrays many bytes at a time, and strings only one.
        for (int from = 0, to; from < length(); from = to) {
            to = from + Math.min(COMPARED_AT_ONCE, length() - from);
            if (!Arrays.equals(slice(from, to).toArray(), that.slice(from, to).toArray())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return latin1().hashCode();
    }

    /** Returns the bytes read as UTF-8, with U+FFFD for whatever is not. */
    @Override
    public String toString() {
        return new String(toArray(), UTF_8);
    }
}
