package heirloom.model.family;

import heirloom.model.Problem;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A parent that was not found, or that an object has under several names. */
public record ParentProblem(Diagnostic diagnostic, ObjectParent parent) {
    public static final String MISSING = "missing-parent";
    public static final String DUPLICATE = "duplicate-parent";

    /** Returns the warnings. A parent that an indirect file cannot load has none, as that is an error of the file. */
    public static List<ParentProblem> of(PerlObject object, List<ObjectParent> parents) {
        List<ParentProblem> problems = new ArrayList<>();
        for (ObjectParent parent : parents) {
            if (parent.isMissing()
                    && Collections.disjoint(
                            parent.names(), ObjectInternals.syntax(object).loadedParents())) {
                problems.add(warning(
                        MISSING, object, parent, "is missing: " + parent.found().remark()));
            }
            if (!parent.otherNames().isEmpty()) {
                problems.add(warning(
                        DUPLICATE,
                        object,
                        parent,
                        "has " + parent.names().size() + " manifests, which can be merged; its other "
                                + (parent.otherNames().size() == 1 ? "name is " : "names are ")
                                + String.join(" and ", parent.otherNames())));
            }
        }
        return problems;
    }

    public boolean isMissing() {
        return diagnostic.code().equals(MISSING);
    }

    private static ParentProblem warning(String code, PerlObject object, ObjectParent parent, String predicate) {
        String manifest = Bookkeeping.PARENT + parent.name();
        Problem problem = new Problem(
                Problem.Severity.WARNING,
                object.file(),
                ObjectInternals.syntax(object).lineOf(manifest),
                Optional.of(manifest),
                "parent " + parent.name() + " " + predicate);
        return new ParentProblem(new Diagnostic(code, problem, 0), parent);
    }
}
