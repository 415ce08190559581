package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.Names;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a parent gives its children: its own attributes in namespaces that are inherited, its manifests among them. */
public record Offer(PerlObject parent, SortedMap<String, Bytes> values) {
    public static Offer of(PerlObject parent) {
        SortedMap<String, Bytes> values = new TreeMap<>(Names.ORDER);
        parent.attributes().forEach((name, value) -> {
            if (isInheritable(parent, name) && !parent.manifests().lists(name)) {
                values.put(name, parent.asSaved(name, value));
            }
        });
        return new Offer(parent, values);
    }

    public static boolean isInheritable(PerlObject object, String name) {
        return object.namespaces().optionsFor(name).inherit();
    }

    /** Returns the manifest as the parent itself would print it. The plans for all its children share one. */
    public Bytes manifest() {
        return parent.offeredManifest();
    }

    Bytes writeManifest() {
        Hash hash = parent.hash();
        // The code that reads hashes from rows arrived together with them.
        boolean hashed = parent.header().has(Header.Field.STATE)
                || parent.attributes().containsKey("internal_function::parent_attributes");
        int width = values.keySet().stream()
                .mapToInt(name -> Names.encode(name).length())
                .max()
                .orElse(0);
        StringBuilder rows = new StringBuilder();
        values.forEach((name, value) -> {
            String raw = Names.encode(name);
            rows.append(raw);
            if (hashed) {
                rows.append(" ".repeat(width + 2 - raw.length())).append(hash.of(value.latin1()));
            }
            rows.append('\n');
        });
        return Bytes.ofLatin1(rows.toString());
    }

    /** Returns a child's manifest with one row brought up to date. A row that has no hash gets none. */
    public Bytes withRow(Bytes manifest, String name) {
        String hash = parent.hash().of(values.getOrDefault(name, Bytes.EMPTY).latin1());
        Pattern row = Pattern.compile("(?md)^(" + Pattern.quote(Names.encode(name)) + " +)\\S{32,}$");
        return Bytes.ofLatin1(row.matcher(manifest.latin1()).replaceFirst("$1" + Matcher.quoteReplacement(hash)));
    }

    /** Returns the hash by which a child's own update tells whether there is anything new. It reads the header's. */
    public Optional<String> istate() {
        return parent.scheme()
                .flatMap(scheme -> scheme.istate(parent))
                .map(computed -> parent.header().value(Header.Field.ISTATE).orElse(computed));
    }
}
