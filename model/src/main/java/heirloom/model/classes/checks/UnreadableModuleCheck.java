package heirloom.model.classes.checks;

import heirloom.model.Problem;
import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import heirloom.model.modules.UnreadableModule;
import heirloom.model.modules.facts.Remark;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The library has a file for a parent, a role or a module in use, but Heirloom cannot read it: permission is denied,
 * it is in UTF-32, or it is too large. Each module is reported once.
 *
 * <pre>{@code
 * package Dog;
 * use parent 'Garbled';    # Garbled.pm is in UTF-32
 * }</pre>
 */
final class UnreadableModuleCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "unreadable-module";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        Set<String> reported = new HashSet<>();
        for (ClassView.Parent parent : one.declaredParents()) {
            Optional<Problem> refusal = one.unreadable(parent.name());
            if (refusal.isPresent() && reported.add(parent.name())) {
                findings.warning(parent.offset(), "parent " + UnreadableModule.describe(parent.name(), refusal.get()));
            }
        }
        for (Remark.Kind kind : List.of(Remark.Kind.ROLE, Remark.Kind.IMPORT, Remark.Kind.LOAD)) {
            String what = kind == Remark.Kind.ROLE ? "role " : "module ";
            for (Remark use : one.source().remarks(kind)) {
                Optional<Problem> refusal = one.unreadable(use.name());
                if (refusal.isPresent() && reported.add(use.name())) {
                    findings.warning(use.range().start(), what + UnreadableModule.describe(use.name(), refusal.get()));
                }
            }
        }
    }
}
