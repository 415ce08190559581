package heirloom.model.usages;

import heirloom.model.Problem;
import heirloom.model.classes.Method;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.ModuleFile;
import heirloom.model.perl.Token;
import heirloom.model.support.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where a method is named, and judges each place. */
public final class MethodSearch implements NameSearchResult {
    private static final Pattern MODIFIER = Pattern.compile("before|after|around|override|augment|requires");
    private static final Pattern QUALIFIER = Pattern.compile("([\\w:]*)::$");
    private static final Pattern ARROW = Pattern.compile("->\\s*(?:[\\w:]+::)?$");
    private static final Pattern HEADING =
            Pattern.compile("=(?:head\\d|item)\\s+(?:[*\\d.]+\\s+)?(?:[BCI]<+\\s*)*(?:.*(?:->|-E<gt>))?");
    private static final Pattern LINK = Pattern.compile("(?:L<(?:[^<>|]*\\|)?)([\\w:]*)/\"?$");

    private final Sight sight;
    private final String name;
    private final MethodFamily family;
    private final Set<ModuleFile> relatedFiles;
    private final Map<ModuleFile, CodeTokens> tokens = new HashMap<>();
    private final List<Mention> mentions = new ArrayList<>();
    private final Lazy<ForeignModules> foreign = new Lazy<>(this::findForeignModules);
    private final Lazy<String> rival = new Lazy<>(this::findRival);
    private final Lazy<Boolean> familyDispatches = new Lazy<>(this::findFamilyDispatches);

    /** How one occurrence is taken. */
    private record Verdict(Mention.Weight weight, String doubt) {
        static final Optional<Verdict> CERTAIN = Optional.of(new Verdict(Mention.Weight.CERTAIN, ""));
        static final Optional<Verdict> HARMLESS = possible("");

        static Optional<Verdict> possible(String doubt) {
            return Optional.of(new Verdict(Mention.Weight.POSSIBLE, doubt));
        }
    }

    public MethodSearch(Sight sight, PerlClass subject, String name) {
        this.sight = sight;
        this.name = name;
        List<ModuleFile> files = Stream.concat(
                        sight.files().stream(),
                        sight.hierarchy().classes().stream()
                                .flatMap(one -> sight.givers(one).stream())
                                .map(PerlClass::module))
                .distinct()
                .filter(file -> !CodeTokens.occurrences(file.source(), name).isEmpty())
                .toList();
        family = new MethodFamily(sight, subject, name, users(files));
        relatedFiles = family.relatives().stream().map(PerlClass::module).collect(Collectors.toSet());
        for (ModuleFile file : files) {
            if (sight.isInside(file) || relatedFiles.contains(file)) {
                search(file);
            }
        }
    }

    @Override
    public List<Mention> mentions() {
        return List.copyOf(mentions);
    }

    @Override
    public List<Problem> hazards(String newName) {
        return Stream.concat(
                        new MethodHazards(sight, family, mentions, this::codeOf).find(newName).stream(),
                        hasObjects() ? foreign.get().calls().stream() : Stream.<Problem>empty())
                .toList();
    }

    private CodeTokens codeOf(ModuleFile file) {
        return tokens.computeIfAbsent(file, CodeTokens::new);
    }

    private Set<PerlClass> users(List<ModuleFile> files) {
        Set<PerlClass> users = new HashSet<>();
        for (ModuleFile file : files) {
            CodeTokens code = codeOf(file);
            for (int at : CodeTokens.occurrences(file.source(), name)) {
                int index = code.indexAt(at);
                boolean call = code.tokenAt(at).kind() == Token.Kind.WORD
                        && code.is(index, name)
                        && code.is(index - 1, "->")
                        && Receiver.before(code, index - 1).sort() == Receiver.Sort.SELF;
                if (call || isModified(code, at)) {
                    sight.classAt(file, at).ifPresent(users::add);
                }
            }
        }
        return users;
    }

    private void search(ModuleFile file) {
        CodeTokens code = codeOf(file);
        boolean inside = sight.isInside(file);
        for (int at : CodeTokens.occurrences(file.source(), name)) {
            Optional<Verdict> verdict = QuotedText.isPod(code, at)
                    ? inPod(file, at).filter(any -> inside)
                    : switch (code.tokenAt(at).kind()) {
                        case WORD, KEYWORD -> asWord(code, at);
                        case VARIABLE -> afterSigil(code, at);
                        case STRING, REGEX, BODY, DATA -> quoted(code, at);
                        default -> Optional.empty();
                    };
            verdict.flatMap(found -> inside ? Optional.of(found) : outside(code, at, found))
                    .ifPresent(found ->
                            mentions.add(new Mention(file, at, at + name.length(), found.weight(), found.doubt())));
        }
    }

