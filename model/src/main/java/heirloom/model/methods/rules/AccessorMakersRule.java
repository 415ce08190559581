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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Class::Accessor family, Class::XSAccessor, and the modules for class data.
 *
 * <pre>{@code
 * __PACKAGE__->follow_best_practice;
 * __PACKAGE__->mk_accessors(qw(name age));
 * __PACKAGE__->mk_classdata('registry');
 * }</pre>
 */
final class AccessorMakersRule {
    private static final String PLAIN =
            "Class::Accessor Class::Accessor::Fast Class::Accessor::Faster Class::Accessor::Fast::XS Class::Accessor::Chained::Fast MooseX::Emulate::Class::Accessor::Fast";
    private static final String PREFIXED = "follow_best_practice";

    private AccessorMakersRule() {}

    static void register(Handlers handlers) {
        handlers.on(
                PLAIN,
                PREFIXED,
                call -> call.withInvocant(table -> {
                    table.notes.put(PREFIXED, Values.TRUE);
                    call.define(
                            table,
                            InstalledSub.Sort.GENERATED,
                            PREFIXED,
                            List.of("accessor_name_for", "mutator_name_for"));
                }));
        for (String access : List.of("rw", "ro", "wo")) {
            String method = access.equals("rw") ? "mk_accessors" : "mk_" + access + "_accessors";
            handlers.on(
                    PLAIN,
                    method,
                    call -> call.withInvocant(table -> call.names(table, call.argumentsFrom(1))
                            .forEach(name -> accessor(call, table, method, name, access))));
            handlers.on(
                    "Class::Accessor::Lite",
                    method,
                    call -> define(call, call.caller(), method, call.argumentsFrom(1)));
            handlers.on(
                    "Class::Accessor::Grouped DBIx::Class::AccessorGroup",
                    method.replace("mk_", "mk_group_"),
                    call -> call.withInvocant(table -> call.argumentsFrom(2)
                            .forEach(field ->
                                    withAlias(call, table, "mk_group_accessors", Value.at(field.items(), 0)))));
        }
        handlers.on(PLAIN, "import", AccessorMakersRule::antlers);
        handlers.on(
                "Class::Accessor::Lite Class::Accessor::Lite::Lazy",
                "import",
                call -> call.options(1)
                        .entries()
                        .forEach((key, value) -> define(
                                call,
                                call.caller(),
                                "Class::Accessor::Lite",
                                key.equals("new")
                                        ? value.truth().orElse(false) ? List.of(Value.of("new")) : List.of()
                                        : namesIn(value))));
        handlers.on(
                "Class::Accessor::Lite",
                "mk_new",
                call -> define(call, call.caller(), "mk_new", List.of(Value.of("new"))));
        handlers.on("Class::XSAccessor Class::XSAccessor::Array", "import", AccessorMakersRule::compiled);
        handlers.on(
                "Class::Data::Inheritable Class::Data::Accessor DBIx::Class::AccessorGroup",
                "mk_classdata mk_classaccessor",
                call -> call.withInvocant(table -> withAlias(call, table, "mk_classdata", call.argument(1))));
        handlers.on(
                "Class::Data::Accessor",
                "mk_classaccessors",
                call -> call.withInvocant(table ->
                        call.argumentsFrom(1).forEach(name -> withAlias(call, table, "mk_classaccessors", name))));
    }

    /** Makes an accessor, and the alias by which an override can reach it. */
    static void withAlias(RuleCall call, PackageTable table, String generator, Value name) {
        define(call, table, generator, List.of(name, Value.of("_" + name.shape() + "_accessor")));
    }

    private static void accessor(RuleCall call, PackageTable table, String generator, String field, String access) {
        List<PackageTable> lineage = call.load().lineageOf(table);
        if (lineage.stream()
                .anyMatch(each -> !each.name.contains("Class::Accessor")
                        && Stream.of("accessor_name_for", "mutator_name_for")
                                .map(each.subs()::get)
                                .anyMatch(sub -> sub != null
                                        && !sub.generator().equals(PREFIXED)
                                        && !sub.place().packageName().contains("Class::Accessor")))) {
            call.load().gap(table, PackageTable.Scope.METHODS, "it names its accessors in a way of its own");
        } else if (lineage.stream().noneMatch(each -> each.notes.containsKey(PREFIXED))) {
            withAlias(call, table, generator, Value.of(field));
        } else {
            define(
                    call,
                    table,
                    generator,
                    Stream.of(access.equals("wo") ? "" : "get_", access.equals("ro") ? "" : "set_")
                            .filter(prefix -> !prefix.isEmpty())
                            .map(prefix -> Value.of(prefix + field))
                            .toList());
        }
    }

    private static void antlers(RuleCall call) {
        if (call.argumentsFrom(1).stream().anyMatch(flag -> flag.shape().matches("(?i)antlers|moose-?like"))) {
            call.export(call.caller(), "extends", new Code("Class::Accessor", "extends", Code.OPAQUE));
            call.export(
                    call.caller(),
                    "has",
                    Handlers.code(
                            "Class::Accessor",
                            "has",
                            has -> has.names(has.caller(), List.of(has.argument(0)))
                                    .forEach(name -> accessor(
                                            has,
                                            has.caller(),
                                            "has",
                                            name,
                                            has.options(1).get("is").text().orElse("rw")))));
        }
    }

    private static void compiled(RuleCall call) {
        Container.Hash options = call.options(1);
        Value target = options.get("class") == Values.UNDEF ? Value.of(call.caller().name) : options.get("class");
        call.withPackage(
                target,
                table -> options.entries().forEach((key, value) -> {
                    if (!List.of("class", "chained", "replace").contains(key)) {
                        define(call, table, "Class::XSAccessor", namesIn(value));
                    }
                }));
    }

    private static List<Value> namesIn(Value list) {
        List<Value> items = list.items();
        return list instanceof Container.Hash
                ? IntStream.range(0, items.size())
                        .filter(i -> i % 2 == 0)
                        .mapToObj(items::get)
                        .toList()
                : items;
    }

    private static void define(RuleCall call, PackageTable table, String generator, List<Value> names) {
        call.define(table, InstalledSub.Sort.ACCESSOR, generator, call.names(table, names));
    }
}
