package heirloom.model.methods.rules;

import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Value;
import heirloom.model.evaluator.Values;
import heirloom.model.methods.InstalledSub;
import heirloom.model.methods.PackageTable;
import heirloom.model.methods.Place;
import heirloom.model.methods.RuleCall;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The methods that one {@code has} makes, by the manuals of Moose and Moo. Mouse is as Moose. */
final class AttributeMethods {
    /** A package's note that Moose is to read Moo's short forms too. */
    static final String SHORTCUTS = "attribute shortcuts";

    /** A package's note that a trait may give its accessors other names. */
    static final String RENAMED = "attribute traits";

    private final RuleCall call;
    private final PackageTable table;
    private final String name;
    private final Map<String, Value> options;
    private final Place place;
    private final boolean moo;

    private AttributeMethods(RuleCall call, PackageTable table, String name, PackageTable.Attribute attribute) {
        this.call = call;
        this.table = table;
        this.name = name;
        options = attribute.options();
        place = attribute.place();
        moo = table.framework().equals("Moo")
                || table.framework().equals("Moo::Role")
                || table.notes.containsKey(SHORTCUTS);
    }

    /** With {@code +} before its name, an attribute starts from the one that the class has already. */
    static void declare(RuleCall call, PackageTable table, String given, Container.Hash stated) {
        String name = given.replaceFirst("^\\+", "");
        Map<String, Value> options = new HashMap<>();
        if (!name.equals(given)) {
            call.load().lineageOf(table).stream()
                    .flatMap(each -> Stream.ofNullable(each.attributes.get(name)))
                    .findFirst()
                    .ifPresentOrElse(
                            old -> options.putAll(old.options()),
                            () -> call.load()
                                    .gap(
                                            table,
                                            PackageTable.Scope.METHODS,
                                            "the attribute that `" + given + "` changes was not found"));
            // Moo does not pass delegations on.
            options.keySet()
                    .removeIf(key -> key.equals("handles") && table.framework().matches("Moo(::Role)?"));
        }
        options.putAll(stated.entries());
        if (stated.isOpen()) {
            call.load().gap(table, PackageTable.Scope.METHODS, "the options of `" + name + "` are computed");
        }
        install(
                call,
                table,
                name,
                new PackageTable.Attribute(options, call.load().place(table)));
    }

    static void install(RuleCall call, PackageTable table, String name, PackageTable.Attribute attribute) {
        table.attributes.put(name, attribute);
        new AttributeMethods(call, table, name, attribute).install();
    }

    private void install() {
        if (table.notes.containsKey(RENAMED)) {
            call.load().gap(table, PackageTable.Scope.METHODS, "a trait may rename the accessors of `" + name + "`");
        }
        Value access = option("is");
        boolean lazyBuild = option("lazy_build").truth().orElse(false);
        boolean plain = switch (access.shape()) {
            case "ro", "lazy", "rwp" -> !has("reader");
            case "rw" ->
                moo
                        ? !has("accessor") && !(has("reader") && has("writer"))
                        : has("writer") ? !has("reader") : !has("accessor");
            default -> false;
        };
        make(InstalledSub.Sort.ACCESSOR, plain ? Value.of(name) : access.isKnown() ? Values.UNDEF : access);
        make(InstalledSub.Sort.ACCESSOR, option("reader"));
        make(InstalledSub.Sort.ACCESSOR, option("accessor"));
        make(
                InstalledSub.Sort.ACCESSOR,
                has("writer") || !access.shape().equals("rwp") ? option("writer") : Value.of("_set_" + name));
        make(InstalledSub.Sort.ACCESSOR, derived("predicate", "has", lazyBuild));
        make(InstalledSub.Sort.ACCESSOR, derived("clearer", "clear", lazyBuild));
        make(
                InstalledSub.Sort.ACCESSOR,
                has("handles") && !has("asserter") && table.framework().matches("Moo(::Role)?")
                        ? Value.of("_assert_" + name)
                        : option("asserter"));
        if (moo && option("builder") instanceof Code) {
            make(InstalledSub.Sort.GENERATED, Value.of("_build_" + name));
        }
        delegations().forEach(method -> make(InstalledSub.Sort.DELEGATION, method));
    }

    private Value derived(String option, String verb, boolean implied) {
        boolean usual = has(option) ? option(option).equals(Values.TRUE) && moo : implied;
        return usual ? Value.of(name.startsWith("_") ? "_" + verb + name : verb + "_" + name) : option(option);
    }

    private List<Value> delegations() {
        Value handles = option("handles");
        if (handles instanceof Container.Hash map) {
            return Stream.concat(
                            map.entries().keySet().stream().map(Value::of),
                            map.isOpen() ? Stream.of(Values.MANY) : Stream.empty())
                    .toList();
        } else if (handles instanceof Value.Text role) {
            return call.load()
                    .loaded(role.value())
                    .filter(found -> found.isRole() && found.gaps().isEmpty())
                    .map(found -> Stream.concat(
                                    RoleComposition.methodsOf(found).keySet().stream(), found.required.stream())
                            .map(Value::of)
                            .toList())
                    .orElse(List.of(Values.MANY));
        } else if (handles instanceof Value.Regex regex
                && option("isa") instanceof Value.Text type
                && call.load().isComplete(type.value())) {
            return call.load().lineage(type.value()).stream()
                    .filter(each -> !each.equals("Moose::Object"))
                    .flatMap(each -> call.load().loaded(each).stream())
                    .flatMap(each -> each.subs().entrySet().stream())
                    .filter(sub -> sub.getValue().sort() != InstalledSub.Sort.IMPORT
                            && !sub.getKey().matches("meta|BUILD|DEMOLISH"))
                    .filter(sub -> call.load()
                            .evaluator()
                            .matches(regex.source(), sub.getKey())
                            .orElse(false))
                    .map(sub -> Value.of(sub.getKey()))
                    .toList();
        }
        return handles instanceof Container.Array || handles == Values.UNDEF ? handles.items() : List.of(Values.MANY);
    }

    /** A name can also be given as a hash from the name to its code. */
    private void make(InstalledSub.Sort sort, Value method) {
        for (String known : call.names(
                table,
                method instanceof Container.Hash named
                        ? named.entries().keySet().stream().map(Value::of).toList()
                        : List.of(method))) {
            InstalledSub present = table.subs().get(known);
            boolean written = present != null
                    && present.sort() == InstalledSub.Sort.METHOD
                    && present.place().packageName().equals(table.name);
            if (!known.isEmpty() && !known.equals("0") && !written) {
                String generator = sort == InstalledSub.Sort.DELEGATION ? "handles" : "has";
                call.load()
                        .put(
                                table,
                                known,
                                new InstalledSub(
                                        new Code(table.name, known, Code.OPAQUE), sort, generator, place, List.of()));
            }
        }
    }

    private boolean has(String option) {
        return option(option) != Values.UNDEF;
    }

    private Value option(String key) {
        return options.getOrDefault(key, Values.UNDEF);
    }
}
