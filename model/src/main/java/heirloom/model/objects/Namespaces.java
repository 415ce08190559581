package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The namespaces that an object defines as it loads, and their options, read from its source. */
final class Namespaces {
    /** Stands for a definition that is in place before the first statement: in the prelude, or from a parent. */
    static final int AT_START = -1;

    /** For the first generation, which has no options, and for files whose parent holds them and is missing. */
    private static final Set<String> ALWAYS_PERL =
            Set.of("meta", "library", "function", "internal_function", "internal", "bootstrap");

    private static final String LIST_TYPE = "_list_type::";
    private static final Pattern SETS_EXTENSION =
            Pattern.compile("transient\\{['\"]?extension['\"]?}(?:\\{[^}]*})?\\s*(?:\\|\\||//|\\.)?=[^=~]");
    private static final int MOST_SHARED = 64;
    private static final int LARGEST_SHARED = 1 << 17;

    /** Siblings load the same code. */
    private static final Map<List<Object>, Namespaces> SHARED = new ConcurrentHashMap<>();

    private final Map<String, Options> options = new HashMap<>();
    private final Map<String, Integer> definedAt = new HashMap<>();
    private final Map<String, List<FormCall>> functors = new HashMap<>();
    private final Set<String> computedExtensions = new HashSet<>();

    /** Whether some code sets extensions in a way that does not show for which namespace. */
    private boolean strayExtension;

    record Options(boolean inherit, boolean trim, boolean virtual, String extension, boolean makesCommands) {
        static final Options NONE = new Options(false, false, false, "", false);

        Options with(Map<String, String> given, boolean commands) {
            return new Options(
                    flag(given.get("inherit"), inherit),
                    flag(given.get("trim"), trim),
                    flag(given.get("virtual"), virtual),
                    given.getOrDefault("extension", extension),
                    (makesCommands || commands)
                            && given.getOrDefault("prefix", "").isEmpty());
        }

        private static boolean flag(@Nullable String given, boolean otherwise) {
            return given == null ? otherwise : !given.isEmpty() && !given.equals("0");
        }
    }

    /** Code that runs as an object loads, and the index of its statement. */
    private record Step(String name, Bytes value, int index) {}

    private Namespaces(List<Step> steps) {
        steps.forEach(step -> load(step.name(), step.value(), step.index()));
    }

    /** Follows the order of loading: the prelude, each parent's attributes, then the file's statements. */
    static Namespaces of(ObjectFile file, List<PerlObject> parents) {
        List<Step> steps = new ArrayList<>();
        steps.add(new Step(Attributes.META, file.layout().formDefiner(), AT_START));
        for (PerlObject parent : parents) {
            parent.attributesUnder(Attributes.META)
                    .forEach((name, value) -> steps.add(new Step(name, value, AT_START)));
            parent.attributesUnder("library::").forEach((name, value) -> steps.add(new Step(name, value, AT_START)));
        }
        for (int i = 0; i < file.statements().size(); i++) {
            Statement statement = file.statements().get(i);
            if (runsAtLoad(statement.name()) || statement.name().startsWith(LIST_TYPE)) {
                steps.add(new Step(statement.name(), statement.value(), i));
            }
        }
        if (steps.stream().mapToLong(step -> step.value().length()).sum() > LARGEST_SHARED) {
            return new Namespaces(steps);
        } else if (SHARED.size() > MOST_SHARED) {
            SHARED.clear();
        }
        // A record's own hashCode takes a fifth of a short command's time to set up.
        List<Object> key = new ArrayList<>();
        steps.forEach(step -> Collections.addAll(key, step.name(), step.value(), step.index()));
        return SHARED.computeIfAbsent(key, any -> new Namespaces(steps));
    }

    /** Whether an attribute is Perl that runs as the object loads, and so may define namespaces. */
    static boolean runsAtLoad(String name) {
        return name.startsWith(Attributes.META) || name.startsWith("library::");
    }

    Set<String> defined() {
        return definedAt.keySet();
    }

    /** Returns the index of the statement that first defines the namespace, or {@link #AT_START}. */
    Optional<Integer> definedAt(String namespace) {
        return Optional.ofNullable(definedAt.get(namespace));
    }

    Options optionsFor(String attribute) {
        return options.getOrDefault(Names.namespace(attribute), Options.NONE);
    }

    String extensionFor(String attribute) {
        String suffix = "";
        String name = attribute;
        while (optionsFor(name).extension().startsWith(FormCall.NESTED)) {
            suffix = optionsFor(name).extension().substring(FormCall.NESTED.length()) + suffix;
            name = Names.local(name);
        }
        String extension = optionsFor(name).extension();
        return (extension.isEmpty() && ALWAYS_PERL.contains(Names.namespace(name)) ? ".pl" : extension) + suffix;
    }

    /** Returns the extension exactly as the object has it, empty if it has none; or nothing if code computes it. */
    Optional<String> declaredExtension(String namespace) {
        return strayExtension || computedExtensions.contains(namespace)
                ? Optional.empty()
                : Optional.of(options.getOrDefault(namespace, Options.NONE).extension());
    }

    private void load(String name, Bytes value, int index) {
        if (runsAtLoad(name)) {
            run(value.latin1(), index);
        } else if (name.startsWith(LIST_TYPE)) {
            // The first generation's way to make a namespace of lists: the value names it.
            definedAt.putIfAbsent(value.latin1(), index);
        }
    }

    private void run(String code, int index) {
        List<FormCall> calls = FormCall.in(code);
        calls.forEach(call -> functors.remove(call.functor()));
        strayExtension |=
                code.contains("extension") && SETS_EXTENSION.matcher(code).find();
        for (FormCall call : calls) {
            if (!call.namespace().isEmpty()) {
                apply(call, index);
            } else if (!call.functor().isEmpty()) {
                functors.computeIfAbsent(call.functor(), name -> new ArrayList<>())
                        .add(call);
            } else {
                strayExtension |= call.passesOptions() || call.options().containsKey("extension");
            }
        }
    }

    private void apply(FormCall call, int index) {
        String namespace = call.namespace();
        if (!call.callee().equals("configure")) {
            definedAt.putIfAbsent(namespace, index);
        }
        List<FormCall> inner = functors.get(call.callee());
        if (inner == null) {
            configure(namespace, call.options(), call.makesCommands());
            return;
        }
        for (FormCall step : inner) {
            if (step.passesOptions()) {
                configure(namespace, call.options(), step.makesCommands());
            }
            configure(namespace, step.options(), false);
        }
    }

    private void configure(String namespace, Map<String, String> given, boolean commands) {
        if ("1".equals(given.get(FormCall.COMPUTED_EXTENSION))) {
            computedExtensions.add(namespace);
        }
        options.put(namespace, options.getOrDefault(namespace, Options.NONE).with(given, commands));
    }
}
