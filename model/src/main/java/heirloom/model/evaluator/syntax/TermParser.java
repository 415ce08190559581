package heirloom.model.evaluator.syntax;

import heirloom.model.perl.Token;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads Perl's operands: constants, variables, brackets and calls, each with the subscripts and calls that follow it. */
final class TermParser {
    private static final Set<String> NAMED_UNARY = Set.of(
            "defined ref scalar lc uc lcfirst ucfirst length exists delete shift pop keys values each caller undef chr ord int abs quotemeta eval do require chomp exit goto next last redo"
                    .split(" "));
    private static final Set<String> WITHOUT_ARGUMENTS =
            Set.of("__PACKAGE__", "__FILE__", "__LINE__", "__SUB__", "time", "wantarray");
    private static final Set<String> DECLARATORS = Set.of("my", "our", "state", "local");

    private final TokenReader in;
    private final ExpressionParser expressions;
    private final Parser statements;

    TermParser(TokenReader in, ExpressionParser expressions, Parser statements) {
        this.in = in;
        this.expressions = expressions;
        this.statements = statements;
    }

    Node term() {
        Node term = primary();
        for (int length = 0; length < 100; length++) {
            boolean subscripted = term.type() == Node.Type.ELEMENT || term.type() == Node.Type.CODE_CALL;
            if (in.take("->")) {
                term = afterArrow(term);
            } else if (subscripted && (in.sees("[") || in.sees("{") || in.sees("("))) {
                term = afterArrow(term);
            } else {
                return term;
            }
        }
        throw new TokenReader.Unparsable();
    }

    private Node primary() {
        if (in.sees("(") || (in.sees(0, Token.Kind.STRING) && in.peek().startsWith("qw"))) {
            Node list = in.sees("(") ? Node.of(Node.Type.LIST, "", bracketed()) : Quotes.string(in.next());
            return in.sees("[") ? Node.of(Node.Type.LIST_SLICE, "", list, in.inside(expressions::expression)) : list;
        } else if (in.sees("[") || in.sees("{")) {
            return Node.of(in.sees("[") ? Node.Type.NEW_ARRAY : Node.Type.NEW_HASH, "", bracketed());
        } else if (in.sees(0, Token.Kind.STRING)) {
            return Quotes.string(in.next());
        } else if (in.sees(0, Token.Kind.REGEX)) {
            return Quotes.regex(in.next());
        } else if (in.sees(0, Token.Kind.HEREDOC)) {
            return Quotes.heredoc(in.tokens.source(), in.tokens.start(in.at), in.next());
        } else if (in.sees(0, Token.Kind.NUMBER)) {
            return Node.literal(in.next().replace("_", ""));
        } else if (in.sees(0, Token.Kind.VARIABLE)) {
            return subscripted(variable());
        } else if (in.seesName(0)) {
            return word();
        }
        throw new TokenReader.Unparsable();
    }

    private List<Node> bracketed() {
        Node all = in.inside(expressions::expression);
        return all.type() == Node.Type.LIST ? all.parts() : List.of(all);
    }

    private Node variable() {
        String text = in.next();
        String sigil = text.startsWith("$#") ? "#" : text.substring(0, 1);
        String name = text.substring(sigil.equals("#") ? 2 : 1);
        if (!name.isEmpty()) {
            return Node.variable(sigil + Names.decode(name).replace("'", "::"));
        } else if (in.sees("{") && in.seesName(1) && in.sees(2, "}") && !in.sees(1, "__PACKAGE__")) {
            return Node.variable(sigil + in.inside(in::next));
        } else if (in.sees("{") && in.sees(1, "^")) {
            in.skip();
            return Node.variable(sigil + "^");
        }
        return Node.of(Node.Type.DEREFERENCE, sigil, in.sees("{") ? statements.block() : in.nested(this::variable));
    }

    private Node subscripted(Node variable) {
        char sigil = variable.sigil();
        if (sigil == '&' && in.sees("(")) {
            return call(Node.Type.CODE_CALL, List.of(Node.of(Node.Type.UNARY, "\\", variable)));
        } else if ("$@%*".indexOf(sigil) < 0 || !(in.sees("[") || in.sees("{"))) {
            return variable;
        }
        String bracket = in.peek();
        Node index = subscript();
        if (sigil == '*' || sigil == '%') {
            return sigil == '*' ? Node.of(Node.Type.BINARY, "*{}", variable, index) : Node.UNKNOWN;
        }
        Node container = Node.of(
                variable.type(),
                (bracket.equals("[") ? "@" : "%") + variable.text().substring(1),
                variable.parts());
        return Node.of(sigil == '$' ? Node.Type.ELEMENT : Node.Type.SLICE, bracket, container, index);
    }

