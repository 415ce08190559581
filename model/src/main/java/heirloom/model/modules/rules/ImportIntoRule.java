package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import heirloom.model.modules.syntax.Tokens;
import java.util.Set;

/**
 * A module whose {@code import} turns a framework on for its user, by way of Import::Into.
 *
 * <pre>{@code
 * sub import { my $target = caller; $_->import::into($target) for qw(Moo strict) }
 * }</pre>
 */
final class ImportIntoRule implements Rule {
    private static final Set<String> SETS_PARENTS = Set.of("base", "parent", "Mojo::Base");

    @Override
    public boolean readsInSubs() {
        return true;
    }

    @Override
    public void read(Clause clause) {
        if (!clause.scope().deferred() || !clause.packages().hasUsed("Import::Into")) {
            return;
        }
        Tokens tokens = clause.tokens();
        clause.forEachToken(at -> {
            if (tokens.is(at, "import::into") && tokens.is(at - 1, "->")) {
                int end = tokens.after(at + 1);
                boolean looped = tokens.is(at - 2, "$_") && (tokens.is(end, "for") || tokens.is(end, "foreach"));
                Arguments modules = new Arguments(
                        tokens, clause.owner().name(), looped ? end + 1 : at - 2, looped ? clause.to() : at - 1);
                boolean certain = clause.scope().sub().equals("import")
                        && !clause.scope().conditional()
                        && at - 2 == clause.from()
                        && (looped || end == clause.to());
                modules.items().forEach(module -> imported(clause, module.text(), certain));
            }
        });
    }

    private static void imported(Clause clause, String module, boolean certain) {
        if (certain && MooseRule.CLASSES.contains(module)) {
            clause.remark(Remark.Kind.FRAMEWORK, module);
        } else if (module.isEmpty() || MooseRule.CLASSES.contains(module) || SETS_PARENTS.contains(module)) {
            clause.owner().addParentSetter(clause.scope().sub());
        }
    }
}
