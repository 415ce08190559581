package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Mojo::Base, and the {@code -base} flag that its subclasses and imitators take.
 *
 * <pre>{@code
 * use Mojo::Base 'Animal', -signatures;
 * }</pre>
 */
final class MojoBaseRule implements Rule {
    private static final String BASE = "Mojo::Base";

    @Override
    public Set<String> explains() {
        return Set.of(BASE, "Mojo::DynamicMethods");
    }

    @Override
    public boolean readsInSubs() {
        return true;
    }

    @Override
    public void read(Clause clause) {
        String used = clause.used();
        if (clause.calls("has")
                && clause.owner().framework().equals(BASE)
                && clause.arguments(clause.from() + 1)
                        .valueOf("weak")
                        .filter(value -> !value.text().equals("0"))
                        .isPresent()) {
            clause.declareHelper("_Base", "new", BASE, false);
        }
        if (used.isEmpty()) {
            return;
        }
        Arguments flags = clause.arguments(clause.importsFrom());
        if (used.equals("Mojo::DynamicMethods") && flags.has("-dispatch")) {
            clause.declareHelper("_Dynamic", "can", used, true);
        }
        if (!used.equals(BASE) && !flags.has("-base") && !flags.has("-Base")) {
            return;
        }
        clause.owner().setFramework(BASE);
        if (flags.has("-role")) {
            clause.owner().setRole(true);
        }
        List<Word> names = new ArrayList<>(flags.words().stream()
                .filter(word -> used.equals(BASE) && !word.text().startsWith("-"))
                .toList());
        flags.words().stream()
                .filter(word -> word.text().equalsIgnoreCase("-base"))
                .forEach(flag -> names.add(new Word(used, flag.start(), flag.end(), Word.Form.IMPLIED)));
        if (!names.isEmpty() || !flags.isConstant()) {
            clause.declare(
                    clause.owner(),
                    Declaration.Style.MOJO,
                    Declaration.Effect.APPEND,
                    names,
                    clause.importsFrom(),
                    flags.isConstant());
        }
        if (!used.equals(BASE)) {
            clause.doubt(clause.owner(), "what -base means is up to " + used);
        }
    }
}
