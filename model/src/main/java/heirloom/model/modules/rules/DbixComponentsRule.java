package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import java.util.List;
import java.util.Set;

/**
 * DBIx::Class's components, and those of any other user of Class::C3::Componentised.
 *
 * <pre>{@code
 * __PACKAGE__->load_components('Ordered', '+Zoo::Audited');
 * }</pre>
 */
final class DbixComponentsRule implements Rule {
    @Override
    public Set<String> explains() {
        return Set.of("load_components", "load_own_components");
    }

    @Override
    public void read(Clause clause) {
        String method = clause.classCall();
        if (!method.equals("load_components") && !method.equals("load_own_components")) {
            return;
        }
        Arguments list = clause.arguments(clause.from() + 3);
        String own = method.equals("load_own_components") ? "+" + clause.owner().name() + "::" : "";
        List<Word> names = list.words().stream()
                .filter(word -> !word.text().startsWith("#"))
                .map(word -> word.text().startsWith("+")
                        ? word
                        : new Word(own + word.text(), word.start(), word.end(), word.form()))
                .toList();
        clause.declare(
                clause.owner(),
                Declaration.Style.COMPONENTS,
                Declaration.Effect.PREPEND_NEW,
                names,
                clause.from() + 3,
                list.isConstant());
        clause.owner().setC3(true);
    }
}
