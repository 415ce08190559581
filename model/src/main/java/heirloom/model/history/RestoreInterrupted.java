package heirloom.model.history;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.storage.History;
import heirloom.model.storage.SafeFile;

/** Puts back the version from before a save in place that was cut short. */
public record RestoreInterrupted(History.Interrupted save) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        Bytes old = snapshot.workspace().history().read(save.old());
        return Proposal.of(
                "Restore",
                new FileChange.Write(
                        save.file(),
                        old,
                        SafeFile.Access.PRIVATE_PROGRAM,
                        FileChange.Write.Mode.CREATE_OR_REPLACE,
                        Preview.NONE));
    }
}
