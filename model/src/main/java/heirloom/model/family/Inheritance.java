package heirloom.model.family;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.objects.AttributeTableRewrite;
import heirloom.model.objects.LoadedParent;
import heirloom.model.objects.Manifest;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.Offer;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Plans changes of family. The rules are in docs/inheritance.md. */
public record Inheritance(Relatives relatives) {
    /** The command for {@link #updateAccepting}, as messages name it. */
    public static final String ACCEPT_COMMAND = "heirloom update --accept-new-parents";

    /** Plans a copy of the parent in another file, with a new identity, linked to the parent. */
    public Plan child(PerlObject parent, Path file, boolean indirect) throws RefusedException {
        requireWhole(parent);
        PlanBuilder plan =
                new PlanBuilder("New child of " + parent.name(), AttributeTableRewrite.relocate(parent, file));
        String reference = relatives.referenceTo(file, parent);
        if (parent.parents().contains(reference)) {
            throw new RefusedException(
                    file,
                    parent.name() + " has a parent called " + reference + " itself; put the child in another folder");
        }
        plan.put(Bookkeeping.IDENTITY, Bytes.ofUtf8(AttributeTableRewrite.freshIdentity(parent)));
        requireManifests(parent, parent);
        Offer offer = Offer.of(parent);
        plan.record(reference, offer);
        plan.describe(offer.values().keySet(), reference);
        Map<String, LoadedParent> parents = new LinkedHashMap<>(new OfferCollector(parent, relatives).existing());
        parents.put(reference, found(reference, parent));
        return plan.finish(indirect, parents);
    }

    /** Plans to take what a parent and its ancestors offer. If it is a parent that has moved, points at it instead. */
    public Plan link(PerlObject object, PerlObject parent) throws RefusedException {
        OfferCollector collector = new OfferCollector(object, relatives);
        String reference = relatives.referenceTo(object.file(), parent);
        for (LoadedParent known : collector.existing().values()) {
            boolean same = collector.namesOf(parent).contains(known.reference());
            Optional<String> identity = ObjectInternals.syntax(object).parentIdentity(known.reference());
            boolean alike = ("/" + known.reference()).endsWith("/" + parent.name())
                    || (identity.isPresent() && identity.equals(parent.identity()));
            boolean lost = known.object().isEmpty() && alike;
            if (lost || (same && !known.remark().isEmpty() && !known.reference().equals(reference))) {
                return point(object, known.reference(), parent);
            } else if (same) {
                throw new RefusedException(object.file(), parent.name() + " is a parent already");
            } else if (known.reference().equals(reference)) {
                throw new RefusedException(object.file(), "it has another parent called " + reference);
            }
        }
        requireWhole(object);
        requireWhole(parent);
        requireManifests(object, parent);
        collector.add(found(reference, parent), false);
        PlanBuilder plan = new PlanBuilder("Link " + object.name() + " to " + parent.name(), object);
        parent.members().stream()
                .filter(member -> member.status() == Member.Status.DIVERGENT
                        && !member.name().startsWith(Bookkeeping.PARENT))
                .forEach(member -> plan.note(
                        parent.name() + " overrides " + member.name() + ", but an override is not passed on"));
        return plan.take(collector);
    }

    /** Plans to take what every parent offers now. A missing parent is left as it is. */
    public Plan update(PerlObject object) throws RefusedException {
        requireWhole(object);
        OfferCollector collector = new OfferCollector(object, relatives);
        PlanBuilder plan = new PlanBuilder("Update " + object.name(), object);
        for (LoadedParent parent : collector.existing().values()) {
            collector.add(parent, true);
        }
        return plan.take(collector);
    }

    /** Plans an update in which another object in a parent's place becomes that parent. A note names each. */
    public Plan updateAccepting(PerlObject object) throws RefusedException {
        Relatives accepting = relatives.accepting();
        return new Inheritance(accepting).update(accepting.refresh(object));
    }

    /** Returns the parents in whose place {@link #updateAccepting} would take another object. */
    public List<String> replacedParents(PerlObject object) {
        OfferCollector collector = new OfferCollector(object, relatives.accepting());
        return collector.existing().values().stream()
                .filter(collector::isReplaced)
                .map(LoadedParent::reference)
                .toList();
    }

