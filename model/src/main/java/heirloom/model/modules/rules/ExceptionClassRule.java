package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Exception::Class, which makes a class of each name that it is given.
 *
 * <pre>{@code
 * use Exception::Class 'Zoo::Error', 'Zoo::Escape' => { isa => 'Zoo::Error', fields => ['cage'] };
 * }</pre>
 */
final class ExceptionClassRule implements Rule {
    private static final String MODULE = "Exception::Class";

    @Override
    public Set<String> explains() {
        return Set.of(MODULE);
    }

    @Override
    public void read(Clause clause) {
        if (!clause.used().equals(MODULE)) {
            return;
        }
        Arguments list = clause.arguments(clause.importsFrom());
        List<Arguments.Item> items = list.items();
        for (int i = 0; i < items.size(); i++) {
            boolean described = i + 1 < items.size() && list.isHash(items.get(i + 1));
            Optional<Arguments> options = described ? Optional.of(list.inside(items.get(i + 1))) : Optional.empty();
            items.get(i).word().ifPresent(name -> define(clause, name, options));
        }
    }

    private static void define(Clause clause, Word name, Optional<Arguments> options) {
        PackageBuilder made = clause.packages().named(name.text(), name.start());
        Optional<Arguments.Item> isa = options.flatMap(given -> given.valueOf("isa"));
        Optional<Word> parent =
                isa.isPresent() ? isa.get().word() : Optional.of(Word.implied(MODULE + "::Base", name.start()));
        Range range = new Range(name.start(), name.end());
        made.declare(new Declaration(
                Declaration.Style.EXCEPTION,
                Declaration.Effect.APPEND_NEW,
                parent.stream().toList(),
                range,
                range,
                true,
                parent.isPresent() ? "" : "a parent's name is computed"));
        options.flatMap(given -> given.valueOf("fields").map(given::inside))
                .ifPresent(fields -> fields.words().forEach(field -> made.generate(field.text(), MODULE, range)));
    }
}
