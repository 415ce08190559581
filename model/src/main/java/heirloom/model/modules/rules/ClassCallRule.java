package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.syntax.Clause;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token;

/**
 * Calls that a package makes as it loads. They may add subs or parents.
 *
 * <pre>{@code
 * __PACKAGE__->setup;
 * register('Dog');
 * }</pre>
 */
final class ClassCallRule implements Rule {
    @Override
    public void read(Clause clause) {
        Tokens tokens = clause.tokens();
        if (!clause.classCall().isEmpty()) {
            clause.remark(Remark.Kind.CLASS_CALL, clause.classCall());
        } else if (!clause.scope().deferred()
                && tokens.is(clause.from(), Token.Kind.WORD)
                && tokens.is(clause.from() + 1, "(")) {
            clause.remark(Remark.Kind.CLASS_CALL, tokens.text(clause.from()));
        }
    }
}
