package heirloom.model.objects;

import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import heirloom.model.perl.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A call of {@code meta::define_form}, {@code meta::configure} or a functor, found in Perl source.
 *
 * @param callee the sub's name without {@code meta::}
 * @param namespace the first argument, or empty if it is computed
 * @param options the constant options, true ones as {@code 1}
 * @param passesOptions whether a hash is among the arguments, as when a functor hands on its caller's
 * @param functor the functor whose definition holds the call, or empty
 * @param makesCommands whether the code around the call turns each attribute into a command of the same name
 */
record FormCall(
        String callee,
        String namespace,
        Map<String, String> options,
        boolean passesOptions,
        String functor,
        boolean makesCommands) {
    static final String DEFINE = "define_form";

    /** Starts an extension that is appended to that of the attribute named inside the name, as {@code sdoc} does. */
    static final String NESTED = "*";

    /** An option of our own, which says whether the extension beside it is other than a constant. */
    static final String COMPUTED_EXTENSION = "computed extension";

    private static final Memo<List<FormCall>> KNOWN = new Memo<>(FormCall::scan);

    static List<FormCall> in(String code) {
        return KNOWN.get(code);
    }

    private static List<FormCall> scan(String code) {
        if (!code.contains("meta::define_form")
                && !code.contains("meta::configure")
                && !code.contains("meta::functor")) {
            return List.of();
        }
        List<Token> tokens = new ArrayList<>(PerlLexer.tokens(code));
        tokens.removeIf(token -> token.kind() == Kind.COMMENT || token.kind() == Kind.POD);
        boolean commands = code.contains("meta::externalize $name") || code.contains("$options{prefix} . $name");
        List<FormCall> calls = new ArrayList<>();
        String functor = "";
        for (int i = 0; i < tokens.size(); i++) {
            String word = tokens.get(i).kind() == Kind.WORD ? tokens.get(i).text(code) : "";
            String callee = word.startsWith(Attributes.META) ? word.substring(Attributes.META.length()) : "";
            if (!callee.equals(DEFINE) && !callee.equals("configure") && !callee.startsWith("functor::")) {
                continue;
            }
            if (i > 0 && tokens.get(i - 1).text(code).equals("sub")) {
                functor = callee;
            } else {
                calls.add(call(callee, arguments(code, tokens, i + 1), functor, commands));
            }
        }
        return List.copyOf(calls);
    }

    private static FormCall call(String callee, List<List<String>> arguments, String functor, boolean commands) {
        Map<String, String> options = new HashMap<>();
        boolean passes = false;
        for (int i = 1; i < arguments.size() && !callee.equals(DEFINE); i++) {
            List<String> key = arguments.get(i);
            if (key.size() == 1 && key.get(0).startsWith("%")) {
                passes = true;
            } else if (key.size() == 1 && i + 1 < arguments.size()) {
                List<String> value = arguments.get(++i);
                options.put(unquote(key.get(0)), valueOf(value));
                if (unquote(key.get(0)).equals("extension")) {
                    boolean constant = value.size() == 1 && value.get(0).matches("undef|(['\"])[\\w.+-]*\\1");
                    options.put(COMPUTED_EXTENSION, constant ? "" : "1");
                }
            }
        }
        List<String> first = arguments.get(0);
        String namespace = first.size() == 1 && !first.get(0).contains("$") ? unquote(first.get(0)) : "";
        return new FormCall(callee, namespace, Map.copyOf(options), passes, functor, commands);
    }

    private static String valueOf(List<String> tokens) {
        if (tokens.size() == 1) {
            return tokens.get(0).equals("undef") ? "" : unquote(tokens.get(0));
        } else if (tokens.contains("extension_for")) {
            return NESTED
                    + tokens.stream()
                            .filter(token -> token.startsWith("'.") || token.startsWith("\"."))
                            .map(FormCall::unquote)
                            .findFirst()
                            .orElse("");
        }
        return "";
    }

    private static String unquote(String token) {
        boolean quoted = token.length() >= 2 && (token.charAt(0) == '\'' || token.charAt(0) == '"');
        return quoted ? token.substring(1, token.length() - 1) : token;
    }

    /** Returns the tokens of each argument of the call whose list starts at this token. */
    private static List<List<String>> arguments(String code, List<Token> tokens, int from) {
        List<List<String>> arguments = new ArrayList<>(List.of(new ArrayList<>()));
        boolean parenthesised =
                from < tokens.size() && tokens.get(from).text(code).equals("(");
        int depth = 0;
        for (int i = parenthesised ? from + 1 : from; i < tokens.size(); i++) {
            String text = tokens.get(i).text(code);
            if (tokens.get(i).kind() == Kind.BRACKET) {
                depth += "([{".contains(text) ? 1 : -1;
            }
            if (depth < 0 || (depth == 0 && text.equals(";"))) {
                break;
            } else if (depth == 0 && (text.equals(",") || text.equals("=>"))) {
                arguments.add(new ArrayList<>());
            } else {
                arguments.get(arguments.size() - 1).add(text);
            }
        }
        return arguments;
    }
}
