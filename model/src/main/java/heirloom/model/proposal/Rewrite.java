package heirloom.model.proposal;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.Document;
import heirloom.model.document.OpenFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A step in an open file's document, which may depend on choices that the user has yet to make. */
public final class Rewrite<T> implements FileChange {
    private final OpenFile<T> file;
    private final Preview preview;
    private final Step<T> step;
    private final Map<String, Optional<Bytes>> choices;
    private final Optional<Path> destination;
    private volatile @Nullable Document<T> result;

    /** Takes the step, given the value, or none, for each part that the user has decided on. */
    public interface Step<T> {
        Document<T> take(Document<T> document, Map<String, Optional<Bytes>> choices) throws RefusedException;
    }

    public Rewrite(OpenFile<T> file, Preview preview, Step<T> step) {
        this(file, preview, step, Map.of(), Optional.empty());
    }

    private Rewrite(
            OpenFile<T> file,
            Preview preview,
            Step<T> step,
            Map<String, Optional<Bytes>> choices,
            Optional<Path> destination) {
        this.destination = destination;
        this.file = file;
        this.preview = preview;
        this.step = step;
        this.choices = choices;
    }

    /** Returns the file as it was when the step was planned. */
    public OpenFile<T> file() {
        return file;
    }

    @Override
    public Path path() {
        return file.path();
    }

    @Override
    public Preview preview() {
        return preview;
    }

    public Rewrite<T> choosing(Map<String, Optional<Bytes>> chosen) {
        return chosen.equals(choices) ? this : new Rewrite<>(file, preview, step, chosen, destination);
    }

    /** Returns it as a step that also moves the file. A proposal with one is always saved, and so is its undoing. */
    public Rewrite<T> movedTo(Path path) {
        return new Rewrite<>(file, preview, step, choices, Optional.of(path));
    }

    public Optional<Path> destination() {
        return destination;
    }

    /** Returns the document that the step gives. */
    public Document<T> result() throws RefusedException {
        Document<T> known = result;
        if (known == null) {
            known = step.take(file.edited(), choices);
            result = known;
        }
        return known;
    }

    public boolean changesBytes() throws RefusedException {
        return !file.format().bytes(result().current()).equals(file.editedBytes());
    }

    /** Takes the step in the file as it is now, provided that it holds the bytes that were planned on. */
    public OpenFile<T> applyTo(OpenFile<?> present) throws RefusedException {
        Optional<OpenFile<T>> same = present.as(file.format());
        if (same.isEmpty() || !same.get().editedBytes().equals(file.editedBytes())) {
            throw new RefusedException(path(), "it has changed since this was planned; try again");
        }
        Document<T> document = same.get().edited();
        return same.get().advance(document.equals(file.edited()) ? result() : step.take(document, choices));
    }
}
