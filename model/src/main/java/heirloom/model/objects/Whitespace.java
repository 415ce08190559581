package heirloom.model.objects;

import heirloom.model.Bytes;

/** Perl's {@code \s} on bytes, which is narrower than Java's whitespace. */
final class Whitespace {
    private Whitespace() {}

    static boolean is(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    static Bytes strip(Bytes value) {
        String raw = value.latin1();
        int start = 0;
        int end = raw.length();
        while (start < end && is(raw.charAt(start))) {
            start++;
        }
        while (end > start && is(raw.charAt(end - 1))) {
            end--;
        }
        return value.slice(start, end);
    }
}
