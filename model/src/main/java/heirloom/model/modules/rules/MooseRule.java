package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import java.util.List;
import java.util.Set;

/**
 * Moose, Moo and Mouse: their roots, {@code extends}, {@code with} and {@code has}.
 *
 * <pre>{@code
 * use Moo;
 * extends 'Animal';
 * with 'Barks';
 * has name => (is => 'ro');
 * }</pre>
 */
final class MooseRule implements Rule {
    private static final Set<String> CLASSES = Set.of("Moose", "Moo", "Mouse");
    private static final Set<String> ROLES =
            Set.of("Moose::Role", "Moo::Role", "Mouse::Role", "Role::Tiny", "MooseX::Role::Parameterized");
    private static final List<String> NAMED_BY_OPTION = List.of("reader", "writer", "accessor", "predicate", "clearer");

    @Override
    public Set<String> explains() {
        return Set.of("Moose", "Moo", "Mouse", "Moose::Role", "Moo::Role", "Mouse::Role");
    }

    @Override
    public void read(Clause clause) {
        String used = clause.used();
        PackageBuilder owner = clause.owner();
        if (CLASSES.contains(used) && !clause.tokens().is(clause.importsFrom() + 1, ")")) {
            owner.setFramework(used);
            clause.declareRoot(used + "::Object");
        } else if (ROLES.contains(used) && !clause.tokens().is(clause.importsFrom() + 1, ")")) {
            owner.setFramework(used);
            owner.setRole(true);
        } else if (used.equals("Moose::Exporter") || used.equals("Mouse::Exporter")) {
            owner.markHiddenSubs();
        } else if (clause.calls("extends")) {
            extend(clause);
        } else if (clause.calls("with") && !clause.scope().deferred()) {
            clause.arguments(clause.from() + 1).words().forEach(role -> clause.remark(Remark.Kind.ROLE, role.text()));
        } else if (clause.calls("has") && !clause.scope().deferred()) {
            attributes(clause);
        } else if (clause.tokens().is(clause.from(), "also") && clause.tokens().is(clause.from() + 1, "=>")) {
            reexport(clause, clause.arguments(clause.from()));
        } else if (clause.tokens().is(clause.from() + 2, "setup_import_methods")) {
            reexport(clause, clause.arguments(clause.from() + 3));
        }
    }

    private static void reexport(Clause clause, Arguments options) {
        clause.owner().generate("import", "Moose::Exporter", clause.range());
        if (options.has("base_class_roles")
                || options.valueOf("also")
                        .map(options::inside)
                        .filter(also -> CLASSES.stream().anyMatch(also::has))
                        .isPresent()) {
            clause.owner().addParentSetter("import");
        }
    }

    private static void extend(Clause clause) {
        Arguments list = clause.arguments(clause.from() + 1);
        boolean constant = list.items().stream().allMatch(item -> item.word().isPresent() || list.isHash(item));
        clause.declare(
                clause.owner(),
                Declaration.Style.EXTENDS,
                Declaration.Effect.SET,
                list.words(),
                clause.from() + 1,
                constant);
        if (clause.owner().framework().isEmpty()) {
            clause.doubt(clause.owner(), "`extends` comes from a module that is not known");
        }
    }

    private static void attributes(Clause clause) {
        Arguments list = clause.arguments(clause.from() + 1);
        PackageBuilder owner = clause.owner();
        if (list.items().isEmpty()) {
            return;
        }
        Arguments names = list.inside(list.items().get(0));
        if (!names.isConstant()) {
            owner.markHiddenSubs();
        }
        String access = list.valueOf("is")
                .map(Arguments.Item::text)
                .orElse(owner.framework().startsWith("Moose") ? "bare" : "rw");
        for (Word name : names.words()) {
            String plain = name.text();
            if (!access.equals("bare") && !list.has("reader")) {
                owner.generate(plain, "has", clause.range());
            }
            if (access.equals("rwp")) {
                owner.generate("_set_" + plain, "has", clause.range());
            }
            for (String option : NAMED_BY_OPTION) {
                String prefix = (plain.startsWith("_") ? "_" : "")
                        + (option.equals("clearer") ? "clear" : "has")
                        + (plain.startsWith("_") ? "" : "_");
                list.valueOf(option)
                        .map(Arguments.Item::text)
                        .ifPresent(given ->
                                owner.generate(given.equals("1") ? prefix + plain : given, "has", clause.range()));
            }
        }
        list.valueOf("handles").ifPresent(handles -> {
            if (!list.isNested(handles)) {
                owner.markHiddenSubs();
            }
            (list.isHash(handles)
                            ? list.inside(handles).keys(0)
                            : list.isNested(handles) ? list.inside(handles).words() : List.<Word>of())
                    .forEach(method -> owner.generate(method.text(), "handles", clause.range()));
        });
    }
}
