package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import heirloom.model.perl.Token;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Moose, Moo and Mouse: their roots, {@code extends} and {@code with}.
 *
 * <pre>{@code
 * use Moo;
 * extends 'Animal';
 * with 'Barks';
 *
 * }</pre>
 */
final class MooseRule implements Rule {
    static final Set<String> CLASSES = Set.of("Moose", "Moo", "Mouse");
    private static final Set<String> ROLES =
            Set.of("Moose::Role", "Moo::Role", "Mouse::Role", "Role::Tiny", "MooseX::Role::Parameterized");

    private static final Set<String> COMPOSING = Set.of("with", "before", "after", "around", "override", "augment");
    private static final Pattern OWN_BASE = Pattern.compile("base_class|superclasses");

    @Override
    public Set<String> explains() {
        return Set.of("Moose", "Moo", "Mouse", "Moose::Role", "Moo::Role", "Mouse::Role");
    }

    @Override
    public boolean readsInSubs() {
        return true;
    }

    @Override
    public void read(Clause clause) {
        String used = clause.used();
        PackageBuilder owner = clause.owner();
        if (!clause.scope().deferred()
                && clause.tokens().is(clause.from(), Token.Kind.WORD)
                && COMPOSING.contains(clause.tokens().text(clause.from()))) {
            clause.remark(Remark.Kind.COMPOSITION, "");
        }
        if (CLASSES.contains(used) && !clause.tokens().is(clause.importsFrom() + 1, ")")) {
            owner.setFramework(used);
            clause.declareRoot(used + "::Object");
        } else if (ROLES.contains(used) && !clause.tokens().is(clause.importsFrom() + 1, ")")) {
            owner.setFramework(used);
            owner.setRole(true);
        } else if (clause.calls("extends")) {
            extend(clause);
        } else if (clause.calls("with") && !clause.scope().deferred()) {
            clause.arguments(clause.from() + 1).words().forEach(role -> clause.remark(Remark.Kind.ROLE, role.text()));
        } else if (clause.tokens().is(clause.from(), "also") && clause.tokens().is(clause.from() + 1, "=>")) {
            reexport(clause, clause.arguments(clause.from()));
        } else if (clause.tokens().is(clause.from() + 2, "setup_import_methods")) {
            reexport(clause, clause.arguments(clause.from() + 3));
        }
    }

    private static void reexport(Clause clause, Arguments options) {
        clause.owner().generate("import", "Moose::Exporter", clause.range());
        Optional<String> framework = options.valueOf("also")
                .map(options::inside)
                .flatMap(also -> CLASSES.stream().filter(also::has).findFirst());
        boolean ownBase = options.has("base_class_roles")
                || OWN_BASE.matcher(clause.tokens().source()).find();
        if (framework.isPresent() && !ownBase) {
            clause.remark(Remark.Kind.FRAMEWORK, framework.get());
        } else if (framework.isPresent() || options.has("base_class_roles")) {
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
            clause.doubt(clause.owner(), Declaration.UNKNOWN_EXTENDS);
        }
    }
}
