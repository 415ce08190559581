package heirloom.model.family;

import heirloom.model.RefusedException;
import heirloom.model.objects.LoadedParent;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Plans that change what an object calls its parents, and none of what it has from them. */
final class ParentNames {
    private final PerlObject object;
    private final Relatives relatives;
    private final List<ObjectParent> parents;
    private final List<String> merged = new ArrayList<>();
    private final Map<String, LoadedParent> result = new LinkedHashMap<>();

    ParentNames(PerlObject object, Relatives relatives) {
        this.object = object;
        this.relatives = relatives;
        parents = ObjectParent.of(object, relatives);
        object.parents().forEach(reference -> result.put(reference, relatives.parent(object, reference)));
    }

    Plan merge() throws RefusedException {
        PlanBuilder plan = new PlanBuilder("Merge the manifests of " + object.name() + "'s parents", object);
        for (ObjectParent parent : parents) {
            if (!parent.otherNames().isEmpty()) {
                plan.note("parent " + parent.name() + " keeps that name, and takes in the "
                        + (parent.otherNames().size() == 1 ? "manifest of " : "manifests of ")
                        + String.join(" and ", parent.otherNames()));
                plan.rename(parent, parent.name(), parent.identityIn(object));
                result.keySet().removeAll(parent.otherNames());
            }
        }
        return plan.finish(object.isIndirect(), result);
    }

    Plan point(Map<String, PerlObject> files) throws RefusedException {
        Map.Entry<String, PerlObject> first = files.entrySet().iterator().next();
        PlanBuilder plan = new PlanBuilder(
                files.size() == 1
                        ? "Point " + object.name() + "'s parent " + first.getKey() + " at "
                                + relatives.referenceTo(object.file(), first.getValue())
                        : "Point " + files.size() + " parents of " + object.name() + " at their files",
                object);
        List<String> moves = new ArrayList<>();
        for (Map.Entry<String, PerlObject> file : files.entrySet()) {
            moves.add(point(plan, file.getKey(), file.getValue()));
        }
        if (files.size() > 1) {
            plan.note("their new names are " + String.join(", ", moves));
        }
        if (!merged.isEmpty()) {
            plan.note("the manifests under several names become one for " + String.join(", ", merged));
        }
        return plan.finish(object.isIndirect(), result);
    }

    Map<String, PerlObject> missingBeside(String reference, Path file) {
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        Relatives there = relatives.lookingIn(folder);
        Map<String, PerlObject> found = new LinkedHashMap<>();
        Set<Path> taken = new HashSet<>(Set.of(folder.resolve(file.getFileName())));
        for (ObjectParent parent : parents) {
            if (parent.isMissing() && !parent.names().contains(reference)) {
                parent.names().stream()
                        .flatMap(name -> there.parent(object, name).object().stream())
                        .findFirst()
                        .filter(other -> taken.add(other.file()))
                        .ifPresent(other -> found.put(parent.name(), other));
            }
        }
        return found;
    }

    /** Returns the parent's new name. */
    private String point(PlanBuilder plan, String old, PerlObject file) throws RefusedException {
        ObjectParent parent = parents.stream()
                .filter(known -> known.names().contains(old))
                .findFirst()
                .orElseThrow(() -> new RefusedException(object.file(), old + " is not a parent"));
        String reference = relatives.referenceTo(object.file(), file);
        Optional<String> recorded = parent.identityIn(object);
        boolean stranger = recorded.isPresent() && !recorded.equals(file.identity());
        List<String> names = new ArrayList<>(parent.names());
        for (ObjectParent other : parents) {
            boolean sameFile = other.found()
                    .object()
                    .map(relatives::key)
                    .filter(relatives.key(file)::equals)
                    .isPresent();
            if (!other.names().contains(old) && (sameFile || other.names().contains(reference))) {
                // A lost name can be one more for a parent that the object has, unless its identity says otherwise.
                if (!sameFile || stranger || !parent.isMissing()) {
                    throw new RefusedException(object.file(), file.name() + " is a parent already");
                }
                names.addAll(other.names());
            }
        }
        LoadedParent found = new LoadedParent(reference, Optional.of(file), "");
        new OfferCollector(object, relatives).add(found, false);
        if (stranger) {
            plan.note(file.name()
                    + " has another identity than the parent had; look at the next update before applying it");
        }
        if (names.size() > 1) {
            merged.add(file.name());
        }
        plan.rename(
                new ObjectParent(new LoadedParent(parent.name(), Optional.of(file), ""), names),
                reference,
                file.identity());
        result.keySet().removeAll(names);
        result.put(reference, found);
        return reference;
    }
}
