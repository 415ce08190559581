package heirloom.model.objects.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;

/**
 * Code between the attributes belongs to none of them. An object writes only its attributes when it saves itself, so
 * the code will be lost.
 *
 * <pre>{@code
 * print STDERR 'loading';
 * }</pre>
 */
final class ForeignCodeCheck implements Check<ObjectView> {
    @Override
    public String code() {
        return "foreign-code";
    }

    @Override
    public void run(ObjectView object, Findings findings) {
        for (int offset : object.foreignCode()) {
            findings.warning(
                    offset,
                    "this code is not understood; Heirloom keeps it, but the object's own next save will drop it");
        }
    }
}
