package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.Member.Status;
import heirloom.model.text.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringTokenizer;

/** What an object's {@code parent::} attributes say that it received. Of two rows for one name, the last counts. */
final class Manifests {
    private static final int FNV_LENGTH = 32;

    private final Map<String, Row> rows = new HashMap<>();

    /** The hash is empty in the oldest manifests. */
    private record Row(String parent, String hash) {}

    Manifests(SortedMap<String, Bytes> manifests) {
        manifests.forEach((name, manifest) -> {
            String parent = Names.local(name);
            StringTokenizer lines = new StringTokenizer(manifest.latin1(), "\n");
            while (lines.hasMoreTokens()) {
                String line = lines.nextToken();
                int nameEnd = skip(line, 0, false);
                int hashStart = skip(line, nameEnd, true);
                rows.put(
                        Names.decode(line.substring(0, nameEnd)),
                        new Row(parent, line.substring(hashStart, skip(line, hashStart, false))));
            }
        });
    }

    boolean lists(String name) {
        return rows.containsKey(name);
    }

    Optional<String> origin(String name) {
        return Optional.ofNullable(rows.get(name)).map(Row::parent);
    }

    /** Judges a value by the hash that its row was written with, which need not be the object's hash today. */
    Status status(String name, Bytes value) {
        Row row = rows.get(name);
        if (row == null) {
            return Status.OWN;
        }
        String raw = value.latin1();
        String hash = row.hash();
        boolean same = hash.isEmpty()
                || (hash.length() == FNV_LENGTH
                        ? hash.equals(Hash.FNV_128.of(raw)) || hash.equals(Hash.FNV_128_NARROW.of(raw))
                        : hash.equals(Hash.SHA_256.of(raw)));
        return same ? Status.INHERITED : Status.DIVERGENT;
    }

    private static int skip(String line, int from, boolean whitespace) {
        int at = from;
        while (at < line.length() && Whitespace.is(line.charAt(at)) == whitespace) {
            at++;
        }
        return at;
    }
}
