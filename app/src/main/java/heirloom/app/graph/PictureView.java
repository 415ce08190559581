package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import heirloom.app.family.Drags;
import heirloom.app.ui.Css;
import heirloom.model.drawing.Drawing;
import heirloom.model.drawing.EdgeTails;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Fold;
import heirloom.model.graph.Graph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.util.Duration;

/** The nodes and edges of a picture. Of a large one, only those near the view exist, so panning costs the same at any size. */
final class PictureView extends Group {
    private static final int SMALL = 100;

    /** How much wider and higher than the view the part that exists is. */
    private static final double AROUND = 1.6;

    private static final double LARGEST_BITMAP = 4000;
    private static final Duration GLIDE = Duration.millis(280);

    private final GraphViewModel model;
    private final GraphActions actions;
    private final Drags drags;
    private final DragArrow arrow;
    private final Group layers = new Group();
    private final Group backdrop = new Group();
    private final Group edgeLayer = new Group();
    private final Group nodeLayer = new Group();
    private final Map<DefinitionId, NodeView> nodes = new HashMap<>();
    private final Map<Graph.Edge, EdgeView> edges = new HashMap<>();
    private final Map<Graph.Edge, List<Drawing.Point>> tails = new HashMap<>();
    private final Timeline glide = new Timeline();
    private Picture picture = Picture.EMPTY;
    private Optional<Bounds> covered = Optional.empty();

    PictureView(GraphViewModel model, GraphActions actions, Drags drags, DragArrow arrow) {
        this.model = model;
        this.actions = actions;
        this.drags = drags;
        this.arrow = arrow;
        backdrop.setMouseTransparent(true);
        layers.getChildren().addAll(backdrop, edgeLayer, nodeLayer);
        getChildren().add(layers);
    }

    /** Takes a picture. Its nodes appear at the next {@link #cover}. */
    void setPicture(Picture next) {
        if (!next.drawing().equals(picture.drawing())) {
            endGlide();
        }
        picture = next;
        covered = Optional.empty();
        edges.clear();
        tails.clear();
        Map<List<Object>, EdgeTails> trunks = new HashMap<>();
        for (Graph.Edge edge : next.graph().edges()) {
            Optional.ofNullable(next.drawing().routes().get(Drawing.keyOf(edge)))
                    .ifPresent(route -> tails.put(
                            edge,
                            trunks.computeIfAbsent(List.of(edge.parent(), styleOf(edge)), key -> new EdgeTails())
                                    .tailOf(route)));
        }
        backdrop.getChildren().clear();
        next.drawing()
                .unrelated()
                .ifPresent(box -> backdrop.getChildren()
                        .addAll(
                                styled(new Rectangle(box.x(), box.y(), box.width(), box.height()), "graph-frame"),
                                styled(new Text(box.x() + 10, box.y() + 17, "Unrelated"), "graph-frame-title")));
    }

    /** Makes sure that this part of the drawing exists, with room to pan around it. */
    void cover(Bounds view, double scale) {
        boolean small = picture.drawing().boxes().size() <= SMALL;
        if (covered.filter(old -> small || (old.contains(view) && old.getWidth() < 2 * AROUND * view.getWidth()))
                .isEmpty()) {
            Rectangle region = new Rectangle(
                    view.getCenterX() - AROUND * view.getWidth() / 2,
                    view.getCenterY() - AROUND * view.getHeight() / 2,
                    AROUND * view.getWidth(),
                    AROUND * view.getHeight());
            covered = Optional.of(region.getLayoutBounds());
            layers.setClip(small ? null : region);
            fill(box -> small || region.getLayoutBounds().intersects(box.x(), box.y(), box.width(), box.height()));
        }
        // Panning then only moves a bitmap, however many nodes are in view.
        double pixels = scale
                * (getScene() == null || getScene().getWindow() == null
                        ? 1
                        : getScene().getWindow().getRenderScaleX());
        setCache(!small
                && covered.filter(region -> Math.max(region.getWidth(), region.getHeight()) * pixels < LARGEST_BITMAP)
                        .isPresent());
    }

    /** Makes every node exist, for an image of the whole. */
    void coverAll() {
        endGlide();
        covered = Optional.empty();
        setCache(false);
        layers.setClip(null);
        fill(box -> true);
    }

    /** Moves each node from where an earlier drawing had it, shifted as the view has been since. */
    void glideFrom(Drawing before, Point2D shift) {
        List<KeyValue> ends = new ArrayList<>();
        nodes.forEach((id, view) -> picture.boxOf(id).ifPresent(box -> {
            Drawing.Box old = before.boxes().get(id);
            if (old == null) {
                view.setOpacity(0);
                ends.add(new KeyValue(view.opacityProperty(), 1));
            } else {
                view.setTranslateX(old.x() + shift.getX() - box.x());
                view.setTranslateY(old.y() + shift.getY() - box.y());
                ends.addAll(List.of(
                        new KeyValue(view.translateXProperty(), 0, Interpolator.EASE_BOTH),
                        new KeyValue(view.translateYProperty(), 0, Interpolator.EASE_BOTH)));
            }
        }));
        Stream.of(edgeLayer, backdrop).forEach(layer -> layer.setOpacity(0));
        glide.getKeyFrames()
                .setAll(
                        new KeyFrame(GLIDE.multiply(0.7), opacities(0)),
                        new KeyFrame(GLIDE, ends.toArray(KeyValue[]::new)),
                        new KeyFrame(GLIDE, opacities(1)));
        glide.playFromStart();
    }

