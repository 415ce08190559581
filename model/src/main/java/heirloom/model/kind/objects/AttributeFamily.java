package heirloom.model.kind.objects;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.loading.FileRelatives;
import heirloom.model.objects.AttributeName;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The objects that one attribute concerns, with what has been typed into them. */
final class AttributeFamily {
    /** The attribute, or the one that it stands for if it is a twin. */
    final String name;

    /** The relatives that hold the attribute or its twin, parents first. */
    final List<DefinitionId> holders;

    /** The holders and their descendants, where the name means this attribute. */
    final Set<DefinitionId> reach = new HashSet<>();

    private final Snapshot snapshot;
    private final Graph graph;
    private final FileRelatives relatives;
    private final Map<DefinitionId, Optional<PerlObject>> objects = new HashMap<>();

    AttributeFamily(Snapshot snapshot, Address subject) {
        this.snapshot = snapshot;
        relatives = snapshot.workspace().relatives();
        graph = snapshot.kind(ObjectKind.class).graph();
        name = AttributeName.withoutTwin(subject.name());
        Set<DefinitionId> found = new HashSet<>();
        Deque<DefinitionId> waiting = new ArrayDeque<>(List.of(subject.definition()));
        while (!waiting.isEmpty()) {
            DefinitionId id = waiting.remove();
            if (holds(id) && found.add(id)) {
                Set<DefinitionId> below = graph.descendants(id);
                waiting.addAll(graph.ancestors(id));
                waiting.addAll(below);
                reach.add(id);
                reach.addAll(below);
            }
        }
        holders = parentsFirst(found);
    }

    /** Returns the objects in reach and all of their ancestors, whose code runs in them too. */
    List<DefinitionId> withAncestors() {
        return parentsFirst(graph.withAncestors(reach));
    }

    /** Returns those of these that are not missing. */
    List<DefinitionId> parentsFirst(Set<DefinitionId> ids) {
        return graph.parentsFirst().stream()
                .map(Graph.Node::id)
                .filter(id -> ids.contains(id) && find(id).isPresent())
                .toList();
    }

    PerlObject object(DefinitionId id) {
        return find(id).orElseThrow();
    }

    /** Returns the object in which an attribute's text was written: the furthest ancestor that has the same. */
    DefinitionId writerOf(DefinitionId id, String attribute) {
        Bytes value = object(id).attributes().get(attribute);
        DefinitionId writer = id;
        Set<DefinitionId> seen = new HashSet<>();
        while (value != null && seen.add(writer)) {
            writer = graph.parentsOf(writer).stream()
                    .map(Graph.Edge::parent)
                    .filter(parent -> find(parent)
                            .filter(found -> value.equals(found.attributes().get(attribute)))
                            .isPresent())
                    .findFirst()
                    .orElse(writer);
        }
        return writer;
    }

    /** The graph cannot say this: it has one edge to a parent that a child knows by two names. */
    Optional<DefinitionId> parentCalled(DefinitionId child, String reference) {
        return relatives
                .parent(object(child), reference)
                .object()
                .map(parent -> new DefinitionId.OfObject(relatives.key(parent)));
    }

    boolean isEditable(DefinitionId id) {
        return snapshot.fileOf(id).filter(file -> !file.isLocked()).isPresent()
                && ObjectInternals.obstacle(object(id)).isEmpty();
    }

    private boolean holds(DefinitionId id) {
        return find(id).map(PerlObject::attributes)
                .filter(held -> held.containsKey(name) || held.containsKey(AttributeName.TWIN + name))
                .isPresent();
    }

    private Optional<PerlObject> find(DefinitionId id) {
        return objects.computeIfAbsent(
                id, key -> snapshot.kind(ObjectKind.class).object(id).map(info -> typed(id, info.definition())));
    }

    private PerlObject typed(DefinitionId id, PerlObject untyped) {
        try {
            return snapshot.fileOf(id).isPresent()
                    ? ObjectKind.fileOf(snapshot, id).edited().current()
                    : untyped;
        } catch (RefusedException e) {
            // A draft that cannot be stored is not searched. A rename refuses when it comes to that file.
            return untyped;
        }
    }
}
