package heirloom.model.modules.rules;

import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;

/**
 * The choice of lookup order, by {@code mro} or Class::C3.
 *
 * <pre>{@code
 * use mro 'c3';
 * mro::set_mro('Dog', 'c3');
 * }</pre>
 */
final class MroRule implements Rule {
    @Override
    public void read(Clause clause) {
        String used = clause.used();
        if (used.equals("mro")) {
            clause.owner().setC3(clause.arguments(clause.importsFrom()).has("c3"));
        } else if (used.equals("Class::C3") && clause.importsFrom() == clause.to()) {
            clause.owner().setC3(true);
        } else if (clause.calls("mro::set_mro") && !clause.scope().deferred()) {
            Arguments list = clause.arguments(clause.from() + 1);
            if (list.isConstant() && list.words().size() == 2) {
                clause.packages()
                        .named(list.words().get(0).text(), clause.range().start())
                        .setC3(list.has("c3"));
            }
        }
    }
}
