package heirloom.app.graph;

import heirloom.app.state.Address;
import heirloom.app.state.Subject;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Css;
import heirloom.model.classes.ClassGraph;
import heirloom.model.graph.Graph;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the graph shows of the selection: a class's lookup order, and for a member its source, path and overriders. */
final class Marking {
    private final Workbench workbench;
    private final String selected;
    private final boolean ofMember;
    private final String source;
    private final List<Graph.Edge> lit;
    private final Set<String> overriders;
    private final List<String> order;

    Marking(Workbench workbench, Graph drawn) {
        this.workbench = workbench;
        selected = workbench.selectedSubject().map(Subject::id).orElse("");
        Optional<Address> member =
                workbench.selection.get().filter(address -> address.member().isPresent());
        ofMember = member.isPresent();
        source = member.flatMap(workbench.family::sourceOf).orElse("");
        lit = ofMember ? drawn.path(selected, source) : drawn.parentsOf(selected);
        overriders = member.stream()
                .flatMap(address -> workbench.family.overriders(address).stream())
                .map(Graph.Node::id)
                .collect(Collectors.toSet());
        order = workbench
                .selectedClass()
                .map(one -> member.flatMap(Address::method)
                        .map(method -> one.current().lookUp(method).searched())
                        .orElse(one.current().linear()))
                .orElse(List.of());
    }

    void mark(Graph.Node node, NodeView view) {
        String id = node.id();
        view.describe(
                node,
                workbench.byId(id),
                id.equals(source) ? "defines" : overriders.contains(id) ? "overrides" : "",
                ClassGraph.classOf(id).map(order::indexOf).orElse(-1) + 1);
        Css.toggle(view, "selected", id.equals(selected));
        Css.toggle(
                view,
                "lit",
                ofMember && lit.stream().anyMatch(edge -> edge.parent().equals(id)));
    }

    /** An edge that the user has picked is the only one to stand out. */
    void mark(Graph.Edge edge, EdgeView view, Optional<Graph.Edge> picked) {
        boolean isPicked = picked.equals(Optional.of(edge));
        Css.toggle(view, "lit", picked.isEmpty() && lit.contains(edge));
        Css.toggle(view, "selected", isPicked);
        view.setViewOrder(isPicked || lit.contains(edge) ? -1 : 0);
    }
}
