package heirloom.model.engine;

import heirloom.model.RefusedException;
import heirloom.model.document.Document;
import heirloom.model.document.OpenFile;
import heirloom.model.document.SharedStep;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import heirloom.model.storage.SafeFile;
import heirloom.model.storage.Transaction;
import heirloom.model.text.Words;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Carries proposals out, and takes them back. Each call changes all of its files or none. */
record ProposalApplier(Workspace workspace, FileTable table, FileMoves moves) {
    /** Every step is first taken in memory; the session sees them only once every write has succeeded. */
    Applied apply(Proposal proposal, boolean save, Progress progress) throws RefusedException {
        Map<FileChange, OpenFile<?>> next = new HashMap<>();
        List<Path> stepped = new ArrayList<>();
        List<FileChange> writes = new ArrayList<>();
        requireOneChangeEach(proposal);
        for (FileChange change : proposal.changes()) {
            if (change instanceof Rewrite<?> rewrite) {
                OpenFile<?> before = table.get(rewrite.file().key());
                OpenFile<?> after = rewrite.applyTo(before);
                next.put(change, after);
                if (!after.editedBytes().equals(before.editedBytes())) {
                    requireInside(before);
                    stepped.add(after.key());
                }
                if (save && (after.isChanged() || !after.document().conflicts().isEmpty())) {
                    writes.add(change);
                }
            } else if (!(change instanceof FileChange.LeftOut)) {
                writes.add(change);
            }
        }
        if (proposal.movesFiles()) {
            return move(proposal, next, stepped, progress);
        }
        List<Applied.Saved> saved = write(writes, next, progress);
        SharedStep step = new SharedStep(stepped);
        Set<Path> sharing = stepped.size() > 1 ? Set.copyOf(stepped) : Set.of();
        next.values().forEach(file -> table.put(sharing.contains(file.key()) ? sharing(file, step) : file));
        return new Applied(proposal, saved);
    }

    /** Undoes or redoes a file's step, in every file that shares it, and returns its description. */
    Optional<String> travel(Path key, Document.Direction direction) throws RefusedException {
        Document<?> document = table.get(key).edited();
        Optional<SharedStep> step = document.sharedStep(direction);
        List<OpenFile<?>> moved = new ArrayList<>();
        List<String> lost = new ArrayList<>();
        for (Path other : step.map(SharedStep::files).orElse(List.of(key))) {
            if (table.has(other)
                    && table.get(other).edited().sharedStep(direction).equals(step)) {
                moved.add(moved(table.get(other), direction));
            } else if (table.has(other) && table.get(other).edited().reaches(step.orElseThrow(), direction)) {
                throw new RefusedException(
                        other,
                        "that step changed this file too; first " + Words.of(direction)
                                + " the changes to it that lie between");
            } else if (!moves.isWaiting(step.orElseThrow(), other)) {
                lost.add(String.valueOf(other.getFileName()));
            }
        }
        if (step.filter(moves::isMove).isEmpty()) {
            moved.forEach(table::put);
        } else if (lost.isEmpty()) {
            moves.travel(step.orElseThrow(), moved);
        } else {
            throw new RefusedException(
                    key,
                    "that step moved a file, and " + String.join(", ", lost) + " has been closed or changed since");
        }
        String caveat = lost.isEmpty() ? "" : ", except in " + String.join(", ", lost) + " (closed or changed since)";
        String others = moved.size() > 1 ? ", with " + Words.count(moved.size() - 1L, "other file") : "";
        return document.description(direction).map(description -> description + others + caveat);
    }

    private Applied move(Proposal proposal, Map<FileChange, OpenFile<?>> next, List<Path> stepped, Progress progress)
            throws RefusedException {
        List<OpenFile<?>> files = new ArrayList<>();
        Map<Path, Path> destinations = new HashMap<>();
        for (FileChange change : proposal.changes()) {
            if (!(change instanceof Rewrite<?> rewrite)
                    || !stepped.contains(rewrite.file().key())) {
                throw new IllegalArgumentException(
                        "a proposal that moves a file must take a step in each of its files");
            }
            files.add(Objects.requireNonNull(next.get(change)));
            rewrite.destination()
                    .ifPresent(path -> destinations.put(rewrite.file().key(), path));
        }
        return new Applied(proposal, moves.apply(proposal.description(), files, destinations, progress));
    }

