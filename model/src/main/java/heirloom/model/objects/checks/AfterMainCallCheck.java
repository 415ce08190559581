package heirloom.model.objects.checks;

import heirloom.model.Problem.Severity;
import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import java.util.Optional;

/**
 * An attribute is set after the call that starts the object, so no command sees it.
 *
 * <pre>{@code
 * internal::main();
 * meta::data('colour', 'red');
 * }</pre>
 */
final class AfterMainCallCheck implements Check<ObjectView> {
    @Override
    public String code() {
        return "after-main-call";
    }

    @Override
    public void run(ObjectView object, Findings findings) {
        for (ObjectView.Attribute attribute : object.attributes()) {
            if (!attribute.replaced() && object.mainCall() >= 0 && attribute.offset() > object.mainCall()) {
                findings.add(
                        Severity.WARNING,
                        attribute.offset(),
                        Optional.of(attribute.name()),
                        attribute.name() + " comes after the main call, too late to be used");
            }
        }
    }
}
