package heirloom.model.usages;

/** Keeps a quoted line of source short enough for a message. */
final class LongLines {
    private static final int LONGEST = 100;

    private LongLines() {}

    static String shorten(String line) {
        return line.codePointCount(0, line.length()) <= LONGEST
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "...";
    }
}
