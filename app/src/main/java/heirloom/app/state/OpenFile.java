package heirloom.app.state;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.Document;
import heirloom.model.document.Format;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.DraftStore;
import heirloom.model.storage.SafeFile;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/**
 * A file in the window: its document, and the drafts in its editors. Every step first takes the drafts into the
 * document, so a rename carries what was typed; and a step that fails leaves both as they were.
 */
public abstract class OpenFile<T> {
    private static final int SETTLED_MILLIS = 60_000;

    final Workspace workspace;
    final JobQueue jobs;
    private final Format<T> format;
    private final Path key;
    private final Path path;
    private final String label;
    private final ReadOnlyObjectWrapper<Document<T>> document;
    private final ObservableMap<String, Draft> drafts = FXCollections.observableHashMap();
    private final BooleanBinding unsaved;
    private final ReadOnlyStringWrapper trouble = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper readOnly = new ReadOnlyBooleanWrapper();
    private volatile boolean locked;
    private volatile String stamp;

    /** Something done to the document, off the JavaFX thread. */
    public interface Step<T> {
        Document<T> take(Document<T> document) throws RefusedException;
    }

    /** Reads the file system, so call it off the JavaFX thread. */
    OpenFile(Workspace workspace, JobQueue jobs, Format<T> format, T content, String label) {
        this.workspace = workspace;
        this.jobs = jobs;
        this.format = format;
        this.key = ObjectFiles.canonical(format.file(content));
        this.label = label;
        this.locked = Files.exists(key) && SafeFile.isReadOnly(key);
        readOnly.set(locked);
        // A file that has only just been written may have been written again since it was read.
        this.stamp = System.currentTimeMillis() - key.toFile().lastModified() < SETTLED_MILLIS
                ? "?"
                : ObjectFiles.stamp(format.file(content));
        this.path = format.file(content);
        this.document = new ReadOnlyObjectWrapper<>(Document.of(format, content));
        this.unsaved = Bindings.createBooleanBinding(
                () -> !drafts.isEmpty() || document.get().isUnsaved(), document, drafts);
    }

    /** Returns the definitions in it. */
    public abstract List<Subject> subjects();

    /** Does the work that the panes will ask of a version, while still off the JavaFX thread. */
    abstract void prepare(Document<T> next);

    /** Returns the file with its links followed. */
    public Path key() {
        return key;
    }

    /** Returns the file as it was opened. */
    public Path path() {
        return path;
    }

    /** Returns the file's path from the folder that was opened. */
    public String label() {
        return label;
    }

    public T content() {
        return document.get().current();
    }

    public Optional<Bytes> value(String name) {
        return format.value(content(), name);
    }

    public ReadOnlyObjectProperty<Document<T>> document() {
        return document.getReadOnlyProperty();
    }

    /** Returns the drafts by member name. An editor keeps its own here while its text differs from the value. */
    public ObservableMap<String, Draft> drafts() {
        return drafts;
    }

    public BooleanBinding unsaved() {
        return unsaved;
    }

    /** Says whether a part differs from the one in the file, or is being edited. */
    public boolean isUnsaved(String name) {
        return drafts.containsKey(name)
                || !value(name).equals(format.value(document.get().saved(), name));
    }

    /** Returns what keeps the file on disk from being followed, as a clause; or the empty string. */
    public ReadOnlyStringProperty trouble() {
        return trouble.getReadOnlyProperty();
    }

    /** Returns all that can change about it. */
    Observable[] observables() {
        return new Observable[] {document, drafts, trouble, readOnly};
    }

    /** Says whether the file was read-only when last looked at. */
    public boolean isLocked() {
        return locked;
    }

    public Job<Document<T>> undo() {
        return step(Document::undo);
    }

    public Job<Document<T>> redo() {
        return step(Document::redo);
    }

    /** Makes the drafts part of the document, and nothing more. */
    public Job<Document<T>> takeDrafts() {
        return step(taken -> taken);
    }

    /** Takes a step and saves; if the save is refused, the step has not happened. */
    Job<Document<T>> stepAndSave(Step<T> step) {
        return step(taken -> step.take(taken).save());
    }

    /** Writes the file with its drafts to another, and leaves this one open as it is. */
    public Job<Path> saveCopy(Path target) {
        return jobs.add(() -> {
            Document<T> before = document.get();
            Map<String, Draft.Snapshot> snapshots = snapshots();
            return () -> {
                Bytes bytes = format.bytes(withDrafts(before, snapshots).current());
                if (ObjectFiles.canonical(target).equals(key) && Files.exists(target)) {
                    throw new RefusedException(target, "a copy needs a name of its own");
                }
                workspace.write(target, bytes, SafeFile.Access.like(key, before.current() instanceof PerlObject));
                return target;
            };
        });
    }

    /** Reads the file again. Drafts stay in their editors; other unsaved changes are dropped. */
    public Job<Document<T>> reload() {
        return jobs.<Document<T>>add(() -> () -> prepared(Document.of(format, format.open(path))))
                .then(document::set)
                .then(read -> trouble.set(""));
    }

    /** Says whether the file may have changed since the last call. It reads the file system. */
    boolean wasTouched() {
        String before = stamp;
        stamp = ObjectFiles.stamp(path);
        return !stamp.equals(before);
    }

