package heirloom.model.classes;

import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Sub;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A sub that is written out, as tokens: its parameters, and the variables and names that it takes from outside. */
final class SubText {
    private static final Pattern INTERPOLATED = Pattern.compile(
            "(?<!\\\\)(?:\\\\\\\\)*+(\\$#|[$@])(\\$*+)(?:\\{\\s*([A-Za-z_][\\w:]*)\\s*}|([A-Za-z_]\\w*+(?:::\\w+)*+))([\\[{]?)");
    private static final Pattern VARIABLE = Pattern.compile("(\\$#|[$@%])(\\$*)\\{?([A-Za-z_][\\w:]*)}?");
    private static final Pattern LITERAL = Pattern.compile("(?s)(?:'|(?:q|qw|tr|y)\\b).*");
    private static final Pattern HOLDS_CODE =
            Pattern.compile("[$@]\\{\\s*[\\[\\\\]|\\(\\?\\??\\{|(?s)\\As\\W.*\\W[a-z]*e[a-z]*\\z");
    private static final Pattern EMBEDDED_NAME = Pattern.compile("(?<![\\w$@%\\\\>{:])[A-Za-z_]\\w*+(?:::\\w+)*+");
    private static final Set<String> GLOBALS =
            Set.of("_", "a", "b", "ENV", "INC", "ARGV", "SIG", "STDIN", "STDOUT", "STDERR");

    final ModuleFile file;
    final Tokens tokens;
    final Range range;

    /** The numbers of its keyword, and of the braces of its body. */
    final int first;

    final int open;
    final int close;

    /** A name, or a variable with the sigil that declares it, and where it is written. */
    record Mention(String name, int offset) {}

    private record Local(String name, int from, int to) {}

    private SubText(ModuleFile file, Tokens tokens, int first, int open) {
        this.file = file;
        this.tokens = tokens;
        this.first = first;
        this.open = open;
        close = tokens.partner(open);
        range = new Range(tokens.start(first), tokens.end(close));
    }

    /** Gives nothing for a sub that is generated, has no body, or comes after the end of the code. */
    static Optional<SubText> of(ModuleFile file, Tokens tokens, Sub sub) {
        int first = indexAt(tokens, sub.range().start());
        int open = first;
        while (open < tokens.count() && !tokens.is(open, "{") && !tokens.is(open, ";")) {
            open = tokens.after(open);
        }
        return !sub.isGenerated()
                        && tokens.is(open, "{")
                        && tokens.end(open) <= sub.range().end()
                ? Optional.of(new SubText(file, tokens, first, open))
                : Optional.empty();
    }

