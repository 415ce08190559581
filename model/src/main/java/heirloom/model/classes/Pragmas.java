package heirloom.model.classes;

import heirloom.model.modules.syntax.Tokens;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lexical settings that are in force at a place in a file, as far as its {@code use} lines show them. */
final class Pragmas {
    private static final List<String> STRICTURES = List.of("strict refs", "strict subs", "strict vars");
    private static final Set<String> NOT_LEXICAL = Set.of(
            "base",
            "parent",
            "lib",
            "constant",
            "vars",
            "subs",
            "overload",
            "mro",
            "fields",
            "version",
            "namespace::clean",
            "namespace::autoclean");
    private static final Set<String> FRAMEWORKS =
            Set.of("Moo", "Moo::Role", "Moose", "Moose::Role", "Mouse", "Mouse::Role", "Role::Tiny", "Mojo::Base");
    private static final Pattern SETS_HINTS = Pattern.compile(
            "\\b(?:strict|warnings|feature|utf8)['\"]?\\s*(?:->|::)\\s*(?:un)?import|import::into|[$%]\\^H\\b");

    /** The features that each version's bundle adds. */
    private static final Map<Integer, List<String>> BUNDLES = Map.of(
            10, List.of("say", "state"),
            12, List.of("unicode_strings"),
            16, List.of("fc", "current_sub", "evalbytes"),
            24, List.of("postderef_qq"),
            28, List.of("bitwise"),
            36, List.of("signatures", "isa"));

    /** What a sub must have in it for a setting to matter. Any other setting always does. */
    private static final Map<String, String> MATTERS_TO = Map.ofEntries(
            Map.entry("feature say", "\\bsay\\b"),
            Map.entry("feature state", "\\bstate\\s*[$@%(]"),
            Map.entry("feature fc", "\\bfc\\b|\\\\F"),
            Map.entry("feature current_sub", "__SUB__"),
            Map.entry("feature evalbytes", "\\bevalbytes\\b"),
            Map.entry("feature postderef", "(?!)"),
            Map.entry("feature postderef_qq", "->[$@]"),
            Map.entry("feature bitwise", "\\s[|&^]\\.?=?\\s|[\\w)][|&^][$(\\d]|(?<![=!])~"),
            Map.entry("feature signatures", "\\bsub\\s*+[\\w:\\s]*\\("),
            Map.entry("feature isa", "\\sisa\\s"),
            Map.entry("feature try", "\\btry\\b"),
            Map.entry(
                    "feature unicode_strings",
                    "[=!]~|/|\\b(?:[lu]c(?:first)?|fc|quotemeta|split|qr|[ms])\\b|\\\\[LUluQ]|\\.\\."),
            Map.entry("utf8", "[^\\x00-\\x7f]"));

    private final Set<String> on = new TreeSet<>();

    private Pragmas() {}

    static Pragmas at(PerlClass one, Tokens tokens, int offset) {
        Pragmas pragmas = new Pragmas();
        UseLine.inScopeAt(tokens, offset).stream()
                .filter(line ->
                        !line.keyword().equals("require") && !line.arguments().equals("()"))
                .forEach(line -> pragmas.take(line, one));
        return pragmas;
    }

    /** Says whether a module makes its user a class, so that its line is not one to copy. */
    static boolean isFramework(String module) {
        return FRAMEWORKS.contains(module) || NOT_LEXICAL.contains(module);
    }

    boolean hasSignatures() {
        return on.contains("feature signatures");
    }

    /** Returns a setting that this has and another lacks, and that could matter to some code. */
    Optional<String> beyond(Pragmas other, String code) {
        return on.stream()
                .filter(setting -> !other.on.contains(setting))
                .filter(setting -> Pattern.compile(MATTERS_TO.getOrDefault(setting, ""))
                        .matcher(code)
                        .find())
                .map(setting ->
                        STRICTURES.contains(setting) && Collections.disjoint(other.on, STRICTURES) ? "strict" : setting)
                .map(setting -> setting.matches("(?s)(use|no) .*") ? setting : "use " + setting)
                .findFirst();
    }

    private void take(UseLine line, PerlClass one) {
        String module = line.module();
        List<String> words = line.words();
        boolean use = line.keyword().equals("use");
        if (module.matches("v?\\d.*")) {
            takeVersion(minorOf(module));
        } else if (module.equals("strict")) {
            set(
                    use,
                    words.isEmpty()
                            ? STRICTURES
                            : words.stream().map(word -> "strict " + word).toList());
        } else if (module.equals("feature") || module.equals("experimental")) {
            words.forEach(word ->
                    set(use, word.startsWith(":5") ? bundle(minorOf(word.substring(1))) : List.of("feature " + word)));
        } else if (module.equals("utf8") || (module.equals("warnings") && words.isEmpty())) {
            on.removeIf(setting -> setting.startsWith("no " + module));
            set(use, List.of(module));
        } else if (FRAMEWORKS.contains(module)) {
            if (use) {
                on.addAll(STRICTURES);
                on.add("warnings");
            }
            if (module.equals("Mojo::Base")) {
                on.add("utf8");
                on.addAll(bundle(16));
                on.addAll(words.contains("-signatures") ? List.of("feature signatures") : List.of());
            }
        } else if (!NOT_LEXICAL.contains(module)
                && !(module.equals("warnings") && words.stream().allMatch(word -> word.startsWith("experimental")))
                && (Character.isLowerCase(module.isEmpty() ? 'A' : module.charAt(0)) || setsHints(module, one))) {
            on.add(line.normalised());
        }
    }

    private void takeVersion(int minor) {
        on.removeIf(setting -> setting.startsWith("feature "));
        on.addAll(bundle(minor));
        on.addAll(minor >= 12 ? STRICTURES : List.of());
        on.addAll(minor >= 36 ? List.of("warnings") : List.of());
    }

    private void set(boolean use, List<String> settings) {
        if (use) {
            on.addAll(settings);
        } else {
            settings.forEach(on::remove);
        }
    }

    private static boolean setsHints(String module, PerlClass user) {
        return user.hierarchy()
                .modules()
                .fileOf(module, user.module())
                .flatMap(file -> file.named(module)
                        .map(source -> source.subs().get("import"))
                        .map(sub -> file.source().substring(sub.range().start())))
                .filter(code -> SETS_HINTS.matcher(code).find())
                .isPresent();
    }

    private static List<String> bundle(int minor) {
        return BUNDLES.entrySet().stream()
                .filter(entry -> entry.getKey() <= minor)
                .flatMap(entry -> entry.getValue().stream())
                .map(feature -> "feature " + feature)
                .toList();
    }

    /** Reads v5.36, 5.36.0 and 5.036 alike. */
    private static int minorOf(String version) {
        Matcher minor = Pattern.compile("5\\.(\\d{1,3})").matcher(version);
        return minor.find() ? Integer.parseInt(minor.group(1)) : 0;
    }
}
