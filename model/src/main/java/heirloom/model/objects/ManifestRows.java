package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.Names;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A manifest that is being edited row by row. It is written back in the layout that an update would give it. */
public final class ManifestRows {
    private final Bytes original;
    private final Map<String, String> before;
    private final SortedMap<String, String> rows = new TreeMap<>(Names.ORDER);

    public ManifestRows(Bytes manifest) {
        original = manifest;
        before = Manifest.parse(manifest).hashes();
        rows.putAll(before);
    }

    public Set<String> names() {
        return before.keySet();
    }

    /** If a row holds the hash of one value, gives it the same kind of hash of another, and says so. */
    public boolean rehash(String name, Bytes old, Bytes value) {
        Optional<Hash> kind = Stream.of(Hash.SHA_256, Hash.FNV_128, Hash.FNV_128_NARROW)
                .filter(hash -> hash.of(old.latin1()).equals(before.get(name)))
                .findFirst();
        kind.ifPresent(hash -> rows.put(name, hash.of(value.latin1())));
        return kind.isPresent();
    }

    public void put(String name, String hash) {
        rows.put(name, hash);
    }

    public void rename(String name, String other) {
        Optional.ofNullable(rows.remove(name)).ifPresent(hash -> rows.put(other, hash));
    }

    /** Returns the manifest with these rows in place of its own. */
    Bytes textOf(Map<String, String> others) {
        rows.clear();
        rows.putAll(others);
        return text();
    }

    public Bytes text() {
        if (rows.equals(before)) {
            return original;
        }
        int width = rows.keySet().stream()
                .mapToInt(name -> Names.encode(name).length())
                .max()
                .orElse(0);
        StringJoiner text = new StringJoiner("\n", "", original.latin1().endsWith("\n") ? "\n" : "");
        rows.forEach((name, hash) -> {
            String raw = Names.encode(name);
            text.add(hash.isEmpty() ? raw : raw + " ".repeat(width + 2 - raw.length()) + hash);
        });
        return Bytes.ofLatin1(text.toString());
    }
}
