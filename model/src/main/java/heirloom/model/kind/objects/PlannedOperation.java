package heirloom.model.kind.objects;

import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.graph.DefinitionId;
import heirloom.model.loading.FileRelatives;
import heirloom.model.objects.PerlObject;
import heirloom.model.proposal.Proposal;
import java.util.Optional;

/** An operation on one object that the rules of inheritance plan. */
interface PlannedOperation extends Operation {
    DefinitionId object();

    /** Plans for the object, which has its drafts, and its parents as they are on disk now. */
    Plan plan(Snapshot snapshot, Inheritance inheritance, PerlObject current) throws RefusedException;

    @Override
    default Optional<DefinitionId> target() {
        return Optional.of(object());
    }

    @Override
    default Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<PerlObject> file = ObjectKind.fileOf(snapshot, object());
        FileRelatives relatives = snapshot.workspace().relatives();
        Plan plan = plan(
                snapshot,
                new Inheritance(relatives),
                relatives.refresh(file.edited().current()));
        return Proposal.of(plan.description(), PlanChanges.rewrite(snapshot, file, plan, true));
    }
}
