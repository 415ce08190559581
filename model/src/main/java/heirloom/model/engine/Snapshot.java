package heirloom.model.engine;

import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.document.OpenFile;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Address;
import heirloom.model.outline.ListedProblem;
import heirloom.model.outline.OwnMember;
import heirloom.model.support.Lazy;
import heirloom.model.text.Words;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every open file and definition at one moment. Immutable, so any thread can ask it questions. */
public final class Snapshot {
    static final Comparator<ListedProblem> PROBLEM_ORDER = Comparator.comparing(
                    (ListedProblem listed) -> listed.problem().severity())
            .thenComparing(ListedProblem::label);

    private final long version;
    private final Workspace workspace;
    private final Map<Path, OpenFile<?>> byKey;
    private final Map<Path, OpenFile<?>> byPath = new HashMap<>();
    private final List<Kind> kinds;
    private final List<Problem> failures;
    private final Lazy<Graph> graph;
    private final Lazy<Graph> graphWithRoles;
    private final Lazy<List<DefinitionInfo>> definitions = new Lazy<>(this::findDefinitions);
    private final Lazy<List<OpenFile<?>>> changed =
            new Lazy<>(() -> files().stream().filter(OpenFile::isChanged).toList());
    private final Lazy<List<ListedProblem>> problems = new Lazy<>(this::findProblems);
    private final Lazy<Map<Path, Operation>> unfinishedMerges = new Lazy<>(this::findUnfinishedMerges);

    Snapshot(
            @Nullable Snapshot previous,
            Workspace workspace,
            Map<Path, OpenFile<?>> files,
            List<Kind> kinds,
            List<Problem> failures) {
        this.version = previous == null ? 0 : previous.version + 1;
        this.workspace = workspace;
        this.byKey = new LinkedHashMap<>(files);
        this.kinds = kinds;
        this.failures = List.copyOf(failures);
        files.values().forEach(file -> byPath.put(file.path(), file));
        graph = previous != null && previous.kinds.equals(kinds)
                ? previous.graph
                : new Lazy<>(() -> kinds.stream().map(Kind::graph).reduce(Graph.EMPTY, Graph::plus));
        graphWithRoles = previous != null && previous.kinds.equals(kinds)
                ? previous.graphWithRoles
                : new Lazy<>(() -> kinds.stream().map(Kind::graphWithRoles).reduce(Graph.EMPTY, Graph::plus));
    }

    public boolean isNewerThan(Snapshot other) {
        return version > other.version;
    }

    /** Looks at the disk, and says whether a kind knows something that rests on a file which has changed. */
    public boolean isOutdated() {
        return kinds.stream().anyMatch(kind -> !kind.rechecked().equals(kind));
    }

