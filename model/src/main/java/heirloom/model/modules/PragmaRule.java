package heirloom.model.modules;

import heirloom.model.modules.Declaration.Effect;
import heirloom.model.modules.Declaration.Style;
import java.util.List;
import java.util.stream.Stream;

/** Perl's own {@code base}, {@code parent}, {@code mro} and {@code constant}, and {@code if} in front of them. */
final class PragmaRule implements Rule {
    @Override
    public void read(Clause clause) {
        String used = clause.used();
        switch (used) {
            case "base", "parent" -> inherit(clause, used);
            case "mro" ->
                clause.owner().c3 = clause.arguments(clause.importsFrom()).has("c3");
            case "Class::C3" -> clause.owner().c3 |= clause.importsFrom() == clause.to();
            case "constant" -> constants(clause);
            case "Exporter", "AutoLoader" ->
                clause.arguments(clause.importsFrom())
                        .words()
                        .forEach(word -> clause.owner().generate(word.text(), used, clause.range()));
            case "if" -> {
                Arguments list = clause.arguments(clause.importsFrom());
                if (Stream.of("base", "parent", "Moose", "Moo", "Mouse", "Mojo::Base")
                        .anyMatch(list::has)) {
                    clause.doubt(clause.owner(), "they depend on a condition");
                }
            }
            default -> {
                if (clause.calls("mro::set_mro") && !clause.scope().deferred()) {
                    Arguments list = clause.arguments(clause.from() + 1);
                    if (list.isConstant() && list.words().size() == 2) {
                        clause.packages()
                                .named(
                                        list.words().get(0).text(),
                                        clause.range().start())
                                .c3 = list.has("c3");
                    }
                }
            }
        }
    }

    private static void inherit(Clause clause, String pragma) {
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

    private static void constants(Clause clause) {
        Arguments list = clause.arguments(clause.importsFrom());
        list.items().stream()
                .limit(1)
                .flatMap(first -> list.inside(first).keys(0).stream())
                .forEach(name -> clause.owner().generate(name.text(), "constant", clause.range()));
    }
}
