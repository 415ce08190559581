package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.Declaration.Effect;
import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import heirloom.model.modules.syntax.FilePackages;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token.Kind;
import heirloom.model.text.Names;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The array {@code @ISA} in all its spellings, and the roundabout ways of reaching it.
 *
 * <pre>{@code
 * our @ISA = ('Animal');
 * push @Dog::ISA, 'Pet';
 * }</pre>
 */
final class IsaRule implements Rule {
    private static final Set<String> MUTATORS = Set.of("push", "unshift", "splice", "pop", "shift", "undef");
    private static final Set<String> SETTING_MODULES = Set.of("base", "parent", "Moose", "Moo", "Mouse", "Mojo::Base");
    private static final Pattern IN_CODE =
            Pattern.compile("ISA\\s*[=,]|\\b(?:use\\s+(?:base|parent|Moose|Moo|Mouse)\\b(?!::)|extends\\s)");

    @Override
    public boolean readsInSubs() {
        return true;
    }

    @Override
    public void read(Clause clause) {
        Tokens tokens = clause.tokens();
        clause.forEachToken(at -> {
            if (tokens.is(at, Kind.VARIABLE)) {
                if (tokens.endsWith(at, "ISA")
                        && FilePackages.lastPart(tokens.text(at).substring(1)).equals("ISA")) {
                    String name = Names.decode(tokens.text(at).substring(1));
                    written(clause, at, at + 1, clause.packages().ownerOf(name, clause.owner(), tokens.start(at)));
                } else if (tokens.is(at + 1, "{") && (tokens.is(at, "@") || tokens.is(at, "*"))) {
                    symbolic(clause, at);
                } else if (tokens.is(at, "&Moose::import")
                        || tokens.is(at, "&base::import")
                        || tokens.is(at, "&parent::import")) {
                    computed(clause);
                }
            } else if (tokens.isName(at) && isRoundabout(clause, at)) {
                computed(clause);
            }
        });
    }

    private static void symbolic(Clause clause, int at) {
        Tokens tokens = clause.tokens();
        int close = tokens.partner(at + 1);
        String last = tokens.text(close - 1);
        if (!last.equals("ISA")
                && !(tokens.is(close - 1, Kind.STRING) && last.regionMatches(last.length() - 4, "ISA", 0, 3))) {
            return;
        }
        Arguments name = new Arguments(tokens, clause.owner().name(), at + 2, close);
        if (name.isConstant() && name.words().size() == 1) {
            written(
                    clause,
                    at,
                    close + 1,
                    clause.packages().ownerOf(name.words().get(0).text(), clause.owner(), tokens.start(at)));
        } else if (tokens.is(close + 1, "=") || MUTATORS.contains(tokens.text(verb(tokens, at)))) {
            computed(clause);
        }
    }

    private static int verb(Tokens tokens, int variable) {
        int at = variable - 1;
        while (tokens.is(at, "(") || tokens.is(at, "our")) {
            at--;
        }
        return at;
    }

    private static void written(Clause clause, int at, int after, PackageBuilder target) {
        Tokens tokens = clause.tokens();
        int verb = verb(tokens, at);
        boolean array = tokens.source().charAt(tokens.start(at)) == '@';
        int equals = tokens.is(after, ")") ? after + 1 : after;
        if (tokens.is(verb, "my")) {
            if (array) {
                clause.remark(Remark.Kind.LEXICAL_ISA, "@ISA");
            }
        } else if (tokens.is(verb, "local")
                || (tokens.is(at, "@ISA")
                        && !clause.owner()
                                .source()
                                .remarks(Remark.Kind.LEXICAL_ISA)
                                .isEmpty())) {
            return;
        } else if (array && tokens.is(equals, "=") && verb < clause.from()) {
            assign(clause, target, equals + 1);
        } else if (array
                && tokens.is(after, ")")
                && tokens.is(equals, "=")
                && tokens.is(clause.from(), "our")
                && tokens.is(equals + 1, "(")) {
            assignRest(clause, target, at, equals + 1);
        } else if (array && verb == clause.from() && (tokens.is(verb, "push") || tokens.is(verb, "unshift"))) {
            // In push(@ISA, ...) the list ends at the parenthesis, and whatever follows that is a condition.
            boolean enclosed = tokens.is(verb + 1, "(");
            int end = enclosed ? tokens.partner(verb + 1) : clause.to();
            Arguments list = enclosed
                    ? new Arguments(tokens, clause.owner().name(), after + 1, end)
                    : clause.arguments(after + 1);
            clause.declare(
                    target,
                    Declaration.Style.ISA,
                    tokens.is(verb, "push") ? Effect.APPEND : Effect.PREPEND,
                    list.words(),
                    after + 1,
                    list.isConstant());
        } else if (tokens.is(equals, "=")
                || (verb >= clause.from() && MUTATORS.contains(tokens.text(verb)))
                || (tokens.is(after, "[") && tokens.is(tokens.after(after), "="))) {
            clause.doubt(target, "@ISA is changed in a way that cannot be followed");
        }
    }

