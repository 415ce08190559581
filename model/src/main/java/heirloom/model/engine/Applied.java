package heirloom.model.engine;

import heirloom.model.Bytes;
import heirloom.model.document.OpenFile;
import heirloom.model.proposal.Proposal;
import java.nio.file.Path;
import java.util.List;

/**
 * What carrying a proposal out did.
 *
 * @param saved the open files that were written, in that order
 */
public record Applied(Proposal proposal, List<Saved> saved) {
    /** One file, before and after. Its versions share memory with its relatives', which its bytes would not. */
    public record Saved(OpenFile<?> unsaved, OpenFile<?> written) {
        public Path key() {
            return written.key();
        }

        /** Returns the bytes that were on disk. */
        public Bytes before() {
            return unsaved.savedBytes();
        }

        public Bytes after() {
            return written.savedBytes();
        }
    }
}
