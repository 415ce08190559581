package heirloom.model.loading;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles.Candidate;
import heirloom.model.modules.ModuleFile;
import heirloom.model.objects.LoadedParent;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** Joins files to their parents. A loader remembers the parents it has read, so make a new one for each job. */
public final class ObjectLoader {
    private static final int DEEPEST_FAMILY = 256;

    private final ParentFinder finder;
    private final boolean accepting;
    private final ParentCache cache;
    private final Map<Path, PerlObject> parents = new HashMap<>();
    private final Set<Path> loading = new HashSet<>();

    /** Hears of a scan, from several threads at once and in no fixed order. */
    public interface Listener {
        void loaded(PerlObject object);

        void failed(Problem problem);

        /** Says whether Perl modules and scripts are wanted too. If not, one that is named is refused as no object. */
        default boolean takesModules() {
            return false;
        }

        /** Says whether it holds on to the objects that it is given. */
        default boolean keepsObjects() {
            return true;
        }

        default void loaded(ModuleFile module) {}

        default void progress(int done, int total) {}

        default boolean isCancelled() {
            return false;
        }
    }

    public ObjectLoader(ParentFinder finder) {
        this(finder, false);
    }

    /** With {@code accepting}, another object in a parent's place counts as that parent. */
    ObjectLoader(ParentFinder finder, boolean accepting) {
        this.finder = finder;
        this.accepting = accepting;
        cache = finder.newCache();
    }

    public PerlObject load(Path path) throws RefusedException {
        return resolve(ObjectFiles.read(path));
    }

    public PerlObject resolve(ObjectFile file) {
        return ObjectInternals.assemble(file, file.loadedParents().isEmpty() ? List.of() : parentsOf(file));
    }

    /** Returns the object on its parents as they are on disk now. */
    public PerlObject refresh(PerlObject object) {
        return object.isIndirect() ? ObjectInternals.rebase(object, parentsOf(ObjectInternals.syntax(object))) : object;
    }

    /** Loads every object at and beneath these paths. It holds on to none but indirect files and their parents. */
    public void scan(List<Path> paths, Listener listener) {
        List<Candidate> candidates = ObjectFiles.list(paths, listener::failed);
        // These wait until every identity is known.
        Queue<ObjectFile> indirect = new ConcurrentLinkedQueue<>();
        AtomicInteger done = new AtomicInteger();
        AtomicInteger deferred = new AtomicInteger();
        candidates.parallelStream().filter(candidate -> !listener.isCancelled()).forEach(candidate -> {
            try {
                boolean namedPerl = listener.takesModules() && candidate.named() && candidate.isPerl();
                Optional<ObjectFile> object =
                        (namedPerl ? new Candidate(candidate.path(), false) : candidate).read(listener.keepsObjects());
                if (object.isEmpty() && listener.takesModules() && candidate.isPerl()) {
                    listener.loaded(candidate.readModule());
                } else {
                    object.ifPresent(file -> {
                        finder.remember(file);
                        if (file.loadedParents().isEmpty()) {
                            listener.loaded(resolve(file));
                        } else {
                            indirect.add(file);
                            deferred.incrementAndGet();
                        }
                    });
                }
            } catch (RefusedException e) {
                listener.failed(e.problem());
            }
            listener.progress(done.incrementAndGet(), candidates.size() + deferred.get());
        });
        List<ObjectFile> waiting = List.copyOf(indirect);
        waiting.parallelStream().filter(file -> !listener.isCancelled()).forEach(file -> {
            listener.loaded(resolve(file));
            listener.progress(done.incrementAndGet(), candidates.size() + waiting.size());
        });
    }

    private synchronized List<LoadedParent> parentsOf(ObjectFile child) {
        Path self = ObjectFiles.canonical(child.path());
        loading.add(self);
        List<LoadedParent> found = new ArrayList<>();
        for (String reference : child.loadedParents()) {
            found.add(parent(child, reference));
        }
        loading.remove(self);
        return found;
    }

    /** From now on gives this version wherever its file is a parent. */
    synchronized void assume(Path key, PerlObject object) {
        parents.put(key, object);
    }

    synchronized LoadedParent parent(ObjectFile child, String reference) {
        ParentFinder.Found found = finder.find(child, reference, cache, accepting);
        if (found.file().isEmpty()) {
            return new LoadedParent(reference, Optional.empty(), found.remark());
        }
        ObjectFile file = found.file().get();
        Path key = ObjectFiles.canonical(file.path());
        if (loading.contains(key)) {
            return new LoadedParent(
                    reference, Optional.empty(), "it forms a cycle, as " + file.path() + " loads this file");
        } else if (loading.size() > DEEPEST_FAMILY) {
            return new LoadedParent(reference, Optional.empty(), "the family is deeper than the limit of 256");
        }
        PerlObject parent = parents.get(key);
        if (parent == null) {
            parent = resolve(file);
            parents.put(key, parent);
        }
        return new LoadedParent(reference, Optional.of(parent), found.remark(), found.evidence());
    }
}
