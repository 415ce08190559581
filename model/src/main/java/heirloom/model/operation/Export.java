package heirloom.model.operation;

import heirloom.model.Bytes;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.storage.SafeFile;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Writes bytes to a file that the user has chosen, replacing what is there.
 *
 * @param like a file whose readers are the most that a new one may have
 */
public record Export(Path file, Bytes bytes, Optional<Path> like) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) {
        SafeFile.Access access =
                like.map(other -> SafeFile.Access.like(other, false)).orElse(SafeFile.Access.PLAIN);
        return Proposal.of(
                "Export",
                new FileChange.Write(file, bytes, access, FileChange.Write.Mode.CREATE_OR_REPLACE, Preview.NONE));
    }
}
