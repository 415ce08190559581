package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import java.util.Set;

/**
 * Moose, Moo and Mouse: their roots, {@code extends} and {@code with}.
 *
 * <pre>{@code
 * use Moo;
 * extends 'Animal';
 * with 'Barks';
 
 * }</pre>
 */
final class MooseRule implements Rule {
    private static final Set<String> CLASSES = Set.of("Moose", "Moo", "Mouse");
    private static final Set<String> ROLES =
            Set.of("Moose::Role", "Moo::Role", "Mouse::Role", "Role::Tiny", "MooseX::Role::Parameterized");
    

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
        }  else if (clause.calls("extends")) {
            extend(clause);
        } else if (clause.calls("with") && !clause.scope().deferred()) {
            clause.arguments(clause.from() + 1).words().forEach(role -> clause.remark(Remark.Kind.ROLE, role.text()));
        }  else if (clause.tokens().is(clause.from(), "also") && clause.tokens().is(clause.from() + 1, "=>")) {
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

}
