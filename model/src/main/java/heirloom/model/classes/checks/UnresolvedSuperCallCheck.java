package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import heirloom.model.modules.facts.Remark;

/**
 * No ancestor has the method that {@code SUPER::} calls, so Perl dies when it gets there. The check is silent if the
 * class or an ancestor might have methods that cannot be read, or if the file first asks {@code can}.
 *
 * <pre>{@code
 * package Dog;
 * sub speak { return shift->SUPER::speak() }
 * }</pre>
 */
final class UnresolvedSuperCallCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "unresolved-super-call";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        // Such a package may only add to a class whose parents another file declares.
        if (one.parents().isEmpty() && !one.module().isScript() && !one.module().isNamedFor(one.name())) {
            return;
        }
        for (Remark call : one.source().remarks(Remark.Kind.SUPER_CALL)) {
            check(one, call, findings);
        }
    }

    private static void check(ClassView one, Remark call, Findings findings) {
        boolean guarded = one.module().source().contains("SUPER::" + call.name() + "'")
                || one.module().source().contains("SUPER::" + call.name() + "\"");
        boolean optional = call.name().equals("import") || call.name().equals("unimport");
        if (!guarded && !optional && !one.source().isRole() && !one.superFinds(call.name()) && one.isKnownWhole()) {
            findings.warning(
                    call.range().start(),
                    "no ancestor of " + one.name() + " has `" + call.name()
                            + "` for SUPER:: to call; add the parent that has it, or remove the call");
        }
    }
}
