package heirloom.app.state;

import heirloom.model.classes.PerlClass;
import heirloom.model.document.Document;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import heirloom.model.workspace.ModuleFormat;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A Perl module in the window. Its classes are those of the latest hierarchy, so it has none until that is made. */
public final class OpenModule extends OpenFile<ModuleFile> {
    private Map<String, OpenClass> classes = Map.of();
    private boolean outside;
    private volatile Path root;

    /** Reads the file system, so call it off the JavaFX thread. */
    OpenModule(Workspace workspace, JobQueue jobs, ModuleFile module, String label, boolean outside) {
        super(workspace, jobs, new ModuleFormat(workspace), module, label);
        this.outside = outside;
        this.root = ObjectFiles.canonical(module.root());
    }

    @Override
    public List<Subject> subjects() {
        return List.copyOf(classes.values());
    }

    public List<OpenClass> classes() {
        return List.copyOf(classes.values());
    }

    public Optional<OpenClass> named(String name) {
        return Optional.ofNullable(classes.get(name));
    }

    /** Says whether it is only here as a relative of what the user opened, and so is for reading. */
    public boolean isOutside() {
        return outside;
    }

    @Override
    public boolean isLocked() {
        return outside || super.isLocked();
    }

    void bringInside() {
        outside = false;
    }

    /** Takes its classes as a new hierarchy has them. One that is still there stays the same subject. */
    void adopt(List<PerlClass> found) {
        Map<String, OpenClass> next = new LinkedHashMap<>();
        found.forEach(one -> next.put(
                one.name(),
                named(one.name()).orElseGet(() -> new OpenClass(this, one)).become(one)));
        classes = next;
    }

    @Override
    void prepare(Document<ModuleFile> next) {
        root = ObjectFiles.canonical(next.current().root());
    }

    /** Returns the folder that it is loaded from, with its links followed. */
    Path root() {
        return root;
    }
}
