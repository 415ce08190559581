package heirloom.model.evaluator.syntax;

import heirloom.model.perl.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads Perl's operators, by their precedence. */
final class ExpressionParser {
    static final Set<String> MODIFIERS = Set.of("if", "unless", "while", "until", "for", "foreach");

    /** Loosest first. Between the comma and these come assignment and {@code ?:}. */
    private static final List<String> LEVELS = List.of(
            ".. ...",
            "|| //",
            "&&",
            "| ^",
            "&",
            "== != <=> eq ne cmp ~~",
            "< > <= >= lt gt le ge isa",
            "<< >>",
            "+ - .",
            "* / % x",
            "=~ !~",
            "**");

    /** The operand of {@code defined}, {@code ref} and their like binds tighter than a comparison. */
    static final int NAMED_UNARY = 7;

    private static final Map<String, Integer> LEVEL_OF = new HashMap<>();
    private static final Set<String> ASSIGNMENTS =
            Set.of("=", "+=", "-=", "*=", "/=", ".=", "%=", "&=", "|=", "^=", "**=", "||=", "&&=", "//=", "<<=", ">>=");
    private static final Set<String> PREFIXES = Set.of("!", "~", "\\", "-", "+", "++", "--");

    static {
        for (int level = 0; level < LEVELS.size(); level++) {
            for (String operator : LEVELS.get(level).split(" ", -1)) {
                LEVEL_OF.put(operator, level);
            }
        }
    }

    private final TokenReader in;
    private final TermParser terms;

    ExpressionParser(TokenReader in, Parser statements) {
        this.in = in;
        terms = new TermParser(in, this, statements);
    }

    /** Reads a whole expression, which may be empty. */
    Node expression() {
        Node left = conjunction();
        while (in.sees("or") || in.sees("xor")) {
            left = Node.of(Node.Type.BINARY, in.next().equals("or") ? "||" : "xor", left, conjunction());
        }
        return left;
    }

    /** Reads the items of a list that has no brackets. */
    List<Node> items() {
        List<Node> items = new ArrayList<>();
        while (startsTerm()) {
            items.add(assignment());
            if (!in.sees(",") && !in.sees("=>")) {
                break;
            }
            while (in.sees(",") || in.sees("=>")) {
                in.next();
            }
        }
        return items;
    }

    /** Says whether an operand could start here. */
    boolean startsTerm() {
        if (in.done()) {
            return false;
        }
        String next = in.peek();
        if (in.sees(0, Token.Kind.OPERATOR)) {
            return PREFIXES.contains(next) || isFileTest(next);
        }
        boolean operator = MODIFIERS.contains(next)
                || next.equals("or")
                || next.equals("and")
                || next.equals("xor")
                || LEVEL_OF.containsKey(next);
        return !(in.sees(0, Token.Kind.KEYWORD) && operator)
                && !next.equals(")")
                && !next.equals("}")
                && !next.equals("]");
    }

    Node assignment() {
        return in.nested(() -> {
            Node left = binary(0);
            if (in.take("?")) {
                Node first = assignment();
                if (!in.take(":")) {
                    throw new TokenReader.Unparsable();
                }
                return Node.of(Node.Type.CONDITIONAL, "", left, first, assignment());
            }
            return in.sees(0, Token.Kind.OPERATOR) && ASSIGNMENTS.contains(in.peek())
                    ? Node.of(Node.Type.ASSIGNMENT, in.next(), left, assignment())
                    : left;
        });
    }

    Node binary(int lowest) {
        Node left = in.nested(this::unary);
        for (int length = 0; in.sees(0, Token.Kind.OPERATOR) || in.seesName(0); length++) {
            int level = LEVEL_OF.getOrDefault(in.peek(), -1);
            if (level < lowest) {
                break;
            } else if (length > 200) {
                throw new TokenReader.Unparsable();
            }
            left = Node.of(Node.Type.BINARY, in.next(), left, binary(level + 1));
        }
        return left;
    }

    private Node conjunction() {
        Node left = negation();
        while (in.take("and")) {
            left = Node.of(Node.Type.BINARY, "&&", left, negation());
        }
        return left;
    }

    private Node negation() {
        int first = in.at;
        List<Node> items = items();
        boolean single = items.size() == 1 && !in.tokens.is(in.at - 1, ",") && in.at > first;
        return single ? items.get(0) : Node.of(Node.Type.LIST, "", items);
    }

    private Node unary() {
        if (!in.sees(0, Token.Kind.OPERATOR)) {
            if (in.sees("not") && !in.sees(1, "=>")) {
                in.next();
                return Node.of(Node.Type.UNARY, "!", assignment());
            }
            Node term = terms.term();
            return in.sees("++") || in.sees("--") ? Node.of(Node.Type.UNARY, "post" + in.next(), term) : term;
        }
        String operator = in.next();
        if (operator.equals("-") && in.seesName(0) && !in.sees(1, "(") && !in.sees(1, "->")) {
            return Node.literal("-" + in.next());
        } else if (isFileTest(operator)) {
            return in.sees("=>")
                    ? Node.literal(operator)
                    : Node.of(Node.Type.CALL, "stat", startsTerm() ? binary(NAMED_UNARY) : Node.NOTHING);
        } else if (!PREFIXES.contains(operator)) {
            throw new TokenReader.Unparsable();
        }
        Node operand = in.nested(this::unary);
        return operator.equals("+") ? operand : Node.of(Node.Type.UNARY, operator, operand);
    }

    private static boolean isFileTest(String operator) {
        return operator.length() == 2 && operator.charAt(0) == '-' && Character.isLetter(operator.charAt(1));
    }
}
