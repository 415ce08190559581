package heirloom.model.perl;

import static heirloom.model.perl.Cursor.isDigit;
import static heirloom.model.perl.Cursor.isSpace;
import static heirloom.model.perl.Cursor.isWordPart;
import static heirloom.model.perl.Cursor.isWordStart;

import heirloom.model.perl.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits Perl into tokens without running it. It accepts any text: what is left open runs to the end.
 *
 * <p>Whether {@code /}, {@code <}, {@code %} and others start a term depends on what came before, which is tracked as
 * Perl does. After a word that Perl does not define, only its prototype could tell; the spacing decides.
 */
public final class PerlLexer {
    /** By their first character, longest first. */
    private static final List<List<String>> LONG_OPERATORS = byFirstCharacter(
            "<=>", "**=", "||=", "&&=", "//=", "<<=", ">>=", "...", "->", "=>", "++", "--", "**", "=~", "!~", "==",
            "!=", "<=", ">=", "&&", "||", "//", "..", "<<", ">>", "+=", "-=", "*=", "/=", ".=", "%=", "&=", "|=", "^=",
            "~~");

    private static final String[] CHARACTERS = IntStream.range(0, 128)
            .mapToObj(Character::toString)
            .map(String::intern)
            .toArray(String[]::new);
    private static final int LONGEST_GLOB = 256;
    private static final Set<String> SYNTAX_MODULES =
            Set.of("Object::Pad", "Feature::Compat::Class", "Function::Parameters", "Method::Signatures");
    private static final Set<String> DECLARATORS = Set.of("method", "fun", "func", "classmethod");

    private final Cursor in;
    private final Deque<Body> bodies = new ArrayDeque<>();
    private final Deque<Expect> afterBraces = new ArrayDeque<>();
    private Expect expect = Expect.STATEMENT;
    /** The last word, operator or bracket, or empty after any other token. */
    private String previous = "";

    private boolean bodyDue;
    private boolean inSubHeader;
    private boolean ended;
    /** Whether the source has shown that it has keywords which declare subs, with signatures, as {@code sub} does. */
    private boolean hasDeclarators;

    private enum Expect {
        STATEMENT,
        TERM,
        OPERATOR,
        EITHER
    }

    private record Body(String terminator, boolean indented) {}

    /** Starts at an offset where a statement could begin. */
    public PerlLexer(String source, int offset) {
        in = new Cursor(source, offset);
    }

    private static List<List<String>> byFirstCharacter(String... operators) {
        List<List<String>> table = new ArrayList<>();
        while (table.size() < 128) {
            table.add(new ArrayList<>());
        }
        for (String operator : operators) {
            table.get(operator.charAt(0)).add(operator);
        }
        return table;
    }

