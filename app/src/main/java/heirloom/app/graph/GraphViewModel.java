package heirloom.app.graph;

import heirloom.app.session.SessionModel;
import heirloom.app.settings.Preferences;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.model.drawing.Drawing;
import heirloom.model.drawing.GraphLayout;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Fold;
import heirloom.model.graph.Folding;
import heirloom.model.graph.Graph;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Which part of the inheritance graph is drawn, and where its nodes go. */
public final class GraphViewModel {
    private static final int MOST_UNFOLDED_AT_ONCE = 200;
    private static final int MOST_NODES = 2000;

    /** A change of more nodes than this is a new graph, not an edit. */
    private static final int FEW = 5;

    private static final double NOTICEABLE = 30;

    /** Layout waits until the graph is in view. */
    public final BooleanProperty showing = new SimpleBooleanProperty();

    /** Whether the shared roots are on the screen. Setting it is the user's choice. */
    public final BooleanProperty sharedRoots = new SimpleBooleanProperty(true);

    public final ObjectProperty<Picture> picture = new SimpleObjectProperty<>(Picture.EMPTY);
    public final ObjectProperty<Perspective> perspective = new SimpleObjectProperty<>(Perspective.OVERVIEW);

    /** None while the drawing is fitted to the pane. */
    public final ObjectProperty<Optional<Camera>> camera = new SimpleObjectProperty<>(Optional.empty());

    private final SessionModel session;
    private final Preferences preferences;
    private final LatestTask layout;
    private Graph whole = Graph.EMPTY;
    private Perspective lastOverview = Perspective.OVERVIEW;
    private Optional<DefinitionId> guest = Optional.empty();
    private Drawing.Size pane = new Drawing.Size(800, 540);
    private Drawing.Size laidOutFor = pane;
    private Motion motion = Motion.FRAME;
    private boolean arriving;

    /**
     * How the view goes from one picture to the next.
     *
     * @param frames whether it is fitted afresh; otherwise it stays, and the nodes glide
     * @param anchor a node to keep where it is on the screen
     */
    record Motion(boolean frames, Optional<DefinitionId> anchor) {
        static final Motion FRAME = new Motion(true, Optional.empty());
        static final Motion STAY = new Motion(false, Optional.empty());
    }

    public GraphViewModel(SessionModel session, Preferences preferences, Tasks tasks) {
        this.session = session;
        this.preferences = preferences;
        layout = new LatestTask(tasks);
        showing.addListener((observable, old, on) -> layOut());
        Stream.of(preferences.showImplied, preferences.showRoles)
                .forEach(flag -> flag.addListener((observable, old, on) -> {
                    whole = graphOf(session.snapshot());
                    reframe(perspective.get().showing(Optional.empty()));
                }));
        sharedRoots.addListener((observable, old, on) -> {
            if (!arriving) {
                reframe(perspective.get().showing(Optional.empty()).withSharedRoots(Optional.of(on)));
            }
        });
        session.onChange(this::followGraph);
    }

    /** Returns every node that could be drawn. */
    public Graph whole() {
        return whole;
    }

    /** Takes the size of the pane. While the user has not moved the view, the drawing is made to suit it. */
    public void resize(double width, double height) {
        pane = new Drawing.Size(width, height);
        if (camera.get().isEmpty()
                && Math.max(Math.abs(width - laidOutFor.width()), Math.abs(height - laidOutFor.height()))
                        > NOTICEABLE) {
            reframe(perspective.get());
        }
    }

    /** Returns the size that the drawing was made for. */
    public Drawing.Size laidOutFor() {
        return laidOutFor;
    }

    public void focus(DefinitionId id) {
        reframe(perspective.get().focusedOn(id, 1));
    }

    public void showOverview() {
        reframe(lastOverview);
    }

    /** Adds levels to the focused family, or takes some away. */
    public void widen(int levels) {
        Perspective now = perspective.get();
        now.focus().ifPresent(id -> reframe(now.focusedOn(id, Math.max(1, now.levels() + levels))));
    }

    /** Goes back to how the graph was at some time. */
    public void restore(Perspective earlier, Optional<Camera> view, Drawing.Size size) {
        reframe(earlier);
        if (view.isPresent()) {
            camera.set(view);
            laidOutFor = size;
            layOut();
        }
    }

    /** Brings a node into the picture, if it is not there. */
    public void reveal(DefinitionId id) {
        Perspective now = perspective.get();
        boolean inFamily = now.focus()
                .filter(focus -> whole.withAncestors(List.of(focus)).contains(id)
                        || whole.parentsOf(id).stream()
                                .anyMatch(edge -> edge.parent().equals(focus)))
                .isPresent();
        if (inFamily || picture.get().shown().contains(id) || whole.node(id).isEmpty()) {
            return;
        }
        if (now.focus().isPresent()) {
            focus(id);
        } else {
            guest = Optional.of(id);
            motion = camera.get().isEmpty() ? Motion.FRAME : motion;
            layOut();
        }
    }

    public void unfold(Fold fold) {
        Picture now = picture.get();
        Set<DefinitionId> shown = new HashSet<>(now.shown());
        now.folding().contents(fold, now.shown()).stream()
                .limit(MOST_UNFOLDED_AT_ONCE)
                .forEach(shown::add);
        adjust(
                pinned(shown),
                fold instanceof Fold.Children children ? Optional.of(children.parent()) : Optional.empty());
    }

