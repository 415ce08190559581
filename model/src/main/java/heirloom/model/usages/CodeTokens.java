package heirloom.model.usages;

import heirloom.model.Problem;
import heirloom.model.modules.ModuleFile;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tokens of one file's code, numbered, with their brackets paired. */
final class CodeTokens {
    private static final Set<Token.Kind> NOT_CODE =
            Set.of(Token.Kind.COMMENT, Token.Kind.POD, Token.Kind.BODY, Token.Kind.DATA);

    /** For each of the usual testing functions, which argument only describes the test. */
    private static final Map<String, Integer> DESCRIPTIONS = Map.of(
            "ok",
            1,
            "is",
            2,
            "isnt",
            2,
            "like",
            2,
            "unlike",
            2,
            "is_deeply",
            2,
            "cmp_ok",
            3,
            "pass",
            0,
            "fail",
            0,
            "subtest",
            0);

    private static final Set<String> COMPLAINTS = Set.of(
            "die",
            "warn",
            "croak",
            "carp",
            "confess",
            "cluck",
            "Carp::croak",
            "Carp::carp",
            "Carp::confess",
            "diag",
            "note");

    final ModuleFile file;
    private final List<Token> all;
    private final List<Token> code;
    private final int[] partners;
    private final int[] openers;

    /** The function or method that something is an argument of, and which argument, from 0. */
    record Call(String name, int position, boolean method) {
        static final Call NONE = new Call("", 0, false);
    }

    CodeTokens(ModuleFile file) {
        this.file = file;
        all = PerlLexer.tokens(file.source());
        code = all.stream().filter(token -> !NOT_CODE.contains(token.kind())).toList();
        partners = new int[code.size()];
        openers = new int[code.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < code.size(); i++) {
            partners[i] = i;
            if (isCloser(i) && !open.isEmpty()) {
                partners[i] = open.pop();
                partners[partners[i]] = i;
            }
            openers[i] = open.isEmpty() ? -1 : open.element();
            if (is(i, Token.Kind.BRACKET) && !isCloser(i)) {
                open.push(i);
            }
        }
    }

    /** Returns the offsets at which a name stands as a whole word. */
    static List<Integer> occurrences(String source, String name) {
        List<Integer> found = new ArrayList<>();
        for (int at = source.indexOf(name); at >= 0; at = source.indexOf(name, at + 1)) {
            boolean escape = at > 1 && source.charAt(at - 2) == '\\' && "nt".indexOf(source.charAt(at - 1)) >= 0;
            if ((escape || !isWordPart(source, at - 1)) && !isWordPart(source, at + name.length())) {
                found.add(at);
            }
        }
        return found;
    }

    private static boolean isWordPart(String source, int at) {
        char c = at < 0 || at >= source.length() ? ' ' : source.charAt(at);
        return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
    }

    int size() {
        return code.size();
    }

    Token get(int index) {
        return code.get(index);
    }

    /** Returns a token's text, or the empty string beyond either end. */
    String text(int index) {
        return index < 0 || index >= code.size() ? "" : code.get(index).text(file.source());
    }

    boolean is(int index, Token.Kind kind) {
        return index >= 0 && index < code.size() && code.get(index).kind() == kind;
    }

    boolean is(int index, String... texts) {
        if (index < 0 || index >= code.size()) {
            return Arrays.asList(texts).contains("");
        }
        Token token = code.get(index);
        for (String text : texts) {
            if (text.length() == token.end() - token.start() && file.source().startsWith(text, token.start())) {
                return true;
            }
        }
        return false;
    }

    boolean isWord(int index) {
        return is(index, Token.Kind.WORD) || is(index, Token.Kind.KEYWORD);
    }

    boolean isCloser(int index) {
        return is(index, Token.Kind.BRACKET) && is(index, ")", "]", "}");
    }

    /** Says whether a token is all that stands between the braces of a subscript. */
    boolean isSubscript(int index) {
        return is(index - 1, "{")
                && is(index + 1, "}")
                && (is(index - 2, "->", "}", "]")
                        || (is(index - 2, Token.Kind.VARIABLE)
                                && text(index - 2).length() > 1));
    }

    /** Returns the other bracket of a pair; for any other token, itself. */
    int partner(int index) {
        return index < 0 || index >= partners.length ? index : partners[index];
    }

    /** Returns the bracket that a token is inside, or -1. */
    int opener(int index) {
        return index < 0 || index >= openers.length ? -1 : openers[index];
    }

    /** Returns the token of any kind that holds an offset. */
    Token tokenAt(int offset) {
        return all.get(Math.max(0, floor(all, offset)));
    }

    /** Returns the token of code that holds an offset; for a heredoc's text, the one that opens it. */
    int indexAt(int offset) {
        int index = floor(code, offset);
        while (index > 0 && tokenAt(offset).kind() == Token.Kind.BODY && !is(index, Token.Kind.HEREDOC)) {
            index--;
        }
        return index;
    }

    /** Returns the tokens from one to the end of its statement, with a space between them. */
    String restOfStatement(int from) {
        int end = from;
        while (end < size() && !is(end, ";", "or", "if", "unless") && !isCloser(end)) {
            end = Math.max(end, partner(end)) + 1;
        }
        return IntStream.range(from, end).mapToObj(this::text).collect(Collectors.joining(" "));
    }

    Call callAround(int index) {
        int position = 0;
        for (int i = index - 1; i >= 0 && !is(i, ";", "{", "=", "or", "and", "if", "unless", "for"); i--) {
            if (isCloser(i)) {
                i = partner(i);
            } else if (is(i, ",", "=>")) {
                position++;
            } else if (is(i, "(") && isWord(i - 1)) {
                return new Call(text(i - 1), position, is(i - 2, "->"));
            } else if (is(i, "(", "[")) {
                position = 0;
            } else if (isWord(i) && !is(i - 1, "->") && !is(i + 1, "=>", "->", "(", ",", "{", ".")) {
                return new Call(text(i), position, false);
            }
        }
        return Call.NONE;
    }

    /** Says whether a string is only for a person to read: a complaint, or the description of a test. */
    boolean isMessage(int index) {
        Call call = callAround(index);
        return !call.method()
                && (COMPLAINTS.contains(call.name()) || DESCRIPTIONS.getOrDefault(call.name(), -1) == call.position());
    }

    /** Says whether a token calls, finds or makes a sub by a name that is not written there. */
    boolean dispatches(int index) {
        return (is(index - 1, "->")
                        && is(index, Token.Kind.VARIABLE)
                        && text(index).matches("\\$\\w*"))
                || (is(index, "can", "UNIVERSAL::can") && is(index + 1, "("))
                || (is(index, Token.Kind.VARIABLE) && is(index, "&", "*"))
                || (is(index, "eval") && !is(index + 1, "{"));
    }

    /** Returns a reason for doubt, with a token's line. */
    Problem hazardAt(int index, String reason) {
        return new Mention(file, get(index).start(), get(index).end(), Mention.Weight.POSSIBLE, reason)
                .hazard()
                .orElseThrow();
    }

    boolean dispatchesAnywhere() {
        return IntStream.range(0, size()).anyMatch(this::dispatches);
    }

    private static int floor(List<Token> tokens, int offset) {
        int found = Collections.binarySearch(
                tokens, new Token(Token.Kind.WORD, offset, offset), Comparator.comparingInt(Token::start));
        return found >= 0 ? found : -found - 2;
    }
}
