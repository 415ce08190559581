package heirloom.model.classes;

import heirloom.model.Definition;
import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.methods.PackageTable;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Sub;
import heirloom.model.support.Lazy;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A package as one file has it, joined to its ancestors. Immutable; get one from a {@link Hierarchy}. */
public final class PerlClass implements Definition {
    /** What the names of members start with. */
    public static final String METHODS = "methods::";

    public static final String IMPORTS = "imports::";
    public static final String DATA = "data::";
    public static final String ATTRIBUTES = "attributes::";

    /** Filled while the hierarchy is being made. */
    final List<Link> links = new ArrayList<>();

    List<String> parentNames = List.of();

    /** Whether a module that it uses makes it a class of Moose or its kin. */
    boolean hasFramework;

    private final Hierarchy hierarchy;
    private final ModuleFile module;
    private final PackageSource source;
    private final Lazy<List<String>> linear = new Lazy<>(this::findOrder);
    private final Lazy<Map<String, Method>> declaredMethods = new Lazy<>(this::findDeclaredMethods);
    private final Lazy<ClassMethods> loaded = new Lazy<>(() -> new ClassMethods(this, parts()));
    private final Lazy<List<MethodListing.Gap>> gaps = new Lazy<>(() -> ClassMethods.gapsOf(this, false));
    private final Lazy<Map<String, Map<String, Method>>> observedMethods = new Lazy<>(this::findObservedMethods);
    private final Lazy<List<Member>> bequest = new Lazy<>(() -> ClassMembers.bequest(this));
    private final Lazy<List<Member>> members = new Lazy<>(() -> ClassMembers.of(this));
    private final Lazy<List<ParentDoubt>> doubts =
            new Lazy<>(() -> hierarchy().doubtFinder.of(this));
    private final Lazy<List<Diagnostic>> diagnostics = new Lazy<>(() -> CheckedClass.diagnostics(this));
    private final Lazy<List<Problem>> problems = new Lazy<>(() -> Diagnostic.problems(diagnostics()));

    PerlClass(Hierarchy hierarchy, ModuleFile module, PackageSource source) {
        this.hierarchy = hierarchy;
        this.module = module;
        this.source = source;
    }

    @Override
    public Path file() {
        return module.path();
    }

    @Override
    public String name() {
        return source.name();
    }

    /** Returns the class data, every method that it answers to, and the file's text. */
    @Override
    public List<Member> members() {
        return members.get();
    }

    @Override
    public Optional<Member> member(String name) {
        return Names.find(members(), name);
    }

    @Override
    public List<String> namespaceNames() {
        return List.of();
    }

    @Override
    public List<Problem> problems() {
        return problems.get();
    }

    /** Returns the {@link #problems}, each with its code and column. */
    public List<Diagnostic> diagnostics() {
        return diagnostics.get();
    }

    public Hierarchy hierarchy() {
        return hierarchy;
    }

    public ModuleFile module() {
        return module;
    }

    public PackageSource source() {
        return source;
    }

    public int line() {
        return module.lineAt(source.offset());
    }

    /** Says whether this is the package in its own file, rather than a part that another file adds. */
    public boolean isPrimary() {
        return primary().equals(this);
    }

    /** Returns the direct parents that the source declares, each with its declaration. */
    public List<Link> links() {
        return Collections.unmodifiableList(hierarchy.resolved(declarer()).links);
    }

    /** Returns {@code @ISA}. */
    @Override
    public List<String> parents() {
        return hierarchy
                .observed(this)
                .map(Observation::parents)
                .orElseGet(() -> hierarchy.resolved(declarer()).parentNames);
    }

    /** Says whether the parents, the lookup order and the methods are those that Perl gave on loading the class. */
    public boolean isObserved() {
        return hierarchy.observed(this).isPresent();
    }

    public boolean isUncertain() {
        return !isObserved() && !doubts().isEmpty();
    }

