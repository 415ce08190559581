package heirloom.model.objects.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;

/**
 * Heirloom found a parent, but not where the line that loads it says. Perl may not find it.
 *
 * <pre>{@code
 * eval `perl /old/home/elder serialize -p`;    # elder is now beside this file
 * }</pre>
 */
final class MisplacedParentCheck implements Check<ObjectView> {
    @Override
    public String code() {
        return "misplaced-parent";
    }

    @Override
    public void run(ObjectView object, Findings findings) {
        for (ObjectView.ParentLine parent : object.parentLines()) {
            if (parent.found()
                    && parent.missingAncestor().isEmpty()
                    && !parent.remark().isEmpty()) {
                findings.warning(parent.offset(), "parent " + parent.reference() + " " + parent.remark());
            }
        }
    }
}
