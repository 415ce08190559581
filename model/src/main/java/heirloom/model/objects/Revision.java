package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The steps of one {@link Change} on their way to a new object, and the rules that they must keep. */
final class Revision {
    private final PerlObject base;
    private final Map<String, Bytes> written = new LinkedHashMap<>();
    private final Set<String> removed = new HashSet<>();
    private final List<String> notes = new ArrayList<>();

    Revision(PerlObject base) throws RefusedException {
        this.base = base;
        Optional<Problem> obstacle = ObjectInternals.obstacle(base);
        if (obstacle.isPresent()) {
            throw new RefusedException(obstacle.get());
        }
    }

    PerlObject base() {
        return base;
    }

    /** Returns a member's value after the steps so far. */
    Optional<Bytes> find(String name) {
        if (written.containsKey(name) || removed.contains(name)) {
            return Optional.ofNullable(written.get(name));
        }
        return name.equals(PerlObject.FREE_DATA)
                ? base.freeData()
                : Optional.ofNullable(base.attributes().get(name));
    }

    Bytes get(String name) throws RefusedException {
        return find(name).orElseThrow(() -> refusal("there is no attribute " + name));
    }

    void put(String name, Bytes value) throws RefusedException {
        if (name.equals(PerlObject.FREE_DATA)) {
            if (base.freeData().isEmpty()) {
                throw refusal("this object's generation keeps no free data");
            }
        } else if (!isNamespace(Names.namespace(name)) || Names.local(name).isEmpty()) {
            throw refusal("`" + name + "` is not an attribute name; write it as namespace::name");
        }
        removed.remove(name);
        written.put(name, value);
    }

    void remove(String name) throws RefusedException {
        get(name);
        if (name.equals(PerlObject.FREE_DATA)) {
            throw refusal("the free data can be emptied, but not removed or renamed");
        } else if (written.remove(name) == null && base.syntax().statement(name) == null) {
            throw refusal(
                    name
                            + " is loaded from a parent at each run, so it cannot be removed from this file; make the file self-contained first");
        }
        removed.add(name);
    }

    static boolean isNamespace(String namespace) {
        return !namespace.isEmpty()
                && namespace.chars().allMatch(c -> Quotes.isWordPart((char) c))
                && !Character.isDigit(namespace.charAt(0));
    }

    RefusedException refusal(String reason) {
        return new RefusedException(base.file(), reason);
    }

    /** Writes the {@code meta::} attributes first, as they say which namespaces the others can use and how. */
    Change.Outcome finish() throws RefusedException {
        Map<String, Bytes> meta = new TreeMap<>();
        Map<String, Bytes> others = new TreeMap<>();
        written.forEach((name, value) -> (name.startsWith(Attributes.META) ? meta : others).put(name, value));
        Bytes data = others.remove(PerlObject.FREE_DATA);
        PerlObject result = Rewriter.splice(base, admit(base, meta), Set.of());
        result = Rewriter.splice(result, admit(result, others), removed);
        if (data != null && !Optional.of(data).equals(base.freeData())) {
            result = Rewriter.withFreeData(result, data);
        }
        if (result.bytes().equals(base.bytes())) {
            return new Change.Outcome(base, notes);
        }
        checkRemovals(result);
        checkNamespaces(result);
        if (!StateScheme.sameCode(base.attributes(), result.attributes())
                && result.header().has(Header.Field.STATE)
                && StateScheme.recognise(result.attributes()).isEmpty()) {
            notes.add("the code that computes the state changed; the header assumes that it still gives the same hash");
        }
        return new Change.Outcome(Rewriter.stamp(result), notes);
    }

    /** Returns the values that differ from the object's, as it would save them, or refuses one that it could not. */
    private Map<String, Bytes> admit(PerlObject object, Map<String, Bytes> values) throws RefusedException {
        OwnWriter writer = new OwnWriter(object);
        List<String> namespaces = object.namespaceNames();
        Map<String, Bytes> admitted = new HashMap<>();
        for (Map.Entry<String, Bytes> entry : values.entrySet()) {
            String name = entry.getKey();
            Bytes old = object.attributes().get(name);
            Bytes value = object.asSaved(name, entry.getValue());
            if (value.equals(old) || entry.getValue().equals(old)) {
                continue;
            } else if (!namespaces.contains(Names.namespace(name))) {
                throw refusal("namespace " + Names.namespace(name) + " is not defined; define it first, in meta::type::"
                        + Names.namespace(name));
            }
            Optional<String> objection = (old == null ? writer.objectionToName(name) : Optional.<String>empty())
                    .or(() -> writer.objectionToValue(value));
            if (objection.isPresent()) {
                throw refusal(name + " is refused: " + objection.get());
            } else if (name.equals(Attributes.IDENTITY) && !Rewriter.fitsHeader(value.latin1())) {
                throw refusal(name + " is refused: it goes into the header, so it must be one word with no line break");
            } else if (name.equals(Attributes.PRELUDE)) {
                notes.add("the head of the file will follow " + name + " at the object's own next save");
            }
            admitted.put(name, value);
        }
        return admitted;
    }

    private void checkRemovals(PerlObject result) throws RefusedException {
        for (String name : removed) {
            boolean supplied = result.attributes().containsKey(name);
            if (name.equals(Attributes.IDENTITY) && base.header().has(Header.Field.ID)) {
                throw refusal(name + " cannot be removed: the header holds it, and children find the object by it");
            } else if (!supplied && OwnWriter.needs(name)) {
                throw refusal(name + " cannot be removed: the object could not load or save without it");
            } else if (supplied) {
                notes.add(name + " is still there, with the value that a parent gives it at each run");
            }
        }
    }

    private void checkNamespaces(PerlObject result) throws RefusedException {
        Optional<String> user = CheckedObject.newlyUndefined(result, base).flatMap(Problem::member);
        if (user.isPresent()) {
            throw refusal("Perl could not load the result: " + user.get() + " needs namespace "
                    + Names.namespace(user.get()) + ", which would not be defined");
        }
    }
}
