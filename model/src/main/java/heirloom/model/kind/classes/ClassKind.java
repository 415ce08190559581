package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.classes.Cure;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Observation;
import heirloom.model.classes.PerlClass;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Kind;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Refactorings;
import heirloom.model.engine.Session;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.loading.ClassLibrary;
import heirloom.model.modules.ModuleFile;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.support.Lazy;
import heirloom.model.workspace.ModuleFormat;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The classes of the open modules, unsaved text included, with their relatives from the library. */
public final class ClassKind implements Kind {
    private final Workspace workspace;
    private final ModuleFormat format;
    private final Lazy<ClassLibrary> library;
    private final Map<Path, OpenFile<ModuleFile>> modules;
    private final Observations confirmed;
    private final Lazy<Hierarchy> hierarchy = new Lazy<>(this::buildHierarchy);
    private final Lazy<Graph> graph = new Lazy<>(() -> ClassGraph.of(hierarchy(), false));
    private final Lazy<Graph> withRoles = new Lazy<>(() -> ClassGraph.of(hierarchy(), true));

    /** Parents are looked for in these folders, and then in the user's library folders. */
    public ClassKind(Workspace workspace, List<Path> first) {
        this(workspace, new Lazy<>(() -> workspace.library(first)), Map.of(), Observations.NONE);
    }

    private ClassKind(
            Workspace workspace,
            Lazy<ClassLibrary> library,
            Map<Path, OpenFile<ModuleFile>> modules,
            Observations confirmed) {
        this.workspace = workspace;
        this.format = new ModuleFormat(workspace);
        this.library = library;
        this.modules = modules;
        this.confirmed = confirmed;
    }

    /** Stores the user's library folders, and has a session use them. With none, they are Perl's own. */
    public static void setLibraryFolders(Session session, List<Path> folders) throws RefusedException {
        for (Path folder : folders) {
            if (!folder.isAbsolute() || !Files.isDirectory(folder)) {
                throw new RefusedException(folder, folder + " is not a folder's full path");
            }
        }
        Workspace workspace = session.workspace();
        workspace.libraryFolders().change(old -> folders);
        session.configure(
                ClassKind.class,
                old -> new ClassKind(
                        workspace, new Lazy<>(() -> workspace.library(List.of())), old.modules, Observations.NONE));
    }

    /** Returns the open file of a class, or refuses. */
    static OpenFile<ModuleFile> fileOf(Snapshot snapshot, DefinitionId id) throws RefusedException {
        Path path = id.file().orElseThrow();
        return snapshot.require(path)
                .as(new ModuleFormat(snapshot.workspace()))
                .orElseThrow(() -> new RefusedException(path, "it is not a module"));
    }

    public Hierarchy hierarchy() {
        return hierarchy.get();
    }

    /** Returns the library. Finding its folders may start Perl. */
    public ClassLibrary library() {
        return library.get();
    }

    /** Finds a class that is open, or is a relative of one that is. */
    public Optional<ClassInfo> perlClass(DefinitionId id) {
        return id instanceof DefinitionId.OfClass wanted
                ? hierarchy().classesIn(wanted.path()).stream()
                        .filter(one -> one.name().equals(wanted.name()))
                        .findFirst()
                        .map(this::infoOf)
                : Optional.empty();
    }

    /** Returns the classes of the open modules that are loaded from a folder. Scripts are left out: to load one is to run it. */
    public List<PerlClass> classesFrom(Path root) {
        return hierarchy().classes().stream()
                .filter(one -> one.isPrimary() && !one.name().equals("main"))
                .filter(one -> one.module().root().equals(root)
                        && one.file().toString().endsWith(".pm"))
                .toList();
    }

    /** Takes what Perl saw, except where that rests on a file which has unsaved changes, or has changed since. */
    public ClassKind observing(Collection<Observation> seen) {
        Observations lasting = confirmed
                .with(seen)
                .keeping(one -> modules.containsKey(one.module().path()))
                .withoutFiles(keysOf(modules.values(), ClassKind::isUnsaved))
                .checked();
        return new ClassKind(workspace, library, modules, lasting);
    }

    /** Says whether an observation was taken, and still holds. */
    public boolean holds(Observation seen) {
        return seen.equals(confirmed.byClass().get(seen.className()));
    }

    @Override
    public Kind rechecked() {
        Observations lasting = confirmed.checked();
        return lasting.equals(confirmed) ? this : new ClassKind(workspace, library, modules, lasting);
    }

    @Override
    public String noun() {
        return "module";
    }

    @Override
    public ModuleFormat format() {
        return format;
    }

    @Override
    public boolean owns(DefinitionId id) {
        return id instanceof DefinitionId.OfClass || id instanceof DefinitionId.MissingClass;
    }

    @Override
    public Kind withFiles(Collection<OpenFile<?>> files) {
        Map<Path, OpenFile<ModuleFile>> next = new HashMap<>();
        files.forEach(file -> file.as(format).ifPresent(module -> next.put(module.path(), module)));
        if (next.equals(modules)) {
            return this;
        }
        // What Perl saw depends on the project that it ran in, so it lasts only while the class's file is open.
        Observations lasting =
                confirmed.keeping(seen -> next.containsKey(seen.module().path()));
        if (!lasting.byClass().isEmpty()) {
            lasting = lasting.withoutFiles(keysOf(next.values(), this::isEdited));
        }
        return new ClassKind(workspace, library, next, lasting);
    }

