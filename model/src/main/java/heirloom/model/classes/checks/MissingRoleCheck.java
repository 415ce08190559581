package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;

/**
 * A role is in none of the open files, nor in a library folder.
 *
 * <pre>{@code
 * package Mole;
 * use Role::Tiny::With;
 * with 'Burrows';
 * }</pre>
 */
final class MissingRoleCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "missing-role";
    }

    /** The fault's message is the role's name. An unreadable one has a check of its own. */
    @Override
    public void run(ClassView one, Findings findings) {
        one.faults(code()).stream()
                .filter(fault -> one.unreadable(fault.message()).isEmpty())
                .forEach(fault -> findings.warning(
                        fault.place().range().start(),
                        "role " + fault.message()
                                + " was not found; install it, or add its folder to the library folders"));
    }
}
