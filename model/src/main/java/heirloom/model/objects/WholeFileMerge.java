package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.text.MarkedText;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A merge by line, as git would make it, for files that cannot be merged by attribute. */
final class WholeFileMerge implements FileMerge {
    private static final String WHOLE = "the whole file";

    private final Versions<Bytes> files;
    private final Versions<PerlObject> objects;
    private final String reason;
    private final Surroundings surroundings;
    private final boolean unsound;
    private final Optional<Bytes> merged;

    WholeFileMerge(Versions<Bytes> given, Versions<PerlObject> objects, String reason, Surroundings surroundings) {
        this.objects = objects;
        this.reason = reason;
        this.surroundings = surroundings;
        boolean sound = objects.sides().size() == 2;
        files = sound && objects.baseKnown()
                ? objects.part(
                        object -> Optional.of(Bytes.ofLatin1(object.header().with(MergedHeader.values(objects)))))
                : given;
        Optional<Bytes> clean =
                files.bothChanged() ? TextMerges.byLine(WHOLE, files).flatMap(TextMerges::clean) : files.changed();
        unsound = sound && clean.isPresent() && !loads(clean.get());
        merged = clean.filter(bytes -> !unsound);
    }

    /** Returns the object in some bytes, unless they are damaged or something else. */
    static Optional<PerlObject> object(Bytes bytes, Surroundings surroundings) {
        try {
            return Optional.of(surroundings.read(bytes))
                    .filter(object -> CheckedObject.lostTerminator(object).isEmpty());
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }

    @Override
    public Map<String, Versions<Bytes>> conflicts() {
        return merged.isPresent() ? Map.of() : Map.of(WHOLE, unsound ? files : TextMerges.narrowed(WHOLE, files));
    }

    @Override
    public Map<String, Optional<Bytes>> incoming() {
        return Map.of();
    }

    @Override
    public Optional<PerlObject> ours() {
        return objects.ours();
    }

    @Override
    public Outcome settled(Map<String, Optional<Bytes>> choices) throws RefusedException {
        Bytes bytes = merged.or(() -> choices.getOrDefault(WHOLE, files.ours())).orElse(Bytes.EMPTY);
        Optional<PerlObject> object = object(bytes, surroundings);
        return object.isPresent() ? MergedHeader.stamp(object.get(), objects) : new Outcome(bytes, List.of());
    }

    @Override
    public Bytes marked(MarkedText.Style style) {
        MarkedText.Style clear = style.clearOf(files.all());
        return Bytes.ofLatin1(
                unsound ? MarkedText.write(TextMerges.whole(files), clear) : TextMerges.marked(WHOLE, files, clear));
    }

    @Override
    public Optional<String> whyByLine() {
        return Optional.of(reason);
    }

    private boolean loads(Bytes bytes) {
        return object(bytes, surroundings)
                .filter(object -> AttributeMerge.undefinedUse(object, objects).isEmpty())
                .isPresent();
    }
}