    /** Does now the slow work that the panes' questions need. */
    public Snapshot prepare() {
        kinds.forEach(Kind::prepare);
        graph();
        graphWithRoles();
        problems();
        unfinishedMerges();
        return this;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Collection<OpenFile<?>> files() {
        return Collections.unmodifiableCollection(byKey.values());
    }

    /** Returns the files that differ from what is on disk. */
    public List<OpenFile<?>> changedFiles() {
        return changed.get();
    }

    /** Finds an open file by the path that it was opened by, or by its real one. */
    public Optional<OpenFile<?>> file(Path path) {
        return Optional.ofNullable(byPath.getOrDefault(path, byKey.get(path)));
    }

    public Optional<OpenFile<?>> fileOf(DefinitionId id) {
        return id.file().flatMap(this::file);
    }

    /** Returns an open file, or refuses. */
    public OpenFile<?> require(Path path) throws RefusedException {
        return file(path).orElseThrow(() -> new RefusedException(path, "it is not open"));
    }

    /** Returns the files that could not be read. */
    public List<Problem> failures() {
        return failures;
    }

    public List<Kind> kinds() {
        return kinds;
    }

    public <K extends Kind> K kind(Class<K> type) {
        return type.cast(kindWhere(type::isInstance));
    }

    public Kind kindOf(DefinitionId id) {
        return kindWhere(kind -> kind.owns(id));
    }

    public Kind kindOf(OpenFile<?> file) {
        return kindWhere(kind -> file.as(kind.format()).isPresent());
    }

    /** Returns the definitions in the open files. */
    public List<DefinitionInfo> definitions() {
        return definitions.get();
    }

    /** Returns the definitions in one file. The first is the one to show for it. */
    public List<DefinitionInfo> definitionsIn(OpenFile<?> file) {
        return kindOf(file).definitionsIn(file);
    }

    /** Finds a definition that is open, or is a relative of one that is. */
    public Optional<DefinitionInfo> find(DefinitionId id) {
        return kindOf(id).find(id);
    }

    public Optional<DefinitionInfo> findOpen(DefinitionId id) {
        return fileOf(id).flatMap(file -> find(id));
    }

    public Optional<Member> member(Address address) {
        return find(address.definition()).flatMap(info -> info.definition().member(address.name()));
    }

    public String labelOf(DefinitionId id) {
        return find(id).map(DefinitionInfo::label)
                .orElseGet(() -> graphWithRoles().nameOf(id));
    }

    /** Says whether a definition cannot be changed where it is. */
    public boolean isLocked(DefinitionId id) {
        return fileOf(id)
                .map(OpenFile::isLocked)
                .orElseGet(() -> id.file().isPresent() && kindOf(id).protectsRelatives());
    }

    public Graph graph() {
        return graph.get();
    }

    /** Returns the graph with an edge for each role that is composed, and a node for each such role. */
    public Graph graphWithRoles() {
        return graphWithRoles.get();
    }

    /** Returns the members that a node lists when it is opened. */
    public List<OwnMember> ownMembers(DefinitionId id) {
        return find(id).map(DefinitionInfo::ownMembers).orElse(List.of());
    }

    /** Returns the problems of every open definition, and the files that could not be read. Errors come first. */
    public List<ListedProblem> problems() {
        return problems.get();
    }

    /** Returns what finishes each merge that git has stopped, by the path that its file was opened by. */
    public Map<Path, Operation> unfinishedMerges() {
        return unfinishedMerges.get();
    }

    /** Returns the nodes beneath a member's source that have changed it. */
    public List<Graph.Node> overriders(Address address) {
        return find(address.definition()).flatMap(info -> info.sourceOf(this, address.name())).stream()
                .flatMap(source -> graph().descendants(source).stream())
                .flatMap(id -> graph().node(id).stream())
                .filter(node -> node.definition()
                        .flatMap(definition -> definition.member(address.name()))
                        .filter(member -> member.status() == Member.Status.DIVERGENT)
                        .isPresent())
                .toList();
    }

    /** Returns what it means to drop a definition or a member on a node. */
    public Operation drop(Address source, DefinitionId target) {
        return kindOf(target).owns(source.definition())
                ? kindOf(target).drop(source, target)
                : new Operation.Impossible("Objects and classes cannot inherit from each other");
    }

    /** Counts some files by kind, as in "2 objects and 1 module". */
    public String count(Collection<Path> keys) {
        Map<Kind, Long> counts = keys.stream()
                .flatMap(key -> file(key).stream())
                .collect(Collectors.groupingBy(this::kindOf, Collectors.counting()));
        return kinds.stream()
                .filter(kind -> counts.containsKey(kind) || (counts.isEmpty() && kind.equals(kinds.get(0))))
                .map(kind -> Words.count(counts.getOrDefault(kind, 0L), kind.noun()))
                .collect(Collectors.joining(" and "));
    }

    private Kind kindWhere(Predicate<Kind> test) {
        for (Kind kind : kinds) {
            if (test.test(kind)) {
                return kind;
            }
        }
        throw new IllegalArgumentException("this session has no such kind");
    }

    private List<DefinitionInfo> findDefinitions() {
        return files().stream().flatMap(file -> definitionsIn(file).stream()).toList();
    }

    private Map<Path, Operation> findUnfinishedMerges() {
        Map<Path, Operation> merges = new TreeMap<>();
        kinds.forEach(kind -> merges.putAll(kind.unfinishedMerges(this)));
        return Collections.unmodifiableMap(merges);
    }

    private List<ListedProblem> findProblems() {
        List<ListedProblem> all = new ArrayList<>();
        for (Problem failure : failures) {
            all.add(new ListedProblem(
                    new Diagnostic("unreadable-file", failure, 0),
                    String.valueOf(failure.file().getFileName()),
                    Optional.empty()));
        }
        for (OpenFile<?> file : files()) {
            if (!file.standing().outside()) {
                definitionsIn(file).forEach(info -> all.addAll(info.problems(file)));
            }
        }
        kinds.forEach(kind -> all.addAll(kind.familyProblems()));
        all.sort(PROBLEM_ORDER);
        return List.copyOf(all);
    }
}
