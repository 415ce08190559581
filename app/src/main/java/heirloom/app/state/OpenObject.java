package heirloom.app.state;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.SafeFile;
import heirloom.model.workspace.Document;
import heirloom.model.workspace.ObjectFiles;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/**
 * An object in the window: its document, and the drafts in its editors. Every step first takes the drafts into the
 * document, so a rename carries what was typed; and a step that fails leaves both as they were.
 */
public final class OpenObject {
    private final Workspace workspace;
    private final JobQueue jobs;
    private final Path key;
    private final String label;
    private final ReadOnlyObjectWrapper<Document> document;
    private final ObservableMap<String, Draft> drafts = FXCollections.observableHashMap();
    private final BooleanBinding unsaved;
    private volatile boolean locked;

    /** Something done to the document, off the JavaFX thread. */
    public interface Step {
        Document take(Document document) throws RefusedException;
    }

    /** Reads the file system, so call it off the JavaFX thread. */
    OpenObject(Workspace workspace, JobQueue jobs, PerlObject object, String label) {
        this.workspace = workspace;
        this.jobs = jobs;
        this.key = ObjectFiles.canonical(object.file());
        this.label = label;
        this.document = new ReadOnlyObjectWrapper<>(prepared(Document.of(object)));
        this.unsaved = Bindings.createBooleanBinding(
                () -> !drafts.isEmpty() || document.get().isUnsaved(), document, drafts);
    }

    /** Returns the file with its links followed. */
    public Path key() {
        return key;
    }

    /** Returns the file's path from the folder that was opened. */
    public String label() {
        return label;
    }

    public PerlObject current() {
        return document.get().current();
    }

    public ReadOnlyObjectProperty<Document> document() {
        return document.getReadOnlyProperty();
    }

    /** Returns the drafts by member name. An editor keeps its own here while its text differs from the value. */
    public ObservableMap<String, Draft> drafts() {
        return drafts;
    }

    public BooleanBinding unsaved() {
        return unsaved;
    }

    /** Says whether a member differs from the one in the file, or is being edited. */
    public boolean isUnsaved(String name) {
        return drafts.containsKey(name)
                || !valueOf(current(), name).equals(valueOf(document.get().saved(), name));
    }

    /** Says whether the file was read-only when last looked at. */
    public boolean isLocked() {
        return locked;
    }

    public Job<Document> apply(Change change) {
        return step(document -> document.apply(change));
    }

    public Job<Document> undo() {
        return step(Document::undo);
    }

    public Job<Document> redo() {
        return step(Document::redo);
    }

    /** Makes the drafts part of the document, and nothing more. */
    public Job<Document> takeDrafts() {
        return step(document -> document);
    }

    /** Takes a step and saves; if the save is refused, the step has not happened. */
    Job<Document> stepAndSave(Step step) {
        return step(document -> step.take(document).save(workspace.store()));
    }

    /** Writes the object with its drafts to another file, and leaves this one open as it is. */
    public Job<Path> saveCopy(Path target) {
        return jobs.add(() -> {
            Document before = document.get();
            Map<String, Draft.Snapshot> snapshots = snapshots();
            return () -> {
                Bytes bytes = withDrafts(before, snapshots).current().bytes();
                if (ObjectFiles.canonical(target).equals(key) && Files.exists(target)) {
                    throw new RefusedException(target, "a copy needs a name of its own");
                }
                SafeFile.write(target, bytes, SafeFile.Access.like(key, true));
                return target;
            };
        });
    }

    /** Reads the file again. Drafts stay in their editors; other unsaved changes are dropped. */
    public Job<Document> reload() {
        Path file = current().file();
        return jobs.<Document>add(
                        () -> () -> prepared(Document.of(workspace.store().open(file))))
                .then(document::set);
    }

    /** Takes in what is on disk now, if that is new, and keeps every unsaved change. Gives what to tell the user. */
    Job<Optional<String>> follow() {
        Document[] after = new Document[1];
        return jobs.<Optional<String>>add(() -> {
                    Document before = document.get();
                    return () -> {
                        PerlObject newer = workspace.store().open(before.saved().file());
                        if (newer.bytes().equals(before.saved().bytes())) {
                            return Optional.empty();
                        }
                        after[0] = prepared(before.rebase(newer));
                        List<String> contested = before.contestedBy(newer);
                        return Optional.of(label + " changed on disk"
                                + (contested.isEmpty()
                                        ? ""
                                        : "; saving will replace its new " + String.join(", ", contested)
                                                + " with yours"));
                    };
                })
                .then(news -> news.ifPresent(text -> document.set(after[0])));
    }

    /** Reads an indirect object's parents again. */
    void refresh() {
        jobs.<Document>add(() -> {
                    Document before = document.get();
                    return () -> prepared(before.refresh(workspace.loader()));
                })
                .then(document::set);
    }

    public Job<Document> step(Step step) {
        Map<String, Draft.Snapshot> snapshots = new TreeMap<>();
        Map<String, Bytes> taken = new HashMap<>();
        return jobs.<Document>add(() -> {
                    Document before = document.get();
                    snapshots.putAll(snapshots());
                    return () -> {
                        Document drafted = withDrafts(before, snapshots);
                        snapshots
                                .keySet()
                                .forEach(name ->
                                        valueOf(drafted.current(), name).ifPresent(value -> taken.put(name, value)));
                        return prepared(step.take(drafted));
                    };
                })
                .then(after -> {
                    snapshots.forEach(
                            (name, snapshot) -> snapshot.accepted().accept(taken.getOrDefault(name, Bytes.EMPTY)));
                    document.set(after);
                });
    }

    private Map<String, Draft.Snapshot> snapshots() {
        Map<String, Draft.Snapshot> snapshots = new TreeMap<>();
        drafts.forEach((name, draft) -> snapshots.put(name, draft.snapshot()));
        return snapshots;
    }

    private static Document withDrafts(Document before, Map<String, Draft.Snapshot> snapshots) throws RefusedException {
        Document after = before;
        for (Map.Entry<String, Draft.Snapshot> entry : snapshots.entrySet()) {
            Bytes value = entry.getValue()
                    .value()
                    .orElseThrow(() -> new RefusedException(
                            before.current().file(),
                            entry.getKey() + " is not UTF-8, and the text now has a character that Latin-1 lacks"));
            after = after.apply(Change.set(entry.getKey(), value));
        }
        return after;
    }

    /** Does the hashing that the panes will ask for, while still off the JavaFX thread. */
    private Document prepared(Document next) {
        next.current().members();
        next.current().problems();
        next.saved().members();
        locked = SafeFile.isReadOnly(key);
        return next;
    }

    private static Optional<Bytes> valueOf(PerlObject object, String name) {
        return object.member(name).map(Member::value);
    }
}
