package heirloom.model.family;

import heirloom.model.Bytes;
import heirloom.model.objects.Offer;
import heirloom.model.text.Names;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Keeps the manifests and the two caches in a table of attributes in step with its parents. */
record Bookkeeping(Map<String, Bytes> attributes) {
    static final String PARENT = "parent::";
    static final String PRELUDE = "bootstrap::initialization";
    static final String IDENTITY = "data::permanent-identity";
    static final String SAVE_INDIRECT = "data::save-indirect";

    private static final String IDENTITIES = "cache::parent-identification";
    private static final String STATES = "cache::parent-state";

    /** Says whether this attribute is bookkeeping, which a plan changes without listing it. */
    static boolean keeps(String name) {
        return name.startsWith(PARENT) || name.equals(IDENTITIES) || name.equals(STATES) || name.equals(SAVE_INDIRECT);
    }

    void record(String reference, Offer offer) {
        attributes.put(PARENT + reference, offer.manifest());
        offer.parent().identity().ifPresent(identity -> {
            identify(reference, Optional.of(identity));
            offer.istate().ifPresent(istate -> put(STATES, identity, Optional.of(istate)));
        });
    }

    void forget(String reference) {
        attributes.remove(PARENT + reference);
        identify(reference, Optional.empty());
    }

    /** Records which object a parent is, and drops the state of one that no parent is any more. */
    void identify(String reference, Optional<String> identity) {
        Optional<String> before = identityOf(reference);
        put(IDENTITIES, reference, identity);
        before.filter(gone -> !rows(IDENTITIES).containsValue(gone))
                .ifPresent(gone -> put(STATES, gone, Optional.empty()));
    }

    Optional<String> identityOf(String reference) {
        return Optional.ofNullable(rows(IDENTITIES).get(reference)).filter(identity -> !identity.isEmpty());
    }

    /** Objects from before there were caches have no namespace for them. */
    private void put(String cache, String key, Optional<String> value) {
        if (!attributes.containsKey("meta::type::cache") && !attributes.containsKey(IDENTITIES)) {
            return;
        }
        SortedMap<String, String> rows = rows(cache);
        rows.compute(key, (name, old) -> value.orElse(null));
        String text = rows.entrySet().stream()
                .map(row -> row.getKey() + " " + row.getValue())
                .collect(Collectors.joining("\n"));
        attributes.compute(cache, (name, old) -> rows.isEmpty() ? null : Bytes.ofLatin1(Names.encode(text)));
    }

    private SortedMap<String, String> rows(String cache) {
        SortedMap<String, String> rows = new TreeMap<>(Names.ORDER);
        Names.decode(attributes.getOrDefault(cache, Bytes.EMPTY).latin1())
                .lines()
                .filter(row -> row.contains(" "))
                .forEach(row -> {
                    int space = row.lastIndexOf(' ');
                    rows.put(row.substring(0, space), row.substring(space + 1));
                });
        return rows;
    }
}
