package heirloom.model.modules.syntax;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Word;
import heirloom.model.perl.Token.Kind;
import heirloom.model.text.Names;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * One simple statement, as the rules see it: its tokens from {@code from} up to but not including {@code to}.
 *
 * @param used the module that it uses, or empty; worked out once, as most rules ask
 */
public record Clause(Tokens tokens, int from, int to, Scope scope, FilePackages packages, String used) {
    private static final Set<String> MODIFIERS =
            Set.of("if", "unless", "for", "foreach", "while", "until", "or", "and");

    public Clause(Tokens tokens, int from, int to, Scope scope, FilePackages packages) {
        this(tokens, from, to, scope, packages, usedAt(tokens, from));
    }

    public PackageBuilder owner() {
        return scope.owner();
    }

    /** Returns its bytes, with the semicolon. */
    public Range range() {
        return new Range(tokens.start(from), tokens.end(tokens.is(to, ";") ? to : to - 1));
    }

    /** Says whether it is a {@code use} of this module. */
    public boolean uses(String module) {
        return used.equals(module);
    }

    /** Returns the version that a {@code use} asks for, or empty. */
    public String usedVersion() {
        return importsFrom() == from + 2
                ? ""
                : tokens.source().substring(tokens.start(from + 2), tokens.end(importsFrom() - 1));
    }

    /** Returns the first token of a {@code use}'s list. */
    public int importsFrom() {
        int after = afterVersion(tokens, from + 2);
        return tokens.is(after, ",") || tokens.is(after, "=>") ? from + 2 : after;
    }

    /** Returns the token after a version such as {@code 1.2} or {@code v1.2.3}, or this one if there is none. */
    public static int afterVersion(Tokens tokens, int at) {
        if (!tokens.is(at, Kind.NUMBER)
                && !(tokens.is(at, Kind.WORD) && tokens.text(at).matches("v\\d+"))) {
            return at;
        }
        int after = at + 1;
        while (tokens.start(after) == tokens.end(after - 1)
                && (tokens.is(after, Kind.NUMBER) || tokens.is(after, "."))) {
            after++;
        }
        return after;
    }

    /** Says whether it starts with a call of this function. */
    public boolean calls(String function) {
        return tokens.is(from, function) && !tokens.is(from + 1, "=>") && !tokens.is(from + 1, "->") && to > from + 1;
    }

    /** Returns the method that it calls on its own package as the file loads, or empty. */
    public String classCall() {
        return !scope.deferred()
                        && tokens.is(from + 1, "->")
                        && (tokens.is(from, "__PACKAGE__") || tokens.is(from, owner().name()))
                ? tokens.text(from + 2)
                : "";
    }

    /** Returns the list from this token up to any {@code if} or its kin. */
    public Arguments arguments(int first) {
        return new Arguments(tokens, owner().name(), first, listEnd(first));
    }

    /** Records a declaration of the list that starts at this token. */
    public void declare(
            PackageBuilder target,
            Declaration.Style style,
            Declaration.Effect effect,
            List<Word> names,
            int first,
            boolean constant) {
        int end = listEnd(first);
        Range list = new Range(
                tokens.start(Math.min(first, end)), Math.max(tokens.start(Math.min(first, end)), tokens.end(end - 1)));
        boolean use = tokens.is(from, "use");
        boolean deferred = scope.deferred() && !use;
        String doubt = "";
        if (deferred) {
            doubt = "a sub changes them when it is called";
        } else if (!constant || names.stream().anyMatch(name -> isCall(name, owner()))) {
            doubt = "a parent's name is computed";
        } else if (!use && (scope.conditional() || end < to)) {
            doubt = "they depend on a condition";
        }
        List<Word> known = names.stream().filter(name -> !isCall(name, owner())).toList();
        target.declare(new Declaration(
                style,
                deferred || (scope.fallback() && !use) ? Declaration.Effect.UNKNOWN : effect,
                known,
                range(),
                list,
                use || scope.early(),
                doubt));
    }

    /** Records that a framework gives the package a root, unless it has a parent. */
    public void declareRoot(String root) {
        Range range = range();
        owner().declare(new Declaration(
                Declaration.Style.ROOT,
                Declaration.Effect.DEFAULT,
                List.of(Word.implied(root, range.start())),
                range,
                range,
                true,
                ""));
    }

    /** Records a package that a framework makes and puts first. Frameworks do not promise this, so it is in doubt. */
    public void declareHelper(String suffix, String method, String framework, boolean early) {
        Range range = range();
        PackageBuilder helper = packages.named(owner().name() + "::" + suffix, range.start());
        helper.generate(method, framework, range);
        owner().declare(new Declaration(
                Declaration.Style.ROOT,
                Declaration.Effect.PREPEND_NEW,
                List.of(Word.implied(helper.name(), range.start())),
                range,
                range,
                early,
                framework + " adds a parent of its own making"));
    }

    /** Records that the statement does something to a package's parents that cannot be told. */
    public void doubt(PackageBuilder target, String reason) {
        target.declare(new Declaration(
                Declaration.Style.ISA, Declaration.Effect.UNKNOWN, List.of(), range(), range(), false, reason));
    }

    /** Records a remark on one token. */
    public void remarkAt(int token, Remark.Kind kind, String name) {
        owner().note(new Remark(kind, name, "", new Range(tokens.start(token), tokens.end(token))));
    }

    /** Records a remark on the whole statement. */
    public void remark(Remark.Kind kind, String name) {
        owner().note(new Remark(kind, kind == Remark.Kind.ROLE ? FilePackages.canonical(name) : name, "", range()));
    }

    /** Visits the tokens but for those in braces, which are clauses of their own. */
    public void forEachToken(IntConsumer visitor) {
        for (int at = from; at < to; at = tokens.opensBrace(at) ? tokens.after(at) : at + 1) {
            visitor.accept(at);
        }
    }

    /** Visits those of them that are of one kind. */
    public void forEachToken(Kind kind, IntConsumer visitor) {
        for (int at = tokens.next(kind, from, to); at < to; at = tokens.next(kind, at + 1, to)) {
            visitor.accept(at);
        }
    }

    private static String usedAt(Tokens tokens, int from) {
        return tokens.is(from, "use") && tokens.isName(from + 1) ? Names.decode(tokens.text(from + 1)) : "";
    }

    /** A bare word is a class's name, unless it is a constant's. */
    private static boolean isCall(Word name, PackageBuilder owner) {
        return name.form() == Word.Form.BARE && owner.source().subs().containsKey(name.text());
    }

    private int listEnd(int first) {
        int at = first;
        while (at < to && !(tokens.is(at, Kind.KEYWORD) && MODIFIERS.contains(tokens.text(at)))) {
            at = tokens.after(at);
        }
        return Math.min(at, to);
    }
}
