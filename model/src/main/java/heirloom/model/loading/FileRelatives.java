package heirloom.model.loading;

import heirloom.model.family.Relatives;
import heirloom.model.objects.LoadedParent;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds relatives on disk, for one job. Versions that are planned but not written can stand in for their files. */
public final class FileRelatives implements Relatives {
    private final ParentFinder finder;
    private final ObjectLoader loader;
    private final ObjectLoader acceptingLoader;
    private final Map<Path, Path> keys = new ConcurrentHashMap<>();

    public FileRelatives(ParentFinder finder) {
        this(finder, new ObjectLoader(finder), new ObjectLoader(finder, true));
    }

    private FileRelatives(ParentFinder finder, ObjectLoader loader, ObjectLoader acceptingLoader) {
        this.finder = finder;
        this.loader = loader;
        this.acceptingLoader = acceptingLoader;
    }

    /** From now on gives this version wherever its file is a parent. */
    public void assume(PerlObject object) {
        loader.assume(key(object), object);
        acceptingLoader.assume(key(object), object);
    }

    @Override
    public Relatives accepting() {
        return new FileRelatives(finder, acceptingLoader, acceptingLoader);
    }

    @Override
    public Relatives lookingIn(Path folder) {
        return new FileRelatives(finder.withLibraries(List.of(folder)));
    }

    @Override
    public PerlObject refresh(PerlObject object) {
        return loader.refresh(object);
    }

    @Override
    public LoadedParent parent(PerlObject child, String reference) {
        return loader.parent(ObjectInternals.syntax(child), reference);
    }

    @Override
    public String referenceTo(Path child, PerlObject parent) {
        return finder.referenceTo(child, key(parent));
    }

    @Override
    public Path key(PerlObject object) {
        return keys.computeIfAbsent(object.file(), ObjectFiles::canonical);
    }
}