    public List<ParentDoubt> doubts() {
        return declarer().doubts.get();
    }

    public boolean usesC3() {
        return source.usesC3() || declarer().source.usesC3();
    }

    public List<String> roles() {
        return source.remarks(Remark.Kind.ROLE).stream()
                .map(Remark::name)
                .distinct()
                .toList();
    }

    /** Returns the lookup order, from the class itself. Where C3 has none, it is depth-first. */
    public List<String> linear() {
        return linear.get();
    }

    /** Returns the classes of the lookup order that were found. */
    public List<PerlClass> lineage() {
        return Stream.concat(
                        Stream.of(this),
                        linear().stream().skip(1).flatMap(name -> hierarchy.find(name, module).stream()))
                .toList();
    }

    /** Returns the methods that need no parent: those written, generated or imported here, in other files, and in roles. */
    public Map<String, Method> ownMethods() {
        return observedIn(name()).orElseGet(() -> Collections.unmodifiableMap(loaded().methods));
    }

    /** Returns the names of its own methods, without the functions that it imports. */
    public List<String> ownMethodNames() {
        return ownMethods().values().stream()
                .filter(method -> !method.isImported())
                .map(method -> method.sub().name())
                .toList();
    }

    /** Returns why it may have more methods than are known, or fewer. With none, the list is complete. */
    public List<MethodListing.Gap> gaps() {
        return isObserved() ? List.of() : gaps.get();
    }

    /** Returns why a name that is not found might be there all the same: as a method, or as an imported function. */
    public List<MethodListing.Gap> gapsWithFunctions() {
        return isObserved() ? List.of() : ClassMethods.gapsOf(this, true);
    }

    /** Returns the gaps in its own files and roles, but not those of its parents. */
    public List<MethodListing.Gap> ownGaps(boolean withFunctions) {
        return loaded().gaps.stream()
                .filter(gap -> withFunctions || gap.scope() != PackageTable.Scope.FUNCTIONS)
                .map(gap -> new MethodListing.Gap(
                        gap.place().file().path(), gap.place().line(), gap.reason()))
                .toList();
    }

    /** Returns every definition of a method in lookup order: the first is called, and hides the rest. */
    public List<Method> definitions(String method) {
        return linear().stream()
                .flatMap(owner -> Stream.ofNullable(methodsIn(owner).get(method)))
                .distinct()
                .toList();
    }

    /** Returns the methods that look like constructors: {@code new}, and any other that blesses. */
    public List<String> constructors() {
        Stream<String> blessing = lineage().stream()
                .flatMap(one -> one.source.subs().values().stream()
                        .filter(sub -> one.source.remarks(Remark.Kind.BLESS).stream()
                                .anyMatch(bless ->
                                        sub.range().contains(bless.range().start()))))
                .map(Sub::name)
                .filter(name -> !name.startsWith("_"));
        return Stream.concat(definitions("new").stream().map(method -> "new"), blessing)
                .distinct()
                .toList();
    }

    /** Returns every name that it answers to, and whether there may be more. */
    public MethodListing listing() {
        return hierarchy
                .observed(this)
                .map(seen -> seen.listing(hierarchy))
                .orElseGet(() -> ClassMethods.listingOf(this));
    }

    public Lookup lookUp(String method) {
        return Lookup.in(this, linear(), method);
    }

    /** Returns what {@code SUPER::method} calls in this class's code. */
    public Lookup lookUpSuper(String method) {
        return Lookup.in(this, linear().subList(1, linear().size()), method);
    }

    /** Returns the line of a variable of the class data, or of an attribute that has no accessor. */
    public OptionalInt lineOf(String variable) {
        return Stream.concat(
                        ClassMembers.data(this)
                                .filter(remark -> remark.name().equals(variable))
                                .map(Remark::range),
                        Stream.ofNullable(attributes().withoutAccessor().get(variable)))
                .mapToInt(range -> module.lineAt(range.start()))
                .findFirst();
    }

