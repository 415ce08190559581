package heirloom.model.document;

import java.nio.file.Path;
import java.util.List;

/** Marks the versions that one proposal gave to several files, so that undo and redo move them together. */
public final class SharedStep {
    private final List<Path> files;

    public SharedStep(List<Path> files) {
        this.files = List.copyOf(files);
    }

    public List<Path> files() {
        return files;
    }
}
