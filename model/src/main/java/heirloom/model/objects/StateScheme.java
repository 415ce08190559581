package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;

/** How one object computes its state and istate. The algorithms are described in docs/format.md. */
record StateScheme(Algorithm algorithm, Hash hash) {
    private static final Map<String, Hash> HASHES = Map.of(
            "78cb7e60",
            Hash.FNV_128_A,
            "b4d41b23",
            Hash.FNV_128_B,
            "a91f73a9",
            Hash.FNV_128,
            "b6293eb8",
            Hash.SHA_256,
            // Heirloom's root.
            "f0142580",
            Hash.SHA_256);

    /** Newest first, which is the order to try them in; each with the fingerprints of its {@code function::state}. */
    enum Algorithm {
        // The second is that of Heirloom's root. A release that changes that code must add to the list.
        S7("f1e1e6d7 20941a5f"),
        S6("a3a4c610"),
        S5("2496c9d9"),
        S4("c461c878"),
        S3V("9fee439f"),
        // The last means to skip virtual namespaces, but passes its arguments the wrong way round.
        S3("f38e320c b1233d19 c0ac40a3"),
        S6X("ecbe9d27"),
        S2X("5e1620e9");

        private final String fingerprints;

        Algorithm(String fingerprints) {
            this.fingerprints = fingerprints;
        }
    }

    /** Returns the object's hash, if its code is one that we know. */
    static Optional<Hash> knownHash(Map<String, Bytes> attributes) {
        return hashFunction(attributes).map(Fingerprint::of).map(HASHES::get);
    }

    /** Returns the scheme that the object's code is known to compute. */
    static Optional<StateScheme> recognise(Map<String, Bytes> attributes) {
        Bytes code = attributes.get(Attributes.STATE);
        if (code != null) {
            String fingerprint = Fingerprint.of(code);
            for (Algorithm algorithm : Algorithm.values()) {
                if (algorithm.fingerprints.contains(fingerprint)) {
                    return knownHash(attributes).map(hash -> new StateScheme(algorithm, hash));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the scheme that gives the hashes in the header, for an object whose code is not known. */
    static Optional<StateScheme> reproduce(PerlObject object) {
        Header header = object.header();
        Optional<String> state = header.value(Header.Field.STATE);
        if (state.isEmpty()) {
            return Optional.empty();
        }
        Hash hash = state.get().length() == 32 ? Hash.FNV_128 : Hash.SHA_256;
        Optional<StateScheme> best = Optional.empty();
        for (Algorithm algorithm : Algorithm.values()) {
            StateScheme scheme = new StateScheme(algorithm, hash);
            if (scheme.state(object).equals(state.get())) {
                if (scheme.istate(object).equals(header.value(Header.Field.ISTATE))) {
                    return Optional.of(scheme);
                }
                best = best.or(() -> Optional.of(scheme));
            }
        }
        return best;
    }

    /** Whether the two objects hold the same code for hashing and for their state. */
    static boolean sameCode(Map<String, Bytes> one, Map<String, Bytes> other) {
        return hashFunction(one).equals(hashFunction(other))
                && one.getOrDefault(Attributes.STATE, Bytes.EMPTY).equals(other.get(Attributes.STATE));
    }

    private static Optional<Bytes> hashFunction(Map<String, Bytes> attributes) {
        return Optional.ofNullable(attributes.get("internal_function::fast_hash"))
                .or(() -> Optional.ofNullable(attributes.get("function::fast_hash")));
    }

    String state(PerlObject object) {
        return switch (algorithm) {
            case S2X -> nameByName(object.attributes());
            case S3 -> chain(object, List.copyOf(object.attributes().keySet()));
            case S3V -> chain(object, concrete(object));
            case S4, S5, S6, S6X, S7 -> {
                Bytes data = object.freeData().orElse(Bytes.EMPTY);
                yield hash.of(data, "|" + chain(object, concrete(object)));
            }
        };
    }

    /** Returns the hash of what the object offers its children, if its generation has one. */
    Optional<String> istate(PerlObject object) {
        List<String> parents = object.parents().stream().map(Names::encode).toList();
        List<String> offered = concrete(object);
        offered.removeIf(name -> !object.namespaces().optionsFor(name).inherit()
                || object.manifests().lists(name)
                || (algorithm != Algorithm.S5 && name.startsWith(Attributes.PARENT)));
        return switch (algorithm) {
            case S2X, S3, S3V, S4 -> Optional.empty();
            case S5 -> Optional.of(chain(object, offered));
            case S6X -> Optional.of(hash.of(String.join("|", parents)));
            case S6, S7 -> Optional.of(withParents(hash, chain(object, offered), parents));
        };
    }

    /** Returns the istate, in the newest generations, of an object that offers these values and has these parents. */
    static String istate(Hash hash, SortedMap<String, Bytes> offered, List<String> parents) {
        String chain = chain(hash, List.copyOf(offered.keySet()), name -> offered.getOrDefault(name, Bytes.EMPTY));
        return withParents(hash, chain, parents.stream().map(Names::encode).toList());
    }

    private static String withParents(Hash hash, String chain, List<String> parents) {
        return hash.of(chain + (parents.isEmpty() ? "" : "|") + String.join("|", parents));
    }

    private static List<String> concrete(PerlObject object) {
        List<String> names = new ArrayList<>(object.attributes().keySet());
        names.removeIf(name -> object.namespaces().optionsFor(name).virtual());
        return names;
    }

    private String chain(PerlObject object, List<String> names) {
        return chain(hash, names, name -> {
            Bytes value = object.attributes().getOrDefault(name, Bytes.EMPTY);
            return algorithm == Algorithm.S7 ? object.asSaved(name, value) : value;
        });
    }

    private static String chain(Hash hash, List<String> names, Function<String, Bytes> values) {
        String x = hash.of(hash.of(Integer.toString(names.size())) + Names.encode(String.join("|", names)));
        for (String name : names) {
            x = hash.of(values.apply(name), "|" + x);
        }
        return x;
    }

    private String nameByName(Map<String, Bytes> attributes) {
        String x = hash.of(Integer.toString(attributes.size()));
        for (String name : attributes.keySet()) {
            x = hash.of(Names.encode(name) + x);
        }
        for (Bytes value : attributes.values()) {
            x = hash.of(value, x);
        }
        return x;
    }
}
