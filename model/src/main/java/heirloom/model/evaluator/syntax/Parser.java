package heirloom.model.evaluator.syntax;

import heirloom.model.modules.syntax.Clause;
import heirloom.model.perl.Token;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads Perl's statements. One that it cannot read becomes an opaque node, and the rest go on. */
public final class Parser {
    private static final Set<String> PHASES = Set.of("BEGIN", "UNITCHECK", "CHECK", "INIT", "END");
    private static final Set<String> SUB_WORDS = Set.of("sub", "method", "fun", "func", "classmethod");
    private static final Set<String> SKIPPED_BLOCKS = Set.of("AUTOLOAD", "DESTROY", "ADJUST", "ADJUSTPARAMS", "BUILD");

    private final TokenReader in;
    private final ExpressionParser expressions;

    private Parser(String text, int base) {
        in = new TokenReader(text, base);
        expressions = new ExpressionParser(in, this);
    }

    /** Reads a whole source as a block. The bodies of its subs are left for {@link #body}. */
    public static Node program(String source) {
        return new Parser(source, 0).statements();
    }

    /** Reads the body of a sub. A signature becomes its first statement. */
    public static Node body(String source, Node sub) {
        Parser parser = new Parser(source.substring(sub.start(), sub.end()), sub.start());
        TokenReader in = parser.in;
        List<Node> parts = new ArrayList<>();
        for (; !in.done() && !in.sees("{"); in.skip()) {
            if (in.sees("(") && !in.tokens.is(in.at - 2, ":")) {
                parts.add(parser.signature());
            }
        }
        try {
            parts.add(parser.block());
        } catch (TokenReader.Unparsable e) {
            parts.add(Node.of(Node.Type.OPAQUE, in.tokens.source()));
        }
        return Node.of(Node.Type.BLOCK, "", parts);
    }

    Node block() {
        if (!in.sees("{")) {
            throw new TokenReader.Unparsable();
        }
        return in.inside(this::statements);
    }

    /** Goes past a sub from its first word, and keeps only the {@code use} statements, which act as it is compiled. */
    Node sub(String name) {
        int first = in.at;
        while (!in.done() && !in.sees("{") && !in.sees(";")) {
            in.skip();
        }
        if (!in.sees("{")) {
            return Node.NOTHING;
        }
        int close = Math.min(in.tokens.partner(in.at), in.limit);
        List<Node> uses = new ArrayList<>();
        for (int at = in.at + 1; at < close && !in.tokens.is(at, "package"); at++) {
            if (in.tokens.is(at, "use") && in.tokens.is(at, Token.Kind.KEYWORD)) {
                in.at = at;
                uses.add(guarded());
            }
        }
        in.at = Math.min(close + 1, in.limit);
        return in.placed(Node.of(Node.Type.SUB, name.intern(), List.copyOf(uses)), first);
    }

    private Node signature() {
        List<Node> variables = new ArrayList<>();
        for (int at = in.at + 1; at < in.tokens.partner(in.at); at = in.tokens.after(at)) {
            if (in.tokens.is(at, Token.Kind.VARIABLE) && (at == in.at + 1 || in.tokens.is(at - 1, ","))) {
                variables.add(Node.variable(in.tokens.text(at)));
            }
        }
        // A default is not read, so a missing argument must be unknown rather than undefined.
        Node values = Node.of(Node.Type.LIST, "", Node.variable("@_"), Node.UNKNOWN);
        boolean defaults = IntStream.range(in.at, in.tokens.partner(in.at)).anyMatch(at -> in.tokens.endsWith(at, "="));
        Node declared = Node.of(Node.Type.DECLARATION, "my", Node.of(Node.Type.LIST, "", variables));
        return Node.of(Node.Type.ASSIGNMENT, "=", declared, defaults ? values : values.part(0));
    }

    private Node statements() {
        List<Node> all = new ArrayList<>();
        while (!in.done()) {
            if (!in.take(";")) {
                all.add(guarded());
            }
        }
        return Node.of(Node.Type.BLOCK, "", all);
    }

    private Node guarded() {
        int first = in.at;
        try {
            Node statement = in.nested(this::statement);
            return statement.type() == Node.Type.SUB ? statement : in.placed(statement, first);
        } catch (TokenReader.Unparsable e) {
            in.at = first;
            do {
                in.skip();
            } while (!in.done() && !in.tokens.is(in.at - 1, ";") && !startsDefinition());
            return in.placed(Node.of(Node.Type.OPAQUE, in.textFrom(first)), first);
        }
    }

    private boolean startsDefinition() {
        return (SUB_WORDS.contains(in.peek()) || in.sees("package"))
                && in.sees(1, Token.Kind.WORD)
                && !in.sees(2, "=>");
    }

