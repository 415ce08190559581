package heirloom.model.engine;

import heirloom.model.RefusedException;
import heirloom.model.document.Document;
import heirloom.model.document.Format;
import heirloom.model.document.OpenFile;
import heirloom.model.document.SharedStep;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.storage.SafeFile;
import heirloom.model.storage.Transaction;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The steps that move files. A document belongs to one path, so a moved file has two, and the one that is not in the
 * session waits here for an undo or a redo. The disk always follows, as half of such a step would not load.
 */
final class FileMoves {
    private final Workspace workspace;
    private final FileTable table;
    private final Map<SharedStep, List<Move>> waiting = new HashMap<>();

    /** Puts one open file, which holds the same bytes, in the place of another. */
    record Move(Path key, OpenFile<?> arrival) {}

    FileMoves(Workspace workspace, FileTable table) {
        this.workspace = workspace;
        this.table = table;
    }

    /** Takes a step in some files, saves them all, and moves those that have a destination. */
    List<Applied.Saved> apply(
            String description, List<OpenFile<?>> stepped, Map<Path, Path> destinations, Progress progress)
            throws RefusedException {
        SharedStep step = new SharedStep(Stream.concat(
                        stepped.stream().map(OpenFile::key),
                        destinations.values().stream().map(FileMoves::keyFor))
                .toList());
        List<OpenFile<?>> files = new ArrayList<>();
        List<Move> moves = new ArrayList<>();
        List<Move> back = new ArrayList<>();
        for (OpenFile<?> file : stepped) {
            files.add(changed(file, step, false));
            Path destination = destinations.get(file.key());
            if (destination != null) {
                OpenFile<?> arrival = arrival(file, destination, description, step);
                moves.add(new Move(file.key(), arrival));
                back.add(new Move(arrival.key(), changed(file, step, true)));
            }
        }
        List<Applied.Saved> saved = carryOut(files, moves, progress);
        waiting.put(step, back);
        return saved;
    }

    boolean isMove(SharedStep step) {
        return waiting.containsKey(step);
    }

    /** Says whether a file is one that is out of the session until the step is undone or redone. */
    boolean isWaiting(SharedStep step, Path key) {
        return waiting.getOrDefault(step, List.of()).stream()
                .anyMatch(move -> move.arrival().key().equals(key));
    }

    /** Saves the files in which a step has been undone or redone, and moves them the other way. */
    void travel(SharedStep step, List<OpenFile<?>> files) throws RefusedException {
        List<Move> moves = waiting.getOrDefault(step, List.of());
        List<Move> back = new ArrayList<>();
        for (Move move : moves) {
            back.add(new Move(move.arrival().key(), written(table.get(move.key()))));
        }
        carryOut(files, moves, Progress.NONE);
        waiting.put(step, back);
    }

    private List<Applied.Saved> carryOut(List<OpenFile<?>> files, List<Move> moves, Progress progress)
            throws RefusedException {
        List<OpenFile<?>> next = new ArrayList<>();
        List<Applied.Saved> saved = new ArrayList<>();
        double all = (double) files.size() + moves.size();
        Transaction transaction = workspace.transaction();
        try {
            for (OpenFile<?> file : files) {
                OpenFile<?> after = ProposalApplier.saved(file, transaction);
                next.add(after);
                saved.add(new Applied.Saved(file, after));
                progress.reached(next.size() / all);
            }
            for (Move move : moves) {
                SafeFile.makeFolderFor(move.arrival().key());
                try (SafeFile from = workspace.lock(move.key());
                        SafeFile to = workspace.lock(move.arrival().key())) {
                    transaction.move(from, to);
                }
            }
            progress.reached(1);
            transaction.commit();
        } catch (RefusedException | RuntimeException | Error failure) {
            transaction.rollBack().forEach(workspace::warn);
            throw failure;
        } finally {
            table.noteDiskChange();
        }
        next.forEach(table::put);
        for (Move move : moves) {
            SafeFile.removeEmptyFoldersAbove(move.key());
            table.remove(move.key());
            table.put(move.arrival());
        }
        return saved;
    }

    private static <T> OpenFile<T> changed(OpenFile<T> file, SharedStep step, boolean undone) {
        Document<T> document = file.document().sharing(step);
        return file.with(undone ? document.undo().asWritten() : document);
    }

    private static <T> OpenFile<T> written(OpenFile<T> file) {
        return file.with(file.document().asWritten());
    }

    private static <T> OpenFile<T> arrival(OpenFile<T> file, Path destination, String description, SharedStep step)
            throws RefusedException {
        Format<T> format = file.format();
        Document<T> document = Document.of(
                        format,
                        format.parse(
                                destination, format.bytes(file.document().undo().current())))
                .replace(description, file.editedBytes())
                .sharing(step)
                .asWritten();
        Path way = file.path().toAbsolutePath().resolveSibling("").relativize(destination.toAbsolutePath());
        String label = Path.of(file.label()).resolveSibling(way).normalize().toString();
        return new OpenFile<>(keyFor(destination), label, document, file.standing());
    }

    /** Returns the key that a file will have once it exists. */
    private static Path keyFor(Path path) {
        Path folder = path.toAbsolutePath().getParent();
        return folder == null || Files.exists(path)
                ? ObjectFiles.canonical(path)
                : keyFor(folder).resolve(path.getFileName());
    }
}
