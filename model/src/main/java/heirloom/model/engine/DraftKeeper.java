package heirloom.model.engine;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.Document;
import heirloom.model.document.Draft;
import heirloom.model.document.OpenFile;
import heirloom.model.storage.DraftStore;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Copies a session's unsaved work to the user's data folder, so that it outlives a crash. */
public final class DraftKeeper {
    private final DraftStore store;

    private final Map<Path, List<Object>> stored = new HashMap<>();

    public DraftKeeper(Workspace workspace) {
        store = new DraftStore(workspace.dataFolder());
    }

    /** Brings the stored work up to date with these files and with their drafts, by key and part. */
    public synchronized void keep(Snapshot snapshot, Map<Path, Map<String, Draft>> drafts) throws RefusedException {
        Set<Path> gone = new HashSet<>(stored.keySet());
        for (OpenFile<?> file : snapshot.files()) {
            Map<String, Draft> typed = drafts.getOrDefault(file.key(), Map.of());
            if (file.isChanged() || !typed.isEmpty()) {
                gone.remove(file.path());
                List<Object> version = List.of(file.document(), typed);
                if (!version.equals(stored.get(file.path()))) {
                    store.write(workOf(file, typed));
                    stored.put(file.path(), version);
                }
            }
        }
        for (Path file : gone) {
            store.drop(file);
            stored.remove(file);
        }
    }

    /** Returns what earlier runs left. */
    public List<DraftStore.Left> left(Consumer<Problem> unreadable) {
        return store.left(unreadable);
    }

    public synchronized void discard(List<DraftStore.Left> left) throws RefusedException {
        for (DraftStore.Left one : left) {
            store.drop(one);
        }
    }

    private static <T> DraftStore.Work workOf(OpenFile<T> file, Map<String, Draft> typed) {
        Map<String, Bytes> values = new TreeMap<>();
        typed.forEach((part, draft) -> values.put(part, draft.valueOrUtf8()));
        // With a conflict open, the version on disk is not yet one that this work has been merged with.
        Document<T> document = file.document();
        return new DraftStore.Work(
                file.path(),
                file.format().bytes(document.agreed()),
                file.format().bytes(document.current()),
                values);
    }
}
