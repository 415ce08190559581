package heirloom.model.storage;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps what a save is about to replace. Where that fails the save goes on, and the listener is told. */
public record HistoryRecorder(Optional<History> history, Consumer<String> warn) {
    /** For Heirloom's own files, and for programs that use the Java API. */
    public static final HistoryRecorder NONE = new HistoryRecorder(Optional.empty(), warning -> {});

    /** Returns whether the version is safe. */
    boolean keep(Path file, Bytes old) {
        try {
            if (history.isPresent()) {
                history.get().keep(file, old, History.Reason.REPLACED);
                history.get().markWhole(file);
            }
            return history.isPresent();
        } catch (RefusedException e) {
            warn.accept("the old version of " + file.getFileName() + " is not in the history: "
                    + e.problem().file() + ": " + e.problem().message());
            return false;
        }
    }

    void markWriting(Path file, boolean writing) throws RefusedException {
        if (history.isPresent() && writing) {
            history.get().markWriting(file);
        } else if (history.isPresent()) {
            history.get().markWhole(file);
        }
    }
}
