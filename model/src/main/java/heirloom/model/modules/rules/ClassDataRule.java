package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.syntax.Clause;
import heirloom.model.modules.syntax.FilePackages;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token.Kind;
import heirloom.model.text.Names;
import java.util.List;
import java.util.Optional;

/**
 * Class data: package variables, file-scoped lexicals, and {@code $VERSION}.
 *
 * <pre>{@code
 * our $VERSION = '1.02';
 * my %registry;
 * }</pre>
 */
final class ClassDataRule implements Rule {
    @Override
    public void read(Clause clause) {
        Tokens tokens = clause.tokens();
        int first = clause.from();
        if (clause.scope().deferred()) {
            return;
        } else if (clause.used().equals("vars")) {
            clause.arguments(clause.importsFrom())
                    .words()
                    .forEach(word -> clause.remark(Remark.Kind.PACKAGE_VARIABLE, word.text()));
        } else if (tokens.is(first, "our")
                || (tokens.is(first, "my") && !clause.scope().conditional())) {
            for (int at = first + 1; at < tokens.after(first + 1); at++) {
                if (tokens.is(at, Kind.VARIABLE)) {
                    clause.remark(
                            tokens.is(first, "our") ? Remark.Kind.PACKAGE_VARIABLE : Remark.Kind.LEXICAL,
                            Names.decode(tokens.text(at)));
                }
            }
        } else if (tokens.is(first, Kind.VARIABLE)
                && tokens.is(first + 1, "=")
                && tokens.text(first).startsWith(clause.owner().name() + "::", 1)) {
            clause.remark(
                    Remark.Kind.PACKAGE_VARIABLE,
                    tokens.text(first).charAt(0) + Names.decode(FilePackages.lastPart(tokens.text(first))));
        }
        int variable = tokens.is(first, "our") ? first + 1 : first;
        if (tokens.is(variable, Kind.VARIABLE)
                && tokens.is(variable + 1, "=")
                && (tokens.is(variable, "$VERSION") || tokens.endsWith(variable, "::VERSION"))) {
            version(clause, variable);
        }
    }

    private static void version(Clause clause, int variable) {
        Tokens tokens = clause.tokens();
        int value = variable + 2;
        if (tokens.is(value, "eval")) {
            return;
        } else if (tokens.is(value, "qv") || (tokens.is(value, "version") && tokens.is(value + 1, "->"))) {
            value += tokens.is(value, "qv") ? 1 : 3;
        }
        List<Word> words = clause.arguments(value).words();
        String written = value < clause.to() && Clause.afterVersion(tokens, value) == clause.to()
                ? tokens.source().substring(tokens.start(value), tokens.end(clause.to() - 1))
                : words.size() == 1 ? words.get(0).text() : "";
        clause.packages()
                .ownerOf(Names.decode(tokens.text(variable).substring(1)), clause.owner(), tokens.start(variable))
                .setVersion(Optional.of(written).filter(text -> text.matches("v?\\d[\\d._]*")));
    }
}
