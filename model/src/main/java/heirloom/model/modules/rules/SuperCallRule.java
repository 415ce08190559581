package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.syntax.Clause;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token;
import heirloom.model.text.Names;

/**
 * Calls of an ancestor's method through {@code SUPER::}.
 *
 * <pre>{@code
 * sub speak { return shift->SUPER::speak() }
 * }</pre>
 */
final class SuperCallRule implements Rule {
    private static final String SUPER = "SUPER::";

    @Override
    public boolean readsInSubs() {
        return true;
    }

    @Override
    public void read(Clause clause) {
        Tokens tokens = clause.tokens();
        clause.forEachToken(Token.Kind.WORD, at -> {
            if (tokens.is(at - 1, "->") && tokens.source().startsWith(SUPER, tokens.start(at))) {
                clause.remarkAt(
                        at, Remark.Kind.SUPER_CALL, Names.decode(tokens.text(at).substring(SUPER.length())));
            }
        });
    }
}
