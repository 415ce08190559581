package heirloom.model.objects.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;

/**
 * The header has a state, but the object computes it in a way that Heirloom does not know, so it cannot be checked.
 *
 * <pre>{@code
 * meta::function('state', 'my_own_hash(%data);');
 * }</pre>
 */
final class UnknownStateCheck implements Check<ObjectView> {
    @Override
    public String code() {
        return "unknown-state";
    }

    @Override
    public void run(ObjectView object, Findings findings) {
        if (object.isComplete() && object.headerHasState()) {
            object.whyStateIsUnknown().ifPresent(findings::warningWithoutPlace);
        }
    }
}
