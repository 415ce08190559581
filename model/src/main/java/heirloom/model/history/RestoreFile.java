package heirloom.model.history;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.SourceNames;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.storage.SafeFile;
import java.nio.file.Path;

/**
 * Writes an earlier version to a file that is not open, and that may be damaged or gone.
 *
 * @param number the version's place in {@link FileVersions}
 * @param part the one part to put back, or the empty string for the whole file
 */
public record RestoreFile(Path file, int number, String part) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        FileVersions versions = FileVersions.onDisk(snapshot.workspace(), file);
        Bytes bytes = versions.restored(versions.get(number), part);
        SafeFile.Access access = ObjectFiles.isModule(file, bytes) && !SourceNames.isCommand(file, bytes)
                ? SafeFile.Access.PRIVATE
                : SafeFile.Access.PRIVATE_PROGRAM;
        return Proposal.of(
                "Restore",
                new FileChange.Write(file, bytes, access, FileChange.Write.Mode.CREATE_OR_REPLACE, Preview.NONE));
    }
}
