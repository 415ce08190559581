package heirloom.model.operation;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Applied;
import heirloom.model.engine.BatchOperation;
import heirloom.model.engine.Snapshot;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts back the files that a proposal saved, leaving out any that has changed again since. */
public record RevertSaves(List<Applied.Saved> saves, Map<Path, Problem> refused) implements BatchOperation {

    @Override
    public Proposal propose(Snapshot snapshot) {
        List<FileChange> changes = new ArrayList<>();
        for (Applied.Saved saved : saves) {
            try {
                changes.add(reverting(snapshot.require(saved.key()), saved));
            } catch (RefusedException e) {
                changes.add(new FileChange.LeftOut(saved.key(), e.problem(), Preview.NONE));
            }
        }
        return Proposal.of("Undo the update", changes);
    }

    @Override
    public BatchOperation leavingOut(Path key, Problem reason) {
        Map<Path, Problem> more = new HashMap<>(refused);
        more.put(key, reason);
        return new RevertSaves(saves, more);
    }

    private <T> FileChange reverting(OpenFile<T> file, Applied.Saved saved) throws RefusedException {
        Problem refusal = refused.get(file.key());
        if (refusal != null) {
            throw new RefusedException(refusal);
        } else if (file.edited().isUnsaved()) {
            throw new RefusedException(file.path(), "it has unsaved changes");
        } else if (!file.savedBytes().equals(saved.after())) {
            throw new RefusedException(file.path(), "it has changed again since; its history has the earlier version");
        }
        Rewrite<T> rewrite = new Rewrite<>(
                file, Preview.NONE, (document, choices) -> document.replace("Undo the update", saved.before()));
        rewrite.result();
        return rewrite;
    }
}
