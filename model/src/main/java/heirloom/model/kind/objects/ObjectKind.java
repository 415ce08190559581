package heirloom.model.kind.objects;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.document.Document;
import heirloom.model.document.Format;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Kind;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Refactorings;
import heirloom.model.engine.Session;
import heirloom.model.engine.Snapshot;
import heirloom.model.family.GraphBuilder;
import heirloom.model.family.ObjectParent;
import heirloom.model.family.ParentProblem;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.loading.ObjectLoader;
import heirloom.model.merging.FinishMerge;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.outline.ListedProblem;
import heirloom.model.support.Lazy;
import heirloom.model.text.Words;
import heirloom.model.workspace.ObjectFormat;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The open self-modifying objects. */
public final class ObjectKind implements Kind {
    private final Workspace workspace;
    private final ObjectFormat format;
    private final List<Document<PerlObject>> documents = new ArrayList<>();
    private final Map<DefinitionId, ObjectInfo> open = new LinkedHashMap<>();
    private final Lazy<GraphBuilder.Result> family = new Lazy<>(this::buildGraph);

    public ObjectKind(Workspace workspace) {
        this.workspace = workspace;
        this.format = new ObjectFormat(workspace);
    }

    /** Opens a file as an object, whatever its name, or refuses. */
    public static DefinitionId open(Session session, Path file) throws RefusedException {
        return new DefinitionId.OfObject(session.open(new ObjectFormat(session.workspace()), file, false));
    }

    /** Returns the open file of an object, or refuses. */
    public static OpenFile<PerlObject> fileOf(Snapshot snapshot, DefinitionId id) throws RefusedException {
        Path path = id.file().orElseThrow();
        return snapshot.require(path)
                .as(new ObjectFormat(snapshot.workspace()))
                .orElseThrow(() -> new RefusedException(path, "it is not an object"));
    }

    public List<ObjectInfo> all() {
        return List.copyOf(open.values());
    }

    /** Finds an object that is open, or is an ancestor of one that is. */
    public Optional<ObjectInfo> object(DefinitionId id) {
        return Optional.ofNullable(open.get(id))
                .or(() -> owns(id)
                        ? graph().node(id)
                                .flatMap(Graph.Node::definition)
                                .map(found -> new ObjectInfo(id, (PerlObject) found, found.name()))
                        : Optional.empty());
    }

    /** Returns an object's parents, each once, with how they were found. */
    public List<ParentInfo> parentsOf(DefinitionId id) {
        return foundParents(id).stream().map(ParentInfo::of).toList();
    }

    /** Returns an object's open descendants. */
    public List<DefinitionId> descendants(DefinitionId id) {
        return graph().descendants(id).stream()
                .filter(other -> !other.equals(id) && open.containsKey(other))
                .toList();
    }

    /** Returns every version of every open object that undo and redo can reach. */
    Stream<PerlObject> versions() {
        return documents.stream().flatMap(document -> document.versions().stream());
    }

    @Override
    public String noun() {
        return "object";
    }

    @Override
    public Format<?> format() {
        return format;
    }

    @Override
    public boolean owns(DefinitionId id) {
        return id instanceof DefinitionId.OfObject || id instanceof DefinitionId.MissingObject;
    }

    /** Drafts change nothing here: hashing a large object at each pause in the typing would cost too much. */
    @Override
    public Kind withFiles(Collection<OpenFile<?>> files) {
        ObjectKind next = new ObjectKind(workspace);
        for (OpenFile<PerlObject> file : own(files)) {
            DefinitionId id = new DefinitionId.OfObject(file.key());
            next.documents.add(file.document());
            next.open.put(id, new ObjectInfo(id, file.document().current(), file.label()));
        }
        return next.documents.equals(documents) ? this : next;
    }

    /** An indirect object holds what its parents' files hold. */
    @Override
    public List<OpenFile<?>> reread(Collection<OpenFile<?>> files) {
        ObjectLoader loader = workspace.loader();
        return own(files).stream()
                .filter(file -> file.document().current().isIndirect())
                .<OpenFile<?>>map(file -> file.with(file.document().refresh(loader::refresh)))
                .toList();
    }

    @Override
    public void prepare() {
        documents.parallelStream().forEach(document -> {
            document.current().members();
            document.current().problems();
            document.saved().members();
        });
    }

    @Override
    public List<DefinitionInfo> definitionsIn(OpenFile<?> file) {
        return Stream.<DefinitionInfo>ofNullable(open.get(new DefinitionId.OfObject(file.key())))
                .toList();
    }

