package heirloom.model.modules.rules;

import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import java.util.Set;

/**
 * Class::Tiny and Object::Tiny, which give a root class and an accessor for each field.
 *
 * <pre>{@code
 * use Class::Tiny qw(name), { legs => 4 };
 * }</pre>
 */
final class ClassTinyRule implements Rule {
    @Override
    public Set<String> explains() {
        return Set.of("Class::Tiny", "Object::Tiny");
    }

    @Override
    public void read(Clause clause) {
        String used = clause.used();
        PackageBuilder owner = clause.owner();
        if (used.equals("Class::Tiny") || used.equals("Object::Tiny")) {
            clause.declareRoot(used.equals("Class::Tiny") ? "Class::Tiny::Object" : used);
            Arguments list = clause.arguments(clause.importsFrom());
            list.items()
                    .forEach(item -> list.inside(item)
                            .keys(0)
                            .forEach(field -> owner.generate(field.text(), used, clause.range())));
        }
    }
}
