package heirloom.model.modules.rules;

import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;

/**
 * The pragma {@code constant}, which makes a sub of each name.
 *
 * <pre>{@code
 * use constant { LEGS => 4, TAILS => 1 };
 * }</pre>
 */
final class ConstantRule implements Rule {
    @Override
    public void read(Clause clause) {
        if (!clause.uses("constant")) {
            return;
        }
        Arguments list = clause.arguments(clause.importsFrom());
        list.items().stream()
                .limit(1)
                .flatMap(first -> list.inside(first).keys(0).stream())
                .forEach(name -> clause.owner().generate(name.text(), "constant", clause.range()));
    }
}
