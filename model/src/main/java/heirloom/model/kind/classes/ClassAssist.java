package heirloom.model.kind.classes;

import heirloom.model.Bytes;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Lookup;
import heirloom.model.classes.Method;
import heirloom.model.classes.PerlClass;
import heirloom.model.engine.CodeAssist;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.Graph;
import heirloom.model.methods.InstalledSub;
import heirloom.model.modules.CallSite;
import heirloom.model.modules.ModuleFile;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.outline.Symbol;
import heirloom.model.perl.CodeTokens;
import heirloom.model.perl.Pod;
import heirloom.model.perl.SubSummary;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The editor's help in a module, of which this class is one. */
record ClassAssist(Snapshot snapshot, PerlClass inFile) implements CodeAssist {
    private static final int MOST_PARAGRAPHS = 2;
    private static final int LOOKED_BACK = 400;
    private static final Pattern NAMES_A_CLASS = Pattern.compile(
            "(?:^|[;{}\n])\\s*(use\\s+(?:parent|base|Mojo::Base)|extends|with)\\b(?![:=])[^;{}]*[\\s'\"(\\[/]\\z");

    @Override
    public Optional<Mention> mentionAt(String text, int offset) {
        return CallSite.at(text, offset).flatMap(site -> switch (site.form()) {
            case METHOD, SUPER -> Optional.of(method(site));
            case QUOTED -> find(site.name()).map(ClassAssist::mentionOf);
            case WORD -> function(site).or(() -> find(site.name()).map(ClassAssist::mentionOf));
        });
    }

    @Override
    public Completions complete(String text, int caret, boolean asked) {
        int from = caret;
        while (from > 0
                && (Character.isLetterOrDigit(text.charAt(from - 1)) || "_:".indexOf(text.charAt(from - 1)) >= 0)) {
            from--;
        }
        String before = text.substring(0, from);
        Matcher naming = NAMES_A_CLASS.matcher(before.substring(Math.max(0, from - LOOKED_BACK)));
        boolean call = before.stripTrailing().endsWith("->");
        if (!call && !naming.find()) {
            return Completions.NONE;
        }
        CodeTokens tokens = new CodeTokens(before, from);
        if (tokens.endsInProse(from)) {
            return Completions.NONE;
        } else if (!call) {
            return new Completions(from, classes(naming.group(1).equals("with"), tokens.packageAt(tokens.count())));
        } else if (!tokens.is(tokens.count() - 1, "->")) {
            return Completions.NONE;
        }
        CallSite site = CallSite.call(tokens, tokens.count() - 1, text.substring(from, caret), from);
        boolean inside = site.receiver().equals(tokens.packageAt(tokens.count()));
        return new Completions(
                site.start(),
                find(site.receiver())
                        .map(one -> methods(one, site.form() == CallSite.Form.SUPER, inside))
                        .orElse(List.of()));
    }

    @Override
    public List<Relatives> relatives() {
        List<Relatives> all = new ArrayList<>();
        for (PerlClass one : inFile.hierarchy().classesIn(inFile.file())) {
            List<PerlClass> descendants = one.hierarchy().descendants(one.name());
            one.ownMethods().forEach((name, method) -> {
                if (method.home().equals(one) && !method.isImported() && !name.equals("meta")) {
                    all.add(new Relatives(
                            method.line(),
                            true,
                            targets(one.definitions(name).stream().skip(1))));
                    all.add(new Relatives(
                            method.line(),
                            false,
                            targets(descendants.stream()
                                    .flatMap(other ->
                                            Stream.ofNullable(other.ownMethods().get(name))))));
                }
            });
        }
        return all.stream().filter(found -> !found.targets().isEmpty()).toList();
    }

    private static Map<String, Destination> targets(Stream<Method> methods) {
        Map<String, Destination> targets = new LinkedHashMap<>();
        methods.filter(method -> !method.isImported())
                .forEach(method -> targets.put(method.fullName(), ClassInfo.locate(method)));
        return targets;
    }

    private Optional<PerlClass> find(String name) {
        Hierarchy hierarchy = inFile.hierarchy();
        return hierarchy.classesIn(inFile.file()).stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .or(() -> hierarchy.find(name));
    }

    private Mention method(CallSite site) {
        Optional<PerlClass> receiver = find(site.receiver());
        if (receiver.isEmpty()) {
            return Mention.unknown(
                    site.receiver().isEmpty()
                            ? "The source does not say which class " + site.name() + " is called on"
                            : "No class " + site.receiver() + " is open, or loaded by one that is");
        }
        PerlClass one = receiver.get();
        Lookup lookup = site.form() == CallSite.Form.SUPER ? one.lookUpSuper(site.name()) : one.lookUp(site.name());
        if (lookup.method().isEmpty()) {
            return Mention.unknown(lookup.result()
                    .map(result -> site.name() + " is " + result + ", which is built into Perl")
                    .orElse((one.gaps().isEmpty() ? "No class has " : "No class is known to have ") + site.name()
                            + "; searched " + String.join(", ", lookup.searched())));
        }
        Method called = lookup.method().get();
        // A modifier only wraps: the method itself is further up.
        List<Method> chain = one.definitions(called.sub().name()).stream()
                .dropWhile(method -> !method.equals(called))
                .toList();
        Method made = chain.stream()
                .filter(method -> method.sort() != InstalledSub.Sort.MODIFIER)
                .findFirst()
                .orElse(called);
        List<InstalledSub.Modifier> modifiers = chain.stream()
                .limit(chain.indexOf(made) + 1L)
                .flatMap(method -> method.modifiers().stream())
                .toList();
        return mentionOf(site.name(), made, modifiers);
    }

