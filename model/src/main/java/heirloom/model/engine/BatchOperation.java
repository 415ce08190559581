package heirloom.model.engine;

import heirloom.model.Problem;
import java.nio.file.Path;

/** An operation on many files, which leaves out those that it must refuse rather than giving up. */
public interface BatchOperation extends Operation {
    /** Returns the same operation without a file whose save was refused. */
    BatchOperation leavingOut(Path key, Problem reason);
}