    /** Takes in what is on disk now, keeping every unsaved change, and says at the end whether that was anything new. */
    void follow(Consumer<Boolean> done) {
        Consumer<Throwable> failed = failure -> {
            trouble.set(
                    failure instanceof Gone
                            ? "was deleted or renamed"
                            : "changed on disk, and cannot be followed: " + Job.explain(failure));
            done.accept(false);
        };
        jobs.<Boolean>add(() -> {
                    Bytes known = format.bytes(document.get().saved());
                    return () -> isNew(known);
                })
                .orElse(failed)
                .then(changed -> {
                    readOnly.set(locked);
                    if (!changed) {
                        trouble.set("");
                        done.accept(false);
                        return;
                    }
                    // Read again, as a save of our own may have come between.
                    step(taken -> {
                                T newer = format.open(path);
                                return format.bytes(newer).equals(format.bytes(taken.saved()))
                                        ? taken
                                        : taken.rebase(newer);
                            })
                            .orElse(failed)
                            .then(after -> {
                                trouble.set("");
                                done.accept(true);
                            });
                });
    }

    /** Writes this version whatever is on disk. What that replaces goes into the history. */
    public Job<Document<T>> overwrite() {
        return step(taken -> {
                    workspace.write(
                            path,
                            format.bytes(taken.current()),
                            SafeFile.Access.like(key, taken.current() instanceof PerlObject));
                    return taken.asWritten();
                })
                .then(written -> trouble.set(""));
    }

    /** Returns what is unsaved now, to be read off the JavaFX thread. Text that its encoding cannot hold is kept as UTF-8. */
    Supplier<DraftStore.Work> work() {
        Document<T> now = document.get();
        Map<String, Draft.Snapshot> snapshots = snapshots();
        return () -> {
            Map<String, Bytes> typed = new TreeMap<>();
            snapshots.forEach((name, draft) -> typed.put(name, draft.value().orElseGet(draft::asUtf8)));
            // With a conflict open, the version on disk is not yet one that this work has been merged with.
            return new DraftStore.Work(path, format.bytes(now.agreed()), format.bytes(now.current()), typed);
        };
    }

    /** Makes the work of an earlier run again, on top of what was last read. */
    Job<Document<T>> recover(DraftStore.Work work) {
        return step(present -> {
            if (present.isUnsaved()) {
                throw new RefusedException(
                        path, "it has other unsaved changes; save or undo them, and then use Recover Unsaved Work");
            }
            Map<String, Optional<Bytes>> typed = new HashMap<>();
            work.typed().forEach((name, value) -> typed.put(name, Optional.of(value)));
            Document<T> recovered = Document.of(format, format.parse(path, work.saved()))
                    .replace("Recover", work.current())
                    .apply(format.setting("Recover typed text", typed));
            return work.saved().equals(format.bytes(present.saved())) ? recovered : recovered.rebase(present.saved());
        });
    }

    private boolean isNew(Bytes known) throws RefusedException {
        boolean gone = !Files.exists(path);
        locked = !gone && SafeFile.isReadOnly(path);
        Optional<Bytes> present = gone ? Optional.empty() : Optional.of(ObjectFiles.bytes(path));
        if (present.equals(Optional.of(known))) {
            return false;
        }
        workspace.noteOutsideChange(path, known, present);
        if (gone) {
            throw new Gone(path);
        }
        return true;
    }

    private static final class Gone extends RefusedException {
        Gone(Path file) {
            super(file, "it was deleted or renamed");
        }
    }

    /** Changes the document in a way that leaves its bytes, and so the drafts, as they are. */
    void refresh(UnaryOperator<T> refresh) {
        jobs.<Document<T>>add(() -> {
                    Document<T> before = document.get();
                    return () -> prepared(before.refresh(refresh));
                })
                .then(document::set);
    }

    public Job<Document<T>> step(Step<T> step) {
        Map<String, Draft.Snapshot> snapshots = new TreeMap<>();
        Map<String, Bytes> taken = new HashMap<>();
        return jobs.<Document<T>>add(() -> {
                    Document<T> before = document.get();
                    snapshots.putAll(snapshots());
                    return () -> {
                        Document<T> drafted = withDrafts(before, snapshots);
                        snapshots
                                .keySet()
                                .forEach(name -> format.value(drafted.current(), name)
                                        .ifPresent(value -> taken.put(name, value)));
                        return prepared(step.take(drafted));
                    };
                })
                .then(after -> {
                    snapshots.forEach(
                            (name, snapshot) -> snapshot.accepted().accept(taken.getOrDefault(name, Bytes.EMPTY)));
                    document.set(after);
                });
    }

    Map<String, Draft.Snapshot> snapshots() {
        Map<String, Draft.Snapshot> snapshots = new TreeMap<>();
        drafts.forEach((name, draft) -> snapshots.put(name, draft.snapshot()));
        return snapshots;
    }

    Document<T> withDrafts(Document<T> before, Map<String, Draft.Snapshot> snapshots) throws RefusedException {
        Document<T> after = before;
        for (Map.Entry<String, Draft.Snapshot> entry : snapshots.entrySet()) {
            Optional<Bytes> value = entry.getValue().value();
            if (value.isEmpty()) {
                throw new RefusedException(
                        format.file(before.current()),
                        entry.getKey() + " is not UTF-8, and the text now has a character that Latin-1 lacks");
            }
            after = after.apply(format.setting("Edit " + entry.getKey(), Map.of(entry.getKey(), value)));
        }
        return after;
    }

    private Document<T> prepared(Document<T> next) {
        prepare(next);
        locked = Files.exists(key) && SafeFile.isReadOnly(key);
        return next;
    }
}
