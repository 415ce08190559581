package heirloom.model.engine;

/** Hears how far some long work has got, and can stop it. */
public interface Progress {
    Progress NONE = fraction -> {};

    /** Called on the working thread, with a number from 0 to 1. */
    void reached(double fraction);

    default boolean isCancelled() {
        return false;
    }
}