    private Node statement() {
        if (in.sees("{")) {
            return block();
        } else if (!in.seesName(0) || in.sees(1, "=>") || in.sees(1, "->")) {
            return simple();
        }
        String word = in.peek();
        if (in.sees(1, ":") || (word.equals("async") && in.seesName(1))) {
            in.at += word.equals("async") ? 1 : 2;
            return guarded();
        } else if (SUB_WORDS.contains(word) && in.seesName(1) && !in.sees(2, "=>") && !in.sees(2, ",")) {
            return sub(Names.decode(in.tokens.text(in.at + 1)));
        } else if (PHASES.contains(word) && in.sees(1, "{")) {
            return Node.of(Node.Type.PHASE, in.next(), block());
        } else if (SKIPPED_BLOCKS.contains(word) && (in.sees(1, "{") || in.sees(1, "("))) {
            return sub(word);
        }
        return switch (word) {
            case "package" -> heading();
            case "class", "role" -> in.sees(1, Token.Kind.WORD) && !in.sees(2, "=>") ? heading() : simple();
            case "use", "no" -> use();
            case "if", "unless" -> conditional();
            case "while", "until" -> whileLoop();
            case "for", "foreach" -> forLoop();
            case "field" -> in.sees(1, Token.Kind.VARIABLE) ? field() : simple();
            case "has" ->
                in.sees(1, Token.Kind.VARIABLE)
                                && !in.sees(2, "=>")
                                && !in.sees(2, ",")
                                && !in.sees(2, ".")
                                && in.sees(2, ":")
                        ? field()
                        : simple();
            default -> simple();
        };
    }

    /** The reader of declarations has seen to a field's accessors. */
    private Node field() {
        while (!in.done() && !in.take(";")) {
            boolean last = in.sees("{");
            in.skip();
            if (last) {
                break;
            }
        }
        return Node.NOTHING;
    }

    private Node heading() {
        in.next();
        String name = Names.decode(in.next());
        while (!in.done() && !in.sees("{") && !in.sees(";")) {
            in.skip();
        }
        return in.sees("{") ? Node.of(Node.Type.PACKAGE, name, block()) : Node.of(Node.Type.PACKAGE, name);
    }

    private Node use() {
        String word = in.next();
        if (Clause.afterVersion(in.tokens, in.at) > in.at) {
            in.at = Math.min(in.limit, Clause.afterVersion(in.tokens, in.at));
            return Node.NOTHING;
        }
        Node module = Node.literal(Names.decode(in.next()));
        int after = Math.min(in.limit, Clause.afterVersion(in.tokens, in.at));
        in.at = in.tokens.is(after, ",") || in.tokens.is(after, "=>") ? in.at : after;
        Node use = in.done() || in.sees(";") || in.sees("}")
                ? Node.of(Node.Type.USE, word, module)
                : Node.of(Node.Type.USE, word, module, expressions.expression());
        in.take(";");
        return use;
    }

    private Node conditional() {
        boolean negated = in.next().equals("unless");
        Node condition = in.inside(expressions::expression);
        Node first = block();
        Node second = in.sees("elsif") ? in.nested(this::conditional) : in.take("else") ? block() : Node.NOTHING;
        return scoped(
                Node.of(Node.Type.CONDITIONAL, "", condition, negated ? second : first, negated ? first : second));
    }

    private Node whileLoop() {
        boolean negated = in.next().equals("until");
        Node condition = in.inside(expressions::expression);
        Node body = block();
        if (in.take("continue")) {
            body = Node.of(Node.Type.BLOCK, "", body, block());
        }
        return scoped(
                Node.of(Node.Type.WHILE, "", negated ? Node.of(Node.Type.UNARY, "!", condition) : condition, body));
    }

    private Node forLoop() {
        in.next();
        if (in.take("my") || in.take("our") || in.sees(0, Token.Kind.VARIABLE)) {
            Node variable = Node.variable(in.next());
            return Node.of(Node.Type.FOREACH, "", variable, in.inside(expressions::expression), block());
        }
        List<Node> head = in.inside(() -> {
            List<Node> parts = new ArrayList<>(List.of(expressions.expression()));
            while (in.take(";")) {
                parts.add(expressions.expression());
            }
            return parts;
        });
        Node body = block();
        return head.size() < 3
                ? Node.of(Node.Type.FOREACH, "", Node.variable("$_"), head.get(0), body)
                : Node.of(
                        Node.Type.BLOCK, "", head.get(0), Node.of(Node.Type.WHILE, "", head.get(1), body, head.get(2)));
    }

    private Node simple() {
        int first = in.at;
        Node statement = in.placed(expressions.expression(), first);
        String modifier = in.peek();
        if (ExpressionParser.MODIFIERS.contains(modifier)) {
            in.next();
            Node clause = expressions.expression();
            statement = switch (modifier) {
                case "if" -> Node.of(Node.Type.CONDITIONAL, "", clause, statement, Node.NOTHING);
                case "unless" -> Node.of(Node.Type.CONDITIONAL, "", clause, Node.NOTHING, statement);
                case "while" -> Node.of(Node.Type.WHILE, "", clause, statement);
                case "until" -> Node.of(Node.Type.WHILE, "", Node.of(Node.Type.UNARY, "!", clause), statement);
                default -> Node.of(Node.Type.FOREACH, "", Node.variable("$_"), clause, statement);
            };
        }
        if (in.at == first || (!in.done() && !in.take(";"))) {
            throw new TokenReader.Unparsable();
        }
        // A statement's place would otherwise replace that of a sub which is all there is to it.
        return statement.type() == Node.Type.SUB ? Node.of(Node.Type.LIST, "", statement) : statement;
    }

    private static Node scoped(Node statement) {
        return Node.of(Node.Type.BLOCK, "", statement);
    }
}
