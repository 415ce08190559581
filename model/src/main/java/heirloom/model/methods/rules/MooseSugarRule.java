package heirloom.model.methods.rules;

import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Value;
import heirloom.model.evaluator.Values;
import heirloom.model.methods.Handlers;
import heirloom.model.methods.InstalledSub;
import heirloom.model.methods.ModuleLoad;
import heirloom.model.methods.PackageTable;
import heirloom.model.methods.RuleCall;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The words that Moose, Moo, Mouse, Role::Tiny and Class::Method::Modifiers give a package.
 *
 * <pre>{@code
 * use Moo;
 * with 'Barks';
 * has name => (is => 'ro');
 * around speak => sub { ... };
 * }</pre>
 */
final class MooseSugarRule {
    private static final List<String> MODIFIERS = List.of("before", "after", "around", "override", "augment");
    private static final String MOOSE = "has with before after around override augment super inner confess blessed";
    private static final Map<String, String> WORDS = Map.of(
            "Moose",
            MOOSE + " extends",
            "Mouse",
            MOOSE + " extends",
            "Moose::Role",
            MOOSE + " extends requires excludes",
            "Mouse::Role",
            MOOSE + " extends requires excludes",
            "MooseX::Role::Parameterized",
            MOOSE + " requires excludes role parameter method",
            "Moo",
            "has with before after around extends",
            "Moo::Role",
            "has with before after around requires",
            "Role::Tiny",
            "with before after around requires",
            "Role::Tiny::With",
            "with",
            "Class::Method::Modifiers",
            "before after around");

    private MooseSugarRule() {}

    static void register(Handlers handlers) {
        WORDS.forEach((module, words) -> {
            handlers.on(
                    module,
                    "import",
                    call -> call.withPackage(MooseExporterRule.targetOf(call), target -> start(call, module, target)));
            handlers.on(
                    module,
                    "unimport",
                    call -> Stream.of(words.split(" "))
                            .filter(word -> !(module.startsWith("Mouse") && word.matches("blessed|confess")))
                            .filter(word -> call.caller().subs().containsKey(word)
                                    && Objects.requireNonNull(
                                                    call.caller().subs().get(word))
                                            .code()
                                            .home()
                                            .equals(module))
                            .forEach(call.caller()::remove));
        });
        for (String word : List.of("has", "with", "before", "after", "around", "override")) {
            handlers.on(
                    "Moose Moose::Role",
                    word,
                    call -> call.withInvocant(table -> apply(call, word, table, call.argumentsFrom(1))));
        }
        handlers.on(
                "Class::Method::Modifiers",
                "install_modifier",
                call -> call.withInvocant(
                        table -> apply(call, call.argument(1).shape(), table, call.argumentsFrom(2))));
        handlers.on(
                "Role::Tiny Moo::Role",
                "apply_roles_to_package apply_role_to_package",
                call -> call.withPackage(
                        call.argument(1), table -> RoleComposition.apply(call, table, call.argumentsFrom(2))));
        handlers.on(
                "MooseX::AttributeShortcuts",
                "import",
                call -> call.caller().notes.put(AttributeMethods.SHORTCUTS, Values.TRUE));
        handlers.ignore(
                "MooseX::StrictConstructor MooX::StrictConstructor MooX::HandlesVia MooseX::NonMoose",
                "import unimport");
    }

    /** Makes a package a class or a role of a framework. */
    static void start(RuleCall call, String module, PackageTable target) {
        if (!module.equals("Role::Tiny::With") && !module.equals("Class::Method::Modifiers")) {
            target.setFramework(module);
            target.notes.put(
                    RoleComposition.BEGUN_AT,
                    Value.of(Integer.toString(call.load().evaluator().site().end())));
        }
        if (module.startsWith("Moose") || module.startsWith("Mouse")) {
            MetaclassRule.giveMeta(call, target);
        }
        for (String word : WORDS.getOrDefault(module, "").split(" ", -1)) {
            // Each word stays bound to its package, whoever calls it.
            call.export(
                    target,
                    word,
                    Handlers.code(
                            module,
                            word,
                            use -> apply(use, word, use.load().table(target.name), use.argumentsFrom(0))));
        }
    }

    static void apply(RuleCall call, String word, PackageTable table, List<Value> arguments) {
        Value first = Value.at(arguments, 0);
        List<Value> rest = arguments.subList(Math.min(1, arguments.size()), arguments.size());
        switch (word) {
            case "has" ->
                call.names(table, List.of(first))
                        .forEach(name -> AttributeMethods.declare(call, table, name, Container.Hash.of(rest)));
            case "with" -> RoleComposition.apply(call, table, arguments);
            case "requires" -> arguments.forEach(name -> name.text().ifPresent(table.required::add));
            case "role" -> table.notes.put(RoleComposition.BODY, first);
            case "parameter" ->
                table.notes.put(
                        RoleComposition.PARAMETER + first.shape(),
                        Container.Hash.of(rest).get("default"));
            case "method" ->
                call.define(table, InstalledSub.Sort.GENERATED, "method", call.names(table, List.of(first)));
            default -> {
                if (MODIFIERS.contains(word)) {
                    arguments.subList(0, Math.max(0, arguments.size() - 1)).stream()
                            .flatMap(names -> names.items().stream())
                            .forEach(name -> modify(
                                    call,
                                    table,
                                    new InstalledSub.Modifier(
                                            word, name, call.load().place(table))));
                }
            }
        }
    }

    /** Applies a modifier to a class, or keeps it for a role's consumers. */
    static void modify(RuleCall call, PackageTable table, InstalledSub.Modifier modifier) {
        ModuleLoad load = call.load();
        if (table.isRole()) {
            table.modifiers.add(modifier);
        } else if (modifier.method() instanceof Value.Regex regex) {
            load.lineageOf(table).stream()
                    .flatMap(each -> each.subs().entrySet().stream())
                    .filter(sub -> sub.getValue().sort() != InstalledSub.Sort.IMPORT
                            && load.evaluator()
                                    .matches(regex.source(), sub.getKey())
                                    .orElse(false))
                    .map(Map.Entry::getKey)
                    .distinct()
                    .toList()
                    .forEach(name -> table.wrap(name, modifier));
        } else {
            for (String name : call.names(table, List.of(modifier.method()))) {
                if (RoleComposition.lacks(call, table, name)) {
                    table.addFault(new PackageTable.Fault(
                            "modifier-without-method",
                            load.place(table),
                            "`" + modifier.word() + "` wraps `" + name + "`, which " + table.name
                                    + " does not have at that point; define or inherit it first, or correct the name"));
                }
                table.wrap(name, modifier);
            }
        }
    }
}