    @Override
    public Optional<DefinitionInfo> find(DefinitionId id) {
        return object(id).map(DefinitionInfo.class::cast);
    }

    @Override
    public Graph graph() {
        return family.get().graph();
    }

    @Override
    public List<ListedProblem> familyProblems() {
        List<ListedProblem> problems = new ArrayList<>();
        for (List<DefinitionId> cycle : graph().cycles()) {
            Problem problem = Problem.error(
                    Path.of(""), 0, "its parents form a cycle: " + graph().spell(cycle) + "; unlink one of them");
            problems.add(new ListedProblem(
                    new Diagnostic("parent-cycle", problem, 0),
                    graph().nameOf(cycle.get(0)),
                    Optional.of(cycle.get(0)).filter(open::containsKey).map(id -> Destination.of(Address.of(id)))));
        }
        for (ObjectInfo info : open.values()) {
            for (ParentProblem found : ParentProblem.of(info.definition(), foundParents(info.id()))) {
                Destination way = found.isMissing()
                        ? new Destination.Unlocated(info.id(), found.parent().name())
                        : info.locate("");
                problems.add(new ListedProblem(found.diagnostic(), info.label(), Optional.of(way)));
            }
        }
        return problems;
    }

    @Override
    public Map<Path, Operation> unfinishedMerges(Snapshot snapshot) {
        return FinishMerge.allIn(snapshot.failures(), own(snapshot.files()));
    }

    @Override
    public Optional<Operation> fix(Address place, Diagnostic problem) {
        return switch (problem.code()) {
            case ParentProblem.DUPLICATE -> Optional.of(new MergeParents(place.definition()));
            case "conflict-markers" ->
                Optional.of(new FinishMerge(problem.problem().file()));
            case "stale-header" ->
                object(place.definition())
                        .filter(info -> CorrectHeader.isNeededBy(info.definition()))
                        .map(info -> new CorrectHeader(info.id()));
            default -> Optional.empty();
        };
    }

    @Override
    public boolean protectsRelatives() {
        return false;
    }

    @Override
    public Refactorings refactorings() {
        return new ObjectRefactorings();
    }

    @Override
    public boolean takesParentFiles() {
        return true;
    }

    @Override
    public List<DefinitionId> companionsOf(DefinitionId id) {
        return graph().parentsOf(id).stream()
                .map(Graph.Edge::parent)
                .filter(parent -> parent.file().isPresent())
                .toList();
    }

    @Override
    public String nameParts(List<String> parts) {
        return parts.size() == 1 ? parts.get(0) : Words.count(parts.size(), "attribute");
    }

    @Override
    public Optional<String> checksOf(OpenFile<?> file) {
        return file.as(format)
                .map(object -> workspace.wasVerified(object.document().saved())
                        ? "verified by Perl"
                        : "only the structure was checked");
    }

    @Override
    public Operation drop(Address source, DefinitionId target) {
        if (target.file().isEmpty()) {
            return new Operation.Impossible(graph().nameOf(target) + " is missing");
        }
        return source.isWhole()
                ? new LinkObject(source.definition(), target.file().get(), true)
                : new SendAttribute(
                        source, target, graph().ancestors(source.definition()).contains(target));
    }

    @Override
    public Operation dropFile(Path file, DefinitionId target, Optional<DefinitionId> preferred) {
        if (target.file().isPresent()) {
            return new LinkObject(target, file, false);
        }
        return graph().edges().stream()
                .filter(edge ->
                        edge.parent().equals(target) && edge.child().file().isPresent())
                .reduce((first, second) -> preferred.equals(Optional.of(second.child())) ? second : first)
                .<Operation>map(edge -> new PointParent(edge.child(), edge.reference(), file))
                .orElse(new Operation.Impossible("No open object has this parent"));
    }

    @Override
    public Operation unlink(DefinitionId child, String reference) {
        return child.file().isPresent()
                ? new UnlinkObject(child, reference)
                : new Operation.Impossible(graph().nameOf(child) + " is missing");
    }

    private List<OpenFile<PerlObject>> own(Collection<OpenFile<?>> files) {
        List<OpenFile<PerlObject>> objects = new ArrayList<>();
        for (OpenFile<?> file : files) {
            file.as(format).ifPresent(objects::add);
        }
        return objects;
    }

    private List<ObjectParent> foundParents(DefinitionId id) {
        return family.get().parents().getOrDefault(id, List.of());
    }

    private GraphBuilder.Result buildGraph() {
        return GraphBuilder.build(documents.stream().map(Document::current).toList(), workspace.relatives());
    }
}
