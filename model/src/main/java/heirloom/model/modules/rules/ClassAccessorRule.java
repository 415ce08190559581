package heirloom.model.modules.rules;

import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import java.util.List;
import java.util.Set;

/**
 * Class::Accessor and its kin, whose class methods make accessors.
 *
 * <pre>{@code
 * __PACKAGE__->follow_best_practice;
 * __PACKAGE__->mk_accessors(qw(name age));
 * }</pre>
 */
final class ClassAccessorRule implements Rule {
    private static final String PREFIXED = "follow_best_practice";
    private static final Set<String> EVERY_ARGUMENT = Set.of("mk_accessors", "mk_ro_accessors", "mk_wo_accessors");
    private static final Set<String> FIRST_ARGUMENT = Set.of("mk_classdata", "mk_classaccessor", "attr");

    @Override
    public void read(Clause clause) {
        String method = clause.classCall();
        PackageBuilder owner = clause.owner();
        if (method.equals(PREFIXED)) {
            owner.setOption(PREFIXED);
        } else if (EVERY_ARGUMENT.contains(method)
                || FIRST_ARGUMENT.contains(method)
                || method.equals("mk_group_accessors")) {
            accessors(clause, method);
        }
    }

    private static void accessors(Clause clause, String method) {
        Arguments list = clause.arguments(clause.from() + 3);
        PackageBuilder owner = clause.owner();
        boolean grouped = method.equals("mk_group_accessors");
        List<Arguments.Item> items = list.items().stream()
                .skip(grouped ? 1 : 0)
                .limit(FIRST_ARGUMENT.contains(method) ? 1 : Long.MAX_VALUE)
                .toList();
        for (Arguments.Item item : items) {
            Arguments names = list.inside(item);
            if (!names.isConstant()) {
                owner.markHiddenSubs();
            }
            for (Word name :
                    names.words().stream().limit(grouped ? 1 : Long.MAX_VALUE).toList()) {
                boolean prefixed = owner.hasOption(PREFIXED) && EVERY_ARGUMENT.contains(method);
                if (!prefixed || !method.equals("mk_wo_accessors")) {
                    owner.generate((prefixed ? "get_" : "") + name.text(), method, clause.range());
                }
                if (prefixed && !method.equals("mk_ro_accessors")) {
                    owner.generate("set_" + name.text(), method, clause.range());
                }
            }
        }
    }
}
