package heirloom.model.perl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The tokens of text that is being typed, up to some offset and without comments. Its brackets need not match. */
public final class CodeTokens {
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private Optional<Token> last = Optional.empty();

    /** Reads as far as the token at an offset, and the one after it. */
    public CodeTokens(String text, int offset) {
        this.text = text;
        PerlLexer lexer = new PerlLexer(text, 0);
        for (Token token = lexer.next(); token != null; token = token.start() > offset ? null : lexer.next()) {
            last = token.start() <= offset ? Optional.of(token) : last;
            if (!isProse(token)) {
                tokens.add(token);
            }
        }
    }

    /** Returns the number of the token that covers an offset, or -1. */
    public int indexAt(int offset) {
        for (int at = tokens.size() - 1; at >= 0 && tokens.get(at).end() > offset; at--) {
            if (tokens.get(at).start() <= offset) {
                return at;
            }
        }
        return -1;
    }

    public int count() {
        return tokens.size();
    }

    /** Says whether the last token that starts by the offset is a comment or POD, and reaches this far. */
    public boolean endsInProse(int offset) {
        return last.filter(token -> isProse(token) && token.end() >= offset && text.charAt(offset - 1) != '\n')
                .isPresent();
    }

    public Token get(int index) {
        return tokens.get(index);
    }

    public String text(int index) {
        return index < 0 || index >= tokens.size() ? "" : tokens.get(index).text(text);
    }

    public boolean is(int index, String wanted) {
        return index >= 0
                && index < tokens.size()
                && tokens.get(index).end() - tokens.get(index).start() == wanted.length()
                && text.startsWith(wanted, tokens.get(index).start());
    }

    public boolean is(int index, Token.Kind kind) {
        return index >= 0 && index < tokens.size() && tokens.get(index).kind() == kind;
    }

    public boolean isName(int index) {
        return is(index, Token.Kind.WORD) || is(index, Token.Kind.KEYWORD);
    }

    /** Returns the package that a token is in. */
    public String packageAt(int index) {
        Deque<String> outer = new ArrayDeque<>();
        String current = "main";
        String next = "";
        for (int at = 0; at < Math.min(index, tokens.size()); at++) {
            if (is(at, "{")) {
                outer.push(current);
                current = next.isEmpty() ? current : next;
                next = "";
            } else if (is(at, "}")) {
                current = outer.isEmpty() ? current : outer.pop();
            } else if (is(at, ";")) {
                current = next.isEmpty() ? current : next;
                next = "";
            } else if ((is(at, "package") || is(at, "class") || is(at, "role"))
                    && isName(at + 1)
                    && startsStatement(at)) {
                next = text(at + 1);
            }
        }
        return current;
    }

    public boolean startsStatement(int index) {
        return index == 0 || is(index - 1, ";") || is(index - 1, "{") || is(index - 1, "}");
    }

    private static boolean isProse(Token token) {
        return token.kind() == Token.Kind.COMMENT || token.kind() == Token.Kind.POD || token.kind() == Token.Kind.DATA;
    }
}
