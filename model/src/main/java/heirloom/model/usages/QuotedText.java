package heirloom.model.usages;

import heirloom.model.perl.Token;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A name inside a string, a pattern, a heredoc, or the data that ends a file.
 *
 * @param before the text from the opening quote to the name, or as much of it as matters
 */
record QuotedText(CodeTokens code, Token token, int index, String before, String after) {
    private static final int REACH = 400;
    private static final Pattern OPENING = Pattern.compile("(?:q[qwxr]?\\s*)?.", Pattern.DOTALL);
    private static final Pattern EMBEDDED = Pattern.compile("@\\{\\s*\\[|\\$\\{\\s*\\\\|\\(\\?\\??\\{");
    private static final Pattern VARIABLE = Pattern.compile("[$@]\\{\\w+}|[$@]\\w+(?:(?:->)?[{\\[][^}\\]]*[}\\]])*|%s");

    static QuotedText at(CodeTokens code, int start, int end) {
        Token token = code.tokenAt(start);
        String source = code.file.source();
        boolean quoted = token.kind() == Token.Kind.STRING;
        int first = quoted ? contentStart(source, token) : token.start();
        int last = quoted ? token.end() - 1 : token.end();
        return new QuotedText(
                code,
                token,
                code.indexAt(start),
                source.substring(Math.min(start, Math.max(first, start - REACH)), start),
                source.substring(end, Math.max(end, Math.min(last, end + REACH))));
    }

    /** Returns what is between a string's quotes. */
    static String content(CodeTokens code, int index) {
        Token token = code.get(index);
        int start = contentStart(code.file.source(), token);
        return code.file.source().substring(start, Math.max(start, token.end() - 1));
    }

    /** Returns the text of a string and of what is joined to it, with a NUL for each part that is computed. */
    static String template(CodeTokens code, int index) {
        return (code.is(index - 1, ".", ".=") ? "\0" : "")
                + VARIABLE.matcher(content(code, index)).replaceAll("\0")
                + (code.is(index + 1, ".") ? "\0" : "");
    }

    /** Says whether a {@link #template} could give a name. */
    static boolean couldGive(String template, String name) {
        return template.indexOf('\0') >= 0
                && name.matches(
                        Stream.of(template.split("\0+", -1)).map(Pattern::quote).collect(Collectors.joining(".+")));
    }

    /** Says whether the name is the whole string, or one word of a {@code qw}. */
    boolean isWhole() {
        return isWholeAfter("");
    }

    /** Says the same, of the name with something before it that matches a pattern. */
    boolean isWholeAfter(String prefix) {
        boolean list = code.file.source().startsWith("qw", token.start());
        return token.kind() == Token.Kind.STRING
                && before.matches(list ? "(?s)(?:.*\\s)?" + prefix : prefix)
                && (after.isEmpty() || (list && Character.isWhitespace(after.charAt(0))));
    }

    /** Says whether Perl compiles the name with the file: in {@code @{[ ]}}, or in the second half of {@code s///e}. */
    boolean isCode() {
        String text = code.text(index);
        if (token.kind() == Token.Kind.REGEX && text.matches("(?s)s\\W.*\\W[a-z]*e[a-z]*")) {
            return true;
        } else if (token.kind() == Token.Kind.DATA || text.matches("(?s)(?:'|qw?\\W|<<~?\\s*['\\\\]).*")) {
            return false;
        }
        Matcher opening = EMBEDDED.matcher(before);
        while (opening.find()) {
            int depth = 0;
            int at = before.indexOf('{', opening.start());
            do {
                depth += before.charAt(at) == '{' ? 1 : before.charAt(at) == '}' ? -1 : 0;
            } while (depth > 0 && ++at < before.length());
            if (depth > 0) {
                return true;
            }
        }
        return false;
    }

    boolean isMessage() {
        return token.kind() != Token.Kind.DATA && code.isMessage(index);
    }

    /** Says whether the text is run, or cut into words, when the program runs. */
    boolean isInterpreted() {
        return token.kind() != Token.Kind.DATA
                && Set.of("eval", "split").contains(code.callAround(index).name());
    }

    /** Says whether an offset is in documentation, which may come after {@code __END__}. */
    static boolean isPod(CodeTokens code, int offset) {
        Token token = code.tokenAt(offset);
        int command = token.kind() == Token.Kind.DATA ? code.file.source().lastIndexOf("\n=", offset) : -1;
        return token.kind() == Token.Kind.POD
                || (command >= Math.max(0, token.start() - 1)
                        && !code.file.source().startsWith("\n=cut", command));
    }

    private static int contentStart(String source, Token token) {
        Matcher opening = OPENING.matcher(source).region(token.start(), token.end());
        return opening.lookingAt() ? opening.end() : token.start();
    }
}