    /** Returns the first token that starts at an offset or after it. */
    static int indexAt(Tokens tokens, int offset) {
        int low = 0;
        int high = tokens.count();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.start(middle) < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Says whether a word is used as a function or a class, and not as a method, a hash key or a label. */
    static boolean isBare(Tokens tokens, int at) {
        boolean key = tokens.is(at + 1, "}")
                && (tokens.is(at - 1, "-") || tokens.is(at - 1, "{"))
                && isSubscript(tokens, at - (tokens.is(at - 1, "-") ? 2 : 1));
        boolean label = (tokens.is(at + 1, ":") && startsStatement(tokens, at))
                || (Set.of("next", "last", "redo").contains(tokens.text(at - 1)) && tokens.is(at, Token.Kind.WORD));
        return tokens.isName(at) && !key && !label && !tokens.is(at - 1, "->") && !tokens.is(at + 1, "=>");
    }

    static boolean startsStatement(Tokens tokens, int at) {
        return at == 0 || tokens.is(at - 1, ";") || tokens.is(at - 1, "{") || tokens.is(at - 1, "}");
    }

    private static boolean isSubscript(Tokens tokens, int brace) {
        return tokens.is(brace, "{")
                && ((tokens.is(brace - 1, Token.Kind.VARIABLE)
                                && tokens.text(brace - 1).length() > 1)
                        || Set.of("->", "}", "]").contains(tokens.text(brace - 1)));
    }

    String text() {
        return file.source().substring(range.start(), range.end());
    }

    boolean isDeclaredBy(String keyword) {
        return tokens.is(first, keyword);
    }

    IntStream body() {
        return IntStream.range(open + 1, close);
    }

    /** Returns the opening parenthesis of its signature. */
    OptionalInt signature() {
        for (int at = first + 2; at < open; at = tokens.after(at)) {
            if (tokens.is(at, "(") && !tokens.is(at - 2, ":")) {
                return OptionalInt.of(at);
            }
        }
        return OptionalInt.empty();
    }

    /** Returns the attributes, such as {@code lvalue}, that follow its name. */
    List<String> attributes() {
        List<String> found = new ArrayList<>();
        for (int at = first + 2; at < open; at = tokens.after(at)) {
            if (tokens.isName(at)) {
                found.add(tokens.text(at));
            }
        }
        return found;
    }

    /** Returns the functions and classes that it names, with those in code that is inside a string. */
    List<Mention> names() {
        List<Mention> found = new ArrayList<>();
        for (int at = first + 2; at < close; at++) {
            String text = tokens.text(at);
            if (isBare(tokens, at) && !(at < open && attributes().contains(text))) {
                found.add(new Mention(text, tokens.start(at)));
            } else if (tokens.is(at, Token.Kind.VARIABLE) && text.matches("[&*][A-Za-z_][\\w:]*")) {
                found.add(new Mention(text.substring(1), tokens.start(at)));
            }
        }
        return found;
    }

    /** Returns the words of the strings and substitutions that hold code, any of which may be a call. */
    List<Mention> embeddedNames() {
        return interpolating().stream()
                .filter(token -> HOLDS_CODE.matcher(token.text(file.source())).find())
                .flatMap(token -> EMBEDDED_NAME
                        .matcher(token.text(file.source()))
                        .results()
                        .map(word -> new Mention(word.group(), token.start() + word.start())))
                .toList();
    }

    /** Returns the variables that it uses and does not declare, except Perl's own. */
    List<Mention> outerVariables() {
        List<Local> locals = locals();
        List<Mention> used = new ArrayList<>();
        for (int at = first + 2; at < close; at++) {
            Matcher variable = VARIABLE.matcher(tokens.text(at));
            boolean referent = tokens.is(at - 1, Token.Kind.VARIABLE)
                    && tokens.text(at - 1).matches("[$@%&*]+|\\$#");
            if (tokens.is(at, Token.Kind.VARIABLE) && variable.matches()) {
                String sigil = referent || !variable.group(2).isEmpty()
                        ? "$"
                        : sigil(variable.group(1), at == open - 1 ? "" : tokens.text(at + 1));
                used.add(new Mention(sigil + variable.group(3), tokens.start(at)));
            } else if (referent
                    && tokens.is(at, "{")
                    && tokens.isName(at + 1)
                    && tokens.is(at + 2, "}")
                    && !tokens.is(at + 1, "shift")) {
                used.add(new Mention(
                        sigil(tokens.text(at - 1), tokens.text(at + 3)) + tokens.text(at + 1), tokens.start(at)));
            } else if (tokens.is(at, Token.Kind.VARIABLE) && tokens.text(at).matches("[&*]\\$+[A-Za-z_]\\w*")) {
                used.add(new Mention("$" + tokens.text(at).replaceFirst("\\W+", ""), tokens.start(at)));
            }
        }
        for (Token token : interpolating()) {
            INTERPOLATED.matcher(token.text(file.source())).results().forEach(found -> {
                String name = found.group(3) == null ? found.group(4) : found.group(3);
                int offset = token.start() + found.start(1);
                // In a pattern, a bracket after a scalar may be a class or a count.
                boolean scalar = !found.group(2).isEmpty()
                        || (token.kind() == Token.Kind.REGEX && isLocal(locals, new Mention("$" + name, offset)));
                used.add(new Mention(
                        (scalar ? "$" : sigil(found.group(1), found.group(3) == null ? found.group(5) : "")) + name,
                        offset));
            });
        }
        return used.stream()
                .filter(one -> !GLOBALS.contains(one.name().substring(1)) || isFileScoped(one.name()))
                .filter(one -> !isLocal(locals, one))
                .toList();
    }

    /** Says whether a heredoc that it opens has its lines after the sub's end. */
    boolean hasTrailingHeredoc() {
        return body().anyMatch(at ->
                tokens.is(at, Token.Kind.HEREDOC) && file.lineAt(tokens.start(at)) == file.lineAt(range.end() - 1));
    }

    private boolean isFileScoped(String variable) {
        return IntStream.range(1, first)
                .anyMatch(at -> tokens.is(at, variable) && tokens.is(at - 1, "my") && !isInSub(at));
    }

    private boolean isInSub(int at) {
        return file.packages().stream()
                .flatMap(one -> one.subs().values().stream())
                .anyMatch(sub -> sub.range().contains(tokens.start(at)));
    }

    private static boolean isLocal(List<Local> locals, Mention use) {
        return locals.stream()
                .anyMatch(local ->
                        local.name().equals(use.name()) && use.offset() >= local.from() && use.offset() < local.to());
    }

    private static String sigil(String written, String next) {
        return written.equals("$#") || next.equals("[") ? "@" : next.equals("{") ? "%" : written;
    }

    private List<Token> interpolating() {
        List<Token> found = new ArrayList<>();
        Deque<Boolean> heredocs = new ArrayDeque<>();
        PerlLexer lexer = new PerlLexer(tokens.source(), 0);
        for (Token token = lexer.next(); token != null && token.start() < range.end(); token = lexer.next()) {
            if (token.start() < range.start()) {
                continue;
            }
            String text = token.text(file.source());
            if (token.kind() == Token.Kind.HEREDOC) {
                heredocs.add(!text.contains("'"));
            } else if (token.kind() == Token.Kind.BODY
                    ? heredocs.isEmpty() || heredocs.remove()
                    : (token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.REGEX)
                            && !LITERAL.matcher(text).matches()) {
                found.add(token);
            }
        }
        return found;
    }

    private List<Local> locals() {
        List<Local> locals = new ArrayList<>();
        if (!isDeclaredBy("sub")) {
            locals.add(new Local(attributes().contains("common") ? "$class" : "$self", range.start(), range.end()));
        }
        signature().ifPresent(paren -> addParameters(paren, close, locals));
        for (int at = open + 1; at < close; at++) {
            if ((tokens.is(at, "sub") || tokens.is(at, "catch")) && tokens.is(at + 1, "(")) {
                addParameters(at + 1, tokens.partner(tokens.after(at + 1)), locals);
            } else if ((tokens.is(at, "my") || tokens.is(at, "state")) && isBare(tokens, at)) {
                addDeclared(at, locals);
            }
        }
        return locals;
    }

    private void addParameters(int paren, int last, List<Local> locals) {
        for (int at = paren + 1; at < tokens.partner(paren); at = tokens.after(at)) {
            if (at == paren + 1 || tokens.is(at - 1, ",")) {
                locals.add(new Local(tokens.text(at), tokens.start(at), tokens.end(last)));
            }
        }
    }

    /** A variable is not yet in scope in the value that it is given, nor in the list that it loops over. */
    private void addDeclared(int keyword, List<Local> locals) {
        int after = tokens.after(keyword + 1);
        int around = enclosing(keyword);
        int from = after;
        int last;
        if (tokens.is(keyword - 1, "for") || tokens.is(keyword - 1, "foreach")) {
            from = tokens.after(after);
            last = tokens.partner(from);
        } else {
            while (tokens.is(after, "=")
                    && from < tokens.partner(around)
                    && !tokens.is(from, ";")
                    && !tokens.is(from, "and")
                    && !tokens.is(from, "or")) {
                from = tokens.after(from);
            }
            while (!tokens.is(around, "{") && !tokens.is(tokens.after(around), "{")) {
                around = enclosing(around);
            }
            last = tokens.partner(tokens.is(around, "{") ? around : tokens.after(around));
            while (!tokens.is(around, "{")
                    && Set.of("elsif", "else", "continue").contains(tokens.text(last + 1))) {
                last = tokens.partner(tokens.is(last + 1, "elsif") ? tokens.after(last + 2) : last + 2);
            }
        }
        for (int at = keyword + 1; at < after; at++) {
            locals.add(new Local(tokens.text(at), tokens.start(at), tokens.end(at)));
            locals.add(new Local(tokens.text(at), tokens.start(from), tokens.end(last)));
        }
    }

    private int enclosing(int token) {
        int at = token - 1;
        while (at > open && tokens.partner(at) < token) {
            at--;
        }
        return at;
    }
}
