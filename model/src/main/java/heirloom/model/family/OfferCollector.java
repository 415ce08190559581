package heirloom.model.family;

import heirloom.model.RefusedException;
import heirloom.model.objects.LoadedParent;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.Offer;
import heirloom.model.objects.PerlObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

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

    OfferCollector(PerlObject object, Relatives relatives) {
        this.object = object;
        this.relatives = relatives;
        for (String reference : object.parents()) {
            existing.put(reference, relatives.parent(object, reference));
            expect(object, reference);
        }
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
        } else if (ours == null
                && theirs.object().map(this::namesOf).orElse(List.of()).isEmpty()) {
            expect(parent, reference);
            add(theirs, refresh);
        }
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
