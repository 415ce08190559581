package heirloom.app.graph;

import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Fold;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Address;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the graph shows of the selection: a lookup order, and for a member its source, path and overriders. */
public final class SelectionMarks {
    private final SessionModel session;
    private final Optional<DefinitionId> selected;
    private final Optional<DefinitionId> source;
    private final Optional<Address> member;
    private final List<Graph.Edge> lit;
    private final Set<DefinitionId> overriders;
    private final List<DefinitionId> order;

    /**
     * How one node stands.
     *
     * @param role its part in the story of the selected member, or empty
     * @param rank its place in the lookup order, or 0
     */
    public record OfNode(boolean selected, boolean lit, String role, int rank, boolean locked, boolean unsaved) {}

    SelectionMarks(SessionModel session, Selection selection, Graph drawn) {
        this.session = session;
        Snapshot snapshot = session.snapshot();
        Optional<DefinitionInfo> info = selection.definition();
        String name = selection.address().map(Address::name).orElse("");
        member = selection.member(DefinitionInfo.class, any -> true);
        selected = info.map(DefinitionInfo::node);
        source = info.flatMap(one -> one.sourceOf(snapshot, name));
        lit = selected.flatMap(id ->
                        member.isEmpty() ? Optional.of(drawn.parentsOf(id)) : source.map(top -> drawn.path(id, top)))
                .orElse(List.of());
        overriders = member.stream()
                .flatMap(address -> snapshot.overriders(address).stream())
                .map(Graph.Node::id)
                .collect(Collectors.toSet());
        order = info.map(one -> one.lookupOrder(name)).orElse(List.of());
    }

    public OfNode of(DefinitionId id) {
        if (id instanceof Fold) {
            return new OfNode(false, false, "", 0, false, false);
        }
        return new OfNode(
                selected.equals(Optional.of(id)),
                source.isPresent()
                        && lit.stream().anyMatch(edge -> edge.parent().equals(id)),
                source.equals(Optional.of(id)) ? "defines" : overriders.contains(id) ? "overrides" : "",
                order.size() > 1 ? order.indexOf(id) + 1 : 0,
                session.snapshot().isLocked(id),
                session.isUnsaved(Address.of(id)));
    }

    /** Says whether a member that a node lists is the selected one. */
    boolean isSelected(Address address) {
        return member.equals(Optional.of(address));
    }

    public boolean isLit(Graph.Edge edge) {
        return lit.contains(edge);
    }
}
