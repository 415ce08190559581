package heirloom.model.secrets;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides what in a stored copy of a file is the clear text of one object's secrets, and takes that out. */
final class ClearTextFilter {
    /** A shorter value turns up inside other text by chance. */
    private static final int TELLING_LENGTH = 8;

    private final PerlObject object;
    private final List<String> names;

    /** Every value that each name is seen to have had, without the white space at its ends. */
    private final Map<String, Set<String>> values = new HashMap<>();

    ClearTextFilter(PerlObject object, List<String> names) {
        this.object = object;
        this.names = names;
    }

    /** Reads a copy, unless it is damaged or no object. */
    Optional<ObjectFile> parse(Bytes copy) {
        try {
            return Optional.of(ObjectFile.parse(object.file(), copy, false));
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }

    /** Says whether a copy is of the object itself, whatever its file was called then. */
    boolean isSameObject(Bytes copy) {
        return object.identity().filter(copy.latin1()::contains).isPresent()
                && parse(copy).flatMap(ObjectFile::identity).equals(object.identity());
    }

    /** Notes the clear values in a copy of the object. */
    void learn(Bytes copy) {
        parse(copy).ifPresent(file -> file.stored().forEach(this::learn));
    }

    void learn(String name, Bytes value) {
        if (names.contains(name) && !value.latin1().isBlank()) {
            values.computeIfAbsent(name, any -> new HashSet<>())
                    .add(value.latin1().strip());
        }
    }

    /**
     * Says whether an attribute has to go. Besides the secret under its own name, that is a copy of it under another,
     * unless the object still has that copy: then it is no secret, or the user has to remove it first.
     */
    boolean isClearText(String name, Bytes value, boolean own) {
        if (names.contains(name)) {
            return own
                    || values.getOrDefault(name, Set.of())
                            .contains(value.latin1().strip());
        }
        Bytes present = object.attributes().get(name);
        return own && !Secrets.isLocked(name) && holdsValue(value) && (present == null || !holdsValue(present));
    }

    /** Returns the attributes of a copy that have to go. */
    Set<String> clearTextIn(ObjectFile file, boolean own) {
        return ObjectInternals.namesWhere(file, (name, value) -> isClearText(name, value, own));
    }

    /** Says whether a copy that cannot be taken apart has to go whole: a damaged version, or an exported value. */
    boolean taints(Bytes copy, boolean own) {
        String text = copy.latin1();
        if (!own) {
            return allValues().anyMatch(value -> value.length() >= TELLING_LENGTH && value.equals(text.strip()));
        }
        return holdsValue(copy)
                || names.stream()
                        .map(Names::encode)
                        .anyMatch(name ->
                                text.contains("meta::" + Names.namespace(name) + "('" + Names.local(name) + "'"));
    }

    /** Says whether a copy of another file is worth reading: an inherited secret is there under its own name. */
    boolean mayTaint(Bytes copy) {
        String text = copy.latin1();
        return taints(copy, false)
                || values.keySet().stream()
                        .map(name -> Names.encode(Names.local(name)))
                        .anyMatch(local -> local.contains("'") || local.contains("\\") || text.contains(local));
    }

    /** Returns the attributes of the object as it is now that still have the clear text in them. */
    List<String> stillHeld() {
        return object.storedAttributes().entrySet().stream()
                .filter(attribute -> holdsValue(attribute.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private boolean holdsValue(Bytes bytes) {
        String text = bytes.latin1().strip();
        return allValues()
                .anyMatch(value -> value.length() >= TELLING_LENGTH ? text.contains(value) : text.equals(value));
    }

    private Stream<String> allValues() {
        return values.values().stream().flatMap(Set::stream);
    }
}