    @Override
    public void prepare() {
        for (PerlClass one : hierarchy().classes()) {
            one.problems();
            one.gaps();
        }
    }

    @Override
    public List<DefinitionInfo> definitionsIn(OpenFile<?> file) {
        return hierarchy().classesIn(file.path()).stream()
                .sorted(Comparator.comparing(one -> !one.module().isNamedFor(one.name())))
                .<DefinitionInfo>map(this::infoOf)
                .toList();
    }

    /** They get a hierarchy of their own. Of modules that load each other, it can matter which is followed first. */
    @Override
    public List<DefinitionInfo> definitionsAhead(OpenFile<?> file) {
        return new ClassKind(workspace, library, modules, confirmed).definitionsIn(file);
    }

    @Override
    public Optional<DefinitionInfo> find(DefinitionId id) {
        return perlClass(id).map(DefinitionInfo.class::cast);
    }

    @Override
    public Graph graph() {
        return graph.get();
    }

    @Override
    public Graph graphWithRoles() {
        return withRoles.get();
    }

    @Override
    public Refactorings refactorings() {
        return new ClassRefactorings();
    }

    @Override
    public boolean hasRoles() {
        return true;
    }

    @Override
    public Optional<Destination> locate(Path file, int line) {
        return classAt(file, line).map(one -> ClassInfo.locate(one, line));
    }

    /** Returns the method that is written or declared at a line, or else the source of the class there. */
    public Optional<Address> addressAt(Path file, int line) {
        return classAt(file, line).map(this::infoOf).map(info -> new Address(info.id(), info.memberAt(line)));
    }

    private Optional<PerlClass> classAt(Path file, int line) {
        return hierarchy().classesIn(file).stream().reduce((first, second) -> second.line() <= line ? second : first);
    }

    @Override
    public boolean protectsRelatives() {
        return true;
    }

    @Override
    public boolean takesParentFiles() {
        return false;
    }

    @Override
    public String nameParts(List<String> parts) {
        return "the same lines";
    }

    @Override
    public Operation drop(Address source, DefinitionId target) {
        if (!source.isWhole()) {
            return ClassInfo.methodOf(source.name())
                    .<Operation>map(method -> new MoveMethodUp(source.definition(), method, target))
                    .orElse(new Operation.Impossible("Only a method can be moved up"));
        }
        String name = graphWithRoles().nameOf(target);
        return graphWithRoles().has(target, Graph.Mark.ROLE)
                ? new AddRole(source.definition(), name)
                : new LinkClass(source.definition(), name);
    }

    @Override
    public Operation dropFile(Path file, DefinitionId target, Optional<DefinitionId> preferred) {
        return new Operation.Impossible("Drop it beside the graph to open it, then drag "
                + graphWithRoles().nameOf(target) + " onto its class");
    }

    @Override
    public Operation unlink(DefinitionId child, String reference) {
        boolean role = perlClass(child)
                .map(ClassInfo::definition)
                .filter(one -> one.roles().contains(reference) && !one.parents().contains(reference))
                .isPresent();
        return role ? new RemoveRole(child, reference) : new UnlinkClass(child, reference);
    }

    @Override
    public Optional<Operation> fix(Address place, Diagnostic problem) {
        return perlClass(place.definition())
                .flatMap(info -> Cure.of(info.definition(), problem))
                .map(cure -> new FixProblem(place.definition(), problem));
    }

    /** A package that is in several files is told apart by them. */
    private ClassInfo infoOf(PerlClass one) {
        if (one.isPrimary() && !one.name().equals("main")) {
            return new ClassInfo(one, one.name());
        }
        OpenFile<?> file = modules.get(one.file());
        return new ClassInfo(one, one.name() + " (" + (file == null ? one.file().getFileName() : file.label()) + ")");
    }

    private Hierarchy buildHierarchy() {
        List<ModuleFile> files = modules.values().stream()
                .map(ClassKind::asTyped)
                .sorted(Comparator.comparing(ModuleFile::path))
                .toList();
        return files.isEmpty() ? Hierarchy.EMPTY : Hierarchy.of(files, library(), confirmed.byClass());
    }

    /** Says whether a file's text is not what it was here, or for one that was not open, what is on disk. */
    private boolean isEdited(OpenFile<ModuleFile> file) {
        OpenFile<ModuleFile> before = modules.get(file.path());
        return before == null
                ? isUnsaved(file)
                : !before.equals(file)
                        && !asTyped(before).source().equals(asTyped(file).source());
    }

    private static boolean isUnsaved(OpenFile<ModuleFile> file) {
        return !asTyped(file).source().equals(file.document().saved().source());
    }

    private static Set<Path> keysOf(Collection<OpenFile<ModuleFile>> files, Predicate<OpenFile<ModuleFile>> test) {
        return files.stream().filter(test).map(OpenFile::key).collect(Collectors.toSet());
    }

    /** Text that cannot be read leaves the last version that could. */
    private static ModuleFile asTyped(OpenFile<ModuleFile> file) {
        try {
            return file.edited().current();
        } catch (RefusedException e) {
            return file.document().current();
        }
    }
}