    /** Shows a node's children if any are folded, and otherwise folds all its descendants. */
    public void toggleChildren(DefinitionId id) {
        Picture now = picture.get();
        if (now.boxOf(new Fold.Children(id)).isPresent()) {
            unfold(new Fold.Children(id));
        } else {
            Set<DefinitionId> shown = new HashSet<>(now.shown());
            shown.removeAll(now.folding().whole().descendants(id));
            shown.add(id);
            adjust(pinned(shown), Optional.of(id));
        }
    }

    public void unfoldAll() {
        Folding folding = picture.get().folding();
        Set<DefinitionId> shown = new HashSet<>(picture.get().shown());
        Stream.concat(
                        folding.steps().stream().flatMap(List::stream),
                        folding.whole().nodes().stream().map(Graph.Node::id))
                .distinct()
                .limit(MOST_NODES)
                .forEach(shown::add);
        reframe(pinned(shown));
    }

    /** Opens a node to list its own members, or closes it. */
    public void toggleMembers(DefinitionId id) {
        adjust(pinned(picture.get().shown()).toggling(id), Optional.of(id));
    }

    /** Returns how the view should move for the picture that is arriving. */
    Motion motion() {
        return motion;
    }

    /** From here on, nothing is folded or hidden anew behind the user's back. */
    private Perspective pinned(Set<DefinitionId> shown) {
        guest = Optional.empty();
        Perspective now = perspective.get();
        return now.showing(Optional.of(shown))
                .withSharedRoots(now.sharedRoots()
                        .or(() -> Optional.of(true)
                                .filter(on -> picture.get().hiddenRoots().isEmpty())));
    }

    private void adjust(Perspective next, Optional<DefinitionId> anchor) {
        motion = motion.frames() ? motion : new Motion(false, anchor);
        take(next);
    }

    private void reframe(Perspective next) {
        motion = Motion.FRAME;
        laidOutFor = pane;
        guest = next.focus().equals(perspective.get().focus()) ? guest : Optional.empty();
        camera.set(Optional.empty());
        take(next);
    }

    private void take(Perspective next) {
        lastOverview = next.focus().isEmpty() ? next : lastOverview;
        perspective.set(next);
        layOut();
    }

    private void followGraph() {
        Graph before = whole;
        whole = graphOf(session.snapshot());
        if (whole.equals(before)) {
            return;
        }
        Perspective now = perspective.get();
        if (now.focus().isPresent() && whole.node(now.focus().get()).isEmpty()) {
            reframe(Perspective.OVERVIEW);
        } else if (before.nodes().isEmpty()
                || Math.abs(whole.nodes().size() - before.nodes().size()) > FEW) {
            lastOverview = Perspective.OVERVIEW;
            reframe(now.focus().isPresent() ? now : Perspective.OVERVIEW);
        } else {
            followEdit(before, now);
        }
    }

    private void followEdit(Graph before, Perspective now) {
        // Most edits leave every edge as it was, which is quick to see.
        Set<DefinitionId> touched = whole.hasShapeOf(before) ? new HashSet<>() : touched(before, whole);
        if (touched.isEmpty()
                || picture.get().shown().isEmpty()
                || motion.frames()
                || (now.focus().isPresent() && now.shown().isEmpty())) {
            layOut();
        } else {
            touched.addAll(now.shown().orElse(picture.get().shown()));
            boolean sameNodes = whole.nodes().size() == before.nodes().size();
            motion = !sameNodes && !showing.get() && camera.get().isEmpty() ? Motion.FRAME : motion;
            take(pinned(touched));
        }
    }

    /** Returns the nodes that are new, and those at the ends of an edge that has come or gone. */
    private static Set<DefinitionId> touched(Graph before, Graph after) {
        Set<DefinitionId> touched = new HashSet<>();
        for (Graph.Node node : after.nodes()) {
            List<DefinitionId> parents =
                    after.parentsOf(node.id()).stream().map(Graph.Edge::parent).toList();
            if (before.node(node.id()).isEmpty()
                    || !parents.equals(before.parentsOf(node.id()).stream()
                            .map(Graph.Edge::parent)
                            .toList())) {
                touched.add(node.id());
                touched.addAll(parents);
            }
        }
        return touched;
    }

    private Graph graphOf(Snapshot snapshot) {
        return preferences.showRoles.get() ? snapshot.graphWithRoles() : snapshot.graph();
    }

    private void layOut() {
        if (!showing.get()) {
            return;
        }
        Drawing.Size room = new Drawing.Size(
                Math.max(1, laidOutFor.width() - 2 * Camera.MARGIN) / Camera.READABLE,
                Math.max(1, laidOutFor.height() - 2 * Camera.MARGIN) / Camera.READABLE);
        layout.run(
                new Picture.Request(
                        session.snapshot(),
                        whole,
                        perspective.get(),
                        preferences.showImplied.get(),
                        guest,
                        new GraphLayout(preferences.showImplied.get(), room))::draw,
                next -> {
                    arriving = true;
                    sharedRoots.set(perspective
                            .get()
                            .sharedRoots()
                            .orElse(next.hiddenRoots().isEmpty()));
                    arriving = false;
                    picture.set(next);
                    motion = Motion.STAY;
                });
    }
}
