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
import java.util.Optional;

/**
 * The pragmas, and the modules of Perl's own that load code.
 *
 * <pre>{@code
 * use constant { LEGS => 4 };
 * use if $] < 5.010, 'MRO::Compat';
 * XSLoader::load('Dog');
 * }</pre>
 */
final class CoreModulesRule {
    private CoreModulesRule() {}

    static void register(Handlers handlers) {
        handlers.ignore("""
                strict warnings warnings::register utf8 feature experimental integer bytes locale lib vars mro overload overloading re open
                base parent fields diagnostics less filetest sort charnames sigtrap deprecate attributes strictures common::sense
                indirect multidimensional bareword::filehandles Modern::Perl MRO::Compat Class::C3 FindBin SelfLoader
                Object::Pad Function::Parameters Future::AsyncAwait Feature::Compat::Try Feature::Compat::Class Syntax::Keyword::Try
                Class::Tiny Object::Tiny""", "import unimport");
        handlers.ignoreAll("strict warnings overload mro utf8 version Carp fields Class::Struct");
        handlers.on("constant", "import", CoreModulesRule::constants);
        handlers.on("Exception::Class", "import", CoreModulesRule::exceptionAliases);
        handlers.on("if", "import", CoreModulesRule::useIf);
        handlers.on(
                "subs",
                "import",
                call -> call.define(
                        call.caller(),
                        InstalledSub.Sort.GENERATED,
                        "subs",
                        call.names(call.caller(), call.argumentsFrom(1))));
        handlers.on(
                "Class::Struct",
                "import",
                call -> call.export(call.caller(), "struct", new Code("Class::Struct", "struct", Code.OPAQUE)));
        handlers.on(
                "AutoLoader",
                "import",
                call -> call.define(
                        call.caller(),
                        InstalledSub.Sort.GENERATED,
                        "AutoLoader",
                        call.names(call.caller(), call.argumentsFrom(1))));
        handlers.on(
                "XSLoader DynaLoader",
                "load bootstrap bootstrap_inherit",
                call -> call.load().gapInEveryPackage("compiled code may add subs to it"));
    }

    private static void constants(RuleCall call) {
        if (call.argument(1) instanceof Container.Hash several) {
            several.entries().forEach((name, value) -> constant(call, Value.of(name), List.of(value)));
            if (several.isOpen()) {
                constant(call, Values.UNKNOWN, List.of());
            }
        } else if (call.argument(1) != Values.UNDEF) {
            constant(call, call.argument(1), call.argumentsFrom(2));
        }
    }

    private static void constant(RuleCall call, Value name, List<Value> values) {
        PackageTable table = call.caller();
        List<Value> result = List.copyOf(values);
        for (String known : call.names(table, List.of(name))) {
            Code code = new Code(table.name, known, any -> result);
            call.load()
                    .put(
                            table,
                            known,
                            new InstalledSub(
                                    code,
                                    InstalledSub.Sort.CONSTANT,
                                    "constant",
                                    call.load().place(table),
                                    List.of()));
        }
    }

    /** The classes themselves are read as declarations. An {@code alias} is a function of the package that declares it. */
    private static void exceptionAliases(RuleCall call) {
        for (Value argument : call.argumentsFrom(1)) {
            if (argument instanceof Container.Hash options) {
                call.names(call.caller(), List.of(options.get("alias")))
                        .forEach(alias ->
                                call.export(call.caller(), alias, new Code("Exception::Class", "", Code.OPAQUE)));
            }
        }
    }

    private static void useIf(RuleCall call) {
        Runnable use = () -> call.argument(2)
                .text()
                .ifPresentOrElse(
                        module -> call.use(module, call.argumentsFrom(3), call.caller()),
                        () -> call.load().notFollowed("the module to use is computed"));
        Optional<Boolean> condition = call.argument(1).truth();
        if (condition.isEmpty()) {
            call.load().evaluator().perhaps(use);
        } else if (condition.get()) {
            use.run();
        }
    }
}
