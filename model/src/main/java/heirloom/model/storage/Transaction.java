package heirloom.model.storage;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes to several files that happen all or not at all. No file system renames two files at once, so each write is
 * first noted in a {@link Journal}. A failure puts the earlier ones back, and after a kill the next start does.
 */
public final class Transaction {
    private final HistoryRecorder recorder;
    private final Optional<Journal> journal;
    private final boolean alone;
    private final List<Journal.Entry> written = new ArrayList<>();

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
                try {
                    Transaction dead = new Transaction(recorder, Optional.of(journal), false);
                    dead.written.addAll(journal.unfinished());
                    List<String> left = dead.rollBack();
                    if (!dead.written.isEmpty()) {
                        news.add("a change to several files was cut short, and has been taken back in "
                                + dead.written.get(0).file() + " and those saved after it");
                    }
                    news.addAll(left);
                } catch (RefusedException e) {
                    news.add("a change to several files was cut short, and cannot be taken back: " + e.problem());
                }
            }
        } catch (RefusedException e) {
            news.add("a change to several files may have been cut short: " + e.problem());
        }
        return news;
    }

    /** Replaces a file, provided that it still holds what the caller read. */
    public void replace(SafeFile file, Bytes expected, Bytes bytes) throws RefusedException {
        Optional<Journal.Entry> entry = announce(file, Optional.of(expected), bytes);
        file.replace(expected, bytes);
        entry.ifPresent(written::add);
    }

    /** Makes a file, which must not exist. */
    public void create(SafeFile file, Bytes bytes, SafeFile.Access access) throws RefusedException {
        Optional<Journal.Entry> entry = announce(file, Optional.empty(), bytes);
        file.create(bytes, access);
        entry.ifPresent(written::add);
    }

    public void commit() throws RefusedException {
        if (journal.isPresent()) {
            journal.get().markDone();
            journal.get().discard();
        }
    }

    /** Puts back each file that still holds what was written, and returns a clause for each that it could not. */
    public List<String> rollBack() {
        List<String> left = new ArrayList<>();
        for (int i = written.size() - 1; i >= 0; i--) {
            try {
                putBack(written.get(i));
            } catch (RefusedException e) {
                left.add(written.get(i).file() + " was not put back ("
                        + e.problem().message() + "); see its history");
            }
        }
        journal.ifPresent(Journal::discard);
        return left;
    }

    private Optional<Journal.Entry> announce(SafeFile file, Optional<Bytes> old, Bytes bytes) throws RefusedException {
        if (alone) {
            return Optional.empty();
        }
        Journal.Entry entry = new Journal.Entry(file.target(), old, hashOf(bytes));
        if (journal.isPresent()) {
            journal.get().add(entry);
        }
        return Optional.of(entry);
    }

    private void putBack(Journal.Entry entry) throws RefusedException {
        try (SafeFile file = SafeFile.lock(entry.file(), recorder)) {
            Optional<Bytes> present = Files.exists(entry.file()) ? Optional.of(file.current()) : Optional.empty();
            if (present.equals(entry.old())) {
                return;
            } else if (present.isEmpty() || !hashOf(present.get()).equals(entry.newHash())) {
                throw new RefusedException(entry.file(), "it has changed again since");
            } else if (entry.old().isPresent()) {
                file.replace(present.get(), entry.old().get());
            } else {
                PrivateFiles.delete(entry.file());
            }
        }
    }

    private static String hashOf(Bytes bytes) {
        return PrivateFiles.nameFor(bytes.toArray());
    }
}
