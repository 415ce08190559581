package heirloom.model.document;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file as one snapshot has it: its document, what was typed on top of that, and its state on disk. Immutable. */
public final class OpenFile<T> {
    private final Path key;
    private final String label;
    private final Document<T> document;
    private final Map<String, Draft> drafts;
    private final Map<String, TakenDraft> taken;
    private final Standing standing;
    private final boolean changed;
    private volatile @Nullable Document<T> edited;

    /** A draft that has become part of the document, and its value there, which may have been trimmed. */
    public record TakenDraft(Draft draft, Bytes value) {}

    /**
     * How the file stands outside the session.
     *
     * @param outside whether it is only here as a relative of what the user opened, and so is for reading
     * @param trouble what keeps the file on disk from being followed, as a clause; or the empty string
     * @param trustFolder the folder that must be trusted for it to be run
     */
    public record Standing(boolean readOnly, boolean outside, String trouble, Path trustFolder) {}

    public OpenFile(Path key, String label, Document<T> document, Standing standing) {
        this(key, label, document, Map.of(), Map.of(), standing);
    }

    private OpenFile(
            Path key,
            String label,
            Document<T> document,
            Map<String, Draft> drafts,
            Map<String, TakenDraft> taken,
            Standing standing) {
        this.key = key;
        this.label = label;
        this.document = document;
        this.drafts = drafts;
        this.taken = taken;
        this.standing = standing;
        this.changed = document.isUnsaved();
    }

    /** Returns the file with its links followed. */
    public Path key() {
        return key;
    }

    /** Returns the file as it was opened. */
    public Path path() {
        return format().file(document.saved());
    }

    /** Returns the file's path from the folder that was opened. */
    public String label() {
        return label;
    }

    public Format<T> format() {
        return document.format();
    }

    /** Returns the document without the drafts. */
    public Document<T> document() {
        return document;
    }

    public Map<String, Draft> drafts() {
        return drafts;
    }

    public Standing standing() {
        return standing;
    }

    public boolean isLocked() {
        return standing.readOnly() || standing.outside();
    }

    /** Says whether the document differs from the file, whatever the drafts hold. */
    public boolean isChanged() {
        return changed;
    }

    /** Says the same of one part. */
    public boolean isChanged(String part) {
        return changed && !value(part).equals(format().value(document.saved(), part));
    }

    public Optional<Bytes> value(String part) {
        return format().value(document.current(), part);
    }

    /** Returns the file extension that suits a part. */
    public String extensionOf(String part) {
        return format().extensionOf(document.current(), part);
    }

    /** Says whether a copy of it should be executable. */
    public boolean isProgram() {
        return format().isProgram(document.current());
    }

    public Bytes savedBytes() {
        return format().bytes(document.saved());
    }

    /** Returns the last draft of a part that was taken in. */
    public Optional<TakenDraft> taken(String part) {
        return Optional.ofNullable(taken.get(part));
    }

    /** Returns the document with a step for each draft. Every change starts from this, so a rename carries what was typed. */
    public Document<T> edited() throws RefusedException {
        Document<T> result = edited;
        if (result == null) {
            result = document;
            for (Map.Entry<String, Draft> draft : drafts.entrySet()) {
                Optional<Bytes> value = draft.getValue().value();
                if (value.isEmpty()) {
                    throw new RefusedException(
                            path(),
                            draft.getKey() + " is not UTF-8, and the text now has a character that Latin-1 lacks");
                }
                result = result.apply(format().setting("Edit " + draft.getKey(), Map.of(draft.getKey(), value)));
            }
            edited = result;
        }
        return result;
    }

    public Bytes editedBytes() throws RefusedException {
        return format().bytes(edited().current());
    }

    /** Returns it with a document that was made from {@link #edited}, and so has the drafts. */
    public OpenFile<T> advance(Document<T> next) throws RefusedException {
        Map<String, TakenDraft> all = new HashMap<>(taken);
        T drafted = edited().current();
        drafts.forEach((part, draft) -> all.put(
                part, new TakenDraft(draft, format().value(drafted, part).orElse(Bytes.EMPTY))));
        return new OpenFile<>(key, label, next, Map.of(), all, standing);
    }

    /** Returns it with another document beneath the same drafts. */
    public OpenFile<T> with(Document<T> other) {
        return new OpenFile<>(key, label, other, drafts, taken, standing);
    }

    public OpenFile<T> with(Standing other) {
        return other.equals(standing) ? this : new OpenFile<>(key, label, document, drafts, taken, other);
    }

    public OpenFile<T> withDrafts(Map<String, Draft> others) {
        return others.equals(drafts) ? this : new OpenFile<>(key, label, document, others, taken, standing);
    }

    /** Returns this file with its type, if it is of that format. */
    @SuppressWarnings("unchecked") // Each class of format has one type of content.
    public <U> Optional<OpenFile<U>> as(Format<U> format) {
        return format.getClass().equals(format().getClass()) ? Optional.of((OpenFile<U>) this) : Optional.empty();
    }
}
