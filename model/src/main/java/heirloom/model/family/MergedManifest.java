package heirloom.model.family;

import heirloom.model.Bytes;
import heirloom.model.objects.Manifest;
import heirloom.model.objects.ManifestRows;
import heirloom.model.objects.Offer;
import heirloom.model.objects.PerlObject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The one manifest that says what several say of one parent. Each was true when it was written, but an update under one
 * name leaves the others behind. So a value that any of them has the hash of came from that parent, and is no override.
 */
final class MergedManifest {
    private MergedManifest() {}

    /** Returns the manifest that most values agree with, corrected row by row from the others. */
    static Bytes text(PerlObject object, ObjectParent parent) {
        if (parent.otherNames().isEmpty()) {
            return textOf(object, parent.name());
        }
        Map<String, Long> agreement = parent.names().stream()
                .collect(Collectors.toMap(name -> name, name -> agreeing(object, Manifest.of(object, name))));
        List<String> newestFirst = parent.names().stream()
                .sorted(Comparator.comparing(name -> -agreement.getOrDefault(name, 0L)))
                .toList();
        List<Manifest> manifests =
                newestFirst.stream().map(name -> Manifest.of(object, name)).toList();
        List<Manifest> others = object.parents().stream()
                .filter(name -> !parent.names().contains(name))
                .map(name -> Manifest.of(object, name))
                .toList();
        Map<String, Bytes> offered = parent.found()
                .object()
                .<Map<String, Bytes>>map(found -> Offer.of(found).values())
                .orElse(Map.of());
        ManifestRows rows = new ManifestRows(textOf(object, newestFirst.get(0)));
        manifests.stream()
                .flatMap(manifest -> manifest.hashes().keySet().stream())
                .distinct()
                .forEach(name -> {
                    Optional<Bytes> mine =
                            Optional.ofNullable(object.attributes().get(name));
                    List<String> hashes = manifests.stream()
                            .filter(manifest -> manifest.lists(name))
                            .map(manifest -> manifest.hashes().getOrDefault(name, ""))
                            .toList();
                    // A row that only an older manifest has is kept if the attribute would otherwise become the
                    // object's own.
                    if (manifests.get(0).lists(name)
                            || (mine.isPresent()
                                    && (offered.containsKey(name)
                                            || others.stream().noneMatch(other -> other.lists(name))))) {
                        rows.put(
                                name,
                                hashOf(mine, hashes)
                                        .or(() -> hashOf(Optional.ofNullable(offered.get(name)), hashes))
                                        .or(() -> hashes.stream()
                                                .filter(hash -> !hash.isEmpty())
                                                .findFirst())
                                        .orElse(""));
                    }
                });
        return rows.text();
    }

    static Manifest of(PerlObject object, ObjectParent parent) {
        return Manifest.parse(text(object, parent));
    }

    private static Bytes textOf(PerlObject object, String reference) {
        return object.attributes().getOrDefault(Bookkeeping.PARENT + reference, Bytes.EMPTY);
    }

    private static Optional<String> hashOf(Optional<Bytes> value, List<String> hashes) {
        return value.flatMap(bytes ->
                hashes.stream().filter(hash -> Manifest.isHashOf(hash, bytes)).findFirst());
    }

    private static long agreeing(PerlObject object, Manifest manifest) {
        return manifest.hashes().keySet().stream()
                .filter(name -> !name.startsWith(Bookkeeping.PARENT))
                .filter(name -> Optional.ofNullable(object.attributes().get(name))
                        .filter(value -> manifest.matches(name, value))
                        .isPresent())
                .count();
    }
}
