package heirloom.model.objects;

/** The names that the format gives a meaning. */
final class Attributes {
    static final String IDENTITY = "data::permanent-identity";
    static final String PRELUDE = "bootstrap::initialization";
    static final String STATE = "function::state";
    static final String META = "meta::";
    static final String PARENT = "parent::";

    private Attributes() {}
}
