package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import heirloom.app.drawing.Drawing;
import heirloom.app.drawing.GraphLayout;
import heirloom.app.state.Address;
import heirloom.app.state.Family;
import heirloom.app.state.LatestTask;
import heirloom.app.state.Navigator;
import heirloom.app.state.Subject;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.ui.Drags;
import heirloom.model.Member;
import heirloom.model.classes.ClassGraph;
import heirloom.model.graph.Graph;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseDragEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.transform.Transform;
import org.kordamp.ikonli.feather.Feather;

/** The inheritance graph: parents above children, with the selection that the tree has. */
public final class GraphPane extends BorderPane {
    /** Beyond this, one family is shown at a time. */
    private static final int MOST_NODES = 300;

    /** Beyond this the names are too small to read, so the user starts from one family. */
    private static final int READABLE_NODES = 60;

    private static final int READABLE_CLASSES = 30;

    private static final double ZOOM_STEP = 1.25;
    private static final double LARGEST_IMAGE = 4096;

    private final ToggleButton implied =
            Controls.toggle("Implied", "Show the edges to parents that another parent brings in");
    private final ToggleButton oneFamily =
            Controls.toggle("One family", "Show only the selection, its ancestors and its descendants");

    private final Workbench workbench;
    private final Family family;
    private final Navigator navigator;
    private final Drags drags;
    private final Viewport viewport = new Viewport();
    private final DragArrow arrow = new DragArrow();
    private final Group edgeLayer = new Group();
    private final Group nodeLayer = new Group();
    private final TextField search = Controls.growing(Controls.searchField("Find", Feather.SEARCH));
    private final HBox legend = Controls.rigid(styled(new HBox(), "row"));
    private final Label notice = Controls.label("", Css.QUIET);
    private final Map<String, NodeView> nodes = new HashMap<>();
    private final Map<Graph.Edge, EdgeView> edges = new HashMap<>();
    private final LatestTask jobs = new LatestTask();
    private Picture picture = new Picture(Graph.EMPTY, Drawing.EMPTY, false);
    private Optional<Graph.Edge> selectedEdge = Optional.empty();
    private boolean showing;

    /** A selection made in the graph leaves it as it is; one made elsewhere chooses the family. */
    private boolean picking;

    /** What is on the screen. */
    public record Picture(Graph graph, Drawing drawing, boolean implied) {}

