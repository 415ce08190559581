package heirloom.model.modules;

import heirloom.model.perl.CodeTokens;
import heirloom.model.perl.Token;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A method, a function or a class that is named in Perl text.
 *
 * @param receiver the class that lookup starts from, or for {@code SUPER::} the one whose parents it starts from; empty if unknown
 */
public record CallSite(Form form, String receiver, String name, int start, int end) {
    private static final Set<String> SELVES =
            Set.of("$self", "$class", "$this", "$proto", "$me", "$invocant", "shift", "__PACKAGE__");
    private static final Set<String> DECLARING =
            Set.of("sub", "method", "has", "before", "after", "around", "override", "augment");
    private static final Pattern PACKAGE_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\w]*+(?:::[\\p{L}\\w]++)*+");

    /** How the name is used. */
    public enum Form {
        METHOD,
        SUPER,
        /** A bare word, which may be a class or a function of the receiver's. */
        WORD,
        /** A word in a string, which may be a class. */
        QUOTED
    }

    /** Returns what is named at an offset of an editor's text. */
    public static Optional<CallSite> at(String text, int offset) {
        CodeTokens tokens = new CodeTokens(text, offset);
        int at = tokens.indexAt(offset);
        if (at < 0) {
            return Optional.empty();
        }
        Token token = tokens.get(at);
        boolean declared = DECLARING.contains(tokens.text(at - 1)) && tokens.startsStatement(at - 1);
        if (tokens.isName(at) && tokens.is(at - 1, "->")) {
            return Optional.of(call(tokens, at - 1, tokens.text(at), token.start()));
        } else if (!tokens.isName(at)
                && token.kind() != Token.Kind.STRING
                && !tokens.text(at).startsWith("&")) {
            return Optional.empty();
        }
        Form form = declared ? Form.METHOD : token.kind() == Token.Kind.STRING ? Form.QUOTED : Form.WORD;
        boolean key = form == Form.WORD
                && (tokens.is(at + 1, "=>")
                        || (tokens.is(at - 1, "{") && tokens.is(at + 1, "}") && !tokens.isName(at - 2)));
        return PACKAGE_NAME
                .matcher(text)
                .region(token.start(), token.end())
                .results()
                .filter(word -> !key && word.start() <= offset && offset < word.end())
                .findFirst()
                .map(word -> new CallSite(form, tokens.packageAt(at), word.group(), word.start(), word.end()));
    }

    /** Returns the call of a name, which starts at an offset, after the arrow that is this token. */
    public static CallSite call(CodeTokens tokens, int arrow, String word, int start) {
        int cut = word.lastIndexOf("::");
        String name = word.substring(cut < 0 ? 0 : cut + 2);
        int end = start + word.length();
        if (word.startsWith("SUPER::")) {
            return new CallSite(Form.SUPER, tokens.packageAt(arrow), name, end - name.length(), end);
        }
        return new CallSite(
                Form.METHOD,
                cut < 0 ? classOf(tokens, arrow - 1) : word.substring(0, cut),
                name,
                end - name.length(),
                end);
    }

    /** Returns the class of the value that ends with a token, if the text plainly says. */
    private static String classOf(CodeTokens tokens, int at) {
        int name = tokens.is(at, ")") ? opening(tokens, at) - 1 : at;
        if (tokens.is(name, "new") && tokens.is(name - 1, "->")) {
            return tokens.is(name - 2, Token.Kind.WORD) ? classOf(tokens, name - 2) : "";
        } else if (tokens.is(at - 1, "->")) {
            return "";
        } else if (tokens.is(at, Token.Kind.VARIABLE)) {
            String assigned = assignedClass(tokens, at);
            return assigned.isEmpty() && SELVES.contains(tokens.text(at)) ? tokens.packageAt(at) : assigned;
        } else if (SELVES.contains(tokens.text(at))
                || (tokens.is(at - 3, "$_") && tokens.is(at - 2, "[") && tokens.is(at - 1, "0"))) {
            return tokens.packageAt(at);
        }
        String word = tokens.text(at).replaceAll("^['\"]|(::|['\"])$", "");
        return PACKAGE_NAME.matcher(word).matches() ? word : "";
    }

    /** The nearest assignment counts, if it is the whole of {@code Class->new} and cannot have been skipped. */
    private static String assignedClass(CodeTokens tokens, int use) {
        String variable = tokens.text(use);
        int closedBlocks = 0;
        for (int at = use - 1; at >= 0; at--) {
            closedBlocks = Math.max(0, closedBlocks + (tokens.is(at, "}") ? 1 : tokens.is(at, "{") ? -1 : 0));
            if (!tokens.is(at, variable)) {
                continue;
            }
            boolean declared = tokens.is(at - 1, "my");
            if (tokens.is(at + 1, "=") && closedBlocks == 0) {
                boolean whole = tokens.is(at + 5, ";")
                        || (tokens.is(at + 5, "(") && tokens.is(closing(tokens, at + 5) + 1, ";"));
                return tokens.isName(at + 2) && tokens.is(at + 3, "->") && tokens.is(at + 4, "new") && whole
                        ? classOf(tokens, at + 2)
                        : "";
            } else if (declared
                    ? closedBlocks == 0
                    : tokens.text(at + 1).matches("(\\|\\||//|&&)?=")
                            || (closedBlocks == 0 && isInDeclaredList(tokens, at))) {
                return "";
            }
        }
        return "";
    }

    /** As in {@code my ($self, $other)}, or in a signature. */
    private static boolean isInDeclaredList(CodeTokens tokens, int variable) {
        int at = variable;
        while (tokens.is(at - 1, ",") || tokens.is(at - 1, Token.Kind.VARIABLE)) {
            at--;
        }
        return tokens.is(at - 1, "(")
                && (tokens.is(at - 2, "my")
                        || Stream.of("sub", "method")
                                .anyMatch(List.of(tokens.text(at - 2), tokens.text(at - 3))::contains));
    }

    private static int opening(CodeTokens tokens, int close) {
        return partner(tokens, close, -1);
    }

    private static int closing(CodeTokens tokens, int open) {
        return partner(tokens, open, 1);
    }

    private static int partner(CodeTokens tokens, int from, int step) {
        int at = from;
        for (int depth = step; depth != 0 && at >= 0 && at < tokens.count(); ) {
            at += step;
            depth += tokens.is(at, "(") ? 1 : tokens.is(at, ")") ? -1 : 0;
        }
        return at;
    }
}