    private Node subscript() {
        return in.sees("{") && in.seesName(1) && in.sees(2, "}")
                ? Node.literal(in.inside(in::next))
                : in.inside(expressions::expression);
    }

    private Node afterArrow(Node left) {
        if (in.sees("[") || in.sees("{")) {
            String bracket = in.peek();
            return Node.of(
                    Node.Type.ELEMENT,
                    bracket,
                    Node.of(Node.Type.DEREFERENCE, bracket.equals("[") ? "@" : "%", left),
                    subscript());
        } else if (in.sees("(")) {
            return call(Node.Type.CODE_CALL, List.of(left));
        } else if (in.peek().matches("[$@%]\\*")) {
            return Node.of(Node.Type.DEREFERENCE, in.next().substring(0, 1), left);
        }
        return call(
                Node.Type.METHOD_CALL,
                List.of(left, in.seesName(0) ? Node.literal(Names.decode(in.next())) : variable()));
    }

    private Node call(Node.Type type, List<Node> first) {
        List<Node> parts = new ArrayList<>(first);
        if (in.sees("(")) {
            parts.addAll(bracketed());
        }
        return Node.of(type, "", parts);
    }

    private Node word() {
        if (in.sees(1, "=>")) {
            return Node.literal(Names.decode(in.next()));
        } else if (in.sees("sub")) {
            return statements.sub("");
        }
        String word = Names.decode(in.next()).replaceFirst("^CORE::", "");
        if (DECLARATORS.contains(word)) {
            return Node.of(
                    Node.Type.DECLARATION, word, word.equals("local") ? term() : in.sees("(") ? primary() : variable());
        } else if (WITHOUT_ARGUMENTS.contains(word) || in.sees("->")) {
            return Node.of(Node.Type.CALL, word);
        } else if (word.equals("require") && in.seesName(0) && !in.sees(1, "(") && !in.sees(1, "->")) {
            return Node.of(Node.Type.CALL, word, Node.literal(Names.decode(in.next())));
        } else if ((word.equals("do") || word.equals("eval")) && in.sees("{")) {
            return Node.of(Node.Type.CALL, word, statements.block());
        } else if (in.sees("(") && !word.equals("return")) {
            return Node.of(Node.Type.CALL, word, in.inside(() -> arguments(word, true)));
        } else if (NAMED_UNARY.contains(word)) {
            return expressions.startsTerm()
                    ? Node.of(Node.Type.CALL, word, expressions.binary(ExpressionParser.NAMED_UNARY))
                    : Node.of(Node.Type.CALL, word);
        }
        // A type such as ArrayRef[Str] takes only its own brackets.
        if (in.sees("[") && Character.isUpperCase((word + " ").charAt(word.lastIndexOf(':') + 1))) {
            return Node.of(Node.Type.CALL, word, primary());
        }
        // Without its prototype, only the lack of an operand says that a word is a constant.
        boolean constant =
                !in.tokens.is(in.at - 1, Token.Kind.KEYWORD) && (in.sees("+") || (in.sees("-") && !in.seesName(1)));
        return Node.of(Node.Type.CALL, word, constant ? List.of() : arguments(word, false));
    }

    private List<Node> arguments(String function, boolean bracketed) {
        List<Node> arguments = new ArrayList<>();
        boolean loop = function.equals("map") || function.equals("grep") || function.equals("sort");
        int after = in.tokens.after(in.at) - in.at;
        if (in.sees("{") && loop && !in.sees(after, ",")) {
            arguments.add(statements.block());
        } else if (in.sees("{")
                && !bracketed
                && !function.equals("return")
                && !function.equals("bless")
                && !in.sees(after, ",")
                && !looksLikeHash()) {
            arguments.add(statements.sub(""));
        }
        if (bracketed) {
            Node rest = expressions.expression();
            arguments.addAll(rest.type() == Node.Type.LIST ? rest.parts() : List.of(rest));
        } else {
            arguments.addAll(expressions.items());
        }
        return arguments;
    }

    private boolean looksLikeHash() {
        return in.sees(1, "}") || in.sees(2, "=>") || in.sees(2, ",") || in.sees(3, "=>");
    }
}
