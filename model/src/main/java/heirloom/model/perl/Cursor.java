package heirloom.model.perl;

/** A position in Perl source, and the ways of moving it that need no knowledge of the grammar. */
final class Cursor {
    private static final int WINDOW = 1024;
    private static final int LOOK_BACK = 8;
    private static final boolean[] WORD_PARTS = new boolean[0x80];

    static {
        for (char c = 0; c < WORD_PARTS.length; c++) {
            WORD_PARTS[c] = isWordStart(c) || isDigit(c);
        }
    }

    final String source;
    private final int length;
    int at;

    /** Whether a quote or a heredoc has run to the end of the source. */
    boolean leftOpen;

    /** A copy of the source near the position. Until the JIT has warmed up, an array is far quicker to read than a string. */
    private final char[] window;

    private int windowStart;
    private int windowLength;

    Cursor(String source, int at) {
        this.source = source;
        this.at = at;
        length = source.length();
        window = new char[Math.min(WINDOW, length)];
    }

    static boolean isWordStart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c >= 0x80 && c != '\ufeff');
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isWordPart(char c) {
        return c < WORD_PARTS.length ? WORD_PARTS[c] : c != '\ufeff';
    }

    static boolean isSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || c == '\ufeff';
    }

    boolean done() {
        return at >= length;
    }

    /** Returns the character at this offset, or NUL outside the source. */
    char charAt(int offset) {
        int index = offset - windowStart;
        return index >= 0 && index < windowLength ? window[index] : moveWindow(offset);
    }

    private char moveWindow(int offset) {
        if (offset < 0 || offset >= length) {
            return 0;
        }
        windowStart = Math.max(0, offset - LOOK_BACK);
        windowLength = Math.min(window.length, length - windowStart);
        source.getChars(windowStart, windowStart + windowLength, window, 0);
        return window[offset - windowStart];
    }

    char peek(int ahead) {
        return charAt(at + ahead);
    }

    boolean sees(String text) {
        return source.startsWith(text, at);
    }

    /** Returns the offset of the first character from here on that is not whitespace. */
    int nextVisible() {
        int offset = at;
        while (isSpace(charAt(offset))) {
            offset++;
        }
        return offset;
    }

    /** Returns the offset of this line's line feed, or of the end. */
    int lineEnd() {
        int end = source.indexOf('\n', at);
        return end < 0 ? source.length() : end;
    }

    void skipLine() {
        at = Math.min(lineEnd() + 1, source.length());
    }

    void skipWord() {
        int offset = at;
        while (isWordPart(charAt(offset))) {
            offset++;
        }
        at = offset;
    }

    /** Moves past a name and its package separators, the old {@code '} among them if asked. */
    void skipQualifiedName(boolean apostrophes) {
        skipWord();
        while ((peek(0) == ':' && peek(1) == ':') || (apostrophes && peek(0) == '\'' && isWordStart(peek(1)))) {
            at += peek(0) == ':' ? 2 : 1;
            skipWord();
        }
    }

    /** Moves to the delimiter of a quote-like operator. A {@code #} starts a comment only after whitespace. */
    void skipToDelimiter() {
        while (isSpace(peek(0))) {
            at = nextVisible();
            if (peek(0) == '#') {
                at = lineEnd();
            }
        }
    }

    /** Moves from an opening delimiter past its partner, and says whether the two differ. */
    boolean skipDelimited() {
        char open = peek(0);
        int pair = "([{<".indexOf(open);
        char close = pair < 0 ? open : ")]}>".charAt(pair);
        int depth = 1;
        for (at++; !done() && depth > 0; at++) {
            char c = charAt(at);
            if (c == close) {
                depth--;
            } else if (c == '\\') {
                at++;
            } else if (c == open) {
                depth++;
            }
        }
        at = Math.min(at, source.length());
        leftOpen |= depth > 0;
        return pair >= 0;
    }

    /** Moves from the start of a line past the first line that is this terminator. */
    void skipLinesThrough(String terminator, boolean indented) {
        while (!done()) {
            int end = lineEnd();
            end -= end > at && charAt(end - 1) == '\r' ? 1 : 0;
            while (indented && (peek(0) == ' ' || peek(0) == '\t')) {
                at++;
            }
            boolean found = end - at == terminator.length() && sees(terminator);
            skipLine();
            if (found) {
                return;
            }
        }
        leftOpen = true;
    }

    /** The line that opens POD never closes it, even if it is a {@code =cut}. */
    void skipPod() {
        int cut = source.indexOf("\n=cut", at);
        while (cut >= 0 && Character.isLetter(charAt(cut + 5))) {
            cut = source.indexOf("\n=cut", cut + 1);
        }
        at = cut < 0 ? length : cut + 1;
        skipLine();
    }

    void skipNumber() {
        boolean decimal = !(peek(0) == '0' && "xXbB".indexOf(peek(1)) >= 0);
        while (true) {
            char c = peek(0);
            if (isDigit(c) || c == '_' || (c == '.' && decimal && peek(1) != '.') || (!decimal && isWordPart(c))) {
                at++;
            } else if ((c == 'e' || c == 'E') && isDigit(peek(peek(1) == '-' || peek(1) == '+' ? 2 : 1))) {
                at += 2;
            } else {
                return;
            }
        }
    }
}
