package heirloom.model.diagnostic;

/**
 * Looks for one kind of fault. A check keeps no state of its own.
 *
 * @param <V> the view of a class or an object that it reads
 */
public interface Check<V> {
    /** Returns a few lower-case words with hyphens between them. Once released, a code never changes. */
    String code();

    void run(V view, Findings findings);
}
