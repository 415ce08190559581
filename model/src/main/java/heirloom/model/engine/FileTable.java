package heirloom.model.engine;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.Document;
import heirloom.model.document.Drafts;
import heirloom.model.document.OpenFile;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.storage.SafeFile;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The session's open files. The session's lock guards it. */
final class FileTable {
    /** A file that is younger than this may have been written again, within its clock's tick, since it was read. */
    private static final int SETTLED_MILLIS = 60_000;

    final Drafts drafts = new Drafts();

    private final Workspace workspace;
    private final Map<Path, OpenFile<?>> files = new LinkedHashMap<>();
    private final Map<Path, String> stamps = new ConcurrentHashMap<>();
    private final List<Problem> failures = new ArrayList<>();
    private List<Kind> kinds;
    private Snapshot snapshot;
    private boolean changed;
    private boolean diskChanged;

    FileTable(Workspace workspace, List<Kind> kinds) {
        this.workspace = workspace;
        this.kinds = kinds;
        snapshot = new Snapshot(null, workspace, files, kinds, failures);
    }

    /** Looks at a file that has just been read. It needs no lock. */
    <T> OpenFile<T> inspect(Document<T> document, String label, boolean outside) {
        Path path = document.format().file(document.saved());
        Path key = ObjectFiles.canonical(path);
        boolean settled = System.currentTimeMillis() - key.toFile().lastModified() >= SETTLED_MILLIS;
        stamps.putIfAbsent(key, settled ? ObjectFiles.stamp(path) : "?");
        return new OpenFile<>(key, label, document, standingOf(key, document, outside, ""));
    }

    /** Says whether a file may have changed since the last call. It needs no lock. */
    boolean wasTouched(OpenFile<?> file) {
        String stamp = ObjectFiles.stamp(file.path());
        return !stamp.equals(stamps.put(file.key(), stamp));
    }

    /** Adds a file. One that is open stays as it is, except that a relative can become one of the user's own. */
    void admit(OpenFile<?> file) {
        OpenFile<?> present = files.putIfAbsent(file.key(), file);
        if (present != null && present.standing().outside() && !file.standing().outside()) {
            files.put(file.key(), present.with(file.standing()));
        }
        changed |= !Objects.equals(files.get(file.key()), present);
    }

    boolean has(Path key) {
        return files.containsKey(key);
    }

    /** Returns a file with the drafts that it has at this moment. */
    OpenFile<?> get(Path key) throws RefusedException {
        OpenFile<?> file = files.get(key);
        if (file == null) {
            throw new RefusedException(key, "it is not open");
        }
        return file.withDrafts(drafts.pending(file));
    }

    /** Takes a file's next version, and looks again at how it stands. */
    void put(OpenFile<?> file, String trouble) {
        OpenFile<?> next = file.with(
                standingOf(file.key(), file.document(), file.standing().outside(), trouble));
        changed |= !next.equals(files.put(file.key(), next));
    }

    void put(OpenFile<?> file) {
        put(file, file.standing().trouble());
    }

    void remove(Path key) {
        changed |= files.remove(key) != null;
        stamps.remove(key);
        drafts.drop(key);
    }

    void replaceFailures(Predicate<Problem> outdated, List<Problem> fresh) {
        changed |= failures.removeIf(outdated);
        changed |= failures.addAll(fresh);
    }

    void replaceKinds(UnaryOperator<Kind> change) {
        kinds = kinds.stream().map(change).toList();
        changed = true;
    }

    /** Notes that a file on disk has changed, which others may inherit from. */
    void noteDiskChange() {
        diskChanged = true;
    }

    /** A snapshot is made only when asked for, so a run of changes costs one. */
    Snapshot snapshot() {
        if (diskChanged) {
            diskChanged = false;
            kinds.forEach(kind ->
                    kind.reread(files.values()).forEach(file -> changed |= !file.equals(files.put(file.key(), file))));
        }
        files.replaceAll((key, file) -> {
            OpenFile<?> typed = file.withDrafts(drafts.pending(file));
            changed |= !typed.equals(file);
            return typed;
        });
        if (changed) {
            changed = false;
            kinds = kinds.stream().map(kind -> kind.withFiles(files.values())).toList();
            snapshot = new Snapshot(snapshot, workspace, files, kinds, failures);
        }
        return snapshot;
    }

    private static <T> OpenFile.Standing standingOf(Path key, Document<T> document, boolean outside, String trouble) {
        return new OpenFile.Standing(
                Files.exists(key) && SafeFile.isReadOnly(key),
                outside,
                trouble,
                document.format().trustFolder(document.current(), key));
    }
}
