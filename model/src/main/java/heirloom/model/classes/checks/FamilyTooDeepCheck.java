package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import java.util.List;
import java.util.OptionalInt;

/**
 * A class has more than 256 generations above it. Heirloom follows no line further, so its lookup order is incomplete.
 *
 * <pre>{@code
 * package Dog;
 * use parent 'Level300';    # whose parent is Level299, and so on
 * }</pre>
 */
final class FamilyTooDeepCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "family-too-deep";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        List<ClassView.Parent> parents = one.declaredParents();
        OptionalInt limit = parents.isEmpty() ? OptionalInt.empty() : one.exceededDepth();
        if (limit.isPresent() && InheritanceCycleCheck.wayRound(one).isEmpty()) {
            findings.error(parents.get(0).offset(), "the family is deeper than the limit of " + limit.getAsInt());
        }
    }

    /** Says whether the lookup order is neither cut short nor in a cycle, either of which would cause other faults. */
    static boolean hasWholeOrder(ClassView one) {
        return one.exceededDepth().isEmpty()
                && InheritanceCycleCheck.wayRound(one).isEmpty();
    }
}
