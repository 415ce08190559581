package heirloom.app.graph;

import heirloom.app.command.CommandRegistry;
import heirloom.app.family.FamilyActions;
import heirloom.app.session.NavigationHistory;
import heirloom.app.session.Navigator;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.model.drawing.Drawing;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Fold;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Address;
import heirloom.model.text.Words;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** What the user does in the graph: selecting, finding, opening and unlinking, and the commands that change the view. */
public final class GraphActions {
    public final StringProperty query = new SimpleStringProperty("");
    public final ObjectProperty<Optional<Graph.Edge>> selectedEdge = new SimpleObjectProperty<>(Optional.empty());

    /** A fold or a missing parent that the arrow keys have reached. Neither can be the window's selection. */
    final ObjectProperty<Optional<DefinitionId>> pointed = new SimpleObjectProperty<>(Optional.empty());

    private final GraphViewModel model;
    private final SessionModel session;
    private final Selection selection;
    private final Navigator navigator;
    private final FamilyActions family;
    private Runnable toFront = () -> {};

    private record GraphPlace(
            GraphActions graph,
            Perspective perspective,
            Optional<Camera> camera,
            Drawing.Size size,
            Optional<Address> selected)
            implements NavigationHistory.Place {
        @Override
        public boolean exists() {
            return !graph.model.whole().nodes().isEmpty()
                    && perspective.focus().stream()
                            .allMatch(id -> graph.model.whole().node(id).isPresent());
        }

        @Override
        public void show() {
            graph.toFront.run();
            selected.ifPresent(graph.selection::select);
            graph.model.restore(perspective, camera, size);
        }

        @Override
        public boolean isSameAs(NavigationHistory.Place other) {
            return other instanceof GraphPlace place
                    && place.perspective.focus().equals(perspective.focus())
                    && place.perspective.levels() == perspective.levels();
        }
    }

    public GraphActions(
            GraphViewModel model,
            SessionModel session,
            Selection selection,
            Navigator navigator,
            FamilyActions family) {
        this.model = model;
        this.session = session;
        this.selection = selection;
        this.navigator = navigator;
        this.family = family;
        selection.onChange(() -> {
            selectedEdge.set(Optional.empty());
            pointed.set(Optional.empty());
            followSelection();
        });
        model.showing.addListener((observable, old, showing) -> followSelection());
        model.perspective.addListener((observable, old, perspective) -> noteVisit());
        model.camera.addListener((observable, old, camera) -> camera.ifPresent(moved -> noteVisit()));
        model.picture.addListener((observable, old, picture) -> {
            selectedEdge.set(selectedEdge.get().filter(picture.graph().edges(picture.implied())::contains));
            pointed.set(pointed.get().filter(id -> picture.boxOf(id).isPresent()));
        });
    }

    public void register(CommandRegistry commands) {
        Supplier<Optional<DefinitionId>> drawn = () -> selected()
                .filter(id -> model.showing.get() && model.picture.get().shown().contains(id));
        BooleanSupplier focused =
                () -> model.showing.get() && model.perspective.get().focus().isPresent();
        commands.add("graph.focus", "Focus on the Family", "F4")
                .on(() -> selected().filter(id -> model.whole().node(id).isPresent()), this::focus);
        commands.add("graph.widen", "Widen", "Alt+Down")
                .when(() -> focused.getAsBoolean() && model.picture.get().canWiden(), () -> go(() -> model.widen(1)));
        commands.add("graph.narrow", "Narrow", "Alt+Up")
                .when(
                        () -> focused.getAsBoolean() && model.perspective.get().levels() > 1,
                        () -> go(() -> model.widen(-1)));
        commands.add("graph.overview", "All Families", "Shift+F4")
                .when(() -> model.perspective.get().focus().isPresent(), () -> go(model::showOverview));
        commands.add("graph.members", "Show or Hide Members", "Shortcut+B").on(drawn, model::toggleMembers);
        commands.add("graph.children", "Fold or Unfold Children", "Alt+C")
                .on(
                        () -> drawn.get().filter(model.picture.get().folding().whole()::hasChildren),
                        model::toggleChildren);
        commands.add("graph.unfold-all", "Unfold All", "Alt+U")
                .when(
                        () -> model.showing.get()
                                && model.picture.get().graph().nodes().size()
                                        > model.picture.get().shown().size(),
                        model::unfoldAll);
        commands.add("graph.shared-roots", "Shared Roots", "Alt+S").toggles(model.sharedRoots);
    }

    /** Names who brings the graph's tab to the front. */
    public void onWanted(Runnable listener) {
        toFront = listener;
    }

    /** Calls the listener whenever the marks on the nodes may have changed. */
    void onMarks(Runnable listener) {
        session.onChange(listener);
        selection.onChange(listener);
        Stream.<ObservableValue<?>>of(query, selectedEdge, pointed)
                .forEach(property -> property.addListener((observable, old, value) -> listener.run()));
    }

    void onSelection(Runnable listener) {
        selection.onChange(listener);
        pointed.addListener((observable, old, id) -> listener.run());
    }

    public Optional<DefinitionId> selected() {
        return selection.definition().map(DefinitionInfo::node);
    }

