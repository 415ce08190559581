package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;

/**
 * A modifier wraps a method that the class does not have. Perl refuses to load the class. The check is silent if the
 * class may have methods that cannot be read.
 *
 * <pre>{@code
 * package Dog;
 * use Class::Method::Modifiers;
 * before bark => sub { warn 'about to' };
 * }</pre>
 */
final class ModifierWithoutMethodCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "modifier-without-method";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        one.faults(code()).forEach(fault -> findings.error(fault.place().range().start(), fault.message()));
    }
}
