package heirloom.model.kind.objects;

import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.family.Transfers;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.PerlObject;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import java.util.List;

/** Shows how two objects differ. It offers no change. */
public record CompareObjects(DefinitionId one, DefinitionId other) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<PerlObject> mine = ObjectKind.fileOf(snapshot, one);
        OpenFile<PerlObject> theirs = ObjectKind.fileOf(snapshot, other);
        Preview preview = Preview.of(
                mine.label(),
                Transfers.between(mine.document().current(), theirs.document().current()),
                List.of());
        return Proposal.of(
                        "From " + mine.label() + " to " + theirs.label(),
                        new Rewrite<>(mine, preview, (document, choices) -> document))
                .offering();
    }

    @Override
    public String participle() {
        return "compared";
    }
}
