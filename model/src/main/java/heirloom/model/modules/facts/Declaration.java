package heirloom.model.modules.facts;

import java.util.List;

/**
 * A statement that gives a package parents, or might.
 *
 * @param list where the list of parents is written
 * @param early whether it takes effect while the file compiles, and so before every one that does not
 * @param doubt why only running the code could tell its effect, or empty
 */
public record Declaration(
        Style style, Effect effect, List<Word> names, Range statement, Range list, boolean early, String doubt) {
    /** The doubt about an {@code extends} in a package that uses no framework by name. */
    public static final String UNKNOWN_EXTENDS = "`extends` comes from a module that is not known";

    /** How it is written. */
    public enum Style {
        ISA,
        BASE,
        PARENT,
        /** {@code use parent -norequire}. */
        PARENT_UNLOADED,
        EXTENDS,
        MOJO,
        /** The names are as written, without the prefix that they imply. */
        COMPONENTS,
        /** {@code class NAME :isa(PARENT)}. */
        ATTRIBUTE,
        EXCEPTION,
        /** A framework's root, for a class with no other parent. */
        ROOT
    }

    /** What it does to the parents so far. */
    public enum Effect {
        SET,
        APPEND,
        /** Appends those that the class does not inherit from yet. */
        APPEND_NEW,
        PREPEND,
        PREPEND_NEW,
        /** Sets them, if there are none. */
        DEFAULT,
        /** Nothing that can be told. */
        UNKNOWN
    }
}
