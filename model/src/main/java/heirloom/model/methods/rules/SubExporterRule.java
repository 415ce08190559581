package heirloom.model.methods.rules;

import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Value;
import heirloom.model.evaluator.Values;
import heirloom.model.methods.Handlers;
import heirloom.model.methods.PackageTable;
import heirloom.model.methods.RuleCall;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Sub::Exporter's exports, groups and renaming.
 *
 * <pre>{@code
 * use Sub::Exporter -setup => { exports => [qw(bark growl)], groups => { default => ['bark'] } };
 * use Sounds growl => { -as => 'warn_off' };
 * }</pre>
 */
final class SubExporterRule {
    private static final String MODULES = "Sub::Exporter Sub::Exporter::Progressive";
    private static final int DEEPEST_GROUP = 5;

    private final String module;
    private final Container.Hash setup;

    private record Entry(Value name, Value options) {}

    private SubExporterRule(String module, Container.Hash setup) {
        this.module = module;
        this.setup = setup;
    }

    static void register(Handlers handlers) {
        handlers.on(MODULES, "import", call -> {
            if (call.argument(1).shape().equals("-setup")) {
                setUp(
                        call,
                        call.argument(2) instanceof Container.Hash hash
                                ? hash
                                : Container.Hash.of(List.of(Value.of("exports"), call.argument(2))));
            } else {
                call.names(call.caller(), call.argumentsFrom(1))
                        .forEach(
                                name -> call.export(call.caller(), name, new Code("Sub::Exporter", name, Code.OPAQUE)));
            }
        });
        handlers.on("Sub::Exporter", "setup_exporter", call -> setUp(call, call.options(0)));
        handlers.answer(
                "Sub::Exporter", "build_exporter", call -> List.of(importer(call.caller().name, call.options(0))));
        handlers.ignoreAll("Sub::Exporter");
    }

    private static void setUp(RuleCall call, Container.Hash setup) {
        String into = setup.get("into").text().orElse(call.caller().name);
        call.load().install(Value.of(into), Value.of(setup.get("as").text().orElse("import")), importer(into, setup));
    }

    private static Code importer(String module, Container.Hash setup) {
        return Handlers.code(
                module, "", call -> new SubExporterRule(call.argument(0).text().orElse(module), setup).export(call));
    }

    private void export(RuleCall call) {
        boolean configured = call.argument(1) instanceof Container.Hash;
        Container.Hash options = configured ? call.options(1) : Container.Hash.of(List.of());
        Value level = options.get("into_level");
        Value into = options.get("into") != Values.UNDEF
                ? options.get("into")
                : call.load()
                        .evaluator()
                        .caller(level.shape().matches("\\d") ? Integer.parseInt(level.shape()) : 0)
                        .map(Value::of)
                        .orElse(Values.UNKNOWN);
        List<Value> wanted = call.argumentsFrom(configured ? 2 : 1);
        call.withPackage(into, target -> {
            if (setup.get("installer") != Values.UNDEF || setup.get("collectors") != Values.UNDEF) {
                call.load()
                        .gap(
                                target,
                                PackageTable.Scope.METHODS,
                                module + " has its own way to export, which is not followed");
            }
            install(call, target, wanted.isEmpty() ? List.of(Value.of("-default")) : wanted, "", "", 0);
        });
    }

    private void install(
            RuleCall call, PackageTable target, List<Value> wanted, String prefix, String suffix, int depth) {
        for (Entry entry : entries(wanted)) {
            Container.Hash options =
                    entry.options() instanceof Container.Hash hash ? hash : Container.Hash.of(List.of());
            String name = entry.name().shape();
            String before = prefix + options.get("-prefix").shape();
            String after = options.get("-suffix").shape() + suffix;
            if (name.matches("[-:]\\w+") && depth < DEEPEST_GROUP) {
                install(call, target, group(name.substring(1)), before, after, depth + 1);
            } else if (!name.matches("\\w+")) {
                call.load().gap(target, PackageTable.Scope.IMPORTS, "what " + module + " exports is computed");
            } else if (find(setup.get("exports"), name).isPresent()
                    || !setup.get("exports").isKnown()
                    || setup.get("exports").items().contains(Values.MANY)) {
                boolean generated = find(setup.get("exports"), name)
                        .filter(export -> export.options() != Values.UNDEF)
                        .isPresent();
                Code code = generated
                        ? new Code(module, "", Code.OPAQUE)
                        : call.load().method(module, name, false).orElse(new Code(module, name, Code.OPAQUE));
                call.export(
                        target,
                        before
                                + (options.get("-as") == Values.UNDEF
                                        ? name
                                        : options.get("-as").shape())
                                + after,
                        code);
            }
        }
    }

    private List<Value> group(String name) {
        return find(setup.get("groups"), name)
                .map(group ->
                        group.options() instanceof Container.Array members ? members.items() : List.of(Values.MANY))
                .orElseGet(() -> name.equals("all")
                        ? entries(setup.get("exports").items()).stream()
                                .map(Entry::name)
                                .toList()
                        : name.equals("default") && setup.get("groups").isKnown() ? List.of() : List.of(Values.MANY));
    }

    private static Optional<Entry> find(Value list, String name) {
        return entries(list.items()).stream()
                .filter(entry -> entry.name().shape().equals(name))
                .findFirst();
    }

    /** Reads a list of names, each of which may be followed by a reference. */
    private static List<Entry> entries(List<Value> items) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            boolean described = i + 1 < items.size()
                    && !(items.get(i + 1) instanceof Value.Text)
                    && items.get(i + 1) != Values.MANY;
            if (items.get(i) != Values.UNDEF) {
                entries.add(new Entry(items.get(i), described ? items.get(++i) : Values.UNDEF));
            }
        }
        return entries;
    }
}
