package heirloom.model.evaluator;

/** The limits on evaluating one file. Past one of them, the statement at hand is given up. */
public final class Budget {
    /** For the whole file, counting each node that is evaluated and each value that is copied. */
    public static final int STEPS = 400_000;

    /** For one call that the file makes. */
    public static final int STEPS_FOR_A_CALL = 60_000;

    /** Of expressions and calls together. */
    public static final int DEEPEST = 120;

    public static final int LONGEST_STRING = 100_000;

    int left = STEPS;
    int floor;
    int depth;

    /** A limit was reached. */
    static final class Exhausted extends RuntimeException {
        Exhausted() {
            super(null, null, false, false);
        }
    }

    Budget() {}

    void spend(int steps) {
        left -= steps;
        if (left < floor) {
            throw new Exhausted();
        }
    }
}
