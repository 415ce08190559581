package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;

/**
 * Two roles in one {@code with} have a method of the same name, and the class does not settle which it wants. Perl
 * refuses to load the class.
 *
 * <pre>{@code
 * package Swims;
 * use Role::Tiny;
 * sub move { 'swims' }
 * package Flies;
 * use Role::Tiny;
 * sub move { 'flies' }
 * package Puffin;
 * use Role::Tiny::With;
 * with 'Swims', 'Flies';
 * }</pre>
 */
final class RoleConflictCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "role-conflict";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        one.faults(code()).forEach(fault -> findings.error(fault.place().range().start(), fault.message()));
    }
}
