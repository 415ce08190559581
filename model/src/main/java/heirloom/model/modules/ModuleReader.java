package heirloom.model.modules;

import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Sub;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.rules.ObjectPadRule;
import heirloom.model.modules.rules.Rule;
import heirloom.model.modules.rules.Rules;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import heirloom.model.modules.syntax.FilePackages;
import heirloom.model.modules.syntax.Scope;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token.Kind;
import heirloom.model.text.Names;
import java.util.Optional;
import java.util.Set;

/** Walks a file's blocks, finds its packages and subs, and shows every other statement to the rules. */
final class ModuleReader {
    /** What generates a sub that is declared, and has no body. */
    static final String DECLARATION = "a declaration";

    private static final Set<String> COMPOUND = Set.of(
            "if",
            "unless",
            "elsif",
            "else",
            "while",
            "until",
            "for",
            "foreach",
            "continue",
            "given",
            "when",
            "default",
            "try",
            "catch",
            "finally",
            "defer");
    private static final Set<String> PHASES = Set.of("BEGIN", "UNITCHECK", "CHECK", "INIT", "END");
    private static final Set<String> BARE_SUBS = Set.of("AUTOLOAD", "DESTROY");

    private final Tokens tokens;
    private final FilePackages packages = new FilePackages();
    private final SubKeywords keywords = new SubKeywords();
    private final IncludePath includePath;

    private ModuleReader(Tokens tokens, IncludePath includePath) {
        this.tokens = tokens;
        this.includePath = includePath;
    }

    static FilePackages read(Tokens tokens, IncludePath includePath) {
        ModuleReader reader = new ModuleReader(tokens, includePath);
        PackageBuilder main = reader.packages.named("main", 0);
        reader.packages.enter(0, main);
        reader.block(0, tokens.count(), Scope.top(main));
        includePath.finish();
        OnDemandSubs.read(tokens, reader.packages);
        IndirectParentSetters.spread(tokens.source(), reader.packages.all());
        reader.packages.all().forEach(PackageBuilder::finish);
        return reader.packages;
    }

    private void block(int from, int to, Scope outer) {
        Scope scope = outer;
        int at = from;
        while (at < to) {
            if (opensPackage(at)) {
                int end = headingEnd(at, to);
                Scope inner = scope.in(open(at, end));
                if (tokens.is(end, "{")) {
                    block(end + 1, tokens.partner(end), inner);
                    packages.enter(tokens.end(tokens.partner(end)), scope.owner());
                } else {
                    scope = inner;
                }
                at = tokens.after(end);
            } else {
                at = statement(at, to, scope);
            }
        }
        if (!scope.owner().name().equals(outer.owner().name()) && to < tokens.count()) {
            packages.enter(tokens.start(to), outer.owner());
        }
    }

    private boolean opensPackage(int at) {
        return tokens.isName(at + 1) && (tokens.is(at, "package") || ObjectPadRule.opensClass(tokens, at));
    }

    private PackageBuilder open(int at, int end) {
        PackageBuilder opened = packages.named(Names.decode(tokens.text(at + 1)), tokens.start(at));
        Range heading = new Range(tokens.start(at), tokens.end(end));
        opened.open(heading);
        packages.enter(heading.start(), opened);
        int after = Clause.afterVersion(tokens, at + 2);
        if (after > at + 2) {
            opened.setVersion(Optional.of(tokens.source().substring(tokens.start(at + 2), tokens.end(after - 1))));
        }
        if (!tokens.is(at, "package")) {
            ObjectPadRule.readHeading(new Clause(tokens, at, end, Scope.top(opened), packages), after);
        }
        return opened;
    }

    /** Reads one statement, and returns the token after it. */
    private int statement(int at, int to, Scope scope) {
        if (tokens.is(at, "{")) {
            return braces(at, scope);
        } else if (!tokens.isName(at)) {
            return simple(at, to, scope);
        }
        String word = tokens.text(at);
        if (isPhaser(at, scope) || isLexicalSub(at, scope)) {
            int body = headingEnd(at, to);
            return tokens.is(body, "{") ? braces(body, scope.inSub(scope.sub())) : body + 1;
        } else if (tokens.is(at + 1, ":")) {
            return at + 2;
        } else if (word.equals("async") && (tokens.is(at + 1, "sub") || keywords.has(tokens.text(at + 1)))) {
            return at + 1;
        } else if (((word.equals("sub") || word.equals("method")) && tokens.isName(at + 1) && !tokens.is(at + 2, "=>"))
                || startsKeywordSub(at)) {
            return sub(at, at + 1, to, scope);
        } else if ((word.equals("field") || word.equals("has"))
                && tokens.is(at + 1, Kind.VARIABLE)
                && ObjectPadRule.isClass(scope.owner())) {
            return field(at, to, scope);
        } else if (tokens.is(at + 1, "{") && (PHASES.contains(word) || BARE_SUBS.contains(word))) {
            return sub(at, at, to, scope);
        } else if (COMPOUND.contains(word) && tokens.is(headingEnd(at, to), "{")) {
            int body = headingEnd(at, to);
            clause(at, body, scope.inBranch(false));
            return braces(body, scope.inBranch(word.equals("catch") || (word.equals("if") && tokens.is(at + 2, "$@"))));
        } else if (word.equals("format") && (tokens.is(at + 1, "=") || tokens.is(at + 2, "="))) {
            return at + (tokens.is(at + 1, "=") ? 2 : 3);
        }
        return simple(at, to, scope);
    }

    private boolean isPhaser(int at, Scope scope) {
        return ObjectPadRule.isPhaser(tokens.text(at))
                && tokens.is(ObjectPadRule.isClass(scope.owner()) ? afterSignature(at + 1) : at + 1, "{");
    }

