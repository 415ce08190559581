package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one attribute statement as Perl would, provided that its arguments are constants. */
final class StatementParser {
    private final Path path;
    private final String source;
    private final boolean hasReturns;
    private int at;

    // The statement being read.
    private String name = "";
    private String delimiter = "";
    private @Nullable Span body;
    private int bodyEnd;
    private int swallowed;

    StatementParser(Path path, String source) {
        this.path = path;
        this.source = source;
        this.hasReturns = source.indexOf('\r') >= 0;
    }

    /** Whether {@code meta::WORD('} stands here, perhaps after indentation. */
    static boolean startsAt(String source, int offset) {
        int start = skipSpaces(source, offset);
        if (!source.startsWith(Attributes.META, start) || source.startsWith("meta::define_form", start)) {
            return false;
        }
        int at = skipSpaces(source, skipWord(source, start + Attributes.META.length()));
        if (!source.startsWith("(", at)) {
            return false;
        }
        do {
            at++;
        } while (at < source.length() && Whitespace.is(source.charAt(at)));
        return source.startsWith("'", at) || source.startsWith("\"", at);
    }

    /** Returns the statement at this offset, or null if other code stands there. */
    @Nullable
    Statement parse(int start) throws RefusedException {
        if (!startsAt(source, start)) {
            return null;
        }
        at = skipWord(source, start + Attributes.META.length());
        String namespace = source.substring(start + Attributes.META.length(), at);
        name = "an attribute";
        delimiter = "";
        body = null;
        swallowed = -1;
        String local = skip('(') ? quoted() : null;
        if (local == null || !skip(',')) {
            return null;
        }
        name = Names.decode(namespace + Names.SEPARATOR + local);
        return source.startsWith("<<", at) ? heredocStatement(start) : quotedStatement(start);
    }

    private @Nullable Statement quotedStatement(int start) throws RefusedException {
        int literalStart = at;
        Bytes text = quotedBytes();
        Span literal = new Span(literalStart, at);
        boolean hashed = text != null && skipHash();
        if (text == null || !skipClosing()) {
            return null;
        }
        skipRestOfLine();
        int nextLine = nextLine(literal.end());
        return statement(start, chomp(text), literal, new Span(nextLine, nextLine), hashed);
    }

    private @Nullable Statement heredocStatement(int start) throws RefusedException {
        int literalStart = at;
        at = skipSpaces(source, at + 2);
        boolean interpolates = peek() != '\'';
        String terminator = peek() == '\'' || peek() == '"' ? quoted() : bareDelimiter();
        if (terminator == null || terminator.isEmpty()) {
            return null;
        }
        Span literal = new Span(literalStart, at);
        delimiter = terminator;
        boolean hashed = skipHash();
        if (!skipClosing()) {
            return null;
        } else if (skipRestOfLine() && body == null) {
            readBody();
        }
        Span lines = body;
        if (lines == null) {
            return null;
        }
        Bytes value = Bytes.ofLatin1(source).slice(lines.start(), Math.max(lines.start(), bodyEnd - 1));
        if (hasReturns || interpolates) {
            String text = withoutReturns(source.substring(lines.start(), bodyEnd));
            Optional<String> constant = interpolates ? Quotes.readDouble(text) : Optional.of(text);
            if (constant.isEmpty()) {
                return null;
            }
            value = chomp(Bytes.ofLatin1(constant.get()));
        }
        return statement(start, value, literal, lines, hashed);
    }

    private Statement statement(int start, Bytes value, Span literal, Span lines, boolean hashed) {
        Bytes text = Bytes.ofLatin1(source).slice(start, at);
        int lost = swallowed < 0 ? -1 : swallowed - start;
        return new Statement(
                new Statement.Shape(
                        name, value, text, literal.movedBy(-start), lines.movedBy(-start), delimiter, hashed, lost),
                start);
    }

    private String bareDelimiter() {
        int start = at;
        at = skipWord(source, at);
        return source.substring(start, at);
    }

