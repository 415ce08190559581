package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Declaration.Effect;
import heirloom.model.modules.facts.Declaration.Style;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import java.util.List;
import java.util.Set;

/**
 * The pragmas {@code base} and {@code parent}.
 *
 * <pre>{@code
 * use base qw(Animal);
 * use parent -norequire, 'Pet';
 * }</pre>
 */
final class BaseParentRule implements Rule {
    @Override
    public Set<String> explains() {
        return Set.of("base", "parent");
    }

    @Override
    public void read(Clause clause) {
        String pragma = clause.used();
        if (!pragma.equals("base") && !pragma.equals("parent")) {
            return;
        }
        Arguments list = clause.arguments(clause.importsFrom());
        Style style =
                pragma.equals("base") ? Style.BASE : list.has("-norequire") ? Style.PARENT_UNLOADED : Style.PARENT;
        List<Word> names = list.words().stream()
                .filter(word -> !word.text().equals("-norequire"))
                .toList();
        clause.declare(
                clause.owner(),
                style,
                style == Style.BASE ? Effect.APPEND_NEW : Effect.APPEND,
                names,
                clause.importsFrom(),
                list.isConstant());
    }
}
