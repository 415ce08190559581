package heirloom.model.methods.rules;

import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Value;
import heirloom.model.evaluator.Values;
import heirloom.model.methods.Handlers;
import heirloom.model.methods.RuleCall;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * The modules that name a sub, put one into a package, or import on another package's behalf.
 *
 * <pre>{@code
 * install_sub({ code => sub { 4 }, as => 'legs' });
 * quote_sub 'Dog::tails' => q{ 1 };
 * Moo->import::into(scalar caller);
 * }</pre>
 */
final class SubInstallersRule {
    private SubInstallersRule() {}

    static void register(Handlers handlers) {
        handlers.answer("Sub::Name", "subname", call -> named(call, call.caller().name));
        handlers.answer("Sub::Util", "set_subname", call -> named(call, "main"));
        handlers.answer(
                "Sub::Quote",
                "quote_sub",
                call -> List.of(maybeInstalled(
                        call,
                        call.argument(1) instanceof Container.Hash || call.argument(1) == Values.UNDEF
                                ? Values.UNDEF
                                : call.argument(0))));
        handlers.answer("Sub::Defer", "defer_sub", call -> List.of(maybeInstalled(call, call.argument(0))));
        handlers.ignoreAll("Sub::Quote Sub::Defer");
        handlers.on("Sub::Install", "install_sub reinstall_sub", SubInstallersRule::installSub);
        handlers.on("Mojo::Util Mojo::BaseUtil", "monkey_patch", call -> {
            Container.Hash subs = call.options(1);
            subs.entries()
                    .forEach((name, code) -> call.load()
                            .install(
                                    call.argument(0),
                                    Value.of(name),
                                    code instanceof Code known
                                            ? known.named(call.argument(0).shape(), name)
                                            : code));
            if (subs.isOpen()) {
                call.load().install(call.argument(0), Values.UNKNOWN, Values.UNKNOWN);
            }
        });
        handlers.answer(
                "Package::Stash", "new", call -> List.of(new Value.Instance("Package::Stash", call.argument(1))));
        handlers.on(
                "Package::Stash",
                "add_symbol",
                call -> symbol(call, (owner, name) -> call.load().install(owner, name, call.argument(2))));
        handlers.on("Package::Stash", "remove_symbol", call -> symbol(call, call.load()::remove));
        handlers.ignore("Import::Into Package::Stash", "import");
        handlers.on("import", "into", call -> onBehalf(call, "import"));
        handlers.on("unimport", "out_of", call -> onBehalf(call, "unimport"));
        handlers.ignore("B::Hooks::EndOfScope", "on_scope_end");
    }

    private static List<Value> named(RuleCall call, String usualPackage) {
        String name = call.argument(0).shape();
        int last = name.lastIndexOf("::");
        return List.of(
                call.argument(1) instanceof Code code && !name.contains(Value.HOLE)
                        ? code.named(
                                last < 0 ? usualPackage : name.substring(0, last),
                                name.substring(last < 0 ? 0 : last + 2))
                        : call.argument(1));
    }

    private static Value maybeInstalled(RuleCall call, Value name) {
        String full = name.shape().contains("::") || name.shape().startsWith(Value.HOLE)
                ? name.shape()
                : call.caller().name + "::" + name.shape();
        int last = full.lastIndexOf("::");
        String owner = last < 0 ? Value.HOLE : full.substring(0, last);
        Code code = new Code(owner, "", Code.OPAQUE);
        if (name != Values.UNDEF) {
            call.load().install(Value.of(owner), Value.of(full.substring(last < 0 ? 0 : last + 2)), code);
        }
        return code;
    }

    private static void installSub(RuleCall call) {
        Container.Hash options = call.options(0);
        Value caller = Value.of(call.caller().name);
        Value code = options.get("code");
        if (code instanceof Value.Text name) {
            String from = options.get("from").text().orElse(call.caller().name);
            code = call.load().method(from, name.value(), false).orElse(new Code(from, name.value(), Code.OPAQUE));
        }
        Value name = options.get("as") != Values.UNDEF
                ? options.get("as")
                : code instanceof Code known ? Value.of(known.name()) : Values.UNKNOWN;
        call.load().install(options.get("into") == Values.UNDEF ? caller : options.get("into"), name, code);
    }

    private static void symbol(RuleCall call, BiConsumer<Value, Value> action) {
        String name = call.argument(1).shape();
        if (name.startsWith("&") || name.startsWith(Value.HOLE)) {
            action.accept(
                    call.argument(0) instanceof Value.Instance stash ? stash.subject() : Values.UNKNOWN,
                    Value.of(name.replaceFirst("^&", "")));
        }
    }

    /** The target is a package, a number of calls back, or a hash with either. */
    private static void onBehalf(RuleCall call, String method) {
        Value given = call.argument(1) instanceof Container.Hash hash
                ? hash.get(hash.entries().containsKey("package") ? "package" : "level")
                : call.argument(1);
        Optional<String> target = given.shape().matches("\\d{1,2}")
                ? call.load().evaluator().caller(Integer.parseInt(given.shape()))
                : given.text();
        if (target.isPresent() && call.argument(0) instanceof Value.Text module) {
            call.load().evaluator().use(module.value(), method, call.argumentsFrom(2), target.get());
        } else {
            call.load().notFollowed("a module that is not known is imported");
        }
    }
}
