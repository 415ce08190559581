package heirloom.model.modules;

import heirloom.model.perl.Token;
import heirloom.model.text.Names;

/** The calls that the checks look at: {@code bless}, {@code SUPER::}, and those on the class as it loads. */
final class CallRule implements Rule {
    private static final String SUPER = "SUPER::";

    @Override
    public void read(Clause clause) {
        Tokens tokens = clause.tokens();
        if (!clause.classCall().isEmpty()) {
            clause.remark(Remark.Kind.CLASS_CALL, clause.classCall());
        } else if (!clause.scope().deferred()
                && tokens.is(clause.from(), Token.Kind.WORD)
                && tokens.is(clause.from() + 1, "(")) {
            clause.remark(Remark.Kind.CLASS_CALL, tokens.text(clause.from()));
        }
        clause.forEachToken(at -> {
            if (tokens.is(at, "bless") && tokens.is(at, Token.Kind.KEYWORD)) {
                int second = secondArgument(clause, at);
                if (!tokens.is(second, Token.Kind.STRING)) {
                    note(clause, at, Remark.Kind.BLESS, "");
                }
                if (second < 0) {
                    note(clause, at, Remark.Kind.ONE_ARGUMENT_BLESS, "");
                }
            } else if (tokens.is(at - 1, "->") && tokens.source.startsWith(SUPER, tokens.start(at))) {
                note(
                        clause,
                        at,
                        Remark.Kind.SUPER_CALL,
                        Names.decode(tokens.text(at).substring(SUPER.length())));
            }
        });
    }

    private static void note(Clause clause, int at, Remark.Kind kind, String name) {
        clause.owner()
                .note(new Remark(
                        kind,
                        name,
                        "",
                        new Range(clause.tokens().start(at), clause.tokens().end(at))));
    }

    private static int secondArgument(Clause clause, int bless) {
        Tokens tokens = clause.tokens();
        int at = bless + (tokens.is(bless + 1, "(") ? 2 : 1);
        while (at < clause.to() && !tokens.is(at, ")") && !tokens.is(at, "]")) {
            if (tokens.is(at, ",") || tokens.is(at, "=>")) {
                return at + 1 == clause.to() || tokens.is(at + 1, ")") ? -1 : at + 1;
            }
            at = tokens.after(at);
        }
        return -1;
    }
}
