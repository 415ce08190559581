package heirloom.model.objects.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;

/**
 * An indirect file loads its parents at each run. It cannot run if one is missing, or lacks a parent of its own.
 *
 * <pre>{@code
 * eval `perl nowhere serialize -p`;
 * }</pre>
 */
final class UnloadableParentCheck implements Check<ObjectView> {
    @Override
    public String code() {
        return "unloadable-parent";
    }

    @Override
    public void run(ObjectView object, Findings findings) {
        for (ObjectView.ParentLine parent : object.parentLines()) {
            String subject = "parent " + parent.reference();
            if (!parent.found()) {
                findings.error(parent.offset(), subject + " is missing: " + parent.remark());
            }
            parent.missingAncestor()
                    .ifPresent(missing -> findings.error(parent.offset(), subject + " cannot load, as its " + missing));
        }
    }
}
