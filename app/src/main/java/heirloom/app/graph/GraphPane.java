package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import heirloom.app.command.CommandRegistry;
import heirloom.app.family.Drags;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.drawing.Drawing;
import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.Address;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseDragEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Transform;

/** The inheritance graph: parents above children, with the selection that the tree has. */
public final class GraphPane extends BorderPane {
    private static final double LARGEST_IMAGE = 4096;
    private static final double KEY_STEP = 80;

    private final GraphViewModel model;
    private final GraphActions actions;
    private final Drags drags;
    private final DragArrow arrow = new DragArrow();
    private final PictureView content;
    private final Viewport viewport;
    private final Minimap minimap;
    private final GraphToolbar toolbar;
    private final LegendBar legend = new LegendBar();
    private final Label notice = Controls.label("", Css.QUIET);

    public GraphPane(
            GraphViewModel model, GraphActions actions, Drags drags, CommandRegistry commands, ContextMenu menu) {
        this.model = model;
        this.actions = actions;
        this.drags = drags;
        content = new PictureView(model, actions, drags, arrow);
        viewport = new Viewport(content, model.camera);
        viewport.setId("graph");
        viewport.setAccessibleText("Inheritance graph");
        minimap = new Minimap(viewport, commands.get("graph.minimap").checked().orElseThrow());
        StackPane.setAlignment(minimap, Pos.BOTTOM_RIGHT);
        toolbar = new GraphToolbar(model, actions, commands, viewport);
        setTop(toolbar);
        StackPane middle = new StackPane(viewport, minimap, arrow);
        middle.setMinSize(0, 0);
        setCenter(middle);
        notice.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        setBottom(styled(new VBox(notice, legend), "graph-footer"));
        viewport.onMove(() -> content.cover(viewport.view(), viewport.scale()));
        viewport.layoutBoundsProperty()
                .addListener((observable, old, bounds) -> model.resize(bounds.getWidth(), bounds.getHeight()));
        model.picture.addListener((observable, old, picture) -> draw(old.drawing(), picture));
        actions.onSelection(this::revealSelection);
        actions.onMarks(this::mark);
        viewport.setOnKeyPressed(this::pressed);
        viewport.setOnContextMenuRequested(
                event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        followDrags();
    }

    public void focus() {
        viewport.requestFocus();
    }

    /** Puts the caret in the field that finds a node. */
    public void find() {
        toolbar.find();
    }

    public void findAgain(boolean forward) {
        actions.selectMatch(forward ? 1 : -1);
    }

    /** Returns the whole graph as it is drawn, at twice the usual size if that is not too large. */
    Image snapshot() {
        Drawing drawing = model.picture.get().drawing();
        double factor = Math.min(2, LARGEST_IMAGE / Math.max(1, Math.max(drawing.width(), drawing.height())))
                / viewport.scale();
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setTransform(Transform.scale(factor, factor));
        parameters.setFill(viewport.getBackground().getFills().get(0).getFill());
        content.coverAll();
        return content.snapshot(parameters, null);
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
                                model.picture.get().boxOf(source.definition()).map(viewport::centreOf),
                                viewport.sceneToLocal(event.getSceneX(), event.getSceneY()))));
        viewport.setOnDragExited(event -> arrow.setVisible(false));
        viewport.setOnMouseDragExited(event -> arrow.setVisible(false));
        drags.dragged.addListener((observable, old, source) -> arrow.setVisible(false));
    }

    private void draw(Drawing before, Picture picture) {
        GraphViewModel.Motion motion = model.motion();
        Drawing drawing = picture.drawing();
        content.setPicture(picture);
        viewport.setDrawing(
                drawing, model.perspective.get().focus().or(actions::selected).flatMap(picture::boxOf));
        minimap.show(drawing);
        boolean glides = !motion.frames() && !drawing.equals(before);
        Point2D shift = Point2D.ZERO;
        if (motion.frames()) {
            viewport.frame();
        } else if (glides) {
            Point2D corner = cornerOfView();
            follow(before, picture, motion);
            shift = cornerOfView().subtract(corner);
        }
        content.cover(viewport.view(), viewport.scale());
        if (glides) {
            content.glideFrom(before, shift);
        }
        mark();
    }

    /** The view stays where it is. But what the user has just opened, or has selected, must not end up outside it. */
    private void follow(Drawing before, Picture picture, GraphViewModel.Motion motion) {
        Optional<DefinitionId> anchor = motion.anchor();
        if (anchor.isPresent() && viewport.canRefit()) {
            viewport.frame();
            return;
        }
        Drawing.Box old = anchor.map(before.boxes()::get).orElse(null);
        Drawing.Box now = anchor.flatMap(picture::boxOf).orElse(null);
        if (old != null && now != null) {
            viewport.pan((old.x() - now.x()) * viewport.scale(), (old.y() - now.y()) * viewport.scale());
        }
        picture.drawing().boxes().entrySet().stream()
                .filter(entry -> anchor.equals(Optional.of(entry.getKey()))
                        || !before.boxes().containsKey(entry.getKey()))
                .map(Map.Entry::getValue)
                .reduce(Drawing.Box::union)
                .ifPresent(viewport::reveal);
        anchor.or(actions::selected)
                .flatMap(picture::boxOf)
                .filter(box -> !viewport.shows(box))
                .ifPresent(viewport::reveal);
    }

    private Point2D cornerOfView() {
        return new Point2D(viewport.view().getMinX(), viewport.view().getMinY());
    }

    private void revealSelection() {
        // A node under the pointer is in view, and must not move as a drag begins.
        if (model.showing.get() && !content.isHover()) {
            actions.current()
                    .flatMap(model.picture.get()::boxOf)
                    .filter(box -> !viewport.shows(box))
                    .ifPresent(box -> viewport.centreOn(Picture.centreOf(box)));
        }
    }

    private void mark() {
        if (model.showing.get()) {
            content.mark();
            legend.show(Legend.of(model.picture.get(), actions.marks()));
            notice.setText(actions.notice());
        }
    }

    private void pressed(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case UP -> step(0, -1, event.isShiftDown());
            case DOWN -> step(0, 1, event.isShiftDown());
            case LEFT -> step(-1, 0, event.isShiftDown());
            case RIGHT -> step(1, 0, event.isShiftDown());
            case ENTER -> actions.current().map(Address::of).ifPresent(actions::open);
            case DELETE, BACK_SPACE -> actions.unlinkSelectedEdge();
            case PLUS, EQUALS, ADD -> viewport.zoom(Viewport.ZOOM_STEP);
            case MINUS, SUBTRACT -> viewport.zoom(1 / Viewport.ZOOM_STEP);
            case DIGIT0, NUMPAD0 -> viewport.fit();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void step(int dx, int dy, boolean pans) {
        if (pans) {
            viewport.pan(-dx * KEY_STEP, -dy * KEY_STEP);
        } else {
            actions.step(dx, dy);
        }
    }
}
