package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import java.util.Optional;

/**
 * A class is its own ancestor. Perl dies with "Recursive inheritance detected".
 *
 * <pre>{@code
 * package Hen;
 * our @ISA = ('Egg');
 * package Egg;
 * our @ISA = ('Hen');
 * }</pre>
 */
final class InheritanceCycleCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "inheritance-cycle";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        wayRound(one)
                .ifPresent(parent -> findings.error(
                        parent.offset(),
                        one.name() + " inherits from itself by way of " + parent.name()
                                + ", a cycle; remove one of the links"));
    }

    /** Returns the first parent that leads back to the class. */
    static Optional<ClassView.Parent> wayRound(ClassView one) {
        return one.declaredParents().stream()
                .filter(parent -> one.find(parent.name())
                        .filter(found -> found.linear().contains(one.name()))
                        .isPresent())
                .findFirst();
    }
}
