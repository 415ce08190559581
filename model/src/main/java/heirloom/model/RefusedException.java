package heirloom.model;

import java.nio.file.Path;

/** A file could not be read, changed or saved, and is as it was. The message is written for the user. */
public class RefusedException extends Exception {
    private final transient Problem problem;

    /** Refuses for a reason that concerns the whole file. */
    public RefusedException(Path file, String reason) {
        this(Problem.error(file, 0, reason));
    }

    /** Refuses because of this problem. */
    public RefusedException(Problem problem) {
        super(problem.toString());
        this.problem = problem;
    }

    /** Returns the file, line and cause. */
    public Problem problem() {
        return problem;
    }
}
