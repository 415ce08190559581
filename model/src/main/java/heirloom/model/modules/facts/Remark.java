package heirloom.model.modules.facts;

/**
 * Something in a package's code that matters beyond its own statement.
 *
 * @param name the module, method or variable concerned
 * @param detail the version that a {@code use} asks for, or empty
 */
public record Remark(Kind kind, String name, String detail, Range range) {
    /** What was seen. */
    public enum Kind {
        /** A module is loaded, and its {@code import} is called. */
        IMPORT,
        /** A module is loaded, and no more. */
        LOAD,
        ROLE,
        /** A {@code with}, or a modifier such as {@code around}. */
        COMPOSITION,
        /** The package's {@code import} makes its user a class of this framework. */
        FRAMEWORK,
        /** A role, or an abstract class, needs a method of this name. */
        REQUIRED_METHOD,
        /** A keyword such as {@code around}, which is the detail, wraps the method of this name. */
        KEYWORD_MODIFIER,
        PACKAGE_VARIABLE,
        LEXICAL,
        /** A field of a {@code class}, named with its sigil. */
        FIELD,
        /** A method of the package itself is called as the file loads. */
        CLASS_CALL,
        SUPER_CALL,
        BLESS,
        ONE_ARGUMENT_BLESS,
        LEXICAL_ISA
    }
}
