package heirloom.model.storage;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.text.Words;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Writes to several files that happen all or not at all. No file system renames two files at once, so each write is
 * first noted in a {@link Journal}. A failure puts the earlier ones back, and after a kill the next start does.
 */
public final class Transaction {
    private static final String CUT_SHORT = "a change to several files was cut short";

    private final HistoryRecorder recorder;
    private final Optional<Journal> journal;
    private final boolean alone;
    private final List<Journal.Note> written = new ArrayList<>();

    private Transaction(HistoryRecorder recorder, Optional<Journal> journal, boolean alone) {
        this.alone = alone;
        this.recorder = recorder;
        this.journal = journal;
    }

    /** Returns one for a single file, whose save is whole by itself. */
    public static Transaction ofOneFile() {
        return new Transaction(HistoryRecorder.NONE, Optional.empty(), true);
    }

    /** Where no journal can be kept, the writes go on with a warning, as they do with no history. */
    public static Transaction begin(Path dataFolder, HistoryRecorder recorder) {
        try {
            return new Transaction(recorder, Optional.of(Journal.begin(dataFolder)), false);
        } catch (RefusedException e) {
            recorder.warn().accept("a kill would have left this change half made: " + e.problem());
            return new Transaction(recorder, Optional.empty(), false);
        }
    }

    /** Puts back what killed processes had written, and returns what the user should know of that. */
    public static List<String> recover(Path dataFolder, HistoryRecorder recorder) {
        List<String> news = new ArrayList<>();
        try {
            for (Journal journal : Journal.abandoned(dataFolder)) {
                news.addAll(new Transaction(recorder, Optional.of(journal), false).takeBack(journal));
            }
        } catch (RefusedException e) {
            news.add("a change to several files may have been cut short: " + e.problem());
        }
        return news;
    }

    /** Replaces a file, provided that it still holds what the caller read. */
    public void replace(SafeFile file, Bytes expected, Bytes bytes) throws RefusedException {
        replace(file, () -> expected, bytes);
    }

    /** Does the same for a caller that can give those bytes again, so that they need not be held until the end. */
    public void replace(SafeFile file, Supplier<Bytes> expected, Bytes bytes) throws RefusedException {
        if (!alone) {
            file.requireReplaceable(expected.get());
            announce(file, Optional.of(expected), bytes);
        }
        file.replace(expected.get(), bytes);
    }

    /** Makes a file, which must not exist. */
    public void create(SafeFile file, Bytes bytes, SafeFile.Access access) throws RefusedException {
        // A file that is in the way must never be taken for one that this made, and deleted.
        if (!alone && !Files.exists(file.target(), LinkOption.NOFOLLOW_LINKS)) {
            announce(file, Optional.empty(), bytes);
        }
        file.create(bytes, access);
    }

    /** Gives a file another path, at which there must be nothing. It keeps its mode, owner and links. */
    public void move(SafeFile from, SafeFile to) throws RefusedException {
        if (Files.exists(to.target(), LinkOption.NOFOLLOW_LINKS)) {
            throw new RefusedException(to.target(), "not saved: it already exists");
        }
        note(new Journal.Note(to.target(), () -> Journal.Entry.ofMove(from.target(), to.target())));
        from.moveTo(to);
    }

    public void commit() throws RefusedException {
        if (journal.isPresent()) {
            journal.get().markDone();
            journal.get().discard();
        }
    }

    /** Puts back each file that still holds what was written, and returns a clause for each that it could not. */
    public List<String> rollBack() {
        return rollBack(restored -> {});
    }

    private List<String> rollBack(Consumer<Path> restored) {
        List<String> left = new ArrayList<>();
        // An interrupted thread can write no file, and the interrupt may be why this is needed.
        boolean interrupted = Thread.interrupted();
        for (int i = written.size() - 1; i >= 0; i--) {
            Journal.Note note = written.get(i);
            try {
                Journal.Entry entry = note.source().entry();
                if (entry.origin().isPresent()) {
                    moveBack(entry.file(), entry.origin().get());
                } else if (putBack(entry)) {
                    restored.accept(entry.file());
                }
            } catch (RefusedException e) {
                left.add(note.file() + " was not put back (" + e.problem().message() + "); see its history");
            }
        }
        journal.ifPresent(Journal::discard);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return left;
    }

    /** A journal that cannot be read stays, as a newer Heirloom may understand it. */
    private List<String> takeBack(Journal abandoned) {
        try {
            written.addAll(abandoned.unfinished());
        } catch (RefusedException e) {
            abandoned.release();
            return List.of(CUT_SHORT + ", and cannot be taken back: " + e.problem()
                    + "; the history has each file's earlier version. To stop this message, delete "
                    + abandoned.folder());
        }
        List<Path> restored = new ArrayList<>();
        List<String> news = new ArrayList<>(rollBack(file -> restored.add(0, file)));
        if (!restored.isEmpty()) {
            String others = restored.size() == 1 ? "" : " and " + Words.count(restored.size() - 1, "other file");
            news.add(0, CUT_SHORT + ", and has been taken back in " + restored.get(0) + others);
        } else if (!news.isEmpty()) {
            news.add(0, CUT_SHORT);
        }
        return news;
    }

    /** It counts as written from now on, since a save can also fail after its bytes have arrived. */
    private void announce(SafeFile file, Optional<Supplier<Bytes>> old, Bytes bytes) throws RefusedException {
        Path target = file.target();
        String hash = PrivateFiles.nameFor(bytes);
        note(new Journal.Note(target, () -> new Journal.Entry(target, old.map(Supplier::get), hash)));
    }

    private void note(Journal.Note note) throws RefusedException {
        if (journal.isPresent()) {
            journal.get().add(note.source().entry());
        }
        written.add(note);
    }

    private void moveBack(Path moved, Path origin) throws RefusedException {
        if (Files.exists(moved) && Files.exists(origin)) {
            throw new RefusedException(moved, "there is a file at " + origin + " again");
        } else if (Files.exists(moved)) {
            try (SafeFile from = SafeFile.lock(moved);
                    SafeFile to = SafeFile.lock(origin)) {
                from.moveTo(to);
            }
            SafeFile.removeEmptyFoldersAbove(moved);
        }
    }

    /** Says whether there was anything to put back. */
    private boolean putBack(Journal.Entry entry) throws RefusedException {
        try (SafeFile file = SafeFile.lock(entry.file(), recorder)) {
            Optional<Bytes> present = Files.exists(entry.file()) ? Optional.of(file.current()) : Optional.empty();
            if (present.equals(entry.old())) {
                return false;
            } else if (present.isEmpty() || !PrivateFiles.nameFor(present.get()).equals(entry.newHash())) {
                throw new RefusedException(entry.file(), "it has changed again since");
            } else if (entry.old().isPresent()) {
                file.replace(present.get(), entry.old().get());
            } else {
                PrivateFiles.delete(entry.file());
            }
            return true;
        }
    }
}
