package heirloom.model.family;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.objects.Offer;
import heirloom.model.objects.PerlObject;
import java.util.Optional;

/**
 * Plans for one attribute that a child has overridden. Each records the parent's present value in the manifest, as an
 * update would, and leaves every other row as it is.
 */
public record Overrides(Relatives relatives) {
    /** Plans to take the parent's value again. */
    public Plan revert(PerlObject child, String name) throws RefusedException {
        return plan("Revert " + name, Difference.Type.CHANGED, child, name);
    }

    /** Plans to keep the override, unless another value is chosen. */
    public Plan merge(PerlObject child, String name) throws RefusedException {
        return plan("Merge " + name, Difference.Type.KEPT, child, name);
    }

    private Plan plan(String description, Difference.Type kind, PerlObject child, String name) throws RefusedException {
        String origin = child.member(name)
                .flatMap(Member::origin)
                .orElseThrow(() -> new RefusedException(child.file(), name + " does not come from a parent"));
        PerlObject parent = relatives
                .parent(child, origin)
                .object()
                .orElseThrow(() -> new RefusedException(child.file(), "parent " + origin + " is missing"));
        Offer offer = Offer.of(parent);
        Bytes theirs = Optional.ofNullable(offer.values().get(name))
                .orElseThrow(() -> new RefusedException(
                        child.file(), "parent " + origin + " no longer passes " + name + " on; update first"));
        PlanBuilder plan = new PlanBuilder(description, child);
        plan.add(
                new Difference(kind, name, origin, child.member(name).map(Member::value), Optional.of(theirs), "", ""));
        Optional.ofNullable(child.attributes().get(Bookkeeping.PARENT + origin))
                .map(manifest -> offer.withRow(manifest, name))
                .ifPresent(manifest -> plan.put(Bookkeeping.PARENT + origin, manifest));
        return plan.finish(child.isIndirect(), new OfferCollector(child, relatives).existing());
    }
}