    private Optional<Verdict> outside(CodeTokens code, int at, Verdict found) {
        if (found.weight() == Mention.Weight.CERTAIN) {
            return Optional.of(new Verdict(found.weight(), "its family has it outside what was opened"));
        }
        return code.tokenAt(at).kind() == Token.Kind.STRING && !found.doubt().isEmpty() && code.dispatchesAnywhere()
                ? Verdict.possible("an ancestor outside what was opened may call it by name")
                : Optional.empty();
    }

    private Optional<Verdict> asWord(CodeTokens code, int at) {
        int index = code.indexAt(at);
        String word = code.text(index);
        if (code.get(index).end() != at + name.length() || code.is(index - 1, "package", "use", "no", "require")) {
            return Optional.empty();
        } else if (word.equals("SUPER::" + name)) {
            return ownedHere(code, at, "it calls a parent that was not found");
        } else if (!word.equals(name)) {
            boolean isClass = sight.hierarchy().find(word).isPresent() && !code.is(index + 1, "(");
            return isClass ? Optional.empty() : qualified(code, at, word);
        } else if (code.is(index - 1, "->")) {
            return call(code, at, Receiver.before(code, index - 1));
        } else if (code.is(index - 1, "sub")
                || (code.is(index - 1, "method") && code.is(index + 1, "{", "(", ":", ";"))) {
            return code.is(index - 2, "my", "state") && isMember(code, at)
                    ? Verdict.possible("a lexical sub has the same name")
                    : Verdict.CERTAIN.filter(any -> isMember(code, at));
        } else if (isModified(code, at) || isGenerator(code, at)) {
            return ownedHere(code, at, "this may be composed with it as the program runs");
        } else if (code.is(index + 1, "=>")) {
            return (code.dispatchesAnywhere() && staysInFile(code, index)) || familyDispatches.get()
                    ? Verdict.possible("this key may become the name of a method")
                    : Optional.empty();
        }
        boolean key = code.isSubscript(index) || (code.is(index - 1, "-") && code.isSubscript(index - 1));
        boolean label = code.is(index + 1, ":") && code.is(index - 1, ";", "{", "}");
        return key || label || code.is(index - 1, "next", "last", "redo") || MethodHazards.isBuiltIn(name)
                ? Optional.empty()
                : function(code, at);
    }

    /** Says whether a value is anything but an argument of a method that another file has. */
    private static boolean staysInFile(CodeTokens code, int index) {
        CodeTokens.Call call = code.callAround(index);
        return !call.method()
                || code.file.packages().stream().anyMatch(one -> one.subs().containsKey(call.name()));
    }

    private Optional<Verdict> function(CodeTokens code, int at) {
        int index = code.indexAt(at);
        Optional<PerlClass> here = sight.classAt(code.file, at);
        boolean indirect = code.is(index + 1, Token.Kind.WORD)
                && !code.is(index + 2, "->", "=>")
                && sight.find(code.text(index + 1), code.file)
                        .filter(family::has)
                        .isPresent();
        if (indirect) {
            return Verdict.CERTAIN;
        } else if (here.flatMap(family::methodIn).isPresent()) {
            return Verdict.CERTAIN.filter(any -> isMember(code, at));
        }
        Optional<Method> imported = here.map(one -> one.ownMethods().get(name));
        if (imported.isPresent()) {
            return sight.hierarchy()
                    .find(imported.get().sub().generator())
                    .filter(family::has)
                    .flatMap(any -> Verdict.possible("it is imported here"));
        }
        String scope = code.file.packageAt(at).name();
        return family.members().stream()
                        .anyMatch(one ->
                                one.name().equals(scope) || code.file.loaded().contains(one.name()))
                ? Verdict.possible("it may be imported here, or called without an arrow")
                : Optional.empty();
    }

    private Optional<Verdict> afterSigil(CodeTokens code, int at) {
        int index = code.indexAt(at);
        String text = code.text(index);
        if (code.get(index).end() != at + name.length() || "&*".indexOf(text.charAt(0)) < 0) {
            return Optional.empty();
        }
        Optional<Verdict> verdict =
                text.length() == name.length() + 1 ? function(code, at) : qualified(code, at, text.substring(1));
        return text.charAt(0) == '*' ? verdict.map(found -> new Verdict(found.weight(), "its glob is used")) : verdict;
    }

