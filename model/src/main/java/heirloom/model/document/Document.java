package heirloom.model.document;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.storage.Transaction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An open file: the version on disk, and the versions that undo and redo move through. Immutable. */
public final class Document<T> {
    private static final int MOST_VERSIONS = 200;

    private final Format<T> format;
    private final T saved;
    private final List<Version<T>> versions;
    private final int position;

    /** The description is that of the change that led to this version. */
    private record Version<T>(
            T content,
            String description,
            List<String> notes,
            List<MergeConflict> conflicts,
            Optional<SharedStep> step) {
        Version<T> with(T other) {
            return new Version<>(other, description, notes, conflicts, step);
        }
    }

    /** A way through the versions. */
    public enum Direction {
        UNDO,
        REDO
    }

    private Document(Format<T> format, T saved, List<Version<T>> versions, int position) {
        this.format = format;
        this.saved = saved;
        this.versions = List.copyOf(versions);
        this.position = position;
    }

    public static <T> Document<T> of(Format<T> format, T content) {
        return new Document<>(
                format, content, List.of(new Version<>(content, "", List.of(), List.of(), Optional.empty())), 0);
    }

    public Format<T> format() {
        return format;
    }

    /** Returns the file as it was read or last saved. */
    public T saved() {
        return saved;
    }

    public T current() {
        return versions.get(position).content();
    }

    /** Returns what the user should know about the change that led to the current version. */
    public List<String> notes() {
        return versions.get(position).notes();
    }

    /** Returns the parts that changed on disk too. They keep the unsaved value, and bar a save, until they are settled. */
    public List<MergeConflict> conflicts() {
        return versions.get(position).conflicts();
    }

    /** Returns the last version that both sides had: the saved one, with the original of each part that conflicts. */
    public T agreed() {
        Map<String, Optional<Bytes>> originals =
                conflicts().stream().collect(Collectors.toMap(MergeConflict::name, MergeConflict::original));
        try {
            return originals.isEmpty()
                    ? saved
                    : differences("", saved, originals).step().take(saved).version();
        } catch (RefusedException e) {
            return saved;
        }
    }

    /** Returns every version that undo and redo can reach. */
    public List<T> versions() {
        return versions.stream().map(Version::content).toList();
    }

    public boolean isUnsaved() {
        return !current().equals(saved) && !format.bytes(current()).equals(format.bytes(saved));
    }

    /** Returns the document one step on; or this one, if the edit alters nothing. */
    public Document<T> apply(Edit<T> edit) throws RefusedException {
        return apply(edit, conflicts());
    }

    /** Gives each conflict the value that the user chose, or none. */
    public Document<T> settle(Map<String, Optional<Bytes>> choices) throws RefusedException {
        return apply(
                differences("Merge with the disk's version", current(), choices),
                conflicts().stream()
                        .filter(conflict -> !choices.containsKey(conflict.name()))
                        .toList());
    }

