package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import heirloom.app.family.Drags;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.drawing.Drawing;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private static final double ZOOM_STEP = 1.25;
    private static final double LARGEST_IMAGE = 4096;

    private final GraphViewModel model;
    private final Drags drags;
    private final Viewport viewport = new Viewport();
    private final DragArrow arrow = new DragArrow();
    private final Group edgeLayer = new Group();
    private final Group nodeLayer = new Group();
    private final HBox legend = Controls.rigid(styled(new HBox(), "row"));
    private final Label notice = Controls.label("", Css.QUIET);
    private final Map<DefinitionId, NodeView> nodes = new HashMap<>();
    private final Map<Graph.Edge, EdgeView> edges = new HashMap<>();

    public GraphPane(GraphViewModel model, Drags drags, ContextMenu menu) {
        this.model = model;
        this.drags = drags;
        viewport.setId("graph");
        viewport.setAccessibleText("Inheritance graph");
        viewport.content.getChildren().addAll(edgeLayer, nodeLayer);
        setTop(toolbar());
        setCenter(new StackPane(viewport, arrow));
        setBottom(styled(new HBox(notice, Controls.spacer(), legend), Css.BAR));
        model.picture.addListener((observable, old, picture) -> draw(picture));
        model.onSelection(() -> model.selected().flatMap(this::boxOf).ifPresent(viewport::reveal));
        model.onMarks(this::mark);
        viewport.setOnKeyPressed(this::pressed);
        viewport.setOnContextMenuRequested(
                event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        followDrags();
    }

    public void focus() {
        viewport.requestFocus();
    }

    /** Returns the whole graph as it is drawn, at twice the usual size if that is not too large. */
    Image snapshot() {
        Drawing drawing = model.picture.get().drawing();
        double zoom = viewport.content.getLocalToParentTransform().getMxx();
        double factor = Math.min(2, LARGEST_IMAGE / Math.max(1, Math.max(drawing.width(), drawing.height())));
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setTransform(Transform.scale(factor / zoom, factor / zoom));
        parameters.setFill(viewport.getBackground().getFills().get(0).getFill());
        viewport.cull(false);
        Image whole = viewport.content.snapshot(parameters, null);
        viewport.cull(true);
        return whole;
    }

    private Node toolbar() {
        TextField search = Controls.growing(Controls.searchField("Find", Feather.SEARCH));
        search.setId("graph-search");
        search.textProperty().bindBidirectional(model.query);
        search.setOnAction(event -> model.selectNextMatch());
        ToggleButton oneFamily =
                Controls.toggle("One family", "Show only the selection, its ancestors and its descendants");
        oneFamily.selectedProperty().bindBidirectional(model.oneFamily);
        ToggleButton implied = Controls.toggle("Implied", "Show the edges to parents that another parent brings in");
        implied.selectedProperty().bindBidirectional(model.implied);
        return styled(
                new HBox(
                        search,
                        oneFamily,
                        implied,
                        Controls.iconButton(Feather.ZOOM_OUT, "Zoom out (-)", () -> viewport.zoom(1 / ZOOM_STEP)),
                        Controls.iconButton(Feather.ZOOM_IN, "Zoom in (+)", () -> viewport.zoom(ZOOM_STEP)),
                        Controls.iconButton(Feather.MAXIMIZE, "Fit (0)", viewport::fit)),
                Css.BAR,
                "graph-bar");
    }

    private void followDrags() {
        viewport.addEventFilter(
                DragEvent.DRAG_OVER,
                event -> arrow.follow(Optional.empty(), viewport.sceneToLocal(event.getSceneX(), event.getSceneY())));
        viewport.addEventFilter(
                MouseDragEvent.MOUSE_DRAG_OVER,
                event -> drags.dragged
                        .get()
                        .ifPresent(source -> arrow.follow(
                                boxOf(source.definition()).map(viewport::centreOf),
                                viewport.sceneToLocal(event.getSceneX(), event.getSceneY()))));
        viewport.setOnDragExited(event -> arrow.setVisible(false));
        viewport.setOnMouseDragExited(event -> arrow.setVisible(false));
        drags.dragged.addListener((observable, old, source) -> arrow.setVisible(false));
    }

    private Optional<Drawing.Box> boxOf(DefinitionId id) {
        return Optional.ofNullable(model.picture.get().drawing().boxes().get(id));
    }

    private void draw(GraphViewModel.Picture picture) {
        Graph graph = picture.graph();
        nodes.keySet().retainAll(picture.drawing().boxes().keySet());
        picture.drawing()
                .boxes()
                .forEach((id, box) -> nodes.computeIfAbsent(id, this::nodeView).place(box));
        nodeLayer
                .getChildren()
                .setAll(graph.nodes().stream().map(node -> nodes.get(node.id())).toList());
        edges.clear();
        for (Graph.Edge edge : graph.edges()) {
            Optional.ofNullable(picture.drawing().routes().get(Drawing.keyOf(edge)))
                    .ifPresent(route -> edges.put(edge, edgeView(picture, edge, route)));
        }
        edgeLayer.getChildren().setAll(edges.values());
        legend.getChildren()
                .setAll(model.legend().stream().map(GraphPane::legendOf).toList());
        viewport.show(picture.drawing(), model.selected());
        viewport.cull(true);
        mark();
    }

    private NodeView nodeView(DefinitionId id) {
        NodeView view = new NodeView();
        view.setOnMousePressed(event -> model.select(id));
        view.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
                model.open(id);
            }
        });
        drags.source(view, () -> model.dragged(id));
        drags.target(view, () -> Optional.of(id), true, arrow::say);
        return view;
    }

    private EdgeView edgeView(GraphViewModel.Picture picture, Graph.Edge edge, List<Drawing.Point> route) {
        EdgeView view = new EdgeView(route);
        Css.toggle(view, "implied", picture.implied() && picture.graph().isImplied(edge));
        Css.toggle(view, "cyclic", picture.graph().isCyclic(edge));
        view.setOnMousePressed(event -> model.selectedEdge.set(Optional.of(edge)));
        return view;
    }

    /** An edge that the user has picked is the only one to stand out. */
    private void mark() {
        SelectionMarks marks = model.marks();
        Optional<Graph.Edge> picked = model.selectedEdge.get();
        nodes.forEach((id, view) -> model.picture.get().graph().node(id).ifPresent(node -> {
            view.describe(node, marks.of(id));
            Css.toggle(view, "dimmed", !model.matches(node));
        }));
        edges.forEach((edge, view) -> {
            boolean isPicked = picked.equals(Optional.of(edge));
            Css.toggle(view, "lit", picked.isEmpty() && marks.isLit(edge));
            Css.toggle(view, "selected", isPicked);
            view.setViewOrder(isPicked || marks.isLit(edge) ? -1 : 0);
        });
        notice.setText(model.notice());
    }

    private void pressed(KeyEvent event) {
        if (event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case UP -> model.step(0, -1);
            case DOWN -> model.step(0, 1);
            case LEFT -> model.step(-1, 0);
            case RIGHT -> model.step(1, 0);
            case ENTER -> model.selected().ifPresent(model::open);
            case DELETE, BACK_SPACE -> model.unlinkSelectedEdge();
            case PLUS, EQUALS, ADD -> viewport.zoom(ZOOM_STEP);
            case MINUS, SUBTRACT -> viewport.zoom(1 / ZOOM_STEP);
            case DIGIT0, NUMPAD0 -> viewport.fit();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private static Label legendOf(Graph.Mark mark) {
        Label label = Controls.rigid(Controls.label(Words.of(mark), Css.QUIET));
        label.setGraphic(Controls.icon(mark).orElseGet(() -> Controls.label("1", "badge")));
        return label;
    }
}
