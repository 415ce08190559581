package heirloom.model.evaluator.syntax;

import java.util.List;

/**
 * One expression or statement.
 *
 * @param start where it starts in its source; kept only for statements and subs
 */
public record Node(Type type, String text, List<Node> parts, int start, int end) {
    /** The sorts of node, each with what its text and parts are. */
    public enum Type {
        /** The text is its value. */
        LITERAL,
        /** A string whose variables are yet to be filled in. */
        TEMPLATE,
        /** The text is the operator and the flags; the parts are the pattern and any replacement, as templates. */
        REGEX,
        LIST,
        /** The text is the sigil and the name. */
        VARIABLE,
        /** The text is the sigil; the part gives a reference or a name. */
        DEREFERENCE,
        /** An array or a hash, and one index. The text is the opening bracket. */
        ELEMENT,
        /** The same with any number of indexes. */
        SLICE,
        /** A list, and indexes into it. */
        LIST_SLICE,
        /** The text is {@code my}, {@code our}, {@code state} or {@code local}. */
        DECLARATION,
        NEW_ARRAY,
        NEW_HASH,
        /** The text is its name, if it has one. The parts are the {@code use} statements in its body. */
        SUB,
        /** The text is the function's name; the parts are its arguments. */
        CALL,
        /** The code, and then its arguments. */
        CODE_CALL,
        /** The invocant, the method, and then its arguments. */
        METHOD_CALL,
        UNARY,
        BINARY,
        ASSIGNMENT,
        /** The condition and both branches, of an {@code if} or of {@code ?:}. */
        CONDITIONAL,
        BLOCK,
        /** The text is the phase, such as {@code BEGIN}. */
        PHASE,
        /** The variable, the list and the body. */
        FOREACH,
        /** The condition and the body. */
        WHILE,
        /** The text is its name; the part, if there is one, is its block. */
        PACKAGE,
        /** The text is {@code use} or {@code no}. The parts are the module, and the list if one is given. */
        USE,
        /** Something whose value cannot be known. The text is its source, if that could have an effect. */
        OPAQUE
    }

    static final Node NOTHING = of(Type.LIST, "");
    static final Node UNKNOWN = of(Type.OPAQUE, "");

    public static Node of(Type type, String text, Node... parts) {
        return of(type, text, List.of(parts));
    }

    public static Node of(Type type, String text, List<Node> parts) {
        return new Node(type, text, parts, 0, 0);
    }

    public static Node literal(String text) {
        return of(Type.LITERAL, text);
    }

    public static Node variable(String name) {
        return of(Type.VARIABLE, name);
    }

    public Node part(int index) {
        return parts.get(index);
    }

    public List<Node> partsFrom(int index) {
        return parts.subList(Math.min(index, parts.size()), parts.size());
    }

    public boolean is(Type wanted, String spelling) {
        return type == wanted && text.equals(spelling);
    }

    /** Returns the sigil of a variable or a dereference, or a space. */
    public char sigil() {
        return type == Type.VARIABLE || type == Type.DEREFERENCE ? text.charAt(0) : ' ';
    }

    Node at(int from, int to) {
        return new Node(type, text, parts, from, to);
    }
}
