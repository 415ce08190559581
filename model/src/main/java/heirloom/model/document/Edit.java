package heirloom.model.document;

import heirloom.model.RefusedException;
import java.util.List;

/** One step to undo, for any kind of file. */
public record Edit<T>(String description, Step<T> step) {
    /** Gives the changed version, or refuses. */
    public interface Step<T> {
        Result<T> take(T version) throws RefusedException;
    }

    /** A changed version, and what the user might not expect of it. */
    public record Result<T>(T version, List<String> notes) {}
}
