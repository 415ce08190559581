package heirloom.model.kind.objects;

import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.family.Overrides;
import heirloom.model.family.Plan;
import heirloom.model.loading.FileRelatives;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;
import heirloom.model.proposal.Proposal;

/**
 * Sets an override beside its parent's value.
 *
 * @param revert whether to go back to that value, rather than to merge the two
 */
public record ReconcileOverride(Address attribute, boolean revert) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<PerlObject> file = ObjectKind.fileOf(snapshot, attribute.definition());
        FileRelatives relatives = snapshot.workspace().relatives();
        PerlObject child = relatives.refresh(file.edited().current());
        Overrides overrides = new Overrides(relatives);
        Plan plan = revert ? overrides.revert(child, attribute.name()) : overrides.merge(child, attribute.name());
        return Proposal.of(plan.description(), PlanChanges.rewrite(snapshot, file, plan, false))
                .offering(Proposal.Offer.APPLY);
    }

    @Override
    public String failure(Snapshot snapshot) {
        return "There is nothing to compare with";
    }
}
