package heirloom.model.outline;

import heirloom.model.Member;

/** What sort of thing an address is. The window has an icon for each. */
public enum Symbol {
    OBJECT,
    CLASS,
    ROLE,
    NAMESPACE,
    OWN,
    INHERITED,
    /** An inherited value that was changed, which may be a surprise. */
    DIVERGENT,
    /** A method that hides an inherited one, which is ordinary. */
    OVERRIDE,
    ATTRIBUTE,
    /** A method that is made as its class loads. */
    GENERATED,
    /** A method with a {@code before}, {@code after} or {@code around}. */
    WRAPPED,
    IMPORTED,
    /** What an object maintains for itself. */
    BOOKKEEPING,
    /** A value that the object has encrypted. */
    LOCKED,
    /** Some of a class's members. */
    GROUP,
    SOURCE,
    VARIABLE;

    public static Symbol of(Member.Status status) {
        return switch (status) {
            case OWN -> OWN;
            case INHERITED -> INHERITED;
            case DIVERGENT -> DIVERGENT;
        };
    }
}
