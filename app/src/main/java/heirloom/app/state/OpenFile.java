package heirloom.app.state;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.SafeFile;
import heirloom.model.workspace.Document;
import heirloom.model.workspace.Format;
import heirloom.model.workspace.ObjectFiles;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/**
 * A file in the window: its document, and the drafts in its editors. Every step first takes the drafts into the
 * document, so a rename carries what was typed; and a step that fails leaves both as they were.
 */
public abstract class OpenFile<T> {
    final Workspace workspace;
    final JobQueue jobs;
    private final Format<T> format;
    private final Path key;
    private final String label;
    private final ReadOnlyObjectWrapper<Document<T>> document;
    private final ObservableMap<String, Draft> drafts = FXCollections.observableHashMap();
    private final BooleanBinding unsaved;
    private volatile boolean locked;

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
        this.locked = SafeFile.isReadOnly(key);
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
        return format.file(content());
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
        Path file = path();
        return jobs.<Document<T>>add(() -> () -> prepared(Document.of(format, format.open(file))))
                .then(document::set);
    }

    /** Takes in what is on disk now, if that is new, and keeps every unsaved change. Gives what to tell the user. */
    Job<Optional<String>> follow() {
        Document<T> before = document.get();
        return step(taken -> {
                    T newer = format.open(format.file(taken.saved()));
                    return format.bytes(newer).equals(format.bytes(taken.saved())) ? taken : taken.rebase(newer);
                })
                .map(after -> Optional.of(label + " changed on disk")
                        .filter(text -> !after.saved().equals(before.saved())));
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
        locked = SafeFile.isReadOnly(key);
        return next;
    }
}
