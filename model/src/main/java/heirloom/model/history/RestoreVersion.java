package heirloom.model.history;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import java.nio.file.Path;

/**
 * Gives an open file an earlier version, as a step that can be undone.
 *
 * @param part the one part to put back, or the empty string for the whole file
 */
public record RestoreVersion(Path key, FileVersions.Past past, String part) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        OpenFile<?> file = snapshot.require(key);
        String description = "Restore " + (part.isEmpty() ? file.label() : part) + " from " + past.when();
        Bytes restored = new FileVersions(snapshot.workspace(), file.path(), file.editedBytes()).restored(past, part);
        return Proposal.of(
                description,
                new Rewrite<>(file, Preview.NONE, (document, choices) -> document.replace(description, restored)));
    }

    @Override
    public String participle() {
        return "restored";
    }
}