    /** Returns all the tokens of the source, in order. */
    public static List<Token> tokens(String source) {
        PerlLexer lexer = new PerlLexer(source, 0);
        List<Token> tokens = new ArrayList<>();
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            tokens.add(token);
        }
        return tokens;
    }

    /** Returns the next token, or null at the end. */
    public @Nullable Token next() {
        if (!bodyDue && bodies.isEmpty()) {
            in.at = in.nextVisible();
        }
        while (!bodyDue && !bodies.isEmpty() && isSpace(in.peek(0))) {
            bodyDue = in.peek(0) == '\n';
            in.at++;
        }
        if (in.done()) {
            return null;
        }
        int start = in.at;
        Kind kind = scan();
        return new Token(kind, start, in.at);
    }

    /** Returns the {@code hashCode} of a token's text, without making that text. */
    public int hashOf(Token token) {
        int hash = 0;
        for (int at = token.start(); at < token.end(); at++) {
            hash = 31 * hash + in.charAt(at);
        }
        return hash;
    }

    /** Says whether the last token was a quote or a heredoc that is never closed. */
    public boolean isLeftOpen() {
        return in.leftOpen;
    }

    private Kind scan() {
        char c = in.peek(0);
        if (ended) {
            in.at = in.source.length();
            return Kind.DATA;
        } else if (bodyDue) {
            Body body = bodies.remove();
            in.skipLinesThrough(body.terminator(), body.indented());
            bodyDue = !bodies.isEmpty();
            return Kind.BODY;
        } else if (c == '#') {
            in.at = in.lineEnd();
            return Kind.COMMENT;
        } else if (c == '=' && startsPod()) {
            in.skipPod();
            return Kind.POD;
        } else if (isWordStart(c) || (c == ':' && in.peek(1) == ':' && isWordStart(in.peek(2)))) {
            return word();
        } else if (isDigit(c) || (c == '.' && isDigit(in.peek(1)) && expect != Expect.OPERATOR)) {
            in.skipNumber();
            return term(Kind.NUMBER);
        }
        return switch (c) {
            case '\'', '"', '`' -> quoted(Kind.STRING, 1);
            case '$', '@' -> variable();
            case '%', '&', '*' -> startsVariable() ? variable() : operator();
            case '/' -> startsRegex() ? quoted(Kind.REGEX, 1) : operator();
            case '<' -> angle();
            case '(' -> inSubHeader && skipPrototype() ? Kind.PROTOTYPE : bracket(c);
            case ')', '[', ']', '{', '}' -> bracket(c);
            case '-' -> startsFileTest() ? operator(2, Expect.TERM) : operator();
            default -> operator();
        };
    }

    private Kind term(Kind kind) {
        expect = Expect.OPERATOR;
        previous = "";
        return kind;
    }

    private boolean startsPod() {
        return (in.at == 0 || in.peek(-1) == '\n' || in.peek(-1) == '\ufeff') && Character.isLetter(in.peek(1));
    }

    private boolean wantsTerm() {
        return expect == Expect.EITHER
                ? isSpace(in.peek(-1)) && !isSpace(in.peek(1)) && in.peek(1) != '='
                : expect != Expect.OPERATOR;
    }

    private boolean startsRegex() {
        // "shift // 1" is a default, but "split //, $x" is an empty pattern.
        return (in.peek(1) == '/' && Keywords.isKeyword(previous)) ? previous.equals("split") : wantsTerm();
    }

    private boolean startsVariable() {
        char next = in.peek(1);
        if (previous.equals("->")) {
            return true;
        }
        if (in.peek(0) == '*' && previous.equals("=") && !isSpace(next)) {
            return true;
        }
        String punctuation = in.peek(0) == '%' ? "${^+-!" : in.peek(0) == '*' ? "${^\"'`/#" : "${";
        return wantsTerm()
                && (isWordStart(next) || (next == ':' && in.peek(2) == ':') || punctuation.indexOf(next) >= 0);
    }

    private boolean startsFileTest() {
        if (expect == Expect.OPERATOR || "rwxoRWXOezsfdlpSbctugkTBAMC".indexOf(in.peek(1)) < 0) {
            return false;
        }
        return !isWordPart(in.peek(2));
    }

    private Kind word() {
        int start = in.at;
        in.skipQualifiedName(false);
        String word = in.source.substring(start, in.at);
        int after = in.nextVisible();
        boolean method = previous.equals("->");
        char next = in.charAt(after);
        boolean key = (next == '=' && in.charAt(after + 1) == '>') || (next == '}' && previous.equals("{"));
        boolean declared =
                previous.equals("sub") || previous.equals("package") || (inSubHeader && DECLARATORS.contains(previous));
        // As in :reader(y), which is no transliteration.
        boolean argument =
                next == ')' && previous.equals("(") && word.length() <= 2 && word.matches("[msy]|tr|q[qrwx]?");
        hasDeclarators |= (previous.equals("use") && SYNTAX_MODULES.contains(word))
                || (word.equals("field") && expect == Expect.STATEMENT && "$@%".indexOf(next) >= 0);
        inSubHeader |= !method && !key && opensSubHeader(word, after);
        if (method || key || declared || argument) {
            in.skipQualifiedName(!method && !key);
            return term(Kind.WORD);
        }
        if (expect == Expect.OPERATOR && word.charAt(0) == 'x' && (word.length() == 1 || isDigit(word.charAt(1)))) {
            in.at = start;
            return operator(1, Expect.TERM);
        }
        return switch (word) {
            case "q", "qq", "qw", "qx" -> quoted(Kind.STRING, 1);
            case "m", "qr" -> quoted(Kind.REGEX, 1);
            case "s", "tr", "y" -> quoted(Kind.REGEX, 2);
            default -> Keywords.isKeyword(word) ? keyword(word) : bareword(word);
        };
    }

    private boolean opensSubHeader(String word, int after) {
        boolean named = isWordStart(in.charAt(after));
        boolean first = expect == Expect.STATEMENT || previous.equals("}");
        if (word.equals("method") && named) {
            return first || previous.equals("async") || previous.equals("my");
        } else if (!hasDeclarators || Keywords.isKeyword(word)) {
            return false;
        } else if (DECLARATORS.contains(word)) {
            return named ? first : "($".indexOf(in.charAt(after)) >= 0;
        }
        return first && hasSignature(after);
    }

    /** Says whether a name, or none, and then plain parameters and a block follow, as they do a keyword of the user's. */
    private boolean hasSignature(int after) {
        Cursor ahead = new Cursor(in.source, after);
        ahead.skipWord();
        ahead.at = ahead.nextVisible();
        if (ahead.peek(0) != '(') {
            return false;
        }
        do {
            ahead.at++;
        } while (isWordPart(ahead.peek(0)) || isSpace(ahead.peek(0)) || "$@%,:=".indexOf(ahead.peek(0)) >= 0);
        boolean closed = ahead.peek(0) == ')';
        ahead.at++;
        return closed && ahead.charAt(ahead.nextVisible()) == '{';
    }

    private Kind keyword(String word) {
        if (word.equals("format") && expect == Expect.STATEMENT && opensFormat()) {
            bodies.add(new Body(".", false));
        }
        ended = word.equals("__END__") || word.equals("__DATA__");
        inSubHeader |= word.equals("sub");
        expect = Keywords.isTerm(word) ? Expect.OPERATOR : Expect.TERM;
        previous = word;
        return Kind.KEYWORD;
    }

    private boolean opensFormat() {
        Cursor ahead = new Cursor(in.source, in.nextVisible());
        ahead.skipQualifiedName(true);
        ahead.at = ahead.nextVisible();
        if (ahead.peek(0) != '=') {
            return false;
        }
        ahead.at++;
        return ahead.nextVisible() > ahead.lineEnd();
    }

    private Kind bareword(String word) {
        in.skipQualifiedName(true);
        expect = Expect.EITHER;
        previous = word;
        return Kind.WORD;
    }

    private Kind quoted(Kind kind, int parts) {
        in.skipToDelimiter();
        boolean paired = in.skipDelimited();
        if (parts == 2 && !in.done()) {
            if (paired) {
                in.skipToDelimiter();
            } else {
                in.at--;
            }
            in.skipDelimited();
        }
        while (kind == Kind.REGEX && "msixpodualngcer".indexOf(in.peek(0)) >= 0) {
            in.at++;
        }
        return term(kind);
    }

    private Kind variable() {
        boolean scalar = in.peek(0) == '$';
        boolean handle = scalar
                && previous.length() > 2
                && (previous.equals("print") || previous.equals("printf") || previous.equals("say"));
        in.at++;
        if (scalar && in.peek(0) == '#' && (isWordStart(in.peek(1)) || "{$*".indexOf(in.peek(1)) >= 0)) {
            in.at++;
        }
        char c = in.peek(0);
        boolean reference = c == '$' && (!scalar || isWordStart(in.peek(1)) || "${:".indexOf(in.peek(1)) >= 0);
        if (isWordPart(c) || in.sees("::")) {
            in.skipQualifiedName(!isDigit(c));
        } else if (c == '^' && isWordStart(in.peek(1))) {
            in.at += 2;
        } else if (!reference && !in.done() && !isSpace(c) && c != '{' && !(inSubHeader && (c == ')' || c == ','))) {
            in.at++;
        }
        term(Kind.VARIABLE);
        expect = handle && isSpace(in.peek(0)) ? Expect.EITHER : expect;
        previous = "$";
        return Kind.VARIABLE;
    }

    private Kind angle() {
        if (in.sees("<<>>")) {
            in.at += 4;
            return term(Kind.STRING);
        } else if (in.sees("<<")) {
            return expect != Expect.OPERATOR && skipHeredocOpening() ? term(Kind.HEREDOC) : operator();
        } else if (wantsTerm()) {
            for (int i = 1; i < LONGEST_GLOB && "\n;<\0".indexOf(in.peek(i)) < 0; i++) {
                if (in.peek(i) == '>' && in.peek(i - 1) != '-' && in.peek(i - 1) != '=') {
                    in.at += i + 1;
                    return term(Kind.STRING);
                }
            }
        }
        return operator();
    }

    private boolean skipHeredocOpening() {
        boolean indented = in.peek(2) == '~';
        Cursor ahead = new Cursor(in.source, in.at + (indented ? 3 : 2));
        int visible = ahead.nextVisible();
        String terminator;
        if ("'\"`".indexOf(ahead.charAt(visible)) >= 0) {
            ahead.at = visible;
            ahead.skipDelimited();
            terminator = in.source.substring(visible + 1, Math.max(visible + 1, ahead.at - 1));
        } else {
            ahead.at += ahead.peek(0) == '\\' ? 1 : 0;
            int start = ahead.at;
            if (!isWordStart(ahead.peek(0))) {
                return false;
            }
            ahead.skipWord();
            terminator = in.source.substring(start, ahead.at);
        }
        in.at = ahead.at;
        bodies.add(new Body(terminator, indented));
        return true;
    }

    private boolean skipPrototype() {
        int length = 1;
        while ("$@%&*;\\[]+_ \t".indexOf(in.peek(length)) >= 0) {
            length++;
        }
        if (in.peek(length) != ')') {
            return false;
        }
        in.at += length + 1;
        previous = ")";
        return true;
    }

    private Kind bracket(char c) {
        in.at++;
        if (c == '{') {
            afterBraces.push(opensBlock() ? Expect.STATEMENT : Expect.OPERATOR);
            inSubHeader = false;
            expect = Expect.STATEMENT;
        } else if (c == '}') {
            expect = afterBraces.isEmpty() ? Expect.STATEMENT : afterBraces.pop();
        } else {
            expect = c == ')' || c == ']' ? Expect.OPERATOR : Expect.TERM;
        }
        previous = CHARACTERS[c];
        return Kind.BRACKET;
    }

    /** Whether a term may follow this brace's partner, as after a block but not after a subscript or a hash. */
    private boolean opensBlock() {
        if (previous.equals("do") || previous.equals("eval") || previous.equals("sub")) {
            return false;
        }
        return inSubHeader
                || expect == Expect.STATEMENT
                || previous.equals(")")
                || previous.equals(":")
                || previous.isEmpty()
                || (isWordStart(previous.charAt(0)) && !previous.equals("return"));
    }

    private Kind operator() {
        char first = in.peek(0);
        if (first != ';' && first != ',' && "<=>*|&/.-+~".indexOf(in.peek(1)) >= 0) {
            for (String operator : LONG_OPERATORS.get(Math.min(first, LONG_OPERATORS.size() - 1))) {
                if (in.sees(operator)) {
                    boolean step = operator.equals("++") || operator.equals("--");
                    return operator(operator.length(), step && expect == Expect.OPERATOR ? expect : Expect.TERM);
                }
            }
        }
        inSubHeader &= first != ';';
        return operator(1, first == ';' ? Expect.STATEMENT : Expect.TERM);
    }

    private Kind operator(int length, Expect next) {
        char first = in.peek(0);
        previous = length == 1 && first < CHARACTERS.length
                ? CHARACTERS[first]
                : in.source.substring(in.at, in.at + length);
        in.at += length;
        expect = next;
        return Kind.OPERATOR;
    }
}
