package heirloom.model.workspace;

import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;
import java.util.Optional;

/** The files that are open together. Among them a parent that has moved can be found by its identity. */
public final class Workspace {
    private final ParentFinder finder;
    private final ObjectStore store;

    public Workspace(ParentFinder finder) {
        this.finder = finder;
        this.store = new ObjectStore(finder);
    }

    public ObjectStore store() {
        return store;
    }

    /** Returns a loader for one job. */
    public ObjectLoader loader() {
        return new ObjectLoader(finder);
    }

    /** Returns the file of one of an object's parents. */
    public Optional<Path> parentFile(PerlObject child, String reference) {
        return finder.find(ObjectInternals.syntax(child), reference).file().map(ObjectFile::path);
    }
}
