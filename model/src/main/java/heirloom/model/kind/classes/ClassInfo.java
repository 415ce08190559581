package heirloom.model.kind.classes;

import heirloom.model.Member;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Method;
import heirloom.model.classes.PerlClass;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.CodeAssist;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.modules.ModuleFile;
import heirloom.model.outline.Address;
import heirloom.model.outline.Branch;
import heirloom.model.outline.Destination;
import heirloom.model.outline.ListedProblem;
import heirloom.model.outline.OwnMember;
import heirloom.model.outline.Section;
import heirloom.model.outline.Symbol;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One class in one snapshot. */
public record ClassInfo(PerlClass definition, String label) implements DefinitionInfo {
    /** Returns the method that a member's name stands for, if it is that of one. */
    public static Optional<String> methodOf(String name) {
        return Optional.of(Names.local(name))
                .filter(local ->
                        (name.startsWith(PerlClass.METHODS) || name.startsWith(PerlClass.IMPORTS)) && !local.isEmpty());
    }

    /** Returns a line of a class's file. */
    public static Destination locate(PerlClass one, int line) {
        return new Destination.Location(new Address(ClassGraph.idOf(one), ModuleFile.SOURCE), line);
    }

    public static Destination locate(Method method) {
        return new Destination.Location(
                new Address(ClassGraph.idOf(method.home()), method.memberName()), method.line());
    }

    /** Returns the page of a class that this one names. */
    public Destination locateClass(String name) {
        Hierarchy hierarchy = definition.hierarchy();
        String excuse = name.equals("UNIVERSAL")
                ? " is built into Perl"
                : hierarchy
                        .unreadable(name)
                        .map(cause -> " cannot be read: " + cause.message())
                        .orElse(" was not found");
        return hierarchy
                .find(name)
                .map(found -> Destination.of(Address.of(ClassGraph.idOf(found))))
                .orElse(new Destination.Nowhere(name + excuse));
    }

    @Override
    public DefinitionId id() {
        return ClassGraph.idOf(definition);
    }

    @Override
    public DefinitionId node() {
        return ClassGraph.idIn(definition.hierarchy(), definition.name());
    }

    @Override
    public List<String> nesting() {
        List<String> parts = new ArrayList<>(List.of(definition.name().split(Names.SEPARATOR, -1)));
        parts.add(parts.remove(parts.size() - 1)
                + label.substring(definition.name().length()));
        return parts;
    }

    @Override
    public String separator() {
        return Names.SEPARATOR;
    }

    @Override
    public List<Branch> outline(List<Member> members, Predicate<String> askedFor) {
        return new ClassOutline(definition).of(members);
    }

    @Override
    public List<OwnMember> ownMembers() {
        List<Member> own = definition.members().stream()
                .filter(member -> member.status() != Member.Status.INHERITED)
                .filter(member -> member.name().startsWith(PerlClass.METHODS)
                        || member.name().startsWith(PerlClass.ATTRIBUTES))
                .toList();
        return new ClassOutline(definition)
                .of(own).stream()
                        .flatMap(Branch::leaves)
                        .map(leaf -> {
                            boolean overrides =
                                    leaf.members().anyMatch(member -> member.status() == Member.Status.DIVERGENT);
                            return new OwnMember(
                                    leaf.name(),
                                    leaf.label(),
                                    overrides && leaf.symbol() != Symbol.WRAPPED ? Symbol.OVERRIDE : leaf.symbol(),
                                    overrides);
                        })
                        .toList();
    }

    /** Returns the name of the member that is written or declared at a line of its file, or that of the file's source. */
    public String memberAt(int line) {
        ModuleFile module = definition.module();
        return definition.ownMethods().values().stream()
                .filter(method -> method.home().equals(definition) && !method.isImported())
                .filter(method -> method.line() <= line
                        && line <= module.lineAt(method.sub().range().end() - 1))
                .min(Comparator.comparingInt((Method method) -> method.text().length())
                        .thenComparing(method -> !definition.attributes().isAccessor(method)))
                .map(Method::memberName)
                .orElse(ModuleFile.SOURCE);
    }

