package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.syntax.Clause;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token;
import heirloom.model.text.Names;

/**
 * {@code use} and {@code require}: what a package loads, and which version it asks for.
 *
 * <pre>{@code
 * use Carp 1.3 qw(croak);
 * require Storable;
 * }</pre>
 */
final class UseRequireRule implements Rule {
    @Override
    public boolean readsInSubs() {
        return true;
    }

    @Override
    public void read(Clause clause) {
        Tokens tokens = clause.tokens();
        String used = clause.used();
        if (!used.isEmpty()) {
            int list = clause.importsFrom();
            boolean nothing = tokens.is(list, "(") && tokens.is(list + 1, ")");
            clause.packages().noteUse(used);
            clause.owner()
                    .note(new Remark(
                            nothing ? Remark.Kind.LOAD : Remark.Kind.IMPORT,
                            used,
                            clause.usedVersion(),
                            clause.range()));
        } else if (tokens.is(clause.from(), "require")
                && tokens.is(clause.from() + 1, Token.Kind.WORD)
                && !clause.scope().deferred()) {
            clause.remark(Remark.Kind.LOAD, Names.decode(tokens.text(clause.from() + 1)));
        }
    }
}
