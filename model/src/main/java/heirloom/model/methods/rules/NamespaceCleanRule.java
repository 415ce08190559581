package heirloom.model.methods.rules;

import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Value;
import heirloom.model.methods.Handlers;
import heirloom.model.methods.RuleCall;
import heirloom.model.modules.facts.Range;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The modules that remove functions from a package once its file is compiled, so that they are no methods.
 *
 * <pre>{@code
 * use Carp 'croak';
 * use namespace::clean -except => ['meta'];
 * }</pre>
 */
final class NamespaceCleanRule {
    private static final String KEPT_UNTIL = "kept until";

    private NamespaceCleanRule() {}

    static void register(Handlers handlers) {
        handlers.on("namespace::clean", "import", NamespaceCleanRule::cleanWhatIsAbove);
        handlers.on(
                "namespace::clean",
                "unimport",
                call -> call.caller().notes.put(KEPT_UNTIL, Value.of(Integer.toString(offset(call)))));
        handlers.on(
                "namespace::clean",
                "clean_subroutines",
                call -> call.withPackage(
                        call.argument(1),
                        table -> call.names(table, call.argumentsFrom(2)).forEach(table::remove)));
        handlers.on(
                "namespace::autoclean namespace::sweep MooseX::MarkAsMethods",
                "import",
                NamespaceCleanRule::cleanImports);
    }

    /** It removes every sub above it, written or imported, back to the last {@code no namespace::clean}. */
    private static void cleanWhatIsAbove(RuleCall call) {
        int first = 1;
        while (call.argument(first).shape().startsWith("-")) {
            first += 2;
        }
        List<Value> explicit = call.argumentsFrom(first);
        Container.Hash options = call.options(1);
        int end = offset(call);
        call.withPackage(cleanee(call), table -> {
            int start = Integer.parseInt(
                    table.notes.getOrDefault(KEPT_UNTIL, Value.of("0")).shape());
            List<String> doomed = !explicit.isEmpty()
                    ? call.names(table, explicit)
                    : table.subs().entrySet().stream()
                            .filter(sub -> new Range(start, end + 1)
                                    .contains(sub.getValue().place().range().start()))
                            .map(Map.Entry::getKey)
                            .filter(name -> !matches(call, options.get("-except"), name))
                            .toList();
            call.load().afterCompiling(() -> {
                doomed.forEach(table::remove);
                table.forgetImportsBefore(explicit.isEmpty() ? end : 0);
            });
        });
    }

    private static void cleanImports(RuleCall call) {
        Container.Hash options = call.options(1);
        if (call.argument(0).shape().startsWith("MooseX")
                && !options.get("autoclean").truth().orElse(false)) {
            return;
        }
        call.withPackage(
                cleanee(call),
                table -> call.load().afterCompiling(() -> {
                    new TreeMap<>(table.subs()).forEach((name, sub) -> {
                        boolean imported = !sub.code().home().equals(table.name)
                                && !table.roles.contains(sub.code().home());
                        if ((imported || matches(call, options.get("-also"), name))
                                && !matches(call, options.get("-except"), name)) {
                            table.remove(name);
                        }
                    });
                    table.forgetImportsBefore(Integer.MAX_VALUE);
                }));
    }

    private static Value cleanee(RuleCall call) {
        Value named = call.options(1).entries().get("-cleanee");
        return named == null ? Value.of(call.caller().name) : named;
    }

    private static boolean matches(RuleCall call, Value tests, String name) {
        return tests.items().stream()
                .anyMatch(test -> test instanceof Value.Regex regex
                        ? call.load().evaluator().matches(regex.source(), name).orElse(false)
                        : test.shape().equals(name));
    }

    private static int offset(RuleCall call) {
        return call.load().evaluator().site().start();
    }
}
