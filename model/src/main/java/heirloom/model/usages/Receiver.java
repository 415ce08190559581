package heirloom.model.usages;

import heirloom.model.modules.ModuleFile;
import heirloom.model.perl.Token;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What stands before an arrow, as far as the source shows it. */
record Receiver(Sort sort, String className) {
    private static final Receiver UNKNOWN = new Receiver(Sort.UNKNOWN, "");
    private static final Receiver SELF = new Receiver(Sort.SELF, "");
    private static final String INVOCANT = "\\$(?:self|class|this|proto)";
    private static final String OWN = "(?:" + INVOCANT + "|shift|__PACKAGE__)";
    private static final String ARGUMENTS = "(?: \\((?:(?!\\) ->).)*\\))?";

    /** A value that is of the invocant's class. */
    private static final Pattern OWN_VALUE = Pattern.compile(
            "bless .*" + OWN + "[ )]*"
                    + "|" + OWN + " -> (?:SUPER::new|new|next::method|clone)" + ARGUMENTS
                    + "|[( ]*ref[( ]*" + OWN + "[ )]*(?:\\|\\| " + OWN + ")?|" + INVOCANT,
            Pattern.DOTALL);

    private static final int LONGEST_VALUE = 600;

    enum Sort {
        /** The invocant of a method of the package in force. */
        SELF,
        CLASS,
        /** What a class's {@code new} returned. */
        INSTANCE,
        UNKNOWN
    }

    static Receiver before(CodeTokens code, int arrow) {
        int last = arrow - 1;
        int head = code.is(last, ")") ? code.partner(last) - 1 : last;
        if (code.is(head - 1, "->")) {
            Receiver maker = code.is(head, "new") ? before(code, head - 1) : UNKNOWN;
            return maker.sort == Sort.CLASS ? new Receiver(Sort.INSTANCE, maker.className) : maker;
        } else if (code.is(head, "shift") && last - head <= 2) {
            return isFirstArgument(code, head, true) ? SELF : UNKNOWN;
        } else if (code.is(last, "]") && code.is(last - 1, "0") && code.is(last - 3, "$_")) {
            return isFirstArgument(code, last - 3, true) ? SELF : UNKNOWN;
        } else if (head != last) {
            return code.is(head, "ref") && last - head == 3 ? variable(code, last - 1) : UNKNOWN;
        } else if (code.is(last, "__PACKAGE__", "__CLASS__")) {
            return SELF;
        } else if (code.is(last, Token.Kind.VARIABLE)) {
            return code.is(last - 1, "$") ? UNKNOWN : variable(code, last);
        }
        return named(code, last, Sort.CLASS);
    }

    private static Receiver named(CodeTokens code, int index, Sort sort) {
        String name = code.is(index, Token.Kind.STRING)
                ? QuotedText.content(code, index)
                : code.is(index, Token.Kind.WORD) ? code.text(index).replaceAll("^::|::$", "") : "";
        return ModuleFile.isPackageName(name) ? new Receiver(sort, name) : UNKNOWN;
    }

    private static Receiver variable(CodeTokens code, int use) {
        String name = code.text(use);
        int declared = declaration(code, use);
        if (declared < 0) {
            return name.equals("$self") && code.is(subKeyword(code, bodyAround(code, use)), "method") ? SELF : UNKNOWN;
        }
        List<Integer> assignments = laterAssignments(code, declared);
        if (name.matches(INVOCANT) && isInvocant(code, declared)) {
            return assignments.stream().allMatch(at -> isOwnValue(code, at)) ? SELF : UNKNOWN;
        }
        int end = code.is(declared + 5, "(") ? code.partner(declared + 5) + 1 : declared + 5;
        boolean plain = code.is(declared + 1, "=")
                && code.is(declared + 3, "->")
                && code.is(declared + 4, "new")
                && code.is(end, ";", "or", ")", "}", "");
        return plain && assignments.isEmpty() ? named(code, declared + 2, Sort.INSTANCE) : UNKNOWN;
    }

    private static boolean isInvocant(CodeTokens code, int declared) {
        if (code.is(declared + 1, "=") && !code.is(declared - 1, "(", ",")) {
            return code.restOfStatement(declared + 2).matches("shift(?: \\( \\)| @_)?|\\$_ \\[ 0 ]")
                    ? isFirstArgument(code, declared + 2, false) || isWrapped(code, declared)
                    : isOwnValue(code, declared);
        }
        int close = code.partner(code.opener(declared));
        boolean signature = code.is(close + 1, "{");
        if (!code.is(declared - 1, "(")) {
            return isWrapped(code, signature ? close + 2 : declared);
        }
        return signature
                ? isMethod(code, close + 1, false)
                : code.restOfStatement(close + 1).matches("= (?:@_|\\( shift .*|shift)")
                        && isFirstArgument(code, declared, false);
    }

