package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.Member.Status;
import heirloom.model.text.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What an object's {@code parent::} attributes say that it received. Of two rows for one name, the last counts. Siblings
 * have the same manifests and inherit the same members, and so share both.
 */
final class Manifests {
    private static final int MOST_SHARED = 64;
    private static final int LARGEST_SHARED = 1 << 17;
    private static final Map<Map<String, String>, Manifests> SHARED = new ConcurrentHashMap<>();

    private final Map<String, Row> rows = new HashMap<>();
    private final Map<String, Member> inherited = new ConcurrentHashMap<>();

    private record Row(Optional<String> parent, String hash) {}

    private Manifests(Map<String, String> manifests) {
        manifests.forEach((name, manifest) -> {
            Optional<String> parent = Optional.of(Names.local(name));
            Manifest.parse(Bytes.ofLatin1(manifest))
                    .hashes()
                    .forEach((listed, hash) -> rows.put(listed, new Row(parent, hash)));
        });
    }

    static Manifests of(SortedMap<String, Bytes> manifests) {
        Map<String, String> texts = new LinkedHashMap<>();
        manifests.forEach((name, manifest) -> texts.put(name, manifest.latin1()));
        if (manifests.values().stream().mapToLong(Bytes::length).sum() > LARGEST_SHARED) {
            return new Manifests(texts);
        } else if (SHARED.size() > MOST_SHARED) {
            SHARED.clear();
        }
        return SHARED.computeIfAbsent(texts, Manifests::new);
    }

    boolean lists(String name) {
        return rows.containsKey(name);
    }

    /** A row with no hash cannot show divergence. */
    Member member(String name, Bytes value, String extension) {
        Row row = rows.get(name);
        Member known = inherited.get(name);
        if (row == null) {
            return new Member(name, value, Status.OWN, Optional.empty(), extension);
        } else if (known != null
                && known.value().equals(value)
                && known.extension().equals(extension)) {
            return known;
        }
        boolean same = row.hash().isEmpty() || Manifest.isHashOf(row.hash(), value);
        Member member = new Member(name, value, same ? Status.INHERITED : Status.DIVERGENT, row.parent(), extension);
        if (same) {
            inherited.put(name, member);
        }
        return member;
    }
}