    /** Says whether a sub or a method starts here that is in no package: {@code my sub}, or {@code method $name}. */
    private boolean isLexicalSub(int at, Scope scope) {
        if (tokens.is(at, "my") || tokens.is(at, "state")) {
            int keyword = tokens.is(at + 1, "async") ? at + 2 : at + 1;
            return tokens.is(keyword, "sub") || tokens.is(keyword, "method");
        }
        return tokens.is(at, "method") && tokens.is(at + 1, Kind.VARIABLE) && ObjectPadRule.isClass(scope.owner());
    }

    private boolean startsKeywordSub(int at) {
        return tokens.is(at, Kind.WORD)
                && tokens.isName(at + 1)
                && !tokens.is(at + 1, "sub")
                && keywords.has(tokens.text(at))
                && tokens.is(afterSignature(at + 2), "{");
    }

    /** Returns the token after a signature and attributes, in either order, or this one if there are none. */
    private int afterSignature(int from) {
        int at = from;
        boolean attributes = false;
        while (tokens.is(at, "(")
                || tokens.is(at, Kind.PROTOTYPE)
                || tokens.is(at, ":")
                || (attributes && tokens.isName(at))) {
            attributes |= tokens.is(at, ":");
            at = tokens.after(at);
        }
        return at;
    }

    /** A field ends with a semicolon, or with the block that gives its first value. */
    private int field(int first, int to, Scope scope) {
        int value = Math.min(afterSignature(first + 2), to);
        Scope later = scope.inSub(scope.sub());
        int after = tokens.is(value, "{") ? braces(value, later) : simple(value, to, later);
        ObjectPadRule.readField(
                new Clause(tokens, first, value, scope, packages),
                new Range(tokens.start(first), tokens.end(after - 1)));
        return after;
    }

    private int sub(int first, int nameAt, int to, Scope scope) {
        int body = headingEnd(nameAt, to);
        String written = Names.decode(tokens.text(nameAt));
        String name = FilePackages.lastPart(written);
        PackageBuilder owner = packages.ownerOf(written, scope.owner(), tokens.start(first));
        Range range = new Range(tokens.start(first), tokens.end(tokens.partner(body)));
        boolean method = tokens.is(first, "method");
        if (!tokens.is(body, "{")) {
            if (method && ObjectPadRule.canRequire(owner)) {
                owner.note(new Remark(Remark.Kind.REQUIRED_METHOD, name, "", range));
            } else {
                owner.generate(name, DECLARATION, range);
            }
            return body + 1;
        } else if (PHASES.contains(written)) {
            return braces(body, written.equals("BEGIN") ? scope.inBegin() : scope.inBranch(false));
        }
        if (keywords.isPlain(tokens.text(first))) {
            owner.define(new Sub(name.intern(), range, "", constantIn(body, owner)));
        } else {
            keywords.install(tokens.text(first), name, owner, range);
        }
        if (method) {
            owner.compose(name);
        }
        return braces(body, scope.inSub(name));
    }

    private Optional<String> constantIn(int body, PackageBuilder owner) {
        int first = body + (tokens.is(body + 1, "return") ? 2 : 1);
        boolean alone = tokens.partner(body) == first + (tokens.is(first + 1, ";") ? 2 : 1);
        return alone && !tokens.is(first, Kind.WORD)
                ? new Arguments(tokens, owner.name(), first, first + 1)
                        .words().stream().map(Word::text).findFirst()
                : Optional.empty();
    }

    private int simple(int from, int to, Scope scope) {
        int end = from;
        // A block that a module has made a statement of needs no semicolon, so a sub may follow it.
        while (end < to && !tokens.is(end, ";") && !(end > from && startsDefinition(end))) {
            end = tokens.after(end);
        }
        end = Math.min(end, to);
        if (end > from) {
            clause(from, end, scope);
        }
        return tokens.is(end, ";") ? end + 1 : end;
    }

    private boolean startsDefinition(int at) {
        return (tokens.is(at, Kind.KEYWORD)
                        && tokens.is(at + 1, Kind.WORD)
                        && (tokens.is(at, "sub") || tokens.is(at, "package")))
                || (tokens.is(at - 1, "}") && startsKeywordSub(at));
    }

    private void clause(int from, int to, Scope scope) {
        Clause clause = new Clause(tokens, from, to, scope, packages);
        keywords.read(clause);
        includePath.read(clause);
        for (Rule rule : Rules.toRead(clause)) {
            rule.read(clause);
        }
        clause.forEachToken(at -> {
            if (tokens.opensBrace(at)) {
                boolean anonymous = tokens.is(at - 1, "sub")
                        || tokens.is(at - 1, Kind.PROTOTYPE)
                        || tokens.is(at - 1, ")")
                        || (tokens.is(at - 1, Kind.WORD) && keywords.has(tokens.text(at - 1)));
                braces(
                        at,
                        anonymous
                                ? scope.inSub(scope.sub())
                                : scope.inBranch(tokens.is(at - 1, "do")
                                        && (tokens.is(at - 2, "or") || tokens.is(at - 2, "||"))));
            }
        });
    }

    private int braces(int open, Scope scope) {
        block(open + 1, tokens.partner(open), scope);
        return tokens.after(open);
    }

    /** Returns the next opening brace or semicolon. */
    private int headingEnd(int from, int to) {
        int at = from;
        while (at < to && !tokens.is(at, "{") && !tokens.is(at, ";")) {
            at = tokens.after(at);
        }
        return Math.min(at, to);
    }
}
