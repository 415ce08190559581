package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.MarkedText;
import heirloom.model.text.Merge;
import heirloom.model.text.Names;
import java.util.Optional;
import java.util.Set;

/** Merges values by line. They are taken one char to a byte, so nothing is lost whatever their encoding. */
final class TextMerges {
    /** Their lines encode one stream, which a mixture of two would no longer be. */
    private static final Set<String> ENCODED = Set.of("bzip2", "encrypted");

    private TextMerges() {}

    /** Lines the versions up, unless a side has none, or their lines mean nothing by themselves. */
    static Optional<Merge> byLine(String name, Versions<Bytes> versions) {
        if (versions.sides().size() < 2
                || ENCODED.contains(Names.namespace(name))
                || versions.all().stream().anyMatch(value -> value.latin1().indexOf(0) >= 0)) {
            return Optional.empty();
        }
        return Optional.of(
                Merge.of(versions.base().map(Bytes::latin1), text(versions.ours()), text(versions.theirs())));
    }

    /** Returns the value with the changes of both sides, if no two of them touch. */
    static Optional<Bytes> clean(Merge merge) {
        return merge.hunks().stream().anyMatch(hunk -> hunk.changed() == Merge.Changed.BOTH)
                ? Optional.empty()
                : Optional.of(favouring(merge, Merge.Pick.MINE));
    }

    /** Returns the value with the changes of both sides, and one side's lines where they touch. */
    static Bytes favouring(Merge merge, Merge.Pick side) {
        return Bytes.ofLatin1(merge.text(merge.hunks().stream()
                .map(hunk -> hunk.changed() == Merge.Changed.BOTH ? side : hunk.suggestion())
                .toList()));
    }

    /** Returns the versions without what can be merged: the two sides then differ only where they conflict. */
    static Versions<Bytes> narrowed(String name, Versions<Bytes> versions) {
        return byLine(name, versions)
                .map(merge -> new Versions<>(
                        versions.baseKnown(),
                        versions.base(),
                        Optional.of(favouring(merge, Merge.Pick.MINE)),
                        Optional.of(favouring(merge, Merge.Pick.THEIRS))))
                .orElse(versions);
    }

    /** Returns the value with markers where the sides conflict. */
    static String marked(String name, Versions<Bytes> versions, MarkedText.Style style) {
        return MarkedText.write(byLine(name, versions).orElseGet(() -> whole(versions)), style);
    }

    static Merge whole(Versions<Bytes> versions) {
        return MarkedText.whole(
                versions.baseKnown() ? Optional.of(text(versions.base())) : Optional.empty(),
                text(versions.ours()),
                text(versions.theirs()));
    }

    private static String text(Optional<Bytes> value) {
        return value.orElse(Bytes.EMPTY).latin1();
    }
}