    private static void assign(Clause clause, PackageBuilder target, int first) {
        Arguments list = clause.arguments(first);
        List<Arguments.Item> unknown =
                list.items().stream().filter(item -> item.word().isEmpty()).toList();
        boolean extended = unknown.size() == 1
                && unknown.get(0).to() == unknown.get(0).from() + 1
                && clause.tokens().is(unknown.get(0).from(), "@ISA")
                && target.name().equals(clause.owner().name());
        int place = extended ? list.items().indexOf(unknown.get(0)) : -1;
        Effect effect =
                place == 0 ? Effect.APPEND : extended && place == list.items().size() - 1 ? Effect.PREPEND : Effect.SET;
        clause.declare(
                target, Declaration.Style.ISA, effect, list.words(), first, unknown.isEmpty() || effect != Effect.SET);
    }

    /** In {@code our ($x, @ISA) = (...)}, the array takes what the scalars leave. */
    private static void assignRest(Clause clause, PackageBuilder target, int array, int first) {
        Tokens tokens = clause.tokens();
        int scalars = (array - clause.from() - 2) / 2;
        boolean plain = IntStream.range(0, scalars)
                .allMatch(index -> tokens.text(clause.from() + 2 + 2 * index).startsWith("$"));
        Arguments list = clause.arguments(first);
        clause.declare(
                target,
                Declaration.Style.ISA,
                Effect.SET,
                list.words().stream().skip(scalars).toList(),
                first,
                plain && list.isConstant() && list.words().size() >= scalars);
    }

    private static boolean isRoundabout(Clause clause, int at) {
        Tokens tokens = clause.tokens();
        if (tokens.is(at, "eval")) {
            int code = tokens.is(at + 1, "(") ? at + 2 : at + 1;
            // A heredoc's body lies between its statement and the next.
            int end = tokens.is(code, Kind.HEREDOC) ? tokens.start(clause.to() + 1) : tokens.end(clause.to() - 1);
            return (tokens.is(code, Kind.STRING) || tokens.is(code, Kind.HEREDOC) || tokens.is(code, "sprintf"))
                    && code < clause.to()
                    && IN_CODE.matcher(tokens.source())
                            .region(tokens.start(code), end)
                            .find();
        } else if (!tokens.is(at - 1, "->")) {
            return false;
        } else if (tokens.is(at, "superclasses")) {
            return tokens.is(at + 1, "(") && !tokens.is(at + 2, ")");
        }
        return (tokens.is(at, "import") || tokens.is(at, "import::into") || tokens.is(at, "init_meta"))
                && SETTING_MODULES.contains(tokens.text(at - 2).replaceAll("['\"]", ""));
    }

    /** In a sub, the class is most likely its caller's; as the file loads, it may well be this one. */
    private static void computed(Clause clause) {
        if (!clause.scope().sub().isEmpty()) {
            clause.owner().addParentSetter(clause.scope().sub());
        } else if (clause.scope().deferred()) {
            // A sub with no name may be installed as the package's import.
            clause.owner().addParentSetter("import");
        } else {
            clause.doubt(clause.owner(), "code sets the parents of a class whose name it computes");
        }
    }
}
