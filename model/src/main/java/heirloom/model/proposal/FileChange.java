package heirloom.model.proposal;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.storage.SafeFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What a proposal does with one file. */
public sealed interface FileChange permits FileChange.Write, FileChange.Repair, FileChange.LeftOut, Rewrite {
    Path path();

    Preview preview();

    /** Writes a file that is not open. It is written whether or not the proposal is saved, and undo does not take it back. */
    record Write(Path path, Bytes bytes, SafeFile.Access access, Mode mode, Preview preview) implements FileChange {
        /** What must exist already, and what may. */
        public enum Mode {
            CREATE,
            CREATE_WITH_FOLDERS,
            CREATE_OR_REPLACE
        }
    }

    /**
     * Replaces a file that may be too damaged to be open, with bytes that depend on the user's choices, and then opens
     * it. Undo does not take it back; the history does.
     *
     * @param planned what the file must still hold
     */
    record Repair(Path path, Bytes planned, Preview preview, Content content, Map<String, Optional<Bytes>> choices)
            implements FileChange {
        /** Gives the new file, from the value, or none, for each part that the user has decided on. It may try that out beside the locked file. */
        public interface Content {
            Bytes given(Map<String, Optional<Bytes>> choices, SafeFile file) throws RefusedException;
        }

        public Bytes bytes(SafeFile file) throws RefusedException {
            return content.given(choices, file);
        }
    }

    /** Leaves a file as it is, for a reason that does not stop the others. */
    record LeftOut(Path path, Problem reason, Preview preview) implements FileChange {}
}
