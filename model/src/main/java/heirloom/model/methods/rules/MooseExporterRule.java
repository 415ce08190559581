package heirloom.model.methods.rules;

import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Value;
import heirloom.model.evaluator.Values;
import heirloom.model.methods.Handlers;
import heirloom.model.methods.PackageTable;
import heirloom.model.methods.RuleCall;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Moose::Exporter, by which a module passes on Moose's words with some of its own.
 *
 * <pre>{@code
 * Moose::Exporter->setup_import_methods(with_meta => ['has_trick'], also => 'Moose');
 * }</pre>
 */
final class MooseExporterRule {
    private MooseExporterRule() {}

    static void register(Handlers handlers) {
        String modules = "Moose::Exporter Mouse::Exporter";
        handlers.ignore(modules, "import");
        handlers.on(modules, "setup_import_methods", call -> install(call, List.of("import", "unimport")));
        handlers.answer(modules, "build_import_methods", call -> {
            install(
                    call,
                    call.options(1).get("install").items().stream()
                            .map(Value::shape)
                            .toList());
            return List.of(importer(call), unimporter(call), Values.UNDEF);
        });
    }

    /** Returns the package that an import is for, which a first hash can name. */
    static Value targetOf(RuleCall call) {
        if (!(call.argument(1) instanceof Container.Hash options)) {
            return Value.of(call.caller().name);
        }
        String level = options.get("into_level").shape();
        return options.get("into") != Values.UNDEF
                ? options.get("into")
                : call.load()
                        .evaluator()
                        .caller(level.matches("\\d") ? Integer.parseInt(level) : 0)
                        .map(Value::of)
                        .orElse(Values.UNKNOWN);
    }

    private static void install(RuleCall call, List<String> names) {
        Value owner = Value.of(exporter(call));
        names.stream()
                .filter(name -> name.endsWith("import"))
                .forEach(name -> call.load()
                        .install(owner, Value.of(name), name.equals("import") ? importer(call) : unimporter(call)));
    }

    private static String exporter(RuleCall setup) {
        return setup.options(1).get("exporting_package").text().orElse(setup.caller().name);
    }

    private static Code importer(RuleCall setup) {
        String module = exporter(setup);
        Container.Hash options = setup.options(1);
        return Handlers.code(
                module,
                "",
                call -> call.withPackage(targetOf(call), target -> {
                    call.names(target, List.of(options.get("also"))).stream()
                            .filter(other -> !other.equals(module))
                            .forEach(other -> call.use(other, List.of(), target));
                    call.load()
                            .function(module, "init_meta")
                            .ifPresent(init -> call.load()
                                    .evaluator()
                                    .call(
                                            init,
                                            List.of(Value.of(module), Value.of("for_class"), Value.of(target.name)),
                                            module));
                    MetaclassRule.noteTraits(options, target);
                    if (options.get("base_class_roles") != Values.UNDEF) {
                        call.load()
                                .gap(target, PackageTable.Scope.METHODS, module + " gives it a base class with roles");
                    }
                    List<String> wanted = call.argumentsFrom(1).stream()
                            .map(Value::shape)
                            .filter(name -> name.matches("\\w+"))
                            .toList();
                    words(call, module, options).forEach((name, code) -> {
                        if (wanted.isEmpty() || wanted.contains(name)) {
                            call.export(target, name, code);
                        }
                    });
                }));
    }

    private static Code unimporter(RuleCall setup) {
        String module = exporter(setup);
        Container.Hash options = setup.options(1);
        return Handlers.code(module, "", call -> {
            words(call, module, options).keySet().forEach(call.caller()::remove);
            options.get("also")
                    .items()
                    .forEach(other -> other.text()
                            .filter(name -> !name.equals(module))
                            .ifPresent(name ->
                                    call.load().evaluator().use(name, "unimport", List.of(), call.caller().name)));
        });
    }

    private static Map<String, Code> words(RuleCall call, String module, Container.Hash options) {
        Map<String, Code> words = new LinkedHashMap<>();
        for (String style : List.of("as_is", "with_caller", "with_meta")) {
            for (Value word : options.get(style).items()) {
                Code code = word instanceof Code given
                        ? given
                        : call.load()
                                .function(module, word.shape())
                                .orElse(new Code(module, word.shape(), Code.OPAQUE));
                if (word instanceof Code || word instanceof Value.Text) {
                    words.put(
                            word instanceof Code ? code.name() : word.shape(),
                            style.equals("as_is") ? code : withFirstArgument(code, style.equals("with_meta")));
                } else if (word != Values.UNDEF) {
                    call.load()
                            .gap(
                                    call.caller(),
                                    PackageTable.Scope.FUNCTIONS,
                                    "what " + module + " exports is computed");
                }
            }
        }
        return words;
    }

    private static Code withFirstArgument(Code code, boolean meta) {
        return Handlers.query(code.home(), code.name(), call -> {
            Value caller = Value.of(call.caller().name);
            List<Value> arguments = Stream.concat(
                            Stream.of(meta ? MetaclassRule.metaOf(caller) : caller), call.argumentsFrom(0).stream())
                    .toList();
            return call.load().evaluator().call(code, arguments, call.caller().name);
        });
    }
}
