package heirloom.model.proposal;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.storage.SafeFile;
import java.nio.file.Path;

/** What a proposal does with one file. */
public sealed interface FileChange permits FileChange.Write, FileChange.LeftOut, Rewrite {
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

    /** Leaves a file as it is, for a reason that does not stop the others. */
    record LeftOut(Path path, Problem reason, Preview preview) implements FileChange {}
}
