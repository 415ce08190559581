package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;

/**
 * Under C3 a class comes before its ancestors, and parents keep their order. Where both cannot hold, Perl dies with
 * "Inconsistent hierarchy during C3 merge".
 *
 * <pre>{@code
 * package Animal;
 * package Pet;
 * our @ISA = ('Animal');
 * package Dog;
 * use mro 'c3';
 * our @ISA = ('Animal', 'Pet');
 * }</pre>
 */
final class InconsistentC3Check implements Check<ClassView> {
    @Override
    public String code() {
        return "inconsistent-c3";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        if (one.usesC3()
                && !one.declaredParents().isEmpty()
                && FamilyTooDeepCheck.hasWholeOrder(one)
                && !one.hasC3Order()) {
            findings.error(
                    one.declaredParents().get(0).offset(),
                    "no C3 order is consistent with the parents' own; list each class before its ancestors, in the same order everywhere");
        }
    }
}
