package heirloom.model.methods.rules;

import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Value;
import heirloom.model.evaluator.Values;
import heirloom.model.methods.Handlers;
import heirloom.model.methods.InstalledSub;
import heirloom.model.methods.PackageTable;
import heirloom.model.methods.RuleCall;
import java.util.List;
import java.util.stream.Stream;

/**
 * Modules that code calls as it loads, and that make no methods. Following them would only use the budget up.
 *
 * <pre>{@code
 * try { require Optional::Module };
 * has name => (is => 'ro', isa => Str);
 * }</pre>
 */
final class UtilityModulesRule {
    private UtilityModulesRule() {}

    static void register(Handlers handlers) {
        handlers.ignoreAll(
                "Scalar::Util List::Util File::Spec File::Basename Cwd Encode POSIX Data::Dumper Config B Storable");
        handlers.ignoreAll(
                "Moose Mouse Class::MOP MooseX::Types Type Types Specio Module::Runtime Class::Load Module::Load");
        handlers.answer(
                "Scalar::Util",
                "blessed",
                call -> List.of(
                        call.argument(0) instanceof Value.Instance object
                                ? Value.of(object.className())
                                : call.argument(0).isKnown() ? Values.UNDEF : Values.UNKNOWN));
        handlers.answer(
                "Module::Runtime Class::Load",
                "use_module use_package_optimistically load_class",
                call -> List.of(call.argument(0)));
        handlers.answer(
                "List::Util List::MoreUtils",
                "uniq",
                call -> call.argumentsFrom(0).stream().distinct().toList());
        handlers.answer("Try::Tiny", "try", call -> {
            if (call.argument(0) instanceof Code block) {
                call.load()
                        .evaluator()
                        .perhaps(() -> call.load().evaluator().call(block, List.of(), call.caller().name));
            }
            return List.of(Values.MANY);
        });
        handlers.ignore("Try::Tiny", "catch finally");
        handlers.on("Config", "import", call -> {});
        handlers.on(
                "Type::Library MooseX::Types::Base MooseX::Types::Combine MooseX::Types Type::Utils",
                "import",
                UtilityModulesRule::types);
    }

    /** A type library makes its functions as it loads, so only those that are asked for by name are known. */
    private static void types(RuleCall call) {
        PackageTable target = call.caller();
        List<Value> wanted = call.argumentsFrom(1).stream()
                .flatMap(value -> value instanceof Container.Hash ? Stream.empty() : value.items().stream())
                .toList();
        if (wanted.isEmpty() || !wanted.stream().allMatch(value -> value.shape().matches("\\w+"))) {
            call.load()
                    .gap(
                            target,
                            PackageTable.Scope.FUNCTIONS,
                            call.argument(0).shape() + " exports types that are not listed");
        }
        if (wanted.contains(Value.of("-base")) || call.argument(0).shape().equals("MooseX::Types")) {
            target.put(
                    "import",
                    new InstalledSub(
                            Handlers.code("Type::Library", "import", UtilityModulesRule::types),
                            InstalledSub.Sort.IMPORT,
                            "Type::Library",
                            call.load().place(target),
                            List.of()));
        }
        wanted.stream()
                .map(Value::shape)
                .filter(name -> name.matches("\\w+"))
                .forEach(name -> call.export(target, name, new Code("Type::Library", name, Code.OPAQUE)));
    }
}