    @Override
    public Symbol symbolOf(String name) {
        if (name.isEmpty()) {
            return definition.source().isRole() ? Symbol.ROLE : Symbol.CLASS;
        }
        return definition
                .member(name)
                .map(member -> new ClassOutline(definition).symbolsOf(member).get(0))
                .orElse(Symbol.NAMESPACE);
    }

    @Override
    public List<Symbol> furtherSymbolsOf(Member member) {
        return new ClassOutline(definition).symbolsOf(member).stream().skip(1).toList();
    }

    @Override
    public String markOf(Member member) {
        Optional<Method> method = methodOf(member.name()).map(definition.ownMethods()::get);
        return new ClassOutline(definition)
                .symbolsOf(member).stream()
                        .map(symbol -> switch (symbol) {
                            case IMPORTED ->
                                "from " + method.orElseThrow().sub().generator();
                            case ATTRIBUTE ->
                                method.map(found -> found.sub().generator()).orElse("no accessor");
                            case GENERATED -> "generated";
                            case WRAPPED -> "wrapped";
                            case OVERRIDE -> "overrides";
                            default -> "";
                        })
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.joining(", "));
    }

    @Override
    public boolean isUncertain() {
        return definition.isUncertain() || !definition.gaps().isEmpty();
    }

    @Override
    public boolean isObserved() {
        return definition.isObserved();
    }

    @Override
    public boolean canDrag(String name) {
        return name.isEmpty()
                || (name.startsWith(PerlClass.METHODS)
                        && definition
                                .member(name)
                                .filter(member -> member.status() != Member.Status.INHERITED)
                                .isPresent());
    }

    @Override
    public CodeAssist assist(Snapshot snapshot, String name) {
        return new ClassAssist(snapshot, definition);
    }

    @Override
    public List<Member> searchable() {
        return definition.member(ModuleFile.SOURCE).stream().toList();
    }

    @Override
    public String placeOf(String name, int line) {
        return "line " + line;
    }

    /** A method is shown where it is defined. */
    @Override
    public Destination locate(String name) {
        Optional<String> method = methodOf(name);
        if (method.isPresent()) {
            return definition
                    .lookUp(method.get())
                    .method()
                    .map(ClassInfo::locate)
                    .orElse(new Destination.Nowhere(method.get() + " is built into Perl, and has no source"));
        }
        return new Destination.Location(
                new Address(id(), name),
                name.isEmpty() ? 0 : definition.lineOf(Names.local(name)).orElse(definition.line()));
    }

    @Override
    public List<ListedProblem> problems(OpenFile<?> file) {
        List<ListedProblem> listed = new ArrayList<>();
        for (Diagnostic found : definition.diagnostics()) {
            Address address = new Address(id(), found.problem().member().orElse(ModuleFile.SOURCE));
            listed.add(new ListedProblem(
                    found,
                    file.label(),
                    Optional.of(
                            new Destination.Location(address, found.problem().line()))));
        }
        return listed;
    }

    @Override
    public List<String> overview() {
        return ClassSummary.lines(definition);
    }

    @Override
    public String headingOf(String name) {
        return name.isEmpty() ? label : methodOf(name).orElse(name);
    }

    @Override
    public List<Section> describe(Snapshot snapshot, String name) {
        return new ClassFacts(snapshot, this).about(name);
    }

    @Override
    public Optional<DefinitionId> sourceOf(Snapshot snapshot, String name) {
        return methodOf(name)
                .flatMap(method -> definition.member(name))
                .map(member -> member.status() == Member.Status.INHERITED
                        ? ClassGraph.idIn(
                                definition.hierarchy(), member.origin().orElse(""))
                        : node());
    }

    @Override
    public List<DefinitionId> lookupOrder(String name) {
        List<String> order = methodOf(name)
                .filter(method -> definition.member(name).isPresent())
                .map(method -> definition.lookUp(method).searched())
                .orElse(definition.linear());
        return order.stream()
                .map(each -> ClassGraph.idIn(definition.hierarchy(), each))
                .toList();
    }

    @Override
    public Optional<String> historyPart(String name) {
        return methodOf(name)
                .filter(definition.source().subs()::containsKey)
                .map(method -> definition.name() + "::" + method);
    }
}
