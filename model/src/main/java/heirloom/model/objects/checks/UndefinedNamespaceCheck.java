package heirloom.model.objects.checks;

import heirloom.model.Problem;
import heirloom.model.Problem.Severity;
import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import heirloom.model.text.Names;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A statement uses a namespace before anything defines it, so Perl stops there. It is only a warning if some code
 * defines namespaces by computed names.
 *
 * <pre>{@code
 * meta::recipe('soup', 'leeks');    # with no meta::type::recipe above it
 * }</pre>
 */
public final class UndefinedNamespaceCheck implements Check<ObjectView> {
    private record FirstUse(Problem problem, int offset) {}

    @Override
    public String code() {
        return "undefined-namespace";
    }

    @Override
    public void run(ObjectView object, Findings findings) {
        if (object.isComplete()) {
            undefined(object).values().forEach(use -> findings.add(use.problem(), use.offset()));
        }
    }

    /** Returns an error about a namespace that the old version had no fault with. */
    public static Optional<Problem> newError(ObjectView changed, ObjectView old) {
        Map<String, FirstUse> found = undefined(changed);
        if (!found.isEmpty()) {
            found.keySet().removeAll(undefined(old).keySet());
        }
        return found.values().stream()
                .map(FirstUse::problem)
                .filter(problem -> problem.severity() == Severity.ERROR)
                .findFirst();
    }

    /** Returns, by namespace, the first statement that uses it before anything defines it. */
    private static Map<String, FirstUse> undefined(ObjectView object) {
        Map<String, FirstUse> found = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        List<ObjectView.Attribute> attributes = object.attributes();
        for (int i = 0; i < attributes.size(); i++) {
            ObjectView.Attribute attribute = attributes.get(i);
            String namespace = Names.namespace(attribute.name());
            if (!seen.add(namespace)) {
                continue;
            }
            Optional<Integer> definition = object.namespaceDefinedAt(namespace);
            if (definition.isEmpty() || definition.get() >= i) {
                boolean certain = definition.isPresent() || !object.mayComputeNamespace(namespace);
                String cause = definition.isPresent() ? "is defined only further down" : "is not defined";
                String message = "namespace " + namespace + " of " + attribute.name() + " " + cause
                        + (certain ? ", so Perl stops here" : " in any way that can be read without running the file");
                Problem problem = object.file()
                        .problem(
                                certain ? Severity.ERROR : Severity.WARNING,
                                attribute.offset(),
                                Optional.of(attribute.name()),
                                message);
                found.put(namespace, new FirstUse(problem, attribute.offset()));
            }
        }
        return found;
    }
}
