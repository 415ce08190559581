package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.syntax.Clause;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Object::Pad, and Perl's own {@code class}: the heading's attributes, and the accessors of fields. The heading opens a
 * package, so the reader asks this rule about it directly.
 *
 * <pre>{@code
 * class Dog :isa(Animal) :does(Barks) {
 *     field $name :reader;
 * }
 * }</pre>
 */
public final class ObjectPadRule implements Rule {
    private static final String MODULE = "Object::Pad";

    /** Says whether a {@code class} or {@code role} heading starts at this token. */
    public static boolean opensClass(Tokens tokens, int at) {
        if (!tokens.is(at, "class") && !tokens.is(at, "role")) {
            return false;
        }
        int after = Clause.afterVersion(tokens, at + 2);
        return Stream.of(";", "{", ":", "isa", "extends", "does", "implements")
                .anyMatch(next -> tokens.is(after, next));
    }

    /** Reads what follows the name and the version. */
    public static void readHeading(Clause heading, int first) {
        Tokens tokens = heading.tokens();
        PackageBuilder owner = heading.owner();
        owner.setFramework(MODULE);
        owner.setRole(tokens.is(heading.from(), "role"));
        Range range = new Range(tokens.start(heading.from()), tokens.end(heading.to() - 1));
        List<Word> parents = new ArrayList<>();
        Range list = new Range(range.end(), range.end());
        for (int at = first; at < heading.to(); at = tokens.after(at)) {
            int name = tokens.is(at + 1, "(") ? at + 2 : at + 1;
            Word word = new Word(Names.decode(tokens.text(name)), tokens.start(name), tokens.end(name), Word.Form.BARE);
            if (tokens.is(at, "isa") || tokens.is(at, "extends")) {
                parents.add(word);
                list = new Range(tokens.end(at - (tokens.is(at - 1, ":") ? 2 : 1)), tokens.end(tokens.partner(at + 1)));
            } else if (tokens.is(at, "does") || tokens.is(at, "implements")) {
                heading.remark(Remark.Kind.ROLE, word.text());
            }
        }
        if (!owner.source().isRole()) {
            owner.generate("new", "class", range);
            owner.declare(new Declaration(
                    Declaration.Style.ATTRIBUTE, Declaration.Effect.SET, parents, range, list, true, ""));
            if (heading.packages().hasUsed(MODULE) || heading.packages().hasUsed("Feature::Compat::Class")) {
                heading.declareRoot(MODULE + "::UNIVERSAL");
            }
            if (heading.packages().hasUsed("Feature::Compat::Class") && parents.isEmpty()) {
                heading.doubt(owner, "the root depends on the version of Perl");
            }
        }
    }

    @Override
    public Set<String> explains() {
        return Set.of(MODULE);
    }

    @Override
    public void read(Clause clause) {
        Tokens tokens = clause.tokens();
        if (!clause.owner().framework().equals(MODULE)) {
            return;
        } else if (clause.calls("inherit")) {
            clause.doubt(clause.owner(), "`inherit` names a parent as the class is built");
        } else if (clause.calls("apply")) {
            clause.remark(Remark.Kind.ROLE, Names.decode(tokens.text(clause.from() + 1)));
        } else if (clause.calls("field") && tokens.is(clause.from() + 1, Token.Kind.VARIABLE)) {
            String field = Names.decode(tokens.text(clause.from() + 1)).replaceFirst("^._?", "");
            clause.forEachToken(at -> {
                if (tokens.is(at - 1, ":")
                        && Set.of("reader", "writer", "accessor", "mutator").contains(tokens.text(at))) {
                    String usual = tokens.is(at, "writer") ? "set_" + field : field;
                    clause.owner()
                            .generate(tokens.is(at + 1, "(") ? tokens.text(at + 2) : usual, "field", clause.range());
                }
            });
        }
    }
}
