package heirloom.model.engine;

import heirloom.model.Bytes;
import heirloom.model.proposal.Proposal;
import java.nio.file.Path;
import java.util.List;

/**
 * What carrying a proposal out did.
 *
 * @param saved the open files that were written, in that order
 */
public record Applied(Proposal proposal, List<Saved> saved) {
    /** One file's bytes on disk, before and after. */
    public record Saved(Path key, Bytes before, Bytes after) {}
}
