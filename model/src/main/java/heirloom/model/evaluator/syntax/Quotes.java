package heirloom.model.evaluator.syntax;

import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what is inside Perl's quotes. */
public final class Quotes {
    private static final Pattern NAME = Pattern.compile("\\$?(?:::)?\\w+(?:::\\w+)*");

    private Quotes() {}

    /**
     * Splits a template into literals, expressions, and calls for {@code \\u} and its kin.
     *
     * @param pattern whether it is a regular expression, whose backslashes stay as they are
     */
    public static List<Node> partsOf(String template, boolean pattern) {
        List<Node> parts = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < template.length(); ) {
            char c = template.charAt(at);
            char next = at + 1 < template.length() ? template.charAt(at + 1) : ' ';
            int end = c == '$' || c == '@' ? variableEnd(template, at, pattern) : at;
            if (end > at || (c == '\\' && "ulULQE".indexOf(next) >= 0)) {
                parts.add(Node.literal(plain.toString()));
                plain.setLength(0);
                parts.add(end > at ? expression(template.substring(at, end)) : Node.of(Node.Type.UNARY, "\\" + next));
                at = end > at ? end : at + 2;
            } else if (c == '\\') {
                plain.append(pattern ? "\\" + next : next == 'n' ? "\n" : next == 't' ? "\t" : String.valueOf(next));
                at += 2;
            } else {
                plain.append(c);
                at++;
            }
        }
        parts.add(Node.literal(plain.toString()));
        return parts;
    }

    static Node string(String token) {
        String operator = operatorOf(token);
        int open = delimiter(token, operator.length());
        String content = token.substring(Math.min(open + 1, token.length() - 1), token.length() - 1);
        char quote = token.charAt(Math.min(open, token.length() - 1));
        if (operator.equals("qw")) {
            return Node.of(
                    Node.Type.LIST,
                    "",
                    Stream.of(content.split("\\s+"))
                            .filter(word -> !word.isEmpty())
                            .map(word -> Node.literal(Names.decode(word)))
                            .toList());
        } else if (operator.equals("qq") || (operator.isEmpty() && quote == '"')) {
            return Node.of(Node.Type.TEMPLATE, content);
        } else if (operator.equals("q") || (operator.isEmpty() && quote == '\'')) {
            return Node.literal(
                    Names.decode(content.replace("\\\\", "\\").replace("\\" + quote, String.valueOf(quote))));
        }
        return Node.UNKNOWN;
    }

    static Node regex(String token) {
        String operator = operatorOf(token);
        List<Node> parts = new ArrayList<>();
        int open = delimiter(token, operator.length());
        int close = closing(token, open);
        parts.add(Node.of(Node.Type.TEMPLATE, token.substring(Math.min(open + 1, close), close)));
        if (close < token.length() && (operator.equals("s") || operator.equals("tr") || operator.equals("y"))) {
            open = token.charAt(open) == token.charAt(close) ? close : delimiter(token, close + 1);
            close = closing(token, open);
            parts.add(Node.of(Node.Type.TEMPLATE, token.substring(Math.min(open + 1, close), close)));
        }
        return Node.of(
                Node.Type.REGEX,
                (operator.isEmpty() ? "m" : operator) + "/" + token.substring(Math.min(close + 1, token.length())),
                parts);
    }

    /** Only the first heredoc on a line is read. */
    static Node heredoc(String source, int start, String opening) {
        String terminator = opening.replaceAll("^<<~?\\s*['\"\\\\]?|['\"]$", "");
        int first = source.indexOf('\n', start) + 1;
        Matcher end = Pattern.compile("(?m)^[ \t]*" + Pattern.quote(terminator) + "\r?$")
                .matcher(source);
        if (first == 0 || !end.find(first) || source.lastIndexOf("<<", start - 1) > source.lastIndexOf('\n', start)) {
            return Node.UNKNOWN;
        }
        return Node.of(
                opening.endsWith("'") || opening.contains("\\") ? Node.Type.LITERAL : Node.Type.TEMPLATE,
                source.substring(first, end.start()));
    }

    private static Node expression(String text) {
        boolean plain = text.charAt(1) != '$'
                && NAME.matcher(text).region(1, text.length()).matches();
        List<Node> statements =
                plain ? List.of(Node.variable(text)) : Parser.program(text).parts();
        return statements.size() == 1 ? statements.get(0).at(0, 0) : Node.UNKNOWN;
    }

    /** Returns the end of the variable that starts here, with its subscripts; or the start, if there is none. */
    private static int variableEnd(String text, int start, boolean pattern) {
        Matcher name = NAME.matcher(text).region(start + 1, text.length());
        if (text.startsWith("{", start + 1)) {
            return Math.min(text.length(), closing(text, start + 1) + 1);
        } else if (!name.lookingAt()) {
            return start;
        }
        int end = name.end();
        while (true) {
            int open = text.startsWith("->", end) ? end + 2 : end;
            boolean subscript = text.startsWith("{", open) || (text.startsWith("[", open) && (!pattern || open > end));
            if (!subscript || closing(text, open) >= text.length()) {
                return end;
            }
            end = closing(text, open) + 1;
        }
    }

    private static String operatorOf(String token) {
        return Stream.of("qq", "qw", "qr", "qx", "tr", "q", "m", "s", "y")
                .filter(token::startsWith)
                .findFirst()
                .orElse("");
    }

    private static int delimiter(String token, int from) {
        int at = from;
        while (at < token.length() - 1 && token.charAt(at) <= ' ') {
            at++;
        }
        return Math.min(at, token.length() - 1);
    }

    private static int closing(String text, int open) {
        char first = text.charAt(open);
        char last = "([{<".indexOf(first) < 0 ? first : ")]}>".charAt("([{<".indexOf(first));
        int depth = 1;
        for (int at = open + 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            depth += text.charAt(at) == last ? -1 : text.charAt(at) == first ? 1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return text.length();
    }
}