    private void readBody() throws RefusedException {
        int start = at;
        for (int line = start; line < source.length(); line = nextLine(line)) {
            char first = source.charAt(line);
            if (first == delimiter.charAt(0) && isTerminator(line)) {
                bodyEnd = line;
                at = nextLine(line);
                body = new Span(start, at);
                return;
            } else if (first == 'm' && swallowed < 0 && opensSameHeredoc(line)) {
                swallowed = line;
            }
        }
        boolean padded = source.indexOf("\n" + delimiter + " ", start) >= 0;
        throw damaged(
                start - 1,
                "the heredoc of " + name + " is never closed: no line `" + Names.decode(delimiter)
                        + (padded
                                ? "` follows, except with spaces after it, which Perl does not accept"
                                : "` follows, so the file may be truncated"));
    }

    private boolean isTerminator(int line) {
        int end = line + delimiter.length();
        return source.startsWith(delimiter, line)
                && (end == source.length() || source.charAt(end) == '\n' || source.startsWith("\r\n", end));
    }

    private boolean opensSameHeredoc(int line) {
        return startsAt(source, line) && source.substring(line, nextLine(line)).contains("<<'" + delimiter + "'");
    }

    /** Reads a quoted string, or returns null if there is none or only Perl could tell its value. */
    private @Nullable String quoted() throws RefusedException {
        Bytes text = quotedBytes();
        return text == null ? null : text.latin1();
    }

    /** Does the same without a copy, where the string stands in the file as it is. */
    private @Nullable Bytes quotedBytes() throws RefusedException {
        char quote = peek();
        if (quote != '\'' && quote != '"') {
            return null;
        }
        int start = at;
        boolean verbatim = quote == '\'' && !hasReturns;
        for (at++; at < source.length(); at++) {
            char c = source.charAt(at);
            if (c == '\\') {
                verbatim = false;
                at++;
            } else if (c == quote && verbatim) {
                return Bytes.ofLatin1(source).slice(start + 1, at++);
            } else if (c == quote) {
                String text = withoutReturns(source.substring(start + 1, at++));
                return quote == '\''
                        ? Bytes.ofLatin1(Quotes.readSingle(text))
                        : Quotes.readDouble(text).map(Bytes::ofLatin1).orElse(null);
            }
        }
        throw damaged(start, "a quote in " + name + " is never closed, so the file may be truncated");
    }

    /** Moves past a third argument, and says whether there was one. */
    private boolean skipHash() throws RefusedException {
        return skip(',') && peek() == '\'' && quoted() != null;
    }

    private boolean skipClosing() throws RefusedException {
        if (!skip(')') || peek() != ';') {
            return false;
        }
        at++;
        return true;
    }

    /** Moves past this character and the gaps around it, if it comes next. */
    private boolean skip(char expected) throws RefusedException {
        skipGap();
        if (peek() != expected) {
            return false;
        }
        at++;
        skipGap();
        return true;
    }

    /** Moves past whitespace and comments, and past the body of an open heredoc when its line ends. */
    private void skipGap() throws RefusedException {
        while (peek() == '#' || Whitespace.is(peek())) {
            boolean endsLine = peek() == '#' || peek() == '\n';
            at = endsLine ? nextLine(at) : at + 1;
            if (endsLine && !delimiter.isEmpty() && body == null) {
                readBody();
            }
        }
    }

    /** Moves to the next line if nothing but a comment is left on this one, and says whether it did. */
    private boolean skipRestOfLine() {
        int next = skipSpaces(source, at);
        if (next < source.length() && "#\n\r".indexOf(source.charAt(next)) < 0) {
            return false;
        }
        at = nextLine(next);
        return true;
    }

    private char peek() {
        return at < source.length() ? source.charAt(at) : 0;
    }

    private int nextLine(int offset) {
        int end = source.indexOf('\n', offset);
        return end < 0 ? source.length() : end + 1;
    }

    private String withoutReturns(String text) {
        return hasReturns ? text.replace("\r\n", "\n") : text;
    }

    private RefusedException damaged(int offset, String cause) {
        return new RefusedException(Problem.error(path, ObjectFile.lineAt(source, offset), cause));
    }

    /** The loader drops one trailing newline from every value. */
    private static Bytes chomp(Bytes text) {
        int last = Math.max(0, text.length() - 1);
        return text.slice(last, text.length()).latin1().equals("\n") ? text.slice(0, last) : text;
    }

    private static int skipSpaces(String source, int offset) {
        int at = offset;
        while (at < source.length() && (source.charAt(at) == ' ' || source.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }

    private static int skipWord(String source, int offset) {
        int at = offset;
        while (at < source.length() && Quotes.isWordPart(source.charAt(at))) {
            at++;
        }
        return at;
    }
}
