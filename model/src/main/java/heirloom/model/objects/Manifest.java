package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;

/**
 * What one parent supplied.
 *
 * @param hashes by attribute name; empty in the oldest manifests
 */
public record Manifest(Map<String, String> hashes) {
    private static final int FNV_LENGTH = 32;

    /** Returns an object's manifest for a parent, which is empty if it has none. */
    public static Manifest of(PerlObject child, String parent) {
        return parse(child.attributes().getOrDefault(Attributes.PARENT + parent, Bytes.EMPTY));
    }

    public static Manifest parse(Bytes value) {
        Map<String, String> hashes = new HashMap<>();
        StringTokenizer lines = new StringTokenizer(value.latin1(), "\n");
        while (lines.hasMoreTokens()) {
            // The hash is the last word, since in our own objects a name can hold spaces.
            String line = lines.nextToken().stripTrailing();
            int space = line.lastIndexOf(' ');
            boolean hashed = space > 0 && line.length() - space > FNV_LENGTH;
            hashes.put(
                    Names.decode((hashed ? line.substring(0, space) : line).strip()),
                    hashed ? line.substring(space + 1) : "");
        }
        return new Manifest(hashes);
    }

    public boolean lists(String name) {
        return hashes.containsKey(name);
    }

    /** Says whether the row for this name holds this value's hash. */
    public boolean matches(String name, Bytes value) {
        return isHashOf(hashes.getOrDefault(name, ""), value);
    }

    /** Judges a value by the kind of hash that it is given, which need not be the kind that the object uses today. */
    public static boolean isHashOf(String hash, Bytes value) {

        return hash.length() == FNV_LENGTH
                ? hash.equals(Hash.FNV_128.of(value, "")) || hash.equals(Hash.FNV_128_NARROW.of(value, ""))
                : !hash.isEmpty() && hash.equals(Hash.SHA_256.of(value, ""));
    }
}