    /** Each change was planned on the file as it is, so a second would silently take the first one's place. */
    private static void requireOneChangeEach(Proposal proposal) throws RefusedException {
        Set<Path> seen = new HashSet<>();
        for (FileChange change : proposal.changes()) {
            if (!(change instanceof FileChange.LeftOut) && !seen.add(ObjectFiles.canonical(change.path()))) {
                throw new RefusedException(change.path(), "this would change it twice in one step");
            }
        }
    }

    private static void requireInside(OpenFile<?> file) throws RefusedException {
        if (file.standing().outside()) {
            throw new RefusedException(
                    file.path(), "it is outside what you opened, and so is read-only. To change it, open its file");
        }
    }

    private List<Applied.Saved> write(List<FileChange> writes, Map<FileChange, OpenFile<?>> next, Progress progress)
            throws RefusedException {
        List<Applied.Saved> saved = new ArrayList<>();
        List<Path> madeFolders = new ArrayList<>();
        Transaction transaction = writes.size() > 1 ? workspace.transaction() : Transaction.ofOneFile();
        try {
            for (int i = 0; i < writes.size(); i++) {
                FileChange change = writes.get(i);
                if (progress.isCancelled()) {
                    throw new CancellationException();
                } else if (change instanceof FileChange.Write write) {
                    write(write, transaction, madeFolders);
                } else if (change instanceof FileChange.Repair repair) {
                    try (SafeFile file = workspace.lock(repair.path())) {
                        transaction.replace(file, repair.planned(), repair.bytes(file));
                    }
                } else {
                    OpenFile<?> before = Objects.requireNonNull(next.get(change));
                    OpenFile<?> after = saved(before, transaction);
                    next.put(change, after);
                    saved.add(new Applied.Saved(before, after));
                }
                progress.reached((i + 1.0) / writes.size());
            }
            transaction.commit();
            return saved;
        } catch (RefusedException | RuntimeException | Error failure) {
            transaction.rollBack().forEach(workspace::warn);
            madeFolders.forEach(SafeFile::removeEmptyFolder);
            throw failure;
        } finally {
            if (!writes.isEmpty()) {
                table.noteDiskChange();
            }
        }
    }

    private void write(FileChange.Write write, Transaction transaction, List<Path> madeFolders)
            throws RefusedException {
        if (write.mode() == FileChange.Write.Mode.CREATE_WITH_FOLDERS) {
            // The deepest come first, which is the order in which they can be deleted.
            int place = 0;
            for (Path folder = write.path().toAbsolutePath().getParent();
                    folder != null && Files.notExists(folder, LinkOption.NOFOLLOW_LINKS);
                    folder = folder.getParent()) {
                madeFolders.add(place++, folder);
            }
            SafeFile.makeFolderFor(write.path());
        }
        try (SafeFile file = workspace.lock(write.path())) {
            if (write.mode() == FileChange.Write.Mode.CREATE_OR_REPLACE && Files.exists(write.path())) {
                transaction.replace(file, file.current(), write.bytes());
            } else {
                transaction.create(file, write.bytes(), write.access());
            }
        }
    }

    static <T> OpenFile<T> saved(OpenFile<T> file, Transaction transaction) throws RefusedException {
        return file.with(file.document().save(transaction));
    }

    private static <T> OpenFile<T> sharing(OpenFile<T> file, SharedStep step) {
        return file.with(file.document().sharing(step));
    }

    private static <T> OpenFile<T> moved(OpenFile<T> file, Document.Direction direction) throws RefusedException {
        return file.advance(
                direction == Document.Direction.UNDO
                        ? file.edited().undo()
                        : file.edited().redo());
    }
}