    private Optional<Verdict> qualified(CodeTokens code, int at, String word) {
        String owner = word.substring(0, word.length() - name.length()).replaceAll("^::|(?:::SUPER)?(?:::|')$", "");
        return sight.find(owner.isEmpty() ? "main" : owner, code.file)
                .filter(family::has)
                .flatMap(any ->
                        code.is(code.indexAt(at) + 1, "=>") ? Verdict.possible("its name is a key") : Verdict.CERTAIN);
    }

    private Optional<Verdict> call(CodeTokens code, int at, Receiver receiver) {
        Optional<PerlClass> known = switch (receiver.sort()) {
            case SELF -> sight.classAt(code.file, at);
            case CLASS, INSTANCE -> sight.find(receiver.className(), code.file);
            case UNKNOWN -> Optional.empty();
        };
        if (known.filter(family::has).isPresent()) {
            return Verdict.CERTAIN;
        } else if (known.filter(family::isRival).isPresent()) {
            return Optional.empty();
        } else if (known.filter(one -> sight.isInside(one.module())).isPresent()
                || receiver.className().isEmpty()
                || isFunction(code, at, receiver.className())) {
            return anyReceiver();
        }
        return receiver.sort() == Receiver.Sort.CLASS || foreign.get().answers(receiver.className())
                ? Optional.empty()
                : Verdict.possible("the receiver comes from " + receiver.className() + ", which was not opened");
    }

    /** Says whether a bare word before an arrow is a call, as {@code app} is in {@code app->start}. */
    private boolean isFunction(CodeTokens code, int at, String word) {
        int last = word.lastIndexOf("::");
        return last < 0
                ? Character.isLowerCase(word.charAt(0))
                        || sight.classAt(code.file, at)
                                .filter(one -> one.ownMethods().containsKey(word))
                                .isPresent()
                : sight.find(word.substring(0, last), code.file)
                        .filter(one -> one.ownMethods().containsKey(word.substring(last + 2)))
                        .isPresent();
    }

    private Optional<Verdict> anyReceiver() {
        return rival.get().isEmpty()
                ? Optional.of(new Verdict(Mention.Weight.PRESUMED, ""))
                : Verdict.possible("the receiver is not known, and " + rival.get());
    }

    private Optional<Verdict> quoted(CodeTokens code, int at) {
        QuotedText text = QuotedText.at(code, at, at + name.length());
        boolean arrow = ARROW.matcher(text.before()).find();
        Matcher qualifier = QUALIFIER.matcher(text.before());
        boolean qualified = qualifier.find();
        if (text.before().matches("(?s).*[$@%]\\{?") || text.after().startsWith("::")) {
            return Optional.empty();
        } else if (isModified(code, at) || isGenerator(code, at)) {
            return ownedHere(code, at, "this may be composed with it as the program runs");
        } else if (qualified && isStranger(qualifier.group(1), code.file)) {
            return Optional.empty();
        } else if (text.isCode() && arrow && !qualified) {
            return anyReceiver();
        } else if (text.isCode()
                && (qualified || isMember(code, at))
                && !text.after().matches("(?s)['\"]?\\s*}.*")) {
            return text.after().startsWith("(") && !MethodHazards.isBuiltIn(name) && !arrow
                    ? Verdict.CERTAIN
                    : Verdict.possible("code in a string may call it");
        } else if (text.isMessage() || (text.isWhole() && code.isSubscript(text.index()))) {
            return Verdict.HARMLESS;
        } else if (text.isWholeAfter("(?:[&+]|[\\w:-]*#)?")
                || (qualified && text.after().isEmpty())) {
            return Verdict.possible(reasonForString(code, text.index()));
        }
        boolean source =
                arrow || qualified || text.isInterpreted() || text.before().matches("(?s).*(?:\\bsub\\s+|\\\\&)");
        boolean dormant = text.token().kind() == Token.Kind.DATA
                && isMember(code, at)
                && text.after().startsWith("(");
        return source || dormant ? Verdict.possible("text that may be run as code names it") : Verdict.HARMLESS;
    }

    private boolean isStranger(String qualifier, ModuleFile user) {
        return sight.find(qualifier + "::" + name, user).isPresent()
                || sight.find(qualifier, user).filter(family::isRival).isPresent();
    }

    private static String reasonForString(CodeTokens code, int index) {
        if (code.callAround(index).name().matches("(?:UNIVERSAL::)?can(?:_ok)?")) {
            return "`can` looks for it by name";
        }
        return code.text(index - 2).contains("EXPORT") ? "it is exported" : "it may be called through this string";
    }

