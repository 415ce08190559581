package heirloom.model.objects.checks;

import heirloom.model.Problem.Severity;
import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;

/**
 * A value holds the markers of an unfinished git merge, which Perl loads as part of it. They may be meant, so this is
 * an error only if the header shows that no save put them there.
 *
 * <pre>{@code
 * meta::data('colour', <<'__');
 * <<<<<<< HEAD
 * red
 * =======
 * blue
 * >>>>>>> topic
 * __
 * }</pre>
 */
final class ConflictMarkersCheck implements Check<ObjectView> {
    @Override
    public String code() {
        return "conflict-markers";
    }

    @Override
    public void run(ObjectView object, Findings findings) {
        for (ObjectView.Conflict conflict : object.conflicts()) {
            boolean unsaved = object.parentLines().isEmpty()
                    && object.headerHasState()
                    && object.whyStateIsUnknown().isEmpty()
                    && !object.headerHolds();
            findings.add(
                    unsaved ? Severity.ERROR : Severity.WARNING,
                    conflict.offset(),
                    conflict.member(),
                    conflict.member().orElse("the head") + " holds git conflict markers");
        }
    }
}
