package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.syntax.Clause;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token;

/**
 * Calls of {@code bless}, which mark a constructor, and whether they name a class.
 *
 * <pre>{@code
 * sub new { my $class = shift; return bless {}, $class }
 * }</pre>
 */
final class BlessRule implements Rule {
    @Override
    public boolean readsInSubs() {
        return true;
    }

    @Override
    public void read(Clause clause) {
        Tokens tokens = clause.tokens();
        clause.forEachToken(Token.Kind.KEYWORD, at -> {
            if (tokens.is(at, "bless")) {
                int second = secondArgument(clause, at);
                if (!tokens.is(second, Token.Kind.STRING)) {
                    clause.remarkAt(at, Remark.Kind.BLESS, "");
                }
                if (second < 0) {
                    clause.remarkAt(at, Remark.Kind.ONE_ARGUMENT_BLESS, "");
                }
            }
        });
    }

    private static int secondArgument(Clause clause, int bless) {
        Tokens tokens = clause.tokens();
        int at = bless + (tokens.is(bless + 1, "(") ? 2 : 1);
        while (at < clause.to() && !tokens.is(at, ")") && !tokens.is(at, "]")) {
            if (tokens.is(at, ",") || tokens.is(at, "=>")) {
                return at + 1 == clause.to() || tokens.is(at + 1, ")") ? -1 : at + 1;
            }
            at = tokens.after(at);
        }
        return -1;
    }
}