    public GraphPane(Workbench workbench, Navigator navigator, Drags drags, ContextMenu menu) {
        this.workbench = workbench;
        this.family = workbench.family;
        this.navigator = navigator;
        this.drags = drags;
        viewport.setId("graph");
        viewport.setAccessibleText("Inheritance graph");
        viewport.content.getChildren().addAll(edgeLayer, nodeLayer);
        setTop(styled(
                new HBox(
                        search,
                        oneFamily,
                        implied,
                        Controls.iconButton(Feather.ZOOM_OUT, "Zoom out (-)", () -> viewport.zoom(1 / ZOOM_STEP)),
                        Controls.iconButton(Feather.ZOOM_IN, "Zoom in (+)", () -> viewport.zoom(ZOOM_STEP)),
                        Controls.iconButton(Feather.MAXIMIZE, "Fit (0)", viewport::fit)),
                Css.BAR,
                "graph-bar"));
        setCenter(new StackPane(viewport, arrow));
        setBottom(styled(new HBox(notice, Controls.spacer(), legend), Css.BAR));

        oneFamily.setSelected(isCrowded(family.graph.get()));
        family.graph.addListener((observable, old, graph) -> {
            if (!isCrowded(old) && isCrowded(graph)) {
                oneFamily.setSelected(true);
            }
            layOut();
        });
        implied.selectedProperty().addListener((observable, old, on) -> layOut());
        oneFamily.selectedProperty().addListener((observable, old, on) -> layOut());
        workbench.onChange(() -> mark());
        workbench.selection.addListener((observable, old, selection) -> selectionChanged());
        search.setId("graph-search");
        search.textProperty().addListener((observable, old, text) -> mark());
        search.setOnAction(event -> selectNextMatch());
        viewport.setOnKeyPressed(this::pressed);
        viewport.setOnContextMenuRequested(
                event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        followDrags();
    }

    private void followDrags() {
        viewport.addEventFilter(
                DragEvent.DRAG_OVER,
                event -> arrow.follow(Optional.empty(), viewport.sceneToLocal(event.getSceneX(), event.getSceneY())));
        viewport.addEventFilter(
                MouseDragEvent.MOUSE_DRAG_OVER,
                event -> family.dragged
                        .get()
                        .ifPresent(source -> arrow.follow(
                                Optional.ofNullable(picture.drawing()
                                                .boxes()
                                                .get(source.subject().id()))
                                        .map(viewport::centreOf),
                                viewport.sceneToLocal(event.getSceneX(), event.getSceneY()))));
        viewport.setOnDragExited(event -> arrow.setVisible(false));
        viewport.setOnMouseDragExited(event -> arrow.setVisible(false));
        family.dragged.addListener((observable, old, source) -> arrow.setVisible(false));
    }

    /** Layout waits until the graph is in view. */
    public void setShowing(boolean inView) {
        showing = inView;
        layOut();
    }

    public void focus() {
        viewport.requestFocus();
    }

    public boolean isDrawn() {
        return showing && !picture.graph().nodes().isEmpty();
    }

    public Picture picture() {
        return picture;
    }

    /** Returns the whole graph as it is drawn, at twice the usual size if that is not too large. */
    public Image snapshot() {
        double zoom = viewport.content.getLocalToParentTransform().getMxx();
        double factor = Math.min(
                2,
                LARGEST_IMAGE
                        / Math.max(
                                1,
                                Math.max(
                                        picture.drawing().width(),
                                        picture.drawing().height())));
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setTransform(Transform.scale(factor / zoom, factor / zoom));
        parameters.setFill(viewport.getBackground().getFills().get(0).getFill());
        viewport.cull(false);
        Image whole = viewport.content.snapshot(parameters, null);
        viewport.cull(true);
        return whole;
    }

    private String selectedId() {
        return workbench.selectedSubject().map(Subject::id).orElse("");
    }

    private void selectionChanged() {
        selectedEdge = Optional.empty();
        if (isNarrowed() && (!picking || picture.graph().node(selectedId()).isEmpty())) {
            layOut();
        }
        Optional.ofNullable(picture.drawing().boxes().get(selectedId())).ifPresent(viewport::reveal);
        mark();
    }

    private static boolean isCrowded(Graph graph) {
        return graph.nodes().size() > (hasClasses(graph) ? READABLE_CLASSES : READABLE_NODES);
    }

    private static boolean hasClasses(Graph graph) {
        return graph.nodes().stream()
                .anyMatch(node -> ClassGraph.classOf(node.id()).isPresent());
    }

    private boolean isNarrowed() {
        return oneFamily.isSelected() || family.graph.get().nodes().size() > MOST_NODES;
    }

    private void layOut() {
        Graph whole = family.graph.get();
        if (!showing) {
            return;
        }
        Optional<Graph.Node> centre = whole.node(selectedId())
                .or(() -> whole.nodes().stream().findFirst())
                .filter(node -> isNarrowed());
        boolean all = implied.isSelected();
        Drawing previous = picture.drawing();
        jobs.run(() -> {
                    Graph graph = centre.map(node -> whole.around(node.id(), MOST_NODES))
                            .orElse(whole);
                    return new Picture(graph, GraphLayout.layOut(graph, all, previous), all);
                })
                .then(this::draw);
    }

    private void draw(Picture next) {
        picture = next;
        Graph graph = next.graph();
        nodes.keySet().retainAll(next.drawing().boxes().keySet());
        next.drawing()
                .boxes()
                .forEach((id, box) -> nodes.computeIfAbsent(id, this::nodeView).place(box));
        nodeLayer
                .getChildren()
                .setAll(graph.nodes().stream().map(node -> nodes.get(node.id())).toList());
        edges.clear();
        for (Graph.Edge edge : graph.edges()) {
            Optional.ofNullable(next.drawing().routes().get(Drawing.keyOf(edge)))
                    .ifPresent(route -> edges.put(edge, edgeView(edge, route)));
        }
        edgeLayer.getChildren().setAll(edges.values());
        selectedEdge = selectedEdge.filter(edges::containsKey);
        legend.getChildren()
                .setAll(
                        hasClasses(graph)
                                ? List.of(
                                        legend(Controls.label("1", "badge"), "lookup order"),
                                        legend(Controls.icon(Feather.HELP_CIRCLE, Css.WARNING), "uncertain"))
                                : List.of(
                                        legend(Controls.icon(Feather.REFRESH_CW, Css.WARNING), "out of date"),
                                        legend(Controls.icon(Member.Status.DIVERGENT), "divergent")));
        viewport.show(next.drawing(), selectedId());
        viewport.cull(true);
        mark();
    }

    private NodeView nodeView(String id) {
        NodeView view = new NodeView();
        view.setOnMousePressed(event -> {
            selectedEdge = Optional.empty();
            select(id);
            mark();
        });
        view.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
                open(id);
            }
        });
        drags.source(view, () -> workbench.byId(id).map(Address::of));
        drags.target(view, () -> Optional.of(id), true, arrow::say);
        return view;
    }

    private EdgeView edgeView(Graph.Edge edge, List<Drawing.Point> route) {
        EdgeView view = new EdgeView(route);
        Css.toggle(view, "implied", picture.implied() && picture.graph().isImplied(edge));
        Css.toggle(view, "cyclic", picture.graph().isCyclic(edge));
        view.setOnMousePressed(event -> {
            selectedEdge = Optional.of(edge);
            mark();
        });
        return view;
    }

    private void open(String id) {
        if (picture.graph().node(id).flatMap(Graph.Node::definition).isEmpty()) {
            drags.gestures().locate(id);
        } else {
            workbench.withOpen(id, object -> navigator.show(Address.of(object)));
        }
    }

    private void mark() {
        Graph graph = picture.graph();
        Marking marking = new Marking(workbench, graph);
        nodes.forEach((id, view) -> graph.node(id).ifPresent(node -> {
            marking.mark(node, view);
            Css.toggle(view, "dimmed", !matches(node));
        }));
        edges.forEach((edge, view) -> marking.mark(edge, view, selectedEdge));
        int total = family.graph.get().nodes().size();
        notice.setText(selectedEdge
                .map(edge -> graph.nameOf(edge.child()) + " inherits from " + graph.nameOf(edge.parent())
                        + ". Press Delete to unlink.")
                .orElse(
                        graph.nodes().size() < total
                                ? "One family: " + graph.nodes().size() + " of " + total + "."
                                : "Drag one onto another to make that its parent."));
    }

    private boolean matches(Graph.Node node) {
        return node.name()
                .toLowerCase(Locale.ROOT)
                .contains(search.getText().strip().toLowerCase(Locale.ROOT));
    }

    private void selectNextMatch() {
        List<String> found = family.graph.get().nodes().stream()
                .filter(node -> matches(node) && node.definition().isPresent())
                .map(Graph.Node::id)
                .toList();
        if (!found.isEmpty()) {
            select(found.get((found.indexOf(selectedId()) + 1) % found.size()));
        }
    }

    private void select(String id) {
        workbench.withOpen(id, subject -> {
            picking = true;
            workbench.selection.set(Optional.of(Address.of(subject)));
            picking = false;
        });
    }

    private void pressed(KeyEvent event) {
        if (event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case UP -> step(0, -1);
            case DOWN -> step(0, 1);
            case LEFT -> step(-1, 0);
            case RIGHT -> step(1, 0);
            case ENTER -> workbench.selection.get().ifPresent(address -> open(selectedId()));
            case DELETE, BACK_SPACE -> selectedEdge.ifPresent(drags.gestures()::unlink);
            case PLUS, EQUALS, ADD -> viewport.zoom(ZOOM_STEP);
            case MINUS, SUBTRACT -> viewport.zoom(1 / ZOOM_STEP);
            case DIGIT0, NUMPAD0 -> viewport.fit();
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Selects the nearest node in a direction. */
    private void step(int dx, int dy) {
        Map<String, Drawing.Box> boxes = picture.drawing().boxes();
        Point2D from = Optional.ofNullable(boxes.get(selectedId()))
                .map(viewport::centreOf)
                .orElse(new Point2D(-dx * 1e4, -dy * 1e4));
        boxes.entrySet().stream()
                .filter(entry -> picture.graph()
                        .node(entry.getKey())
                        .flatMap(Graph.Node::definition)
                        .isPresent())
                .map(entry -> Map.entry(
                        entry.getKey(), viewport.centreOf(entry.getValue()).subtract(from)))
                .filter(entry -> entry.getValue().dotProduct(dx, dy) > 1)
                .min(Comparator.comparingDouble(entry -> entry.getValue().magnitude()
                        + 2 * Math.abs(entry.getValue().dotProduct(dy, dx))))
                .ifPresent(entry -> select(entry.getKey()));
    }

    private static Label legend(Node icon, String meaning) {
        Label label = Controls.rigid(Controls.label(meaning, Css.QUIET));
        label.setGraphic(icon);
        return label;
    }
}
