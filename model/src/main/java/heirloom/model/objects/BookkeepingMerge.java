package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Merges the manifests and the two caches of parents row by row, to suit the merged attributes. They never conflict.
 * Where it cannot tell which version of a parent the result has, it records none, so that the next update looks.
 */
final class BookkeepingMerge {
    private static final String IDENTITIES = "cache::parent-identification";
    private static final String STATES = "cache::parent-state";

    private final Versions<PerlObject> objects;
    private final Map<String, Bytes> values;
    private final Set<String> disputed;
    private final FileMerge.Surroundings surroundings;
    private final Map<String, Optional<Bytes>> manifests = new HashMap<>();

    /** Takes the merged attributes, and the names of those whose values the user chose. */
    BookkeepingMerge(
            Versions<PerlObject> objects,
            Map<String, Bytes> values,
            Set<String> disputed,
            FileMerge.Surroundings surroundings) {
        this.objects = objects;
        this.values = values;
        this.disputed = disputed;
        this.surroundings = surroundings;
    }

    static boolean keeps(String name) {
        return name.startsWith(Attributes.PARENT) || name.equals(IDENTITIES) || name.equals(STATES);
    }

    /** Returns the bookkeeping that any version stores. */
    static List<String> names(Versions<PerlObject> objects) {
        return objects.all().stream()
                .flatMap(object -> object.storedAttributes().keySet().stream())
                .filter(BookkeepingMerge::keeps)
                .distinct()
                .sorted(Names.ORDER)
                .toList();
    }

    Map<String, Bytes> merged() {
        Map<String, Bytes> merged = new HashMap<>();
        for (String name : names(objects)) {
            if (name.startsWith(Attributes.PARENT)) {
                manifest(name).ifPresent(text -> merged.put(name, text));
            }
        }
        Map<String, String> identities =
                mergeRows(cache(IDENTITIES), (reference, row) -> row.ours().or(row::theirs));
        Map<String, String> states = mergeRows(cache(STATES), (identity, row) -> Optional.empty());
        identities.forEach((reference, identity) -> {
            Versions<String> row = row(cache(STATES), identity);
            if (row.bothChanged() || stored(Attributes.PARENT + reference).bothChanged()) {
                states.compute(identity, (key, old) -> state(reference, row).orElse(null));
            }
        });
        cacheText(IDENTITIES, identities).ifPresent(text -> merged.put(IDENTITIES, text));
        cacheText(STATES, states).ifPresent(text -> merged.put(STATES, text));
        return merged;
    }

    private Optional<Bytes> manifest(String name) {
        if (values.containsKey(name)) {
            // It came whole from a parent, as the other attributes did.
            return Optional.of(values.get(name));
        } else if (!manifests.containsKey(name)) {
            // Manifests hold each other's hashes, and can do so in a circle.
            manifests.put(name, stored(name).changed());
            manifests.put(name, mergeManifest(name));
        }
        return manifests.getOrDefault(name, Optional.empty());
    }

    private Optional<Bytes> mergeManifest(String name) {
        Versions<Bytes> texts = underAnyName(name);
        if (!texts.bothChanged()) {
            return texts.changed();
        } else if (texts.sides().size() < 2) {
            // Unlinking wins over updating. What the update brought stays, as the object's own.
            return texts.baseKnown() ? Optional.empty() : texts.ours().or(texts::theirs);
        }
        Map<String, String> rows =
                mergeRows(texts.part(text -> Optional.of(Manifest.parse(text).hashes())), this::hash);
        return texts.sides().stream()
                .filter(text -> Manifest.parse(text).hashes().equals(rows))
                .findFirst()
                .or(() -> texts.ours().map(text -> new ManifestRows(text).textOf(rows)));
    }

    /** Where one side has pointed a parent at another file, the other side's manifest for it is under the old name. */
    private Versions<Bytes> underAnyName(String name) {
        Versions<Bytes> texts = stored(name);
        Optional<String> identity = objects.sides().stream()
                .flatMap(side -> side.syntax().parentIdentity(Names.local(name)).stream())
                .findFirst();
        if (texts.base().isPresent() || texts.sides().size() != 1 || identity.isEmpty()) {
            return texts;
        }
        for (String other : names(objects)) {
            Versions<Bytes> old = stored(other);
            boolean replaced = old.ours().isPresent() != texts.ours().isPresent()
                    && old.theirs().isPresent() != texts.theirs().isPresent();
            if (replaced
                    && objects.base()
                            .flatMap(base -> base.syntax().parentIdentity(Names.local(other)))
                            .equals(identity)) {
                return new Versions<>(
                        true,
                        old.base(),
                        texts.ours().or(old::ours),
                        texts.theirs().or(old::theirs));
            }
        }
        return texts;
    }

    /** Settles a row that both sides changed, by the value that the attribute now has. */
    private Optional<String> hash(String name, Versions<String> row) {
        Optional<Bytes> loaded = loaded(name);
        Optional<Bytes> value = (name.startsWith(Attributes.PARENT)
                        ? manifest(name)
                        : Optional.ofNullable(values.get(name)))
                .or(() -> loaded);
        if (value.isEmpty()) {
            return row.sides().size() == 2 ? row.ours() : Optional.empty();
        }
        Versions<Bytes> before = stored(name);
        boolean inherited = loaded.isPresent()
                || (!disputed.contains(name)
                        && holds(row.ours(), before.ours())
                        && holds(row.theirs(), before.theirs()));
        return row.sides().stream()
                .filter(hash -> Manifest.isHashOf(hash, value.get()))
                .findFirst()
                .or(() -> row.ours()
                        .filter(hash -> inherited)
                        .map(hash -> objects.ours()
                                .orElseThrow()
                                .hash()
                                .of(value.get().latin1())))
                .or(row::ours)
                .or(row::theirs);
    }

