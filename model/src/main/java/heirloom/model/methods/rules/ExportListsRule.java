package heirloom.model.methods.rules;

import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Value;
import heirloom.model.evaluator.Values;
import heirloom.model.methods.Handlers;
import heirloom.model.methods.PackageTable;
import heirloom.model.methods.RuleCall;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Exporter, and Exporter::Tiny, which reads the same variables.
 *
 * <pre>{@code
 * our @EXPORT_OK = qw(bark growl);
 * our %EXPORT_TAGS = (loud => ['bark']);
 * use Sounds qw(:loud !growl);
 * }</pre>
 */
final class ExportListsRule {
    private final RuleCall call;
    private final String module;
    private final PackageTable target;
    private final Set<String> chosen = new LinkedHashSet<>();

    private ExportListsRule(RuleCall call, String module, PackageTable target) {
        this.call = call;
        this.module = module;
        this.target = target;
    }

    static void register(Handlers handlers) {
        handlers.on("Exporter Exporter::Tiny", "import", call -> {
            String level = ((Container.Cell) call.load().evaluator().variable("Exporter", "$ExportLevel"))
                    .value()
                    .shape();
            export(call, call.argument(0), callerAt(call, level.isEmpty() ? "0" : level), call.argumentsFrom(1));
        });
        handlers.on(
                "Exporter",
                "export_to_level",
                call -> export(
                        call, call.argument(0), callerAt(call, call.argument(1).shape()), call.argumentsFrom(3)));
        handlers.on(
                "Exporter", "export", call -> export(call, call.argument(0), call.argument(1), call.argumentsFrom(2)));
        handlers.ignore("Exporter Exporter::Tiny", "export_ok_tags require_version unimport");
        handlers.on("Exporter", "export_tags", call -> call.caller().notes.put("exports its tags", Values.TRUE));
    }

    private static Value callerAt(RuleCall call, String level) {
        return Optional.of(level)
                .filter(text -> text.matches("\\d{1,2}"))
                .flatMap(text -> call.load().evaluator().caller(Integer.parseInt(text)))
                .map(Value::of)
                .orElse(Values.UNKNOWN);
    }

    private static void export(RuleCall call, Value exporter, Value into, List<Value> wanted) {
        if (!(exporter instanceof Value.Text module)) {
            call.load().notFollowed("a module that is not known is imported");
        } else if (wanted.stream().findFirst().orElse(Values.UNDEF) instanceof Container.Hash options) {
            export(
                    call,
                    module,
                    options.get("into") == Values.UNDEF ? into : options.get("into"),
                    wanted.subList(1, wanted.size()));
        } else {
            call.withPackage(into, target -> new ExportListsRule(call, module.value(), target).run(wanted));
        }
    }

    private void run(List<Value> arguments) {
        List<Value> wanted = arguments.stream()
                .filter(value -> !value.shape().matches("\\d[\\d.]*"))
                .toList();
        if (wanted.isEmpty() || wanted.get(0).shape().startsWith("!")) {
            choose(":DEFAULT");
        }
        for (int i = 0; i < wanted.size(); i++) {
            if (Value.at(wanted, i + 1) instanceof Container.Hash options) {
                String prefix = options.get("-prefix").shape();
                String suffix = options.get("-suffix").shape();
                expand(wanted.get(i++).shape())
                        .forEach(name -> install(
                                options.get("-as") == Values.UNDEF
                                        ? prefix + name + suffix
                                        : options.get("-as").shape(),
                                name));
            } else {
                choose(wanted.get(i).shape());
            }
        }
        chosen.forEach(name -> install(name, name));
    }

    private void choose(String specification) {
        if (specification.startsWith("!")) {
            expand(specification.substring(1)).forEach(chosen::remove);
        } else {
            chosen.addAll(expand(specification));
        }
    }

    private List<String> expand(String specification) {
        Value tagged = specification.length() > 1 && variable("%EXPORT_TAGS") instanceof Container.Hash tags
                ? tags.get(specification.substring(1))
                : Values.UNDEF;
        List<Value> everything = Stream.of("@EXPORT", "@EXPORT_OK")
                .flatMap(name -> variable(name).items().stream())
                .toList();
        List<Value> names;
        if (specification.equalsIgnoreCase(":DEFAULT") || specification.equals("-default")) {
            boolean more = call.load()
                    .loaded(module)
                    .filter(table -> table.notes.containsKey("exports its tags"))
                    .isPresent();
            names = Stream.concat(variable("@EXPORT").items().stream(), more ? Stream.of(Values.MANY) : Stream.empty())
                    .toList();
        } else if (specification.startsWith(":") || specification.startsWith("-")) {
            names = tagged != Values.UNDEF
                    ? tagged.items()
                    : specification.endsWith("all") ? everything : List.of(Values.MANY);
        } else if (specification.matches("/.*/")) {
            String pattern = specification.substring(1, specification.length() - 1);
            names = everything.stream()
                    .filter(name -> call.load()
                            .evaluator()
                            .matches(pattern, name.shape())
                            .orElse(true))
                    .toList();
        } else {
            names = List.of(Value.of(specification));
        }
        if (!names.stream().allMatch(Value.Text.class::isInstance)) {
            call.load().gap(target, PackageTable.Scope.FUNCTIONS, "what " + module + " exports is computed");
        }
        return names.stream()
                .flatMap(name -> name.text().stream())
                .map(name -> name.replaceFirst("^&", ""))
                .toList();
    }

    private void install(String as, String name) {
        if (name.matches("[$@%]\\w+")) {
            call.load().evaluator().alias(target.name, name.substring(1), variable(name));
        } else if (name.matches("\\w+")) {
            call.export(target, as, call.load().function(module, name).orElse(new Code(module, name, Code.OPAQUE)));
        }
    }

    private Container variable(String nameWithSigil) {
        return call.load().evaluator().variable(module, nameWithSigil);
    }
}