    /** An edge that the user has picked is the only one to stand out. */
    void mark() {
        SelectionMarks marks = actions.marks();
        Predicate<DefinitionId> bright = actions.bright();
        Optional<Graph.Edge> picked = actions.selectedEdge.get();
        nodes.forEach((id, view) -> picture.graph()
                .node(id)
                .ifPresent(node ->
                        view.describe(node, marks, actions.pointed.get().equals(Optional.of(id)), bright.test(id))));
        edges.forEach((edge, view) -> {
            boolean isPicked = picked.equals(Optional.of(edge));
            Css.toggle(view, "lit", picked.isEmpty() && marks.isLit(edge));
            Css.toggle(view, "selected", isPicked);
            view.standOut(isPicked || (picked.isEmpty() && marks.isLit(edge)));
        });
    }

    private KeyValue[] opacities(double value) {
        return new KeyValue[] {
            new KeyValue(edgeLayer.opacityProperty(), value), new KeyValue(backdrop.opacityProperty(), value)
        };
    }

    private void endGlide() {
        glide.stop();
        Stream.concat(nodes.values().stream(), Stream.of(edgeLayer, backdrop)).forEach(part -> {
            part.setTranslateX(0);
            part.setTranslateY(0);
            part.setOpacity(1);
        });
    }

    private void fill(Predicate<Drawing.Box> wanted) {
        Drawing drawing = picture.drawing();
        Map<DefinitionId, NodeView> nextNodes = new HashMap<>();
        for (Graph.Node node : picture.graph().nodes()) {
            picture.boxOf(node.id()).filter(wanted).ifPresent(box -> {
                NodeView view = nodes.computeIfAbsent(node.id(), this::nodeView);
                view.place(node, Objects.requireNonNull(drawing.labels().get(node.id())), box);
                nextNodes.put(node.id(), view);
            });
        }
        nodes.keySet().retainAll(nextNodes.keySet());
        Set<Graph.Edge> nextEdges = new HashSet<>();
        tails.forEach((edge, tail) -> {
            if (IntStream.range(1, tail.size()).anyMatch(at -> wanted.test(between(tail.get(at - 1), tail.get(at))))) {
                edges.computeIfAbsent(edge, key -> edgeView(edge, tail));
                nextEdges.add(edge);
            }
        });
        edges.keySet().retainAll(nextEdges);
        keep(nodeLayer, nodes.values());
        keep(edgeLayer, edges.values());
        mark();
    }

    /** Leaves in place what stays, which then needs no new styling, and can go on being dragged. */
    private static void keep(Group layer, Collection<? extends Node> views) {
        layer.getChildren().retainAll(new HashSet<>(views));
        layer.getChildren()
                .addAll(views.stream().filter(view -> view.getParent() == null).toList());
    }

    private static Drawing.Box between(Drawing.Point one, Drawing.Point other) {
        return new Drawing.Box(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.abs(one.x() - other.x()),
                Math.abs(one.y() - other.y()));
    }

    private NodeView nodeView(DefinitionId id) {
        NodeView view = new NodeView(id, () -> model.toggleMembers(id));
        int clicksToOpen = id instanceof Fold ? 1 : 2;
        view.setOnMousePressed(event -> actions.select(view.pointedAt()));
        view.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == clicksToOpen) {
                actions.open(view.pointedAt());
            }
        });
        if (!(id instanceof Fold)) {
            drags.source(view, () -> actions.dragged(view.pointedAt()));
            drags.target(view, () -> Optional.of(id), true, arrow::say);
        }
        return view;
    }

    private EdgeView edgeView(Graph.Edge edge, List<Drawing.Point> tail) {
        EdgeView view = styled(
                new EdgeView(Objects.requireNonNull(picture.drawing().routes().get(Drawing.keyOf(edge))), tail),
                styleOf(edge));
        view.setMouseTransparent(edge.child() instanceof Fold);
        view.setOnMousePressed(event -> actions.selectedEdge.set(Optional.of(edge)));
        return view;
    }

    private String styleOf(Graph.Edge edge) {
        return picture.graph().isCyclic(edge)
                ? "cyclic"
                : edge.role()
                        ? "role-edge"
                        : picture.implied() && picture.graph().isImplied(edge) ? "implied" : "parent-edge";
    }
}
