package heirloom.model.methods.rules;

import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Value;
import heirloom.model.methods.Handlers;
import heirloom.model.methods.InstalledSub;
import heirloom.model.methods.PackageTable;
import heirloom.model.methods.RuleCall;
import java.util.List;

/**
 * Mojo::Base's {@code has} and {@code attr}, and its roles.
 *
 * <pre>{@code
 * use Mojo::Base -base;
 * has [qw(name age)];
 * }</pre>
 */
final class MojoAttributesRule {
    private static final String BASE = "Mojo::Base";

    private MojoAttributesRule() {}

    static void register(Handlers handlers) {
        handlers.on(
                BASE, "attr", call -> call.withInvocant(table -> attributes(call, table, "attr", call.argument(1))));
        handlers.on(BASE, "has", call -> attributes(call, call.caller(), "has", call.argument(0)));
        handlers.on(BASE, "import", call -> {
            List<String> flags =
                    call.argumentsFrom(1).stream().map(Value::shape).toList();
            if (flags.contains("-role")) {
                MooseSugarRule.start(call, "Role::Tiny", call.caller());
            }
            if (flags.stream()
                    .anyMatch(flag -> !flag.startsWith("-") || flag.equals("-base") || flag.equals("-role"))) {
                call.export(call.caller(), "has", new Code(BASE, "has", Code.OPAQUE));
            }
        });
    }

    private static void attributes(RuleCall call, PackageTable table, String generator, Value names) {
        call.define(table, InstalledSub.Sort.ACCESSOR, generator, call.names(table, List.of(names)));
    }
}
