package heirloom.model.operation;

import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.storage.SafeFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes an open file, with its unsaved changes, to another. The open one stays as it is. */
public record SaveCopy(Path key, Path copy) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<?> file = snapshot.require(key);
        if (ObjectFiles.canonical(copy).equals(key) && Files.exists(copy)) {
            throw new RefusedException(copy, "a copy needs a name of its own");
        }
        SafeFile.Access access = SafeFile.Access.like(key, file.isProgram());
        return Proposal.of(
                "Save a copy",
                new FileChange.Write(
                        copy, file.editedBytes(), access, FileChange.Write.Mode.CREATE_OR_REPLACE, Preview.NONE));
    }
}
