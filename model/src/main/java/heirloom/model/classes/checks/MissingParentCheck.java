package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import java.util.Set;

/**
 * A parent is in none of the open files, nor in a library folder.
 *
 * <pre>{@code
 * package Dog;
 * use parent 'Nowhere';
 * }</pre>
 */
final class MissingParentCheck implements Check<ClassView> {
    /** Made by compiled code, so that no file declares them. */
    private static final Set<String> BUILT_IN = Set.of("UNIVERSAL", "Object::Pad::UNIVERSAL", "Regexp");

    @Override
    public String code() {
        return "missing-parent";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        for (ClassView.Parent parent : one.declaredParents()) {
            if (one.find(parent.name()).isEmpty()
                    && one.unreadable(parent.name()).isEmpty()
                    && !BUILT_IN.contains(parent.name())
                    && !one.isUncertain()) {
                findings.warning(
                        parent.offset(),
                        "parent " + parent.name()
                                + " was not found; install it, or add its folder to the library folders");
            }
        }
    }
}
