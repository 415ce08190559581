package heirloom.model.modules;

import java.util.List;
import java.util.Set;

/** Class::Accessor and its kin, and the tiny builders that take a list of fields. */
final class AccessorRule implements Rule {
    private static final Set<String> EVERY_ARGUMENT = Set.of("mk_accessors", "mk_ro_accessors", "mk_wo_accessors");
    private static final Set<String> FIRST_ARGUMENT = Set.of("mk_classdata", "mk_classaccessor", "attr");

    @Override
    public void read(Clause clause) {
        String method = clause.classCall();
        String used = clause.used();
        PackageSource owner = clause.owner();
        if (method.equals("follow_best_practice")) {
            owner.prefixedAccessors = true;
        } else if (EVERY_ARGUMENT.contains(method)
                || FIRST_ARGUMENT.contains(method)
                || method.equals("mk_group_accessors")) {
            accessors(clause, method);
        } else if (used.equals("Class::Tiny") || used.equals("Object::Tiny")) {
            clause.declareRoot(used.equals("Class::Tiny") ? "Class::Tiny::Object" : used);
            Arguments list = clause.arguments(clause.importsFrom());
            list.items()
                    .forEach(item -> list.inside(item)
                            .keys(0)
                            .forEach(field -> owner.generate(field.text(), used, clause.range())));
        }
    }

    private static void accessors(Clause clause, String method) {
        Arguments list = clause.arguments(clause.from() + 3);
        PackageSource owner = clause.owner();
        boolean grouped = method.equals("mk_group_accessors");
        List<Arguments.Item> items = list.items().stream()
                .skip(grouped ? 1 : 0)
                .limit(FIRST_ARGUMENT.contains(method) ? 1 : Long.MAX_VALUE)
                .toList();
        for (Arguments.Item item : items) {
            Arguments names = list.inside(item);
            owner.hidesSubs |= !names.isConstant();
            for (Word name :
                    names.words().stream().limit(grouped ? 1 : Long.MAX_VALUE).toList()) {
                boolean prefixed = owner.prefixedAccessors && EVERY_ARGUMENT.contains(method);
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
