package heirloom.app.window;

import heirloom.app.state.Address;
import heirloom.app.state.Gestures;
import heirloom.app.state.OpenClass;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Subject;
import heirloom.app.state.Workbench;
import heirloom.model.classes.ClassGraph;
import heirloom.model.graph.Graph;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Sends each gesture to the actions for its kind of definition. */
record Relinking(Workbench workbench, FamilyActions objects, ClassActions classes) implements Gestures {
    @Override
    public void drop(Address source, String target) {
        if (source.subject() instanceof OpenClass child) {
            ClassGraph.classOf(target).ifPresent(parent -> classes.link(child, parent));
        } else {
            objects.drop(source, target);
        }
    }

    @Override
    public void dropFile(Path file, String target) {
        objects.dropFile(file, target);
    }

    @Override
    public void unlink(Graph.Edge edge) {
        if (ClassGraph.classOf(edge.child()).isPresent()) {
            workbench.withOpen(edge.child(), child -> classes.unlink((OpenClass) child, edge.reference()));
        } else {
            objects.unlink(edge);
        }
    }

    @Override
    public void promote(OpenClass child, String parent) {
        classes.promote(child, parent);
    }

    @Override
    public void locate(String placeholder) {
        if (ClassGraph.classOf(placeholder).isPresent()) {
            classes.libraryFolders();
        } else {
            objects.locate(placeholder);
        }
    }

    void addParent(Subject subject) {
        either(subject, objects::addParent, classes::addParent);
    }

    void removeParent(Subject subject) {
        either(subject, objects::removeParent, classes::removeParent);
    }

    private static void either(Subject subject, Consumer<OpenObject> forObject, Consumer<OpenClass> forClass) {
        if (subject instanceof OpenClass one) {
            forClass.accept(one);
        } else {
            forObject.accept((OpenObject) subject);
        }
    }
}
