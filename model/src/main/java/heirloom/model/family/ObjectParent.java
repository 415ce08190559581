package heirloom.model.family;

import heirloom.model.objects.Evidence;
import heirloom.model.objects.LoadedParent;
import heirloom.model.objects.Manifest;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One parent of an object, under every name that the object has for it.
 *
 * @param found the outcome of looking for it, under the name that serves best
 * @param names all its names, that one first
 */
public record ObjectParent(LoadedParent found, List<String> names) {
    /** Returns an object's parents, each once, in the order of their first names. */
    public static List<ObjectParent> of(PerlObject object, Relatives relatives) {
        return group(
                object,
                Stream.concat(object.parents().stream(), ObjectInternals.syntax(object).loadedParents().stream())
                        .distinct()
                        .map(reference -> relatives.parent(object, reference))
                        .toList(),
                relatives);
    }

    static List<ObjectParent> group(PerlObject object, Collection<LoadedParent> parents, Relatives relatives) {
        Map<Object, List<LoadedParent>> groups = new LinkedHashMap<>();
        for (LoadedParent parent : parents) {
            Object key =
                    parent.object().<Object>map(relatives::key).orElseGet(() -> keyOfMissing(object, parent, parents));
            groups.computeIfAbsent(key, any -> new ArrayList<>()).add(parent);
        }
        return groups.values().stream()
                .map(group -> group.stream().sorted(bestFirst()).toList())
                .map(group -> new ObjectParent(
                        group.get(0),
                        group.stream().map(LoadedParent::reference).toList()))
                .toList();
    }

    /** Returns the name to show, and to keep when its manifests are merged. */
    public String name() {
        return found.reference();
    }

    public List<String> otherNames() {
        return names.subList(1, names.size());
    }

    public boolean isMissing() {
        return found.object().isEmpty();
    }

    /** Returns which file was taken and why, or why none was. */
    public String account() {
        return found.object()
                .map(object -> object.file()
                        + found.evidence().map(why -> " (" + why.words() + ")").orElse(""))
                .orElseGet(() -> "missing: " + found.remark());
    }

    /** Returns the identity that the child recorded under any of its names. */
    public Optional<String> identityIn(PerlObject child) {
        return names.stream()
                .flatMap(name -> ObjectInternals.syntax(child).parentIdentity(name).stream())
                .findFirst();
    }

    /** Returns the last part of a parent's name. */
    public static String fileName(String reference) {
        return reference.replaceFirst(".*/(?=.)", "");
    }

    /** A name by which the object itself finds the file is best, and then one that does not depend on a machine's folders. */
    private static Comparator<LoadedParent> bestFirst() {
        return Comparator.<LoadedParent, Boolean>comparing(
                        parent -> !parent.remark().isEmpty())
                .thenComparing(parent -> parent.reference().contains("/"))
                .thenComparing(parent -> parent.reference().startsWith("/"))
                .thenComparing(
                        parent -> parent.evidence().filter(Evidence::identified).isEmpty())
                .thenComparing(LoadedParent::reference, Names.ORDER);
    }

    /** With no identity to go by, two names are one parent if they end alike and their manifests list much the same. */
    private static String keyOfMissing(PerlObject object, LoadedParent parent, Collection<LoadedParent> all) {
        ObjectFile file = ObjectInternals.syntax(object);
        return file.parentIdentity(parent.reference()).orElseGet(() -> {
            List<String> namesakes = all.stream()
                    .filter(other -> other.object().isEmpty())
                    .map(LoadedParent::reference)
                    .filter(other -> other.equals(parent.reference()) || areAlike(object, other, parent.reference()))
                    .toList();
            return namesakes.stream()
                    .flatMap(other -> file.parentIdentity(other).stream())
                    .findFirst()
                    .orElse("named " + namesakes.get(0));
        });
    }

    private static boolean areAlike(PerlObject object, String one, String other) {
        if (!fileName(one).equals(fileName(other))) {
            return false;
        }
        List<String> first = supplied(object, one);
        List<String> second = supplied(object, other);
        return 2 * first.stream().filter(second::contains).count() > Math.max(first.size(), second.size());
    }

    private static List<String> supplied(PerlObject object, String reference) {
        return Manifest.of(object, reference).hashes().keySet().stream()
                .filter(name -> !name.startsWith(Bookkeeping.PARENT))
                .toList();
    }
}
