package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import heirloom.model.modules.facts.Remark;

/**
 * With one argument, {@code bless} uses the package that it is written in. A subclass that inherits the constructor
 * gets objects of the wrong class.
 *
 * <pre>{@code
 * package Dog;
 * sub new { return bless {} }
 * }</pre>
 */
final class OneArgumentBlessCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "one-argument-bless";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        for (Remark bless : one.source().remarks(Remark.Kind.ONE_ARGUMENT_BLESS)) {
            findings.warning(
                    bless.range().start(),
                    "`bless` with one argument always makes a " + one.name()
                            + ", even for a subclass; give it the class as a second argument");
        }
    }
}