    public ClassAttributes attributes() {
        return new ClassAttributes(this);
    }

    /** Returns the methods that it asks of whoever composes it. */
    Set<String> requiredMethods() {
        return Collections.unmodifiableSet(hierarchy.methodIndex().tableOf(module, name()).required);
    }

    /** Returns the framework that gives it {@code has} or {@code with}, such as Moose or Role::Tiny; or the empty string. */
    String framework() {
        return hierarchy.methodIndex().tableOf(module, name()).framework();
    }

    /** Returns the methods that a class of the lookup order has by itself, once this one has loaded. */
    Map<String, Method> methodsIn(String owner) {
        return owner.equals(name())
                ? ownMethods()
                : observedIn(owner)
                        .or(() -> hierarchy.find(owner, module).map(PerlClass::ownMethods))
                        .orElse(Map.of());
    }

    ClassMethods loaded() {
        return loaded.get();
    }

    /** Returns the subs that its source and its roles' declare. Finding parents needs no more, and evaluates nothing. */
    Map<String, Method> declaredMethods() {
        return declaredMethods.get();
    }

    /** Returns its methods as its descendants list them. */
    List<Member> bequest() {
        return bequest.get();
    }

    private PerlClass primary() {
        return hierarchy.find(name(), module).orElse(this);
    }

    /** A file that only adds subs to a package shows the parents that the package's own file declares. */
    private PerlClass declarer() {
        if (!source.declarations().isEmpty()) {
            return this;
        } else if (!module.isNamedFor(name())) {
            return primary();
        }
        // A file that only loads the one which really holds the class.
        return hierarchy.partsOf(name()).stream()
                .filter(part -> !part.source.declarations().isEmpty()
                        && part.source.heading().isPresent()
                        && module.loaded().stream().anyMatch(part.module::isNamedFor))
                .findFirst()
                .orElse(this);
    }

    private Optional<Map<String, Method>> observedIn(String owner) {
        return Optional.ofNullable(observedMethods.get().get(owner));
    }

    private Map<String, Map<String, Method>> findObservedMethods() {
        return hierarchy
                .observed(this)
                .map(seen -> new ObservedMethods(seen, hierarchy).byClass())
                .orElse(Map.of());
    }

    private List<String> findOrder() {
        return hierarchy
                .observed(this)
                .map(Observation::linear)
                .or(() -> usesC3() ? hierarchy.ordersFor(module).c3(name(), parents()) : Optional.empty())
                .orElseGet(() -> hierarchy.ordersFor(module).depthFirst(name(), parents()));
    }

    /** Returns the package as each file has it that adds to this class. Another file of its name is another copy. */
    private List<PerlClass> parts() {
        return Stream.concat(
                        Stream.of(this),
                        hierarchy.partsOf(name()).stream()
                                .filter(part -> !name().equals("main")
                                        && !part.module.isScript()
                                        && (!part.module.isNamedFor(name())
                                                || (part.isPrimary() && !module.isNamedFor(name())))))
                .distinct()
                .toList();
    }

    private Map<String, Method> findDeclaredMethods() {
        Set<PerlClass> givers = new LinkedHashSet<>(parts());
        Deque<PerlClass> waiting = new ArrayDeque<>(givers);
        while (!waiting.isEmpty()) {
            waiting.remove().roles().stream()
                    .flatMap(role -> hierarchy.find(role, module).stream())
                    .filter(givers::add)
                    .forEach(waiting::add);
        }
        Map<String, Method> methods = new TreeMap<>(Names.ORDER);
        givers.forEach(giver -> giver.source.subs().forEach((name, sub) -> {
            if (giver.name().equals(name()) || giver.source.composes(name)) {
                methods.putIfAbsent(name, new Method(giver, sub));
            }
        }));
        return Collections.unmodifiableMap(methods);
    }
}
