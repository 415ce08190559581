package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.Member.Status;
import heirloom.model.text.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/** What an object's {@code parent::} attributes say that it received. Of two rows for one name, the last counts. */
final class Manifests {
    private final Map<String, Row> rows = new HashMap<>();

    private record Row(String parent, String hash) {}

    Manifests(SortedMap<String, Bytes> manifests) {
        manifests.forEach((name, manifest) -> {
            String parent = Names.local(name);
            Manifest.parse(manifest).hashes().forEach((listed, hash) -> rows.put(listed, new Row(parent, hash)));
        });
    }

    boolean lists(String name) {
        return rows.containsKey(name);
    }

    Optional<String> origin(String name) {
        return Optional.ofNullable(rows.get(name)).map(Row::parent);
    }

    /** A row with no hash cannot show divergence. */
    Status status(String name, Bytes value) {
        Row row = rows.get(name);
        if (row == null) {
            return Status.OWN;
        }
        return row.hash().isEmpty() || Manifest.isHashOf(row.hash(), value) ? Status.INHERITED : Status.DIVERGENT;
    }
}