    /** Takes other bytes for the whole file, as one step. */
    public Document<T> replace(String description, Bytes bytes) throws RefusedException {
        return apply(new Edit<>(
                description, content -> new Edit.Result<>(format.parse(format.file(content), bytes), List.of())));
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

    public Optional<String> description(Direction direction) {
        return direction == Direction.UNDO ? undoable() : redoable();
    }

    /** Returns it with its last step marked as one that other files took too. */
    public Document<T> sharing(SharedStep step) {
        List<Version<T>> marked = new ArrayList<>(versions);
        Version<T> last = versions.get(position);
        marked.set(
                position,
                new Version<>(last.content(), last.description(), last.notes(), last.conflicts(), Optional.of(step)));
        return new Document<>(format, saved, marked, position);
    }

    /** Returns the next step in a direction, if other files took it too. */
    public Optional<SharedStep> sharedStep(Direction direction) {
        return description(direction)
                .flatMap(any -> versions.get(direction == Direction.UNDO ? position : position + 1)
                        .step());
    }

    /** Says whether going on in a direction would come to a step. */
    public boolean reaches(SharedStep step, Direction direction) {
        return (direction == Direction.UNDO
                        ? versions.subList(1, position + 1)
                        : versions.subList(position + 1, versions.size()))
                .stream().anyMatch(version -> version.step().equals(Optional.of(step)));
    }

    public Document<T> undo() {
        return undoable().isPresent() ? new Document<>(format, saved, versions, position - 1) : this;
    }

    public Document<T> redo() {
        return redoable().isPresent() ? new Document<>(format, saved, versions, position + 1) : this;
    }

    /** Writes the current version to its file. The steps that led to it can still be undone. */
    public Document<T> save(Transaction transaction) throws RefusedException {
        if (!conflicts().isEmpty()) {
            throw new RefusedException(
                    format.file(saved),
                    "not saved: " + conflicts().get(0).name() + " changed on disk too; choose which to keep");
        }
        T written = format.save(saved, current(), transaction);
        List<Version<T>> updated = new ArrayList<>(versions);
        updated.set(position, versions.get(position).with(written));
        return new Document<>(format, written, updated, position);
    }

    /** Returns the document as it is once its current version has been written by other means. */
    public Document<T> asWritten() {
        return new Document<>(format, current(), versions, position);
    }

    /** Returns the document on a newer version from disk, with its unsaved changes made again on top, part by part. */
    public Document<T> rebase(T newer) throws RefusedException {
        Map<String, Bytes> before = new HashMap<>(format.values(saved));
        // What has not been settled is still a change from the version that both sides had.
        conflicts()
                .forEach(conflict -> before.compute(
                        conflict.name(), (name, value) -> conflict.original().orElse(null)));
        Map<String, Bytes> now = format.values(current());
        Map<String, Bytes> there = format.values(newer);
        Map<String, Optional<Bytes>> kept = new HashMap<>();
        List<MergeConflict> conflicts = new ArrayList<>();
        for (String name : Stream.concat(before.keySet().stream(), now.keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            Optional<Bytes> original = Optional.ofNullable(before.get(name));
            Optional<Bytes> mine = Optional.ofNullable(now.get(name));
            Optional<Bytes> theirs = Optional.ofNullable(there.get(name));
            if (!mine.equals(original) && !mine.equals(theirs)) {
                Optional<Bytes> merged =
                        theirs.equals(original) || original.isEmpty() || mine.isEmpty() || theirs.isEmpty()
                                ? Optional.empty()
                                : format.merge(original.get(), mine.get(), theirs.get());
                kept.put(name, merged.or(() -> mine));
                if (merged.isEmpty() && !theirs.equals(original)) {
                    conflicts.add(new MergeConflict(name, original, mine, theirs));
                }
            }
        }
        if (format.frame(current()).equals(format.frame(saved))) {
            return kept.isEmpty()
                    ? of(format, newer)
                    : of(format, newer).apply(differences("Unsaved changes", newer, kept), conflicts);
        }
        // A change beyond the parts cannot be made again, so the disk's changes are made on top of it instead.
        Stream.concat(now.keySet().stream(), there.keySet().stream())
                .forEach(name -> kept.putIfAbsent(name, Optional.ofNullable(there.get(name))));
        return of(format, newer)
                .apply(
                        new Edit<>(
                                "Unsaved changes",
                                ignored ->
                                        differences("", current(), kept).step().take(current())),
                        conflicts);
    }

    /** Returns the document with every version passed through a function, which must keep its bytes. */
    public Document<T> refresh(UnaryOperator<T> refresh) {
        List<Version<T>> refreshed = versions.stream()
                .map(version -> version.with(refresh.apply(version.content())))
                .toList();
        return new Document<>(
                format,
                isUnsaved() ? refresh.apply(saved) : refreshed.get(position).content(),
                refreshed,
                position);
    }

    private Edit<T> differences(String description, T from, Map<String, Optional<Bytes>> wanted) {
        Map<String, Bytes> present = format.values(from);
        Map<String, Optional<Bytes>> changes = new HashMap<>(wanted);
        changes.entrySet().removeIf(entry -> entry.getValue().equals(Optional.ofNullable(present.get(entry.getKey()))));
        return format.setting(description, changes);
    }

    private Document<T> apply(Edit<T> edit, List<MergeConflict> conflicts) throws RefusedException {
        Edit.Result<T> result = edit.step().take(current());
        if (format.bytes(result.version()).equals(format.bytes(current())) && conflicts.equals(conflicts())) {
            return this;
        }
        List<Version<T>> kept =
                new ArrayList<>(versions.subList(Math.max(0, position + 2 - MOST_VERSIONS), position + 1));
        kept.add(new Version<>(result.version(), edit.description(), result.notes(), conflicts, Optional.empty()));
        return new Document<>(format, saved, kept, kept.size() - 1);
    }
}
