package heirloom.model.family;

import heirloom.model.RefusedException;
import heirloom.model.objects.LoadedParent;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.Offer;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the offers of some parents of one object, and of the ancestors that they bring in, ancestors first. */
final class OfferCollector {
    final Map<String, Offer> offers = new LinkedHashMap<>();

    /** Why each parent that could not be used was not, by reference. */
    final Map<String, String> missing = new LinkedHashMap<>();

    /** The identity recorded for each parent: by the object, or for a new ancestor by the parent that brings it in. */
    final Map<String, String> identities = new HashMap<>();

    private final PerlObject object;
    private final Relatives relatives;
    private final Map<String, LoadedParent> existing = new LinkedHashMap<>();
    private final Map<String, PerlObject> entered = new HashMap<>();
    private final List<PerlObject> trail = new ArrayList<>();
    private final Map<Path, LoadedParent> sources = new LinkedHashMap<>();
    private final List<ObjectParent> parents;

    OfferCollector(PerlObject object, Relatives relatives) {
        this.object = object;
        this.relatives = relatives;
        for (String reference : object.parents()) {
            existing.put(reference, relatives.parent(object, reference));
            expect(object, reference);
        }
        parents = ObjectParent.group(object, existing.values(), relatives);
    }

    /** Returns the parents that the object has, each once. */
    List<ObjectParent> parents() {
        return parents;
    }

    /** Returns the parent that has this among its names. */
    Optional<ObjectParent> parentCalled(String reference) {
        return parents.stream()
                .filter(parent -> parent.names().contains(reference))
                .findFirst();
    }

    /** Returns how the file of each offer was found. */
    List<LoadedParent> sources() {
        return List.copyOf(sources.values());
    }

    /** Says whether what was found has another identity than the one recorded for that parent. */
    boolean isReplaced(LoadedParent parent) {
        String recorded = identities.get(parent.reference());
        return recorded != null
                && parent.object()
                        .flatMap(PerlObject::identity)
                        .filter(actual -> !actual.equals(recorded))
                        .isPresent();
    }

    Map<String, LoadedParent> existing() {
        return existing;
    }

    /** Returns the names under which this file is a parent already. */
    List<String> namesOf(PerlObject parent) {
        return existing.values().stream()
                .filter(known ->
                        known.object().filter(found -> isSame(found, parent)).isPresent())
                .map(LoadedParent::reference)
                .toList();
    }

    /** Adds a parent. With {@code refresh}, ancestors that the object has already are added too. */
    void add(LoadedParent loaded, boolean refresh) throws RefusedException {
        String reference = loaded.reference();
        Optional<String> fault = loaded.object().isEmpty()
                ? Optional.of(loaded.remark())
                : ObjectInternals.obstacle(loaded.object().get())
                        .map(problem -> "it cannot be read in full: " + problem.message());
        if (fault.isPresent()) {
            if (!entered.containsKey(reference)) {
                missing.putIfAbsent(reference, fault.get());
            }
            return;
        }
        PerlObject parent = loaded.object().orElseThrow();
        refuseCycle(parent);
        if (entered.putIfAbsent(reference, parent) != null) {
            return;
        }
        missing.remove(reference);
        sources.putIfAbsent(
                relatives.key(parent),
                parentCalled(reference)
                        .filter(known -> !known.isMissing())
                        .map(ObjectParent::found)
                        .orElse(loaded));
        Offer offer = Offer.of(parent);
        trail.add(parent);
        for (String above : parent.parents()) {
            addAncestor(parent, above, refresh);
        }
        trail.remove(trail.size() - 1);
        offers.put(reference, offer);
    }

    private void addAncestor(PerlObject parent, String reference, boolean refresh) throws RefusedException {
        LoadedParent theirs = relatives.parent(parent, reference);
        if (theirs.object().isPresent()) {
            refuseCycle(theirs.object().get());
        }
        LoadedParent ours = existing.get(reference);
        Optional<PerlObject> known = ours == null ? Optional.ofNullable(entered.get(reference)) : ours.object();
        if (known.isPresent()
                && theirs.object().isPresent()
                && !isKin(known.get(), theirs.object().get())) {
            throw new RefusedException(
                    object.file(),
                    parent.name() + " brings in a parent called " + reference
                            + ", and here that name stands for another object; if that one has taken its place, run `"
                            + Inheritance.ACCEPT_COMMAND + "`");
        } else if (ours != null && refresh) {
            // A parent may know the way to an ancestor that is lost from here, but cannot put another in its place.
            add(ours.object().isEmpty() && theirs.object().isPresent() && !isReplaced(theirs) ? theirs : ours, true);
        } else if (ours == null) {
            Optional<LoadedParent> alias = underAnotherName(parent, theirs);
            if (alias.isEmpty()) {
                expect(parent, reference);
                add(theirs, refresh);
            } else if (refresh) {
                add(alias.get().object().isPresent() ? alias.get() : renamed(theirs, alias.get()), true);
            }
        }
    }

    /** Finds an ancestor that the object has, or is about to have, under another name than this parent has for it. */
    private Optional<LoadedParent> underAnotherName(PerlObject parent, LoadedParent theirs) {
        Optional<String> identity = theirs.object()
                .flatMap(PerlObject::identity)
                .or(() -> ObjectInternals.syntax(parent).parentIdentity(theirs.reference()));
        List<LoadedParent> known = Stream.concat(parents.stream().map(ObjectParent::found), sources.values().stream())
                .toList();
        return known.stream()
                .filter(ours -> ours.object().isPresent()
                        && theirs.object().isPresent()
                        && isSame(ours.object().get(), theirs.object().get()))
                .findFirst()
                .or(() -> known.stream()
                        .filter(ours -> identity.isPresent()
                                && identity.equals(ours.object()
                                        .flatMap(PerlObject::identity)
                                        .or(() -> Optional.ofNullable(identities.get(ours.reference())))))
                        .findFirst());
    }

    private static LoadedParent renamed(LoadedParent theirs, LoadedParent ours) {
        return theirs.object().isEmpty()
                ? ours
                : new LoadedParent(ours.reference(), theirs.object(), theirs.remark(), theirs.evidence());
    }

    private void expect(PerlObject child, String reference) {
        ObjectInternals.syntax(child)
                .parentIdentity(reference)
                .ifPresent(identity -> identities.putIfAbsent(reference, identity));
    }

    private void refuseCycle(PerlObject parent) throws RefusedException {
        List<PerlObject> path = new ArrayList<>(List.of(object));
        path.addAll(trail);
        if (path.stream().anyMatch(step -> isSame(step, parent))) {
            path.add(parent);
            throw new RefusedException(
                    object.file(),
                    path.size() == 2
                            ? "an object cannot be its own parent"
                            : "that makes a cycle: "
                                    + path.stream().map(PerlObject::name).collect(Collectors.joining(" \u2192 ")));
        }
    }

    private boolean isSame(PerlObject one, PerlObject other) {
        return relatives.key(one).equals(relatives.key(other));
    }

    /** Two copies of one object are kin, though not the same file. */
    private boolean isKin(PerlObject one, PerlObject other) {
        return isSame(one, other)
                || (one.identity().isPresent() && one.identity().equals(other.identity()));
    }
}
