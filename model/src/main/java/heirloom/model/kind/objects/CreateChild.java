package heirloom.model.kind.objects;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.PerlObject;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.storage.SafeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Makes a new object that inherits from another, as that is saved. */
public record CreateChild(DefinitionId parent, Path file, boolean indirect) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        if (Files.exists(file)) {
            throw new RefusedException(file, "it already exists");
        }
        OpenFile<PerlObject> above = ObjectKind.fileOf(snapshot, parent);
        Plan plan = new Inheritance(snapshot.workspace().relatives())
                .child(above.document().saved(), file, indirect);
        Bytes bytes = plan.change(Map.of()).applyTo(plan.object()).object().bytes();
        Preview preview = Preview.of(String.valueOf(file.getFileName()), plan.entries(), plan.notes());
        return Proposal.of(
                plan.description(),
                new FileChange.Write(
                        file, bytes, SafeFile.Access.like(above.path(), true), FileChange.Write.Mode.CREATE, preview));
    }

    @Override
    public String failure(Snapshot snapshot) {
        return "No child was made";
    }
}
