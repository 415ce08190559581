package heirloom.model.family;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.graph.Graph.Edge;
import heirloom.model.graph.Graph.Node;
import heirloom.model.objects.Manifest;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.Offer;
import heirloom.model.objects.PerlObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Makes the graph of some objects, with their ancestors wherever those are.  */
public final class GraphBuilder {
    private final Relatives relatives;
    private final Map<DefinitionId, Node> nodes = new HashMap<>();
    private final Map<List<DefinitionId>, Edge> edges = new LinkedHashMap<>();
    private final Map<DefinitionId, Offer> offers = new HashMap<>();
    private final Map<List<Object>, Boolean> verdicts = new HashMap<>();
    private final Map<DefinitionId, List<ObjectParent>> parentsByChild = new HashMap<>();
    private final Set<DefinitionId> seen = new HashSet<>();
    private final Deque<PerlObject> waiting = new ArrayDeque<>();

    private GraphBuilder(Relatives relatives) {
        this.relatives = relatives;
    }

    /** The graph, and for each object in it how its parents were found. */
    public record Result(Graph graph, Map<DefinitionId, List<ObjectParent>> parents) {}

    /** Interrupting the thread stops it. */
    public static Result build(List<PerlObject> objects, Relatives relatives) {
        GraphBuilder builder = new GraphBuilder(relatives);
        objects.forEach(builder::enqueue);
        while (!builder.waiting.isEmpty()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            builder.add(builder.waiting.remove());
        }
        Graph graph = new Graph(
                builder.nodes.values().stream()
                        .sorted(Comparator.comparing(Node::name)
                                .thenComparing(node -> node.id().text()))
                        .toList(),
                builder.edges.values().stream()
                        .sorted(Comparator.comparing((Edge edge) -> edge.child().text())
                                .thenComparing(edge -> edge.parent().text()))
                        .toList());
        return new Result(graph, builder.parentsByChild);
    }

    private DefinitionId enqueue(PerlObject object) {
        DefinitionId id = new DefinitionId.OfObject(relatives.key(object));
        if (seen.add(id)) {
            waiting.add(object);
        }
        return id;
    }

    private void add(PerlObject object) {
        DefinitionId id = new DefinitionId.OfObject(relatives.key(object));
        Map<String, DefinitionId> parents = new LinkedHashMap<>();
        List<String> missing = new ArrayList<>();
        boolean outOfDate = false;
        List<ObjectParent> all = ObjectParent.of(object, relatives);
        parentsByChild.put(id, all);
        for (ObjectParent parent : all) {
            Optional<PerlObject> found = parent.found().object();
            DefinitionId parentId = found.map(this::enqueue).orElseGet(() -> placeholder(object, parent));
            boolean stale = found.isPresent() && isStale(object, parent, parentId, found.get());
            outOfDate |= stale;
            parent.names().forEach(name -> parents.put(name, parentId));
            edges.putIfAbsent(
                    List.of(id, parentId),
                    new Edge(id, parentId, parent.name(), stale, false, List.copyOf(parent.otherNames())));
            if (found.isEmpty()) {
                missing.addAll(parent.names());
            }
        }
        // A missing parent's manifest still says who its own parents were.
        for (String reference : missing) {
            DefinitionId from = Objects.requireNonNull(parents.get(reference));
            Manifest manifest = Manifest.of(object, reference);
            parents.forEach((above, to) -> {
                if (!to.equals(from) && manifest.lists(Bookkeeping.PARENT + above)) {
                    edges.putIfAbsent(List.of(from, to), new Edge(from, to, above, false));
                }
            });
        }
        List<Member> members = object.members().stream()
                .filter(member -> member.name().contains("::"))
                .toList();
        int own = (int) members.stream()
                .filter(member -> member.status() == Member.Status.OWN)
                .count();
        boolean divergent = members.stream()
                .anyMatch(member -> member.status() == Member.Status.DIVERGENT
                        && !member.name().startsWith(Bookkeeping.PARENT));
        Set<Graph.Mark> marks = EnumSet.noneOf(Graph.Mark.class);
        if (outOfDate) {
            marks.add(Graph.Mark.OUT_OF_DATE);
        }
        if (divergent) {
            marks.add(Graph.Mark.DIVERGENT);
        }
        nodes.put(id, new Node(id, object.name(), Optional.of(object), own, marks));
    }

    private DefinitionId placeholder(PerlObject child, ObjectParent parent) {
        DefinitionId id =
                new DefinitionId.MissingObject(parent.identityIn(child).orElse(parent.name()));
        nodes.putIfAbsent(id, new Node(id, ObjectParent.fileName(parent.name()), Optional.empty(), 0, Set.of()));
        return id;
    }

    /** The rows for manifests are often stale in real files and mean nothing, unless an ancestor is new. */
    private boolean isStale(PerlObject child, ObjectParent named, DefinitionId parentId, PerlObject parent) {
        if (ObjectInternals.obstacle(parent).isPresent()) {
            return false;
        }
        Map<String, Bytes> offered =
                offers.computeIfAbsent(parentId, key -> Offer.of(parent)).values();
        Bytes text = MergedManifest.text(child, named);
        return verdicts.computeIfAbsent(List.of(parentId, text), key -> {
            Manifest manifest = Manifest.parse(text);
            return !manifest.hashes().keySet().equals(offered.keySet())
                    || offered.entrySet().stream()
                            .filter(entry -> !entry.getKey().startsWith(Bookkeeping.PARENT))
                            .anyMatch(entry -> manifest.hashes()
                                            .getOrDefault(entry.getKey(), "")
                                            .isEmpty()
                                    ? !entry.getValue()
                                            .equals(child.attributes().get(entry.getKey()))
                                    : !manifest.matches(entry.getKey(), entry.getValue()));
        });
    }
}
