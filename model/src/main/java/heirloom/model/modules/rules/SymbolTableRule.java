package heirloom.model.modules.rules;

import heirloom.model.modules.syntax.Clause;
import heirloom.model.modules.syntax.FilePackages;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token.Kind;
import heirloom.model.text.Names;

/**
 * Subs that are put into the symbol table by hand, under a plain name. Finding parents needs to know of these.
 *
 * <pre>{@code
 * BEGIN { *woof = \&bark }
 *
 * }</pre>
 */
final class SymbolTableRule implements Rule {
    @Override
    public boolean readsInSubs() {
        return true;
    }

    @Override
    public void read(Clause clause) {
        Tokens tokens = clause.tokens();
        clause.forEachToken(Kind.VARIABLE, at -> {
            if (tokens.source().charAt(tokens.start(at)) == '*') {
                glob(clause, at);
            }
        });
    }

    private static void glob(Clause clause, int at) {
        Tokens tokens = clause.tokens();
        if (tokens.is(at + 1, "=")
                && !tokens.is(at - 1, "local")
                && !clause.scope().deferred()) {
            boolean data = tokens.is(at + 2, "\\")
                    && tokens.source()
                                    .charAt(Math.min(
                                            tokens.start(at + 3),
                                            tokens.source().length() - 1))
                            != '&';
            if (!data) {
                String name = Names.decode(tokens.text(at).substring(1));
                clause.packages()
                        .ownerOf(name, clause.owner(), tokens.start(at))
                        .generate(FilePackages.lastPart(name), "a glob", clause.range());
            }
        }
    }
}
