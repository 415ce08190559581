package heirloom.model.evaluator.syntax;

import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token;
import java.util.function.Supplier;

/** A place in some tokens, and the end that must not be passed. */
final class TokenReader {
    private static final int DEEPEST = 100;

    final Tokens tokens;

    /** Where the tokens' text starts in its whole source. */
    final int base;

    int at;
    int limit;
    private int depth;

    /** What is there is not Perl as the parser knows it. */
    static final class Unparsable extends RuntimeException {
        Unparsable() {
            super(null, null, false, false);
        }
    }

    TokenReader(String text, int base) {
        tokens = new Tokens(text);
        this.base = base;
        limit = tokens.count();
    }

    boolean done() {
        return at >= limit;
    }

    String peek() {
        return done() ? "" : tokens.text(at);
    }

    String next() {
        if (done()) {
            throw new Unparsable();
        }
        return tokens.text(at++);
    }

    boolean sees(String text) {
        return sees(0, text);
    }

    boolean sees(int ahead, String text) {
        return at + ahead < limit && tokens.is(at + ahead, text);
    }

    boolean sees(int ahead, Token.Kind kind) {
        return at + ahead < limit && tokens.is(at + ahead, kind);
    }

    boolean seesName(int ahead) {
        return at + ahead < limit && tokens.isName(at + ahead);
    }

    boolean take(String text) {
        boolean there = sees(text);
        at += there ? 1 : 0;
        return there;
    }

    /** Goes past this token and all that it opens. */
    void skip() {
        at = Math.min(limit, tokens.after(at));
    }

    /** Reads all of what is in the brackets that open here, and goes past them. */
    <T> T inside(Supplier<T> reader) {
        int outer = limit;
        int close = tokens.partner(at);
        if (done() || close <= at || close >= outer) {
            throw new Unparsable();
        }
        at++;
        limit = close;
        try {
            T result = nested(reader);
            if (!done()) {
                throw new Unparsable();
            }
            return result;
        } finally {
            limit = outer;
            at = close + 1;
        }
    }

    <T> T nested(Supplier<T> reader) {
        try {
            if (++depth > DEEPEST) {
                throw new Unparsable();
            }
            return reader.get();
        } finally {
            depth--;
        }
    }

    /** Gives a node the bytes from a token up to here. */
    Node placed(Node node, int first) {
        return node.at(base + tokens.start(first), base + tokens.end(Math.max(first, at - 1)));
    }

    String textFrom(int first) {
        return tokens.source().substring(tokens.start(first), tokens.end(Math.max(first, at - 1)));
    }
}
