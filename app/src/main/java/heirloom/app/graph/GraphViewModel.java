package heirloom.app.graph;

import heirloom.app.family.FamilyActions;
import heirloom.app.session.Navigator;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.model.drawing.Drawing;
import heirloom.model.drawing.GraphLayout;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Address;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Point2D;

/** Which part of the inheritance graph is drawn, where its nodes go, and what is selected in it. */
public final class GraphViewModel {
    /** Beyond this, one family is shown at a time. */
    private static final int MOST_NODES = 300;

    /** Beyond this the names are too small to read, so the user starts from one family. Qualified names are longer. */
    private static final int READABLE_NODES = 60;

    private static final int READABLE_QUALIFIED = 30;

    public final BooleanProperty implied = new SimpleBooleanProperty();
    public final BooleanProperty oneFamily = new SimpleBooleanProperty();

    /** Layout waits until the graph is in view. */
    public final BooleanProperty showing = new SimpleBooleanProperty();

    public final StringProperty query = new SimpleStringProperty("");
    public final ObjectProperty<Picture> picture =
            new SimpleObjectProperty<>(new Picture(Graph.EMPTY, Drawing.EMPTY, false));
    public final ObjectProperty<Optional<Graph.Edge>> selectedEdge = new SimpleObjectProperty<>(Optional.empty());

    private final SessionModel session;
    private final Selection selection;
    private final Navigator navigator;
    private final FamilyActions family;
    private final LatestTask layout;
    private Graph whole = Graph.EMPTY;

    /** A selection made in the graph leaves it as it is; one made elsewhere chooses the family. */
    private boolean picking;

    /** What is on the screen. */
    public record Picture(Graph graph, Drawing drawing, boolean implied) {}

    public GraphViewModel(
            SessionModel session, Selection selection, Navigator navigator, FamilyActions family, Tasks tasks) {
        this.session = session;
        this.selection = selection;
        this.navigator = navigator;
        this.family = family;
        layout = new LatestTask(tasks);
        Stream.of(implied, oneFamily, showing).forEach(flag -> flag.addListener((observable, old, on) -> layOut()));
        session.onChange(this::followGraph);
        selection.onChange(() -> {
            selectedEdge.set(Optional.empty());
            if (isNarrowed()
                    && (!picking
                            || selected().flatMap(picture.get().graph()::node).isEmpty())) {
                layOut();
            }
        });
    }

    /** Calls the listener whenever the marks on the nodes may have changed. */
    void onMarks(Runnable listener) {
        session.onChange(listener);
        selection.onChange(listener);
        query.addListener((observable, old, text) -> listener.run());
        selectedEdge.addListener((observable, old, edge) -> listener.run());
    }

    void onSelection(Runnable listener) {
        selection.onChange(listener);
    }

    public Optional<DefinitionId> selected() {
        return selection.definition().map(DefinitionInfo::node);
    }

    public SelectionMarks marks() {
        return new SelectionMarks(session, selection, picture.get().graph());
    }

    /** Returns the marks that the nodes on the screen can have. */
    public List<Graph.Mark> legend() {
        return picture.get().graph().nodes().stream()
                .map(node -> session.snapshot().kindOf(node.id()))
                .distinct()
                .flatMap(kind -> kind.legend().stream())
                .sorted()
                .toList();
    }

    public String notice() {
        Graph drawn = picture.get().graph();
        int total = whole.nodes().size();
        return selectedEdge
                .get()
                .map(edge -> drawn.nameOf(edge.child()) + " inherits from " + drawn.nameOf(edge.parent())
                        + ". Press Delete to unlink.")
                .orElse(
                        drawn.nodes().size() < total
                                ? "One family: " + drawn.nodes().size() + " of " + total + "."
                                : "Drag one onto another to make that its parent.");
    }

    public boolean matches(Graph.Node node) {
        return node.name().toLowerCase(Locale.ROOT).contains(query.get().strip().toLowerCase(Locale.ROOT));
    }

    public void selectNextMatch() {
        List<DefinitionId> found = whole.nodes().stream()
                .filter(node -> matches(node) && node.definition().isPresent())
                .map(Graph.Node::id)
                .toList();
        if (!found.isEmpty()) {
            select(found.get((selected().map(found::indexOf).orElse(-1) + 1) % found.size()));
        }
    }

    public void select(DefinitionId id) {
        selectedEdge.set(Optional.empty());
        if (id.file().isPresent()) {
            navigator.whenOpen(id, () -> {
                picking = true;
                selection.select(Address.of(id));
                picking = false;
            });
        }
    }

    /** Selects the nearest node in a direction. */
    public void step(int dx, int dy) {
        Map<DefinitionId, Drawing.Box> boxes = picture.get().drawing().boxes();
        Point2D from =
                selected().map(boxes::get).map(GraphViewModel::centreOf).orElse(new Point2D(-dx * 1e4, -dy * 1e4));
        boxes.entrySet().stream()
                .filter(entry -> entry.getKey().file().isPresent())
                .map(entry ->
                        Map.entry(entry.getKey(), centreOf(entry.getValue()).subtract(from)))
                .filter(entry -> entry.getValue().dotProduct(dx, dy) > 1)
                .min(Comparator.comparingDouble(entry -> entry.getValue().magnitude()
                        + 2 * Math.abs(entry.getValue().dotProduct(dy, dx))))
                .ifPresent(entry -> select(entry.getKey()));
    }

    /** Shows a node's page, or asks where a missing one is. */
    public void open(DefinitionId id) {
        if (id.file().isPresent()) {
            navigator.show(Address.of(id));
        } else {
            family.locate(id);
        }
    }

    public void unlinkSelectedEdge() {
        selectedEdge.get().ifPresent(edge -> family.unlink(edge.child(), edge.reference()));
    }

    /** Returns what a drag from a node carries, if its file is open. */
    Optional<Address> dragged(DefinitionId id) {
        return session.snapshot().findOpen(id).map(info -> Address.of(id));
    }

    private void followGraph() {
        Graph before = whole;
        whole = session.snapshot().graph();
        if (!whole.equals(before)) {
            oneFamily.set(oneFamily.get() || (!isCrowded(before) && isCrowded(whole)));
            layOut();
        }
    }

    private void layOut() {
        if (!showing.get()) {
            return;
        }
        Graph all = whole;
        Optional<Graph.Node> centre = selected()
                .flatMap(all::node)
                .or(() -> all.nodes().stream().findFirst())
                .filter(node -> isNarrowed());
        boolean withImplied = implied.get();
        Drawing previous = picture.get().drawing();
        layout.run(
                () -> {
                    Graph graph = centre.map(node -> all.around(node.id(), MOST_NODES))
                            .orElse(all);
                    return new Picture(graph, GraphLayout.layOut(graph, withImplied, previous), withImplied);
                },
                next -> {
                    picture.set(next);
                    selectedEdge.set(
                            selectedEdge.get().filter(GraphLayout.visible(next.graph(), withImplied)::contains));
                });
    }

    private boolean isNarrowed() {
        return oneFamily.get() || whole.nodes().size() > MOST_NODES;
    }

    private static boolean isCrowded(Graph graph) {
        return graph.nodes().size()
                > (graph.nodes().stream().anyMatch(node -> node.is(Graph.Mark.QUALIFIED))
                        ? READABLE_QUALIFIED
                        : READABLE_NODES);
    }

    private static Point2D centreOf(Drawing.Box box) {
        return new Point2D(box.x() + box.width() / 2, box.y() + box.height() / 2);
    }
}
