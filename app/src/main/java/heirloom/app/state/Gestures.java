package heirloom.app.state;

import heirloom.model.graph.Graph;
import java.nio.file.Path;

/** How the tree and the graph ask the window for a change of family. Targets are ids of the graph's nodes. */
public interface Gestures {
    /** An object or an attribute was dropped on a node. */
    void drop(Address source, String target);

    /** A file was dropped on a node. */
    void dropFile(Path file, String target);

    void unlink(Graph.Edge edge);

    /** Has a class search one of its parents one place earlier. */
    void promote(OpenClass child, String parent);

    /** Asks the user where a missing parent is. */
    void locate(String placeholder);
}
