package heirloom.model.kind.objects;

import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.engine.CodeAssist;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.perl.CodeTokens;
import heirloom.model.perl.SubSummary;
import heirloom.model.perl.Token;
import heirloom.model.text.Lines;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The editor's help in one attribute of an object. */
record ObjectAssist(Snapshot snapshot, ObjectInfo object, String name) implements CodeAssist {
    private static final List<String> CALLABLE = List.of("function::", "internal_function::");
    private static final Pattern FULL_NAME = Pattern.compile("\\w++::[^\\s'\"(){},;]++");
    private static final Pattern NAMES_AN_ATTRIBUTE =
            Pattern.compile("(?:\\b(?:retrieve\\w*|associate|cat|edit|rm)\\s*\\(?|\\$data\\{)\\s*['\"]\\z");
    private static final int LOOKED_BACK = 60;

    @Override
    public Optional<Mention> mentionAt(String text, int offset) {
        int start = text.lastIndexOf('\n', offset) + 1;
        int end = text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset);
        return FULL_NAME
                .matcher(text)
                .region(Math.min(start, end), end)
                .results()
                .filter(word -> word.start() <= offset && offset < word.end())
                .findFirst()
                .flatMap(word -> object.definition().member(word.group()))
                .or(() -> isPerl() ? called(text, offset) : Optional.empty())
                .map(this::mentionOf);
    }

    @Override
    public Completions complete(String text, int caret, boolean asked) {
        int from = caret;
        while (from > 0
                && (Character.isLetterOrDigit(text.charAt(from - 1)) || "_:-./".indexOf(text.charAt(from - 1)) >= 0)) {
            from--;
        }
        boolean quoted = from > 0 && "'\"".indexOf(text.charAt(from - 1)) >= 0;
        if (NAMES_AN_ATTRIBUTE
                        .matcher(text.substring(Math.max(0, from - LOOKED_BACK), from))
                        .find()
                || (asked && (quoted || !isPerl() || text.substring(from, caret).contains("::")))) {
            return new Completions(
                    from,
                    items(member -> Optional.of(member.name())
                            .filter(full -> full.contains("::") && !ObjectSummary.isBookkeeping(full))));
        }
        int word = caret;
        while (word > from && (Character.isLetterOrDigit(text.charAt(word - 1)) || text.charAt(word - 1) == '_')) {
            word--;
        }
        return asked ? new Completions(word, items(ObjectAssist::subName)) : Completions.NONE;
    }

    @Override
    public List<Relatives> relatives() {
        Map<String, Destination> above = new LinkedHashMap<>();
        object.definition()
                .member(name)
                .filter(member -> ObjectSummary.statusOf(member) == Member.Status.DIVERGENT)
                .flatMap(Member::origin)
                .ifPresent(parent -> above.put(parent, object.locateInParent(snapshot, parent, name)));
        Map<String, Destination> below = new LinkedHashMap<>();
        Set<DefinitionId> descendants = snapshot.graph().descendants(object.id());
        snapshot.overriders(new Address(object.id(), name)).stream()
                .filter(node -> descendants.contains(node.id()) && !ObjectSummary.isBookkeeping(name))
                .forEach(node -> below.put(snapshot.labelOf(node.id()), Destination.of(new Address(node.id(), name))));
        return Stream.of(new Relatives(1, true, above), new Relatives(1, false, below))
                .filter(found -> !found.targets().isEmpty())
                .toList();
    }

    @Override
    public List<Fault> faults(String text) {
        return CALLABLE.stream().noneMatch(name::startsWith)
                ? List.of()
                : new Tokens(text)
                        .stop().stream()
                                .map(stop -> new Fault(
                                        new Lines(text).at(stop.offset()),
                                        stop.offset() - text.lastIndexOf('\n', stop.offset() - 1),
                                        Problem.Severity.WARNING,
                                        stop.cause()))
                                .toList();
    }

    private boolean isPerl() {
        return CALLABLE.stream().anyMatch(name::startsWith)
                || object.definition()
                        .member(name)
                        .filter(member -> member.extension().startsWith(".pl"))
                        .isPresent();
    }

    /** A call is a bare word, {@code &name}, or a string in <code>&amp;{...}</code>. */
    private Optional<Member> called(String text, int offset) {
        CodeTokens tokens = new CodeTokens(text, offset);
        int at = tokens.indexAt(offset);
        String word = tokens.text(at);
        boolean symbolic = tokens.is(at, Token.Kind.STRING) && tokens.is(at - 1, "{") && tokens.is(at - 2, "&");
        boolean key = tokens.is(at + 1, "=>")
                || (tokens.is(at - 1, "{")
                        && tokens.is(at + 1, "}")
                        && (tokens.is(at - 2, Token.Kind.VARIABLE) || tokens.is(at - 2, "->")));
        if (!symbolic && !word.startsWith("&") && (!tokens.is(at, Token.Kind.WORD) || tokens.is(at - 1, "->") || key)) {
            return Optional.empty();
        }
        String sub = word.replaceAll("^[&'\"](?:::)?|['\"]$", "");
        return CALLABLE.stream()
                .flatMap(prefix -> object.definition().member(prefix + sub).stream())
                .findFirst()
                .or(() -> object.definition().members().stream()
                        .filter(member -> subName(member).equals(Optional.of(sub)))
                        .findFirst());
    }

    /** Code calls {@code function::update-from} as {@code update_from}. */
    private static Optional<String> subName(Member member) {
        return CALLABLE.stream()
                .filter(member.name()::startsWith)
                .findFirst()
                .map(prefix -> member.name().substring(prefix.length()).replaceAll("[^\\w:]", "_"));
    }

    private List<Item> items(Function<Member, Optional<String>> spelling) {
        return object.definition().members().stream()
                .flatMap(member -> spelling
                        .apply(member)
                        .map(text -> new Item(text, snapshot.labelOf(supplier(member)), ObjectInfo.symbolOf(member)))
                        .stream())
                .sorted(Comparator.comparing(Item::text))
                .toList();
    }

    private DefinitionId supplier(Member member) {
        return member.status() == Member.Status.INHERITED
                ? object.sourceOf(snapshot, member.name()).orElse(object.id())
                : object.id();
    }

    private Mention mentionOf(Member member) {
        DefinitionId supplier = supplier(member);
        Address address = Optional.of(new Address(supplier, member.name()))
                .filter(there -> snapshot.member(there).isPresent())
                .orElse(new Address(object.id(), member.name()));
        String value =
                member.value().slice(0, Math.min(member.value().length(), 2000)).toString();
        boolean callable = subName(member).isPresent();
        String origin = "From " + snapshot.labelOf(supplier)
                + (member.status() == Member.Status.DIVERGENT
                        ? ", which overrides " + member.origin().orElse("")
                        : "");
        String about = callable
                ? SubSummary.comment(value.lines().dropWhile(line -> line.matches("\\s*my\\b.*(@_|shift).*|\\s*")))
                : value.strip().lines().findFirst().orElse("").replaceAll("\\p{Cntrl}", " ");
        return new Mention(
                Optional.of(address),
                Destination.of(address),
                "",
                Stream.of(member.name() + (callable ? SubSummary.arguments(value) : ""), origin, about)
                        .filter(line -> !line.isEmpty())
                        .toList());
    }
}
