package heirloom.model.classes;

import heirloom.model.modules.facts.Range;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A {@code use}, {@code no} or {@code require} statement. The module may be a version of Perl. */
record UseLine(String keyword, String module, String arguments, Range range) {
    /** Returns those that come before an offset, in its own block or in one around it. */
    static List<UseLine> inScopeAt(Tokens tokens, int offset) {
        List<UseLine> found = new ArrayList<>();
        int at = 0;
        while (at < tokens.count() && tokens.start(at) < offset) {
            boolean loads = tokens.is(at, "require") && tokens.is(at + 1, Token.Kind.WORD) && tokens.is(at + 2, ";");
            if ((loads || tokens.is(at, "use") || tokens.is(at, "no"))
                    && SubText.startsStatement(tokens, at)
                    && !tokens.is(at + 1, "=>")) {
                int end = at + 2;
                while (end < tokens.count() && !tokens.is(end, ";") && !tokens.is(end, "}")) {
                    end = tokens.after(end);
                }
                String rest = tokens.source()
                        .substring(tokens.start(at + 1), tokens.start(end))
                        .strip();
                String module = rest.matches("(?s)v?\\d.*") ? rest : tokens.text(at + 1);
                found.add(new UseLine(
                        tokens.text(at),
                        module,
                        rest.substring(module.length()).strip(),
                        new Range(tokens.start(at), tokens.end(tokens.is(end, ";") ? end : end - 1))));
            }
            at = tokens.end(tokens.partner(at)) > offset ? at + 1 : tokens.after(at);
        }
        return found;
    }

    List<String> words() {
        return Stream.of(arguments.split("[^\\w:.-]+", -1))
                .filter(word -> !word.isEmpty() && !word.equals("qw"))
                .toList();
    }

    /** Returns the statement, the same however its list is quoted and spaced. */
    String normalised() {
        return (keyword + " " + module + " " + (arguments.equals("()") ? arguments : String.join(" ", words())))
                .strip();
    }
}