    private Optional<Mention> function(CallSite site) {
        int cut = site.name().lastIndexOf(Names.SEPARATOR);
        String name = site.name().substring(cut < 0 ? 0 : cut + Names.SEPARATOR.length());
        return find(cut < 0 ? site.receiver() : site.name().substring(0, cut))
                .map(one -> one.ownMethods().get(name))
                .map(method -> method.isImported()
                        ? find(method.sub().generator())
                                .map(home -> home.ownMethods().get(name))
                                .orElse(method)
                        : method)
                .map(method -> mentionOf(name, method, List.of()));
    }

    private static Mention mentionOf(String name, Method method, List<InstalledSub.Modifier> modifiers) {
        ModuleFile module = method.home().module();
        List<String> lines = new ArrayList<>(List.of(method.sub().name()
                + (method.sub().isGenerated()
                        ? ""
                        : SubSummary.arguments(method.text().toString()))));
        lines.add((method.isImported()
                        ? "Imported from " + method.sub().generator() + " in "
                        : method.sub().isGenerated()
                                ? "Generated by " + method.sub().generator() + " in "
                                : "From ")
                + (method.home().source().isRole() ? "the role " : "")
                + method.home().name() + ", line " + method.line());
        modifiers.forEach(modifier -> lines.add(
                "Wrapped by " + modifier.word() + " in " + modifier.place().packageName()));
        List<String> pod =
                paragraphs(Pod.about(Pod.parse(module.pod()), method.sub().name()).stream());
        lines.addAll(
                pod.isEmpty()
                        ? List.of(Bytes.ofLatin1(SubSummary.commentAbove(
                                        module.source(), method.sub().range().start()))
                                .toString())
                        : pod);
        lines.removeIf(String::isEmpty);
        return new Mention(
                Optional.of(new Address(ClassGraph.idOf(method.home()), method.memberName()))
                        .filter(any -> name.equals(method.sub().name())),
                ClassInfo.locate(method),
                name + " is " + method.fullName(),
                lines);
    }

    private static Mention mentionOf(PerlClass one) {
        Address address = Address.of(ClassGraph.idOf(one));
        List<String> lines = new ArrayList<>(List.of(
                one.name(),
                one.source().isRole()
                        ? "A role"
                        : one.parents().isEmpty()
                                ? "A class with no parent"
                                : "Inherits from " + String.join(", ", one.parents())));
        lines.addAll(paragraphs(Pod.parse(one.module().pod()).stream()));
        return new Mention(Optional.of(address), Destination.of(address), "", lines);
    }

    private static List<String> paragraphs(Stream<Pod.Block> blocks) {
        return blocks.filter(block -> block.kind() == Pod.Kind.TEXT)
                .limit(MOST_PARAGRAPHS)
                .map(Pod.Block::text)
                .toList();
    }

    private List<Item> classes(boolean roles, String here) {
        return snapshot.graphWithRoles().nodes().stream()
                .filter(node ->
                        node.is(Graph.Mark.ROLE) == roles && !node.name().equals(here))
                .flatMap(node -> node
                        .definition()
                        .filter(PerlClass.class::isInstance)
                        .map(found -> new Item(
                                node.name(),
                                String.valueOf(found.file().getFileName()),
                                roles ? Symbol.ROLE : Symbol.CLASS))
                        .stream())
                .toList();
    }

    /** Private methods come last, and are offered only within the class. */
    private static List<Item> methods(PerlClass one, boolean viaSuper, boolean inside) {
        Map<String, Item> items = new TreeMap<>(Comparator.comparing((String name) -> name.startsWith("_"))
                .thenComparing(String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Comparator.naturalOrder()));
        one.lineage().stream()
                .skip(viaSuper ? 1 : 0)
                .forEach(owner -> owner.ownMethods().forEach((name, method) -> {
                    if (!method.isImported()
                            && !name.isEmpty()
                            && (Character.isLetter(name.charAt(0)) || (inside && name.startsWith("_")))) {
                        items.putIfAbsent(
                                name,
                                new Item(
                                        name,
                                        method.home().name(),
                                        !owner.equals(one)
                                                ? Symbol.INHERITED
                                                : method.sub().isGenerated() ? Symbol.GENERATED : Symbol.OWN));
                    }
                }));
        Lookup.UNIVERSAL.forEach(name -> items.putIfAbsent(name, new Item(name, "UNIVERSAL", Symbol.INHERITED)));
        return List.copyOf(items.values());
    }
}
