package heirloom.model.methods;

import heirloom.model.evaluator.Call;
import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Value;
import java.util.List;
import java.util.function.Consumer;

/** A call that a rule handles, with what it needs to record the effect. */
public record RuleCall(ModuleLoad load, Call call) {
    public Value argument(int index) {
        return call.argument(index);
    }

    public List<Value> argumentsFrom(int index) {
        return call.argumentsFrom(index);
    }

    /** Returns the arguments from one on as keys and values, whether or not they are in a hash's braces. */
    public Container.Hash options(int first) {
        return argument(first) instanceof Container.Hash hash ? hash : Container.Hash.of(argumentsFrom(first));
    }

    /** Returns the package that the call is written in. */
    public PackageTable caller() {
        return load.table(call.caller());
    }

    /** Acts on the package that a value names. If that is not known, there is a gap. */
    public void withPackage(Value name, Consumer<PackageTable> action) {
        (name instanceof Value.Instance instance ? instance.subject() : name)
                .text()
                .map(load::table)
                .ifPresentOrElse(action, () -> load.notFollowed("a package that is not known is changed"));
    }

    /** Acts on the class that a class method is called on. */
    public void withInvocant(Consumer<PackageTable> action) {
        withPackage(argument(0), action);
    }

    /** Returns the known strings among some values and the arrays in them. Any that is not known is a gap. */
    public List<String> names(PackageTable target, List<Value> values) {
        List<Value> flat =
                values.stream().flatMap(value -> value.items().stream()).toList();
        if (!flat.stream().allMatch(Value::isKnown)) {
            load.gap(target, PackageTable.Scope.METHODS, "a sub is made under a computed name");
        }
        return flat.stream().flatMap(value -> value.text().stream()).toList();
    }

    /** Makes subs, except where the package has one written out. */
    public void define(PackageTable target, InstalledSub.Sort sort, String generator, List<String> names) {
        for (String name : names) {
            InstalledSub present = target.subs().get(name);
            if (present == null
                    || !present.generator().isEmpty()
                    || !present.place().packageName().equals(target.name)) {
                load.put(
                        target,
                        name,
                        new InstalledSub(
                                new Code(target.name, name, Code.OPAQUE),
                                sort,
                                generator,
                                load.place(target),
                                List.of()));
            }
        }
    }

    /** Puts a function into a package, as an importer does. */
    public void export(PackageTable target, String name, Code code) {
        load.install(Value.of(target.name), Value.of(name), code);
    }

    /** Does what {@code use} does in a package. */
    public void use(String module, List<Value> arguments, PackageTable target) {
        call.evaluator().use(module, "import", arguments, target.name);
    }
}
