package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.objects.Header.Field;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The hashes at the head of a merged file. They are worked out again, and never merged. */
final class MergedHeader {
    private MergedHeader() {}

    /** Returns one value for each field that any version has. With these in all of them, their headers agree. */
    static Map<Field, String> values(Versions<PerlObject> versions) {
        Map<Field, String> values = new EnumMap<>(Field.class);
        for (PerlObject version : versions.all()) {
            for (Field field : Field.values()) {
                version.header().value(field).ifPresent(value -> values.putIfAbsent(field, value));
            }
        }
        return values;
    }

    /** Returns the merged file with a header that is true of it, or else one that no child takes for an earlier version's. */
    static FileMerge.Outcome stamp(PerlObject merged, Versions<PerlObject> versions) {
        Optional<StateScheme> scheme = versions.all().stream()
                .sorted(Comparator.comparing(
                        version -> !StateScheme.sameCode(version.attributes(), merged.attributes())))
                .flatMap(version -> version.scheme().stream())
                .findFirst();
        PerlObject object = new PerlObject(merged.syntax(), merged.loadedParents(), scheme);
        try {
            return new FileMerge.Outcome(Rewriter.stamp(object).bytes(), List.of());
        } catch (RefusedException e) {
            String unique = object.hash().of(object.bytes().latin1());
            return new FileMerge.Outcome(
                    Bytes.ofLatin1(object.header().with(Map.of(Field.STATE, unique, Field.ISTATE, unique))),
                    List.of("the header is stale until the next saved change, because "
                            + e.problem().message()));
        }
    }
}
