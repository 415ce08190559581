package heirloom.model.workspace;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** An open object: the version on disk, and the versions that undo and redo move through. Immutable. */
public final class Document {
    private static final int MOST_VERSIONS = 200;

    private final PerlObject saved;
    private final List<Version> versions;
    private final int position;

    /** The description is that of the change that led to this version. */
    private record Version(PerlObject object, String description, List<String> notes) {}

    private Document(PerlObject saved, List<Version> versions, int position) {
        this.saved = saved;
        this.versions = List.copyOf(versions);
        this.position = position;
    }

    public static Document of(PerlObject object) {
        return new Document(object, List.of(new Version(object, "", List.of())), 0);
    }

    /** Returns the object as it was read or last saved. */
    public PerlObject saved() {
        return saved;
    }

    public PerlObject current() {
        return versions.get(position).object();
    }

    /** Returns what the user should know about the change that led to the current version. */
    public List<String> notes() {
        return versions.get(position).notes();
    }

    /** Returns every version that undo and redo can reach. */
    public List<PerlObject> versions() {
        return versions.stream().map(Version::object).toList();
    }

    public boolean isUnsaved() {
        return !current().bytes().equals(saved.bytes());
    }

    /** Returns the document one step on; or this one, if the change alters nothing. */
    public Document apply(Change change) throws RefusedException {
        Change.Outcome outcome = change.applyTo(current());
        if (outcome.object().bytes().equals(current().bytes())) {
            return this;
        }
        List<Version> kept = new ArrayList<>(versions.subList(Math.max(0, position + 2 - MOST_VERSIONS), position + 1));
        kept.add(new Version(outcome.object(), change.description(), outcome.notes()));
        return new Document(saved, kept, kept.size() - 1);
    }

    /** Returns the description of the change that {@link #undo} would take back. */
    public Optional<String> undoable() {
        return position > 0 ? Optional.of(versions.get(position).description()) : Optional.empty();
    }

    /** Returns the description of the change that {@link #redo} would make again. */
    public Optional<String> redoable() {
        return position + 1 < versions.size()
                ? Optional.of(versions.get(position + 1).description())
                : Optional.empty();
    }

    public Document undo() {
        return undoable().isPresent() ? new Document(saved, versions, position - 1) : this;
    }

    public Document redo() {
        return redoable().isPresent() ? new Document(saved, versions, position + 1) : this;
    }

    /** Writes the current version to its file. The steps that led to it can still be undone. */
    public Document save(ObjectStore store) throws RefusedException {
        PerlObject written = store.save(saved, current());
        List<Version> updated = new ArrayList<>(versions);
        updated.set(position, new Version(written, versions.get(position).description(), notes()));
        return new Document(written, updated, position);
    }

    /**
     * Returns the document on a newer version from disk, with its unsaved changes made again on top, attribute by attribute.
     * Where both changed one, the unsaved value stays; the other is still in the file.
     */
    public Document rebase(PerlObject newer) throws RefusedException {
        Map<String, Bytes> before = valuesOf(saved);
        Map<String, Bytes> now = valuesOf(current());
        List<Change> changes = new ArrayList<>();
        now.forEach((name, value) -> {
            if (!value.equals(before.get(name))) {
                changes.add(Change.set(name, value));
            }
        });
        before.keySet().stream()
                .filter(name ->
                        !now.containsKey(name) && newer.storedAttributes().containsKey(name))
                .forEach(name -> changes.add(Change.remove(name)));
        return changes.isEmpty() ? of(newer) : of(newer).apply(Change.all("Unsaved changes", changes));
    }

    /** Returns the names whose unsaved value differs from one that a newer version on disk has changed too. */
    public List<String> contestedBy(PerlObject newer) {
        Map<String, Bytes> before = valuesOf(saved);
        Map<String, Bytes> mine = valuesOf(current());
        Map<String, Bytes> theirs = valuesOf(newer);
        return theirs.keySet().stream()
                .filter(name ->
                        new HashSet<>(Arrays.asList(before.get(name), mine.get(name), theirs.get(name))).size() == 3)
                .sorted()
                .toList();
    }

    private static Map<String, Bytes> valuesOf(PerlObject object) {
        Map<String, Bytes> values = new HashMap<>(object.storedAttributes());
        object.freeData().ifPresent(data -> values.put(PerlObject.FREE_DATA, data));
        return values;
    }

    /** Returns the document with every version on its parents as they are on disk now. */
    public Document refresh(ObjectLoader loader) {
        UnaryOperator<Version> refresh =
                version -> new Version(loader.refresh(version.object()), version.description(), version.notes());
        List<Version> refreshed = versions.stream().map(refresh).toList();
        return new Document(
                isUnsaved() ? loader.refresh(saved) : refreshed.get(position).object(), refreshed, position);
    }
}
