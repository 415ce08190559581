package heirloom.model.engine;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.Document;
import heirloom.model.document.Drafts;
import heirloom.model.document.Format;
import heirloom.model.document.OpenFile;
import heirloom.model.graph.DefinitionId;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import heirloom.model.storage.DraftStore;
import heirloom.model.storage.SaveWarmUp;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The open files, their unsaved text, and undo: the only thing in the engine that changes. Each call does its work on
 * the caller's thread, and calls take turns. Files are named by their {@link OpenFile#key}.
 */
public final class Session {
    private final Workspace workspace;
    private final DocumentReader reader;
    private final FileTable table;
    private final ProposalApplier applier;
    private final DiskSync disk;

    public Session(Workspace workspace, DocumentReader reader, List<Kind> kinds) {
        this.workspace = workspace;
        this.reader = reader;
        table = new FileTable(workspace, kinds);
        applier = new ProposalApplier(workspace, table, new FileMoves(workspace, table));
        disk = new DiskSync(workspace, table);
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Returns where editors put what is typed. Using it never waits. */
    public Drafts drafts() {
        return table.drafts;
    }

    /** Returns everything as it is now, the drafts included. */
    public synchronized Snapshot snapshot() {
        return table.snapshot();
    }

    /** Reads files and folders. Other calls can go on meanwhile, and the progress hears of each batch that joins. */
    public Opened open(List<Path> paths, Progress progress) {
        Opened opened = new FolderScan(paths, table, this::admit, progress).run(reader);
        synchronized (this) {
            table.replaceFailures(old -> paths.stream().anyMatch(old.file()::startsWith), opened.failures());
        }
        return opened;
    }

    /** Opens those of some new files that are of a known kind, without a word about the rest. */
    public void adopt(List<Path> paths) {
        new FolderScan(paths, table, this::admit, Progress.NONE).run(reader);
    }

    /** Opens one file in a known format, unless it is open, and returns its key. */
    public synchronized <T> Path open(Format<T> format, Path file, boolean outside) throws RefusedException {
        Path key = ObjectFiles.canonical(file);
        if (!table.has(key)) {
            table.admit(
                    table.inspect(Document.of(format, format.open(file)), String.valueOf(file.getFileName()), outside));
        }
        return key;
    }

    /** Opens the file of a definition that so far is only a relative of an open one. */
    public synchronized void reveal(DefinitionId id) throws RefusedException {
        if (id.file().isPresent() && !table.has(id.file().get())) {
            Kind kind = snapshot().kindOf(id);
            open(kind.format(), id.file().get(), kind.protectsRelatives());
        }
    }

    /** Closes files, dropping whatever is unsaved in them. */
    public synchronized void close(Collection<Path> keys) {
        keys.forEach(table::remove);
    }

    /** Lists some files of Heirloom's own among those that could not be read. */
    public synchronized void noteFailures(List<Problem> failures) {
        table.replaceFailures(failures::contains, failures);
    }

    public synchronized void forgetFailures() {
        table.replaceFailures(failure -> true, List.of());
    }

    /** Changes what a kind knows besides its files, such as where its libraries are. */
    public synchronized <K extends Kind> void configure(Class<K> type, UnaryOperator<K> change) {
        table.replaceKinds(kind -> type.isInstance(kind) ? change.apply(type.cast(kind)) : kind);
    }

    /** Has open files take in again what they load from others, which may now be found elsewhere. */
    public synchronized void reread() {
        table.noteDiskChange();
    }

    public synchronized Proposal propose(Operation operation) throws RefusedException {
        if (operation.target().isPresent()) {
            reveal(operation.target().get());
        }
        return operation.propose(snapshot());
    }

    /** Carries a proposal out, all or nothing. If it is to be saved and a save is refused, no step has happened. */
    public synchronized Applied apply(Proposal proposal, boolean save) throws RefusedException {
        Applied applied = applier.apply(proposal, save, Progress.NONE);
        for (FileChange change : proposal.changes()) {
            if (change instanceof FileChange.Repair) {
                takeIn(change.path());
            }
        }
        return applied;
    }

    /** Proposes and applies, with nothing in between. */
    public synchronized Applied run(Operation operation, boolean save) throws RefusedException {
        return apply(propose(operation), save);
    }

    /**
     * Proposes, applies and saves. When one file's save is refused the others are put back, and it is planned again:
     * with that file as it now is if it has changed on disk, and otherwise without it.
     *
     * @throws CancellationException if it was stopped; every file is then as it was
     */
    @SuppressWarnings("try") // The warm-up is only held.
    public synchronized Applied runBatch(BatchOperation operation, Progress progress) throws RefusedException {
        try (SaveWarmUp warmUp = new SaveWarmUp()) {
            return applyLeavingOutRefused(operation, progress);
        }
    }

    private Applied applyLeavingOutRefused(BatchOperation operation, Progress progress) throws RefusedException {
        Set<Path> leftOut = new HashSet<>();
        for (BatchOperation rest = operation; ; ) {
            Proposal proposal = propose(rest);
            if (followAll(proposal)) {
                continue;
            }
            try {
                return applier.apply(proposal, true, progress);
            } catch (RefusedException e) {
                Path key = ObjectFiles.canonical(e.problem().file());
                if (!follow(key)) {
                    if (!table.has(key) || !leftOut.add(key)) {
                        throw e;
                    }
                    rest = rest.leavingOut(key, e.problem());
                }
            }
        }
    }

    public synchronized void save(Path key) throws RefusedException {
        apply(Proposal.of("Save", new Rewrite<>(table.get(key), Preview.NONE, (document, choices) -> document)), true);
    }

    /** Takes back a file's last step, in every file that the step changed, and returns its description. */
    public synchronized Optional<String> undo(Path key) throws RefusedException {
        return applier.travel(key, Document.Direction.UNDO);
    }

    public synchronized Optional<String> redo(Path key) throws RefusedException {
        return applier.travel(key, Document.Direction.REDO);
    }

    /** Says whether a file may have changed on disk since the last call. It never waits for another call. */
    public boolean wasTouched(OpenFile<?> file) {
        return table.wasTouched(file);
    }

    /** Takes in what another program has written to a file, keeping every unsaved change. Says whether there was any. */
    public synchronized boolean follow(Path key) throws RefusedException {
        return table.has(key) && disk.follow(table.get(key));
    }

    /** Has each kind forget what rests on a file that has changed on disk. {@link Snapshot#isOutdated} says when to. */
    public synchronized void recheck() {
        table.replaceKinds(Kind::rechecked);
    }

    /** Reads a file again. Drafts stay in their editors; other unsaved changes are dropped. */
    public synchronized void reload(Path key) throws RefusedException {
        disk.reload(table.get(key));
    }

    /** Writes a file whatever is on disk. What that replaces goes into the history. */
    public synchronized void overwrite(Path key) throws RefusedException {
        disk.overwrite(table.get(key));
    }

    /** Opens a file with the unsaved work of an earlier run, whatever is on disk now, and returns its key. */
    public synchronized Path recover(DraftStore.Work work) throws RefusedException {
        Path key = ObjectFiles.canonical(work.file());
        if (!table.has(key)) {
            table.admit(table.inspect(
                    reader.parse(work.file(), work.saved()),
                    String.valueOf(work.file().getFileName()),
                    false));
        }
        disk.recover(table.get(key), work);
        return key;
    }

    /** Says whether any file that was planned on has changed on disk since it was read. */
    private boolean followAll(Proposal proposal) throws RefusedException {
        boolean changed = false;
        for (FileChange change : proposal.changes()) {
            changed |= follow(ObjectFiles.canonical(change.path()));
        }
        return changed;
    }

    /** Opens or follows a file that has just been repaired. */
    private void takeIn(Path file) throws RefusedException {
        Path key = ObjectFiles.canonical(file);
        table.replaceFailures(failure -> ObjectFiles.canonical(failure.file()).equals(key), List.of());
        if (table.has(key)) {
            follow(key);
        } else {
            table.admit(table.inspect(
                    reader.parse(file, ObjectFiles.bytes(file)), String.valueOf(file.getFileName()), false));
        }
    }

    private synchronized void admit(List<OpenFile<?>> batch) {
        batch.forEach(table::admit);
    }
}
