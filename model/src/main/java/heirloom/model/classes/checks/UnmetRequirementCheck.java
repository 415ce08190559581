package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;

/**
 * A role requires a method that the class lacks at its {@code with}. Perl refuses to load the class. The check is silent
 * if the class may have methods that cannot be read.
 *
 * <pre>{@code
 * package Swims;
 * use Role::Tiny;
 * requires 'fins';
 * package Stone;
 * use Role::Tiny::With;
 * with 'Swims';
 * }</pre>
 */
final class UnmetRequirementCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "unmet-requirement";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        one.faults(code()).forEach(fault -> findings.error(fault.place().range().start(), fault.message()));
    }
}
