package heirloom.model.objects.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;

/**
 * A hash or the identity in the header is not what the attributes give, as after an edit in a text editor. Perl does
 * not check the header, but children trust it.
 *
 * <pre>{@code
 * meta::data('permanent-identity', 'changed-in-a-text-editor');
 * }</pre>
 */
final class StaleHeaderCheck implements Check<ObjectView> {
    @Override
    public String code() {
        return "stale-header";
    }

    @Override
    public void run(ObjectView object, Findings findings) {
        // An istate holds the parents' names, which may be others where a parent was found in another place.
        if (!object.isComplete()
                || !object.headerHasState()
                || object.parentLines().stream()
                        .anyMatch(parent -> !parent.remark().isEmpty())) {
            return;
        }
        for (ObjectView.HeaderValue value : object.headerValues()) {
            if (!value.actual().equals(value.written())) {
                findings.warning(
                        value.offset(),
                        "the header's " + value.key() + " is stale: the attributes give " + value.actual()
                                + "; `heirloom check --fix` or the next saved change corrects it");
            }
        }
    }
}