    /** Returns the node that the keys act on. */
    Optional<DefinitionId> current() {
        return pointed.get().or(this::selected);
    }

    public SelectionMarks marks() {
        return new SelectionMarks(session, selection, model.picture.get().graph());
    }

    public String notice() {
        Picture picture = model.picture.get();
        Graph drawn = picture.graph();
        Optional<Graph.Edge> edge = selectedEdge.get();
        if (edge.isPresent()) {
            return drawn.nameOf(edge.get().child()) + (edge.get().role() ? " has the role " : " inherits from ")
                    + drawn.nameOf(edge.get().parent()) + ". Press Delete to unlink.";
        }
        int total = model.whole().nodes().size();
        String count = picture.shown().size() + " of " + total;
        String hidden = picture.hiddenRoots().isEmpty()
                ? ""
                : " Hidden: " + picture.hiddenRoots().get(0)
                        + (picture.hiddenRoots().size() > 1
                                ? " and " + Words.count(picture.hiddenRoots().size() - 1L, "other shared root")
                                : "")
                        + ".";
        return model.perspective
                        .get()
                        .focus()
                        .map(id -> "The family of " + drawn.nameOf(id) + ": " + count + ".")
                        .orElse(
                                picture.shown().size() < total
                                        ? "Showing " + count + "."
                                        : "Drag one onto another to make that its parent.")
                + hidden;
    }

    /** Returns the nodes whose names have the query, drawn or not. One that has it as its name, or its last part, comes first. */
    public List<DefinitionId> matches() {
        String wanted = query.get().strip().toLowerCase(Locale.ROOT);
        return wanted.isEmpty()
                ? List.of()
                : model.whole().nodes().stream()
                        .filter(node -> node.definition().isPresent()
                                && node.name().toLowerCase(Locale.ROOT).contains(wanted))
                        .sorted(Comparator.comparing(
                                        (Graph.Node node) -> !node.name().equalsIgnoreCase(wanted))
                                .thenComparing(node ->
                                        !node.name().toLowerCase(Locale.ROOT).endsWith("::" + wanted)))
                        .map(Graph.Node::id)
                        .toList();
    }

    /** Returns a test for the nodes that the query leaves bright: its matches, and the folds that hide one. */
    public Predicate<DefinitionId> bright() {
        if (query.get().isBlank()) {
            return id -> true;
        }
        Picture picture = model.picture.get();
        Set<DefinitionId> found = new HashSet<>(matches());
        Set<DefinitionId> above = picture.folding().whole().withAncestors(found);
        return id -> id instanceof Fold fold
                ? picture.folding().contents(fold, picture.shown()).stream().anyMatch(above::contains)
                : found.contains(id);
    }

    /** Selects the next match, or the one before, wherever it is folded or hidden. */
    public void selectMatch(int step) {
        List<DefinitionId> found = matches();
        if (!found.isEmpty()) {
            int at = selected().map(found::indexOf).orElse(-1);
            DefinitionId id = found.get(at < 0 && step < 0 ? found.size() - 1 : Math.floorMod(at + step, found.size()));
            if (model.picture.get().hiddenRoots().contains(model.whole().nameOf(id))) {
                model.sharedRoots.set(true);
            }
            select(Address.of(id));
        }
    }

    public void select(Address address) {
        selectedEdge.set(Optional.empty());
        DefinitionId id = address.definition();
        pointed.set(Optional.of(id).filter(any -> id.file().isEmpty()));
        if (id.file().isPresent()) {
            navigator.whenOpen(id, () -> selection.select(address));
        }
    }

    /** Goes to the nearest node in a direction. */
    public void step(int dx, int dy) {
        model.picture.get().neighbour(current(), dx, dy).ifPresent(id -> select(Address.of(id)));
    }

    /** Shows a node's or a member's page, opens a fold, or asks where a missing parent is. */
    public void open(Address address) {
        if (address.definition() instanceof Fold fold) {
            model.unfold(fold);
        } else if (address.definition().file().isPresent()) {
            navigator.show(address);
        } else {
            family.locate(address.definition());
        }
    }

    public void unlinkSelectedEdge() {
        selectedEdge.get().ifPresent(edge -> family.unlink(edge.child(), edge.reference()));
    }

    /** Returns what a drag from a node, or from one of its members, carries. */
    Optional<Address> dragged(Address address) {
        return address.definition()
                .file()
                .flatMap(file -> session.snapshot().findOpen(address.definition()))
                .filter(info -> info.canDrag(address.name()))
                .map(info -> address);
    }

    private void focus(DefinitionId id) {
        query.set("");
        go(() -> model.focus(id));
    }

    private void go(Runnable change) {
        noteVisit();
        change.run();
        toFront.run();
    }

    private void followSelection() {
        if (model.showing.get()) {
            selected().ifPresent(model::reveal);
            noteVisit();
        }
    }

    /** Keeps the history's idea of this place up to date. */
    private void noteVisit() {
        if (model.showing.get()) {
            navigator.history.visit(new GraphPlace(
                    this, model.perspective.get(), model.camera.get(), model.laidOutFor(), selection.address()));
        }
    }
}
