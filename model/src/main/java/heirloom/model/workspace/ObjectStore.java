package heirloom.model.workspace;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.loading.ObjectLoader;
import heirloom.model.loading.ParentFinder;
import heirloom.model.objects.Change;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.HistoryRecorder;
import heirloom.model.storage.SafeFile;
import heirloom.model.storage.Transaction;
import java.nio.file.Path;
import java.util.List;

/** Opens and saves objects. Nothing here runs an object's code. Safe for several threads. */
public final class ObjectStore {
    private final ParentFinder finder;
    private final Inspection inspection;
    private final HistoryRecorder recorder;

    /** A last look at a new version, which may refuse it. */
    interface Inspection {
        void inspect(PerlObject original, PerlObject changed, SafeFile file) throws RefusedException;
    }

    /** Decides on a change, once the object is known. */
    public interface Planner {
        /** Returns the change to make, or refuses. */
        Change plan(PerlObject object) throws RefusedException;
    }

    /** Makes a store that looks for parents beside each child, and then on {@code PATH}. */
    public ObjectStore() {
        this(Workspace.systemPath());
    }

    /** Makes a store that looks for parents beside each child, and then in these folders. */
    public ObjectStore(List<Path> searchPath) {
        this(new ParentFinder(searchPath), (original, changed, scratch) -> {}, HistoryRecorder.NONE);
    }

    ObjectStore(ParentFinder finder, Inspection inspection, HistoryRecorder recorder) {
        this.recorder = recorder;
        this.finder = finder;
        this.inspection = inspection;
    }

    /**
     * Reads an object, and the parents that it loads. A missing parent is one of its problems, not a refusal.
     *
     * @throws RefusedException if the file cannot be read, is damaged, or is not an object
     */
    public PerlObject open(Path file) throws RefusedException {
        return new ObjectLoader(finder).load(file);
    }

    /**
     * Replaces an object's file with a changed version, whole or not at all.
     *
     * @param original the object as it was opened or last saved
     * @return the object as it now is on disk
     * @throws RefusedException if the file is locked, has changed since {@code original}, or cannot be written
     */
    public PerlObject save(PerlObject original, PerlObject changed) throws RefusedException {
        return save(original, changed, Transaction.ofOneFile());
    }

    PerlObject save(PerlObject original, PerlObject changed, Transaction transaction) throws RefusedException {
        try (SafeFile file = SafeFile.lock(original.file(), recorder)) {
            return write(file, original, changed, transaction);
        }
    }

    /**
     * Opens, changes and saves an object with no other save of it in between.
     *
     * @throws RefusedException if any step is refused; the file is then as it was
     */
    public Change.Outcome edit(Path path, Planner planner) throws RefusedException {
        ObjectFiles.requireObjectHead(path);
        try (SafeFile file = SafeFile.lock(path, recorder)) {
            PerlObject original = open(path);
            Change.Outcome outcome = planner.plan(original).applyTo(original);
            return new Change.Outcome(
                    write(file, original, outcome.object(), Transaction.ofOneFile()), outcome.notes());
        }
    }

    void inspect(PerlObject original, PerlObject changed, SafeFile file) throws RefusedException {
        inspection.inspect(original, changed, file);
    }

    private PerlObject write(SafeFile file, PerlObject original, PerlObject changed, Transaction transaction)
            throws RefusedException {
        if (changed.bytes().equals(original.bytes())) {
            return changed;
        }
        // The header of an indirect file depends on its parents, which may have changed since it was read.
        ObjectLoader loader = new ObjectLoader(finder);
        PerlObject saved = loader.refresh(changed);
        saved = saved.isIndirect() && ObjectInternals.obstacle(saved).isEmpty() ? ObjectInternals.stamp(saved) : saved;
        Bytes bytes = ObjectFiles.withinLimit(original.file(), saved.bytes());
        if (!ObjectFile.parse(original.file(), bytes, false).stored().equals(changed.storedAttributes())) {
            throw new RefusedException(original.file(), "not saved: the new file would not read back as it was meant");
        }
        file.requireReplaceable(original.bytes());
        inspection.inspect(loader.refresh(original), saved, file);
        transaction.replace(file, original::bytes, bytes);
        return saved;
    }
}