    /** Returns the value of an attribute that neither side stores, as it comes from a parent at each run. */
    private Optional<Bytes> loaded(String name) {
        return stored(name).sides().isEmpty()
                ? objects.ours().map(ours -> ours.attributes().get(name))
                : Optional.empty();
    }

    private static boolean holds(Optional<String> hash, Optional<Bytes> value) {
        return hash.isPresent() && value.isPresent() && Manifest.isHashOf(hash.get(), value.get());
    }

    /** Returns the istate of the version of a parent that the merged manifest describes. */
    private Optional<String> state(String reference, Versions<String> row) {
        String name = Attributes.PARENT + reference;
        Optional<String> found = surroundings
                .parent(objects.ours().orElseThrow(), reference)
                .map(Offer::of)
                .filter(offer ->
                        manifest(name).map(Manifest::parse).equals(Optional.of(Manifest.parse(offer.manifest()))))
                .flatMap(Offer::istate);
        if (found.isPresent()) {
            return found;
        }
        // The parent may be of a generation that computes it otherwise, so this is first tried where the answer is
        // known.
        boolean computable = objects.all().stream()
                .anyMatch(object -> istate(reference, object.syntax()::value)
                        .filter(row.all()::contains)
                        .isPresent());
        Optional<String> computed = computable ? istate(reference, this::manifest) : Optional.empty();
        boolean likeOurs = manifest(name).equals(stored(name).ours());
        boolean likeTheirs = manifest(name).equals(stored(name).theirs());
        return computed.or(() -> likeOurs == likeTheirs ? Optional.empty() : likeOurs ? row.ours() : row.theirs());
    }

    /** A manifest names all that a parent offers, and so gives its istate wherever a value is at hand for each row. */
    private Optional<String> istate(String reference, Function<String, Optional<Bytes>> manifestOf) {
        Function<String, Map<String, String>> rowsOf = name ->
                Manifest.parse(manifestOf.apply(name).orElse(Bytes.EMPTY)).hashes();
        List<String> reached = new ArrayList<>(List.of(Attributes.PARENT + reference));
        for (int i = 0; i < reached.size(); i++) {
            rowsOf.apply(reached.get(i)).keySet().stream()
                    .filter(name -> name.startsWith(Attributes.PARENT) && !reached.contains(name))
                    .forEach(reached::add);
        }
        List<String> parents =
                reached.stream().skip(1).map(Names::local).sorted(Names.ORDER).toList();
        PerlObject ours = objects.ours().orElseThrow();
        List<Map<String, Bytes>> sources = new ArrayList<>(List.of(values));
        objects.all().forEach(object -> sources.add(object.attributes()));
        surroundings.parent(ours, reference).ifPresent(parent -> sources.add(parent.attributes()));
        SortedMap<String, Bytes> offered = new TreeMap<>(Names.ORDER);
        for (Map.Entry<String, String> row : rowsOf.apply(reached.get(0)).entrySet()) {
            Optional<Bytes> value = sources.stream()
                    .flatMap(source -> Stream.ofNullable(source.get(row.getKey())))
                    .filter(candidate -> Manifest.isHashOf(row.getValue(), candidate))
                    .findFirst();
            if (row.getKey().startsWith(Attributes.PARENT)) {
                continue;
            } else if (value.isEmpty()) {
                return Optional.empty();
            }
            offered.put(row.getKey(), value.get());
        }
        return Optional.of(StateScheme.istate(ours.hash(), offered, parents));
    }

    private static Map<String, String> mergeRows(
            Versions<Map<String, String>> tables, BiFunction<String, Versions<String>, Optional<String>> settle) {
        Map<String, String> rows = new TreeMap<>(Names.ORDER);
        tables.all().stream()
                .flatMap(table -> table.keySet().stream())
                .distinct()
                .forEach(key -> {
                    Versions<String> row = row(tables, key);
                    (row.bothChanged() ? settle.apply(key, row) : row.changed())
                            .ifPresent(value -> rows.put(key, value));
                });
        return rows;
    }

    private static Versions<String> row(Versions<Map<String, String>> tables, String key) {
        return tables.part(table -> Optional.ofNullable(table.get(key)));
    }

    private Versions<Bytes> stored(String name) {
        return objects.part(object -> object.syntax().value(name));
    }

    private Versions<Map<String, String>> cache(String name) {
        return stored(name).part(text -> Optional.of(cacheRows(text)));
    }

    private static Map<String, String> cacheRows(Bytes text) {
        Map<String, String> rows = new HashMap<>();
        Names.decode(text.latin1()).lines().filter(row -> !row.isBlank()).forEach(row -> {
            int space = row.lastIndexOf(' ');
            rows.put(space < 0 ? row : row.substring(0, space), space < 0 ? "" : row.substring(space + 1));
        });
        return rows;
    }

    private Optional<Bytes> cacheText(String name, Map<String, String> rows) {
        Versions<Bytes> texts = stored(name);
        String text = rows.entrySet().stream()
                .map(row -> row.getKey() + " " + row.getValue())
                .collect(Collectors.joining("\n"));
        return Stream.concat(texts.changed().stream(), texts.sides().stream())
                .filter(same -> cacheRows(same).equals(rows))
                .findFirst()
                .or(() ->
                        Optional.of(Bytes.ofLatin1(Names.encode(text.strip()))).filter(any -> !rows.isEmpty()));
    }
}