    /** Plans to drop a parent, and what only it supplied. Its own parents stay. */
    public Plan unlink(PerlObject object, String reference) throws RefusedException {
        OfferCollector collector = new OfferCollector(object, relatives);
        ObjectParent parent = collector
                .parentCalled(reference)
                .orElseThrow(() -> new RefusedException(object.file(), reference + " is not a parent"));
        LoadedParent leaving = parent.found();
        List<String> names = parent.names();
        Map<String, LoadedParent> staying = new LinkedHashMap<>(collector.existing());
        staying.keySet().removeAll(names);
        for (LoadedParent other : staying.values()) {
            boolean brings = (other.object().isPresent() && leaving.object().isPresent())
                    ? !new OfferCollector(other.object().get(), relatives)
                            .namesOf(leaving.object().get())
                            .isEmpty()
                    : names.stream()
                            .map(name -> Bookkeeping.PARENT + name)
                            .anyMatch(Manifest.of(object, other.reference())::lists);
            if (brings) {
                throw new RefusedException(
                        object.file(),
                        other.reference() + " still brings " + reference + " in; unlink that first"
                                + (names.size() > 1
                                        ? ". To keep the parent under one name, run `heirloom merge-parents`"
                                        : ""));
            }
        }
        PlanBuilder plan = new PlanBuilder("Unlink " + object.name() + " from " + reference, object);
        Manifest manifest = MergedManifest.of(object, parent);
        List<Manifest> others = staying.keySet().stream()
                .map(other -> Manifest.of(object, other))
                .toList();
        Set<String> supplied = new TreeSet<>(manifest.hashes().keySet());
        // An indirect file also has what the parent has gained since the manifest was written.
        leaving.object().stream()
                .flatMap(found -> Offer.of(found).values().keySet().stream())
                .filter(name -> !plan.isStored(name))
                .forEach(supplied::add);
        for (String name : supplied) {
            Bytes mine = object.attributes().get(name);
            if (mine != null
                    && !name.startsWith(Bookkeeping.PARENT)
                    && others.stream().noneMatch(other -> other.lists(name))) {
                boolean unchanged = manifest.matches(name, mine)
                        || !plan.isStored(name)
                        || leaving.object()
                                .map(found -> found.attributes().get(name))
                                .filter(mine::equals)
                                .isPresent();
                plan.add(new Difference(
                        unchanged ? Difference.Type.REMOVED : Difference.Type.KEPT,
                        name,
                        reference,
                        Optional.of(mine),
                        Optional.empty(),
                        "",
                        unchanged ? "" : "changed here, so it becomes own"));
            }
        }
        names.forEach(plan::forget);
        return plan.finish(object.isIndirect() && !staying.isEmpty(), staying);
    }

    /** Plans to give a parent, usually a missing one, the name of this file in place of all that it has. No other attribute changes. */
    public Plan point(PerlObject object, String old, PerlObject parent) throws RefusedException {
        return point(object, Map.of(old, parent));
    }

    /** Plans the same for several parents at once. */
    public Plan point(PerlObject object, Map<String, PerlObject> files) throws RefusedException {
        return new ParentNames(object, relatives).point(files);
    }

    /** Plans to leave each parent that has several names one of them, and one manifest. No other attribute changes. */
    public Plan mergeNames(PerlObject object) throws RefusedException {
        return new ParentNames(object, relatives).merge();
    }

    /** Returns the object's other missing parents that are in the folder of this file, by their names in the object. */
    public Map<String, PerlObject> missingBeside(PerlObject object, String reference, Path file) {
        return new ParentNames(object, relatives).missingBeside(reference, file);
    }

    /** Plans to change between a self-contained file and an indirect one. */
    public Plan convert(PerlObject object, boolean indirect) throws RefusedException {
        requireWhole(object);
        if (indirect && object.parents().isEmpty()) {
            throw new RefusedException(object.file(), "it has no parent to load its attributes from");
        }
        PlanBuilder plan =
                new PlanBuilder("Make " + object.name() + (indirect ? " indirect" : " self-contained"), object);
        return plan.finish(indirect, new OfferCollector(object, relatives).existing());
    }

    private static void requireManifests(PerlObject object, PerlObject parent) throws RefusedException {
        boolean hasManifests = object.namespaceNames().contains("parent")
                || parent.namespaceNames().contains("parent");
        if (!hasManifests) {
            throw new RefusedException(
                    object.file(),
                    parent.name() + " is from before objects had parents: it has no namespace for manifests");
        }
    }

    private static LoadedParent found(String reference, PerlObject parent) {
        return new LoadedParent(reference, Optional.of(parent), "");
    }

    private static void requireWhole(PerlObject object) throws RefusedException {
        Optional<Problem> obstacle = ObjectInternals.obstacle(object);
        if (obstacle.isPresent()) {
            throw new RefusedException(obstacle.get());
        }
    }
}