    private Optional<Verdict> inPod(ModuleFile file, int at) {
        String before = file.source().substring(file.lines().startOf(file.lineAt(at)), at);
        List<PerlClass> here = sight.hierarchy().classesIn(file.path());
        boolean own = here.stream().anyMatch(family::has) && here.stream().noneMatch(family::isRival);
        Matcher link = LINK.matcher(before);
        if (link.find()) {
            boolean ours = link.group(1).isEmpty()
                    ? own
                    : sight.find(link.group(1), file).filter(family::has).isPresent();
            return Verdict.CERTAIN.filter(
                    any -> ours && file.source().substring(at + name.length()).matches("(?s)(?:\\(\\))?\"?>.*"));
        } else if (own && HEADING.matcher(before).matches()) {
            return Verdict.CERTAIN;
        }
        return relatedFiles.contains(file) && (before.endsWith("->") || before.endsWith("-E<gt>"))
                ? anyReceiver().map(found -> new Verdict(found.weight(), ""))
                : Optional.empty();
    }

    /** Judges something that belongs to the package in force. */
    private Optional<Verdict> ownedHere(CodeTokens code, int at, String doubt) {
        if (isMember(code, at)) {
            return Verdict.CERTAIN;
        }
        return sight.classAt(code.file, at).filter(family::isRival).isPresent()
                ? Optional.empty()
                : Verdict.possible(doubt);
    }

    private boolean isMember(CodeTokens code, int at) {
        return sight.classAt(code.file, at).filter(family::has).isPresent();
    }

    private boolean isModified(CodeTokens code, int at) {
        CodeTokens.Call call = code.callAround(code.indexAt(at));
        return !call.method() && MODIFIER.matcher(call.name()).matches() && isBareName(code, at);
    }

    /** Says whether this is where {@code has} or the like first spells the name of a sub that it makes. */
    private boolean isGenerator(CodeTokens code, int at) {
        return sight.classAt(code.file, at)
                .flatMap(family::methodIn)
                .filter(method ->
                        method.sub().isGenerated() && method.home().module().equals(code.file))
                .flatMap(method -> CodeTokens.occurrences(code.file.source(), name).stream()
                        .filter(offset -> method.sub().range().contains(offset) && isBareName(code, offset))
                        .findFirst())
                .equals(Optional.of(at));
    }

    private boolean isBareName(CodeTokens code, int at) {
        int index = code.indexAt(at);
        return switch (code.tokenAt(at).kind()) {
            case WORD -> code.is(index, name) && code.is(index + 1, "=>");
            case STRING -> QuotedText.at(code, at, at + name.length()).isWhole();
            default -> false;
        };
    }

    private boolean findFamilyDispatches() {
        return relatedFiles.stream()
                .filter(sight::isInside)
                .map(this::codeOf)
                .anyMatch(code -> IntStream.range(0, code.size())
                        .anyMatch(i -> code.dispatches(i)
                                && code.is(i - 1, "->")
                                && !code.is(i + 2, Token.Kind.STRING)
                                && Receiver.before(code, i - 1).sort() == Receiver.Sort.SELF));
    }

    private ForeignModules findForeignModules() {
        return new ForeignModules(sight, family, this::codeOf);
    }

    /** A package that makes no objects, and is joined to none that does, is a module of functions. */
    private boolean hasObjects() {
        return family.relatives().size() > 1
                || family.members().stream()
                        .anyMatch(one ->
                                one.source().isRole() || !one.constructors().isEmpty())
                || family.definitions().stream()
                        .anyMatch(method -> method.text().latin1().matches("(?s).*\\$(?:self|class)\\b.*"));
    }

    /** Returns who else could answer a call, as a clause; or the empty string. */
    private String findRival() {
        Stream<String> autoloading = sight.hierarchy().classes().stream()
                .filter(one -> !family.has(one)
                        && Autoload.of(one).filter(found -> !found.forwards()).isPresent())
                .map(one -> one.name() + "'s AUTOLOAD may answer it");
        return Stream.concat(
                        family.rivalDefinitions().stream()
                                .map(method -> method.home().name() + " has `" + name + "` too"),
                        autoloading)
                .findFirst()
                .or(() -> foreign.get().namesake().map(one -> one.name() + " knows of a `" + name + "` too"))
                .orElseGet(() -> hasObjects() ? "" : "this `" + name + "` looks like a plain function");
    }
}
