package heirloom.app.state;

import heirloom.model.Member;
import heirloom.model.classes.ClassGraph;
import heirloom.model.family.GraphBuilder;
import heirloom.model.graph.Graph;
import heirloom.model.objects.Offer;
import heirloom.model.objects.PerlObject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ListChangeListener;
import javafx.util.Duration;

/** The inheritance graph of everything that is open, kept up to date, and what is being dragged across it. */
public final class Family {
    public final ObjectProperty<Graph> graph = new SimpleObjectProperty<>(Graph.EMPTY);
    public final ObjectProperty<Optional<Address>> dragged = new SimpleObjectProperty<>(Optional.empty());

    private final Workbench workbench;
    private final LatestTask jobs = new LatestTask();
    private Graph objects = Graph.EMPTY;
    private List<?> basis = List.of();

    /** What a drop would do, or why it is refused. */
    public record Verdict(boolean allowed, String text) {}

    Family(Workbench workbench) {
        this.workbench = workbench;
        PauseTransition pause = new PauseTransition(Duration.millis(60));
        pause.setOnFinished(event -> rebuild());
        workbench.files.addListener((ListChangeListener<OpenFile<?>>) change -> pause.playFromStart());
        workbench.progress.addListener((observable, old, progress) -> pause.playFromStart());
        workbench.classes.graph.addListener((observable, old, classes) -> graph.set(objects.plus(classes)));
    }

    public Graph objectGraph() {
        return objects;
    }

    public boolean isOutOfDate(Subject subject) {
        return graph.get().node(subject.id()).filter(Graph.Node::outOfDate).isPresent();
    }

    /** Returns an object's open descendants, parents before children. */
    public List<OpenObject> descendants(OpenObject object) {
        var ids = objects.descendants(object.id());
        return objects.around(object.id(), Integer.MAX_VALUE).parentsFirst().stream()
                .filter(node -> ids.contains(node.id()) && !node.id().equals(object.id()))
                .flatMap(node -> workbench.byId(node.id()).stream())
                .map(OpenObject.class::cast)
                .toList();
    }

    /** Returns the node that a member first came from: the ancestor that supplied it, or its own subject. */
    public Optional<String> sourceOf(Address address) {
        String id = address.subject().id();
        if (!address.isInObject()) {
            return address.method()
                    .flatMap(method -> address.member())
                    .map(member -> member.status() == Member.Status.INHERITED
                            ? ClassGraph.idOf(member.origin().orElse(""))
                            : id);
        }
        return address.member()
                .flatMap(member -> member.origin().isEmpty()
                        ? Optional.of(id)
                        : graph.get().parentsOf(id).stream()
                                .filter(edge ->
                                        edge.reference().equals(member.origin().get()))
                                .map(Graph.Edge::parent)
                                .findFirst());
    }

    /** Returns the nodes beneath a member's source that have changed it. */
    public List<Graph.Node> overriders(Address address) {
        return sourceOf(address).stream()
                .flatMap(source -> graph.get().descendants(source).stream())
                .flatMap(id -> graph.get().node(id).stream())
                .filter(node -> node.definition()
                        .flatMap(definition -> definition.member(address.name()))
                        .filter(member -> member.status() == Member.Status.DIVERGENT)
                        .isPresent())
                .toList();
    }

    /** Says whether dropping an attribute there moves it up, rather than copying it. */
    public boolean movesUp(Address source, String target) {
        return graph.get().ancestors(source.subject().id()).contains(target);
    }

    /** Judges a drop of a definition or an attribute on a node. */
    public Verdict judge(Address source, String target) {
        Optional<String> className = ClassGraph.classOf(target);
        if (source.isInObject() == className.isPresent()) {
            return new Verdict(false, "Objects and classes cannot inherit from each other");
        }
        return source.subject() instanceof OpenClass child
                ? workbench.classes.judge(child, className.orElseThrow())
                : judgeObject(source, target);
    }

    /** Judges a drop of a file on a node. */
    public Verdict judgeFile(String fileName, String target) {
        String name = graph.get().nameOf(target);
        if (ClassGraph.classOf(target).isPresent()) {
            return new Verdict(false, "Drop it beside the graph to open it, then drag " + name + " onto its class");
        } else if (graph.get().node(target).flatMap(Graph.Node::definition).isEmpty()) {
            return new Verdict(true, "Use " + fileName + " as the missing " + name);
        }
        return isLocked(target)
                ? new Verdict(false, name + " is locked")
                : new Verdict(true, "Make " + fileName + " a parent of " + name);
    }

    private Verdict judgeObject(Address source, String target) {
        Graph now = graph.get();
        String id = source.subject().id();
        String name = now.nameOf(target);
        if (target.equals(id)) {
            return new Verdict(
                    false, source.name().isEmpty() ? "An object cannot be its own parent" : "It is there already");
        } else if (now.node(target).flatMap(Graph.Node::definition).isEmpty()) {
            return new Verdict(false, name + " is missing");
        } else if (!source.name().isEmpty()) {
            return judgeAttribute(source, target, name);
        } else if (now.ancestors(id).contains(target)) {
            return new Verdict(false, name + " is a parent already");
        } else if (now.descendants(id).contains(target)) {
            String way = now.path(target, id).stream()
                    .map(edge -> " \u2192 " + now.nameOf(edge.parent()))
                    .collect(Collectors.joining());
            return new Verdict(false, "That makes a cycle: " + now.nameOf(id) + " \u2192 " + name + way);
        }
        return source.object().isLocked()
                ? new Verdict(false, source.object().label() + " is locked")
                : new Verdict(
                        true, "Make " + name + " a parent of " + source.object().label());
    }

    private Verdict judgeAttribute(Address source, String target, String name) {
        Optional<Member> there = graph.get()
                .node(target)
                .flatMap(Graph.Node::definition)
                .flatMap(definition -> definition.member(source.name()));
        if (isLocked(target)) {
            return new Verdict(false, name + " is locked");
        } else if (!movesUp(source, target)) {
            return new Verdict(
                    true,
                    (there.isPresent() ? "Replace " + source.name() + " in " : "Copy " + source.name() + " to ")
                            + name);
        } else if (!Offer.isInheritable(source.object().current(), source.name())) {
            return new Verdict(false, "Children do not inherit " + source.prefix() + " attributes");
        } else if (source.member()
                .filter(member -> member.status() == Member.Status.INHERITED)
                .isPresent()) {
            return new Verdict(false, "It is inherited already");
        } else if (there.filter(member -> member.status() != Member.Status.OWN).isPresent()) {
            return new Verdict(false, name + " only inherits it, and could not pass an override on");
        }
        return new Verdict(true, "Move " + source.name() + " up to " + name);
    }

    private boolean isLocked(String id) {
        return workbench.byId(id).filter(subject -> subject.file().isLocked()).isPresent();
    }

    /** Drafts change nothing here, and a folder that is still loading would only start it over and over. */
    private void rebuild() {
        List<?> documents = workbench.objects().stream()
                .map(object -> object.document().get())
                .toList();
        if (!documents.equals(basis) && workbench.progress.get() == 0) {
            basis = documents;
            List<PerlObject> current =
                    workbench.objects().stream().map(OpenObject::current).toList();
            jobs.run(() -> GraphBuilder.of(current, workbench.workspace().relatives()))
                    .then(built -> {
                        objects = built;
                        graph.set(built.plus(workbench.classes.graph.get()));
                    });
        }
    }
}
