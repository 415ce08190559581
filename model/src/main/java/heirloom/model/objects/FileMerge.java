package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.text.MarkedText;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Two versions of an object's file, merged as far as they can be without the user. None of their code is run. */
public interface FileMerge {
    /** What a merge needs to know of the place where the file lives. */
    interface Surroundings {
        /** Reads these bytes as if the file held them. */
        PerlObject read(Bytes bytes) throws RefusedException;

        Optional<PerlObject> parent(PerlObject child, String reference);
    }

    /** A merged file, and what the user might not expect of it. */
    record Outcome(Bytes bytes, List<String> notes) {}

    /** Returns the parts that the user must decide on, by name. Each side has whatever could be merged into it. */
    Map<String, Versions<Bytes>> conflicts();

    /** Returns the value, or none, of each of our attributes that the other side changes without a conflict. */
    Map<String, Optional<Bytes>> incoming();

    /** Returns our side, unless it is damaged or is no object. */
    Optional<PerlObject> ours();

    /** Returns the file with this value, or none, for each conflict. One that has no choice gets ours. */
    Outcome settled(Map<String, Optional<Bytes>> choices) throws RefusedException;

    /** Returns the file with both sides of each conflict between markers. */
    Bytes marked(MarkedText.Style style) throws RefusedException;

    /**
     * Merges by attribute where that is possible, and otherwise by line.
     *
     * @param base empty if it is not known; and of no bytes if both sides added the file
     */
    static FileMerge of(Optional<Bytes> base, Bytes ours, Bytes theirs, Surroundings surroundings) {
        Optional<Bytes> earlier = base.filter(bytes -> bytes.length() > 0);
        Versions<Bytes> files = new Versions<>(base.isPresent(), earlier, Optional.of(ours), Optional.of(theirs));
        Versions<PerlObject> objects = files.part(bytes -> WholeFileMerge.object(bytes, surroundings));
        if (objects.sides().size() == 2 && objects.base().isEmpty() && earlier.isPresent()) {
            // A damaged base still tells, line by line, who changed what.
            Versions<PerlObject> rest =
                    TextMerges.narrowed("", files).part(bytes -> WholeFileMerge.object(bytes, surroundings));
            Versions<PerlObject> sides = rest.sides().size() == 2 ? rest : objects;
            objects = new Versions<>(false, Optional.empty(), sides.ours(), sides.theirs());
        }
        if (objects.sides().size() < 2) {
            return new WholeFileMerge(files, objects, "a side is damaged or is no object", surroundings);
        }
        try {
            return AttributeMerge.of(objects, surroundings);
        } catch (RefusedException e) {
            return new WholeFileMerge(files, objects, e.problem().message(), surroundings);
        }
    }

    /** Says why it was merged by line alone, if it was. */
    Optional<String> whyByLine();
}
