package heirloom.model.evaluator;

/** The constant values. In {@link Value} itself, two threads could deadlock on initializing them. */
public final class Values {
    public static final Value UNKNOWN = new Value.Unknown(Value.HOLE);
    public static final Value UNDEF = Value.Special.UNDEF;

    /** In a list, any number of unknown values. */
    public static final Value MANY = Value.Special.MANY;

    public static final Value TRUE = new Value.Text("1");
    public static final Value FALSE = new Value.Text("");

    private Values() {}
}
