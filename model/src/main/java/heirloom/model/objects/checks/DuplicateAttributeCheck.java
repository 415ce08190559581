package heirloom.model.objects.checks;

import heirloom.model.Problem.Severity;
import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import java.util.Optional;

/**
 * Two statements set one attribute. The last wins, so an edit to the first has no effect.
 *
 * <pre>{@code
 * meta::data('colour', 'red');
 * meta::data('colour', 'blue');
 * }</pre>
 */
final class DuplicateAttributeCheck implements Check<ObjectView> {
    @Override
    public String code() {
        return "duplicate-attribute";
    }

    @Override
    public void run(ObjectView object, Findings findings) {
        for (ObjectView.Attribute attribute : object.attributes()) {
            if (attribute.replaced()) {
                findings.add(
                        Severity.WARNING,
                        attribute.offset(),
                        Optional.of(attribute.name()),
                        attribute.name() + " is defined again further down, which wins");
            }
        }
    }
}
