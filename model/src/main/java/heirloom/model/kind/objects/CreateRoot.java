package heirloom.model.kind.objects;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.storage.SafeFile;
import heirloom.model.templates.Templates;
import java.nio.file.Path;

/** Makes a fresh root object, with an identity of its own. */
public record CreateRoot(Path file) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        Bytes root = Templates.root(file).bytes();
        return Proposal.of(
                "New object",
                new FileChange.Write(file, root, SafeFile.Access.PROGRAM, FileChange.Write.Mode.CREATE, Preview.NONE));
    }

    @Override
    public String failure(Snapshot snapshot) {
        return "No object was made";
    }
}