    /** An {@code around} takes the invocant second. */
    private static boolean isWrapped(CodeTokens code, int index) {
        return code.callAround(subKeyword(code, bodyAround(code, index))).name().equals("around");
    }

    private static boolean isOwnValue(CodeTokens code, int variable) {
        String value = code.restOfStatement(variable + 2);
        return code.is(variable + 1, "=")
                && value.length() < LONGEST_VALUE
                && OWN_VALUE.matcher(value).matches();
    }

    private static boolean isFirstArgument(CodeTokens code, int index, boolean unnamed) {
        int body = bodyAround(code, index);
        return isMethod(code, body, unnamed)
                && !isWrapped(code, index)
                && IntStream.range(body, index).noneMatch(i -> code.is(i, "shift", "splice"));
    }

    /** A callback's first argument could be anything, and so could that of a sub which is called as a function. */
    private static boolean isMethod(CodeTokens code, int body, boolean unnamed) {
        int keyword = subKeyword(code, body);
        if (keyword < 0) {
            return false;
        } else if (!code.isWord(keyword + 1)) {
            int outer = code.is(code.opener(keyword), "(") ? code.opener(keyword) : keyword;
            return Stream.of(keyword, outer)
                    .map(at -> code.callAround(at).name())
                    .anyMatch(call -> call.matches("has|before|after|around|override|augment"));
        }
        String name = code.text(keyword + 1);
        return !unnamed
                || IntStream.range(0, code.size())
                        .noneMatch(i -> code.is(i, name, "&" + name)
                                && !code.is(i - 1, "->", "sub")
                                && !code.is(i + 1, "=>", "}"));
    }

    /** Returns the opening brace of the innermost sub around a token, or -1. */
    static int bodyAround(CodeTokens code, int index) {
        int open = code.opener(index);
        while (open >= 0 && subKeyword(code, open) < 0) {
            open = code.opener(open);
        }
        return open;
    }

    /** Returns the {@code sub} or {@code method} whose body a brace opens, or -1. */
    private static int subKeyword(CodeTokens code, int brace) {
        for (int i = brace - 1; code.is(brace, "{") && i >= 0; i--) {
            if (code.is(i, "sub", "method") && !code.is(i - 1, "->", "sub", ":")) {
                return i;
            } else if (code.is(i, ")")) {
                i = code.partner(i);
            } else if (!code.isWord(i) && !code.is(i, ":") && !code.is(i, Token.Kind.PROTOTYPE)) {
                break;
            }
        }
        return -1;
    }

    /** Returns the declaration of the lexical variable that a token uses, or -1. */
    private static int declaration(CodeTokens code, int use) {
        String name = code.text(use);
        for (int i = use - 1; i >= 0; i--) {
            if (code.is(i, "}")) {
                // What the head of a finished block declares has gone out of scope with it.
                i = code.partner(i);
                i = code.is(i - 1, ")") ? code.partner(i - 1) : i;
                i -= code.is(i, "(") && code.is(i - 2, "my") ? 2 : 0;
            } else if (code.is(i, name) && declares(code, i)) {
                return i;
            }
        }
        return -1;
    }

    private static boolean declares(CodeTokens code, int index) {
        int open = code.opener(index);
        return code.is(index - 1, "my", "state", "our", "local")
                || (code.is(open, "(")
                        && (code.is(open - 1, "my", "state", "our", "local")
                                || subKeyword(code, code.partner(open) + 1) >= 0));
    }

    private static List<Integer> laterAssignments(CodeTokens code, int declared) {
        String name = code.text(declared);
        int scope = code.opener(declared);
        scope = code.is(scope, "(") && code.is(code.partner(scope) + 1, "{") ? code.partner(scope) + 1 : scope;
        scope = code.is(scope, "(") ? code.opener(scope) : scope;
        return IntStream.range(declared + 1, scope < 0 ? code.size() : code.partner(scope))
                .filter(i -> code.is(i, name) && !code.is(i - 1, "$", "@", "%", "*") && !declares(code, i))
                .filter(i -> code.is(i + 1, "=", "||=", "//=", "&&=", ".=")
                        || (code.is(code.opener(i), "(")
                                && code.is(i + 1, ",", ")")
                                && code.is(code.partner(code.opener(i)) + 1, "=")))
                .filter(i -> declaration(code, i) == declared)
                .boxed()
                .toList();
    }
}
