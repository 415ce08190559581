package heirloom.model.classes;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.methods.InstalledSub;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The reasons for which a method would mean something else in an ancestor, or others would fare differently without it. */
record MoveChecks(PerlClass child, String name, PerlClass parent) {
    private static final Set<String> CALLED_UNASKED = Set.of(
            "AUTOLOAD",
            "DESTROY",
            "import",
            "unimport",
            "BUILD",
            "BUILDARGS",
            "FOREIGNBUILDARGS",
            "DEMOLISH",
            "CLONE",
            "CLONE_SKIP");
    private static final Pattern CALLS_UP = Pattern.compile("\\bSUPER::|\\bnext::(?:method|can)\\b|\\bNEXT::");
    private static final Pattern OWN_PLACE =
            Pattern.compile("\\bSUPER::|\\bnext::(?:method|can)\\b|\\bNEXT::|__PACKAGE__|__FILE__|\\A<?DATA>?\\z");

    /** Returns a reason that needs no look at the method's code. */
    Optional<String> obstacle() {
        Method method = child.ownMethods().get(name);
        if (parent.equals(child)) {
            return Optional.of("it is there already");
        } else if (!child.lineage().contains(parent)) {
            return Optional.of(parent.name() + " is not an ancestor of " + child.name());
        } else if (method == null) {
            return Optional.of(child.name() + " has no method " + name + " of its own");
        } else if (!method.modifiers().isEmpty()) {
            return Optional.of(
                    name + " is wrapped by `" + method.modifiers().get(0).word() + "`, which would stay behind");
        } else if (method.sub().isGenerated() || method.sort() != InstalledSub.Sort.METHOD) {
            return Optional.of(name + " is generated, and has no sub of its own to move");
        } else if (!method.home().equals(child)) {
            return Optional.of(name + " is written in " + method.home().file().getFileName() + ", as part of "
                    + method.home().name());
        } else if (CALLED_UNASKED.contains(name)) {
            return Optional.of(name + " is called unasked, and would then run for every " + parent.name());
        } else if (child.isUncertain()) {
            return Optional.of("the parents of " + child.name() + " are uncertain");
        }
        return child.lineage().subList(1, child.lineage().indexOf(parent) + 1).stream()
                .filter(one -> one.ownMethods().containsKey(name)
                        || one.source().subs().containsKey(name))
                .map(one -> one.name() + " already has " + name)
                .findFirst();
    }

    /** Refuses code that depends on the package that it is written in. */
    void checkCode(SubText sub) throws RefusedException {
        Tokens tokens = sub.tokens;
        for (int at = sub.first + 2; at < sub.close; at++) {
            Matcher own = OWN_PLACE.matcher(tokens.text(at));
            if (own.find()) {
                throw refusal(
                        child.module(),
                        tokens.start(at),
                        "it uses " + own.group() + ", which would mean something else in " + parent.name());
            } else if (tokens.is(at, "eval") && SubText.isBare(tokens, at) && !tokens.is(at + 1, "{")) {
                throw refusal(
                        child.module(),
                        tokens.start(at),
                        "it evaluates a string, which may use anything in " + child.name() + "'s file");
            } else if ((tokens.is(at, "our") || tokens.is(at, "package")) && SubText.isBare(tokens, at)) {
                throw refusal(
                        child.module(),
                        tokens.start(at),
                        "it has `" + tokens.text(at) + "`, and so depends on the package that it is in");
            } else if (tokens.text(at).matches("[*&$@%]")
                    && tokens.is(at + 1, "{")
                    && tokens.is(at + 2, Token.Kind.STRING)
                    && !tokens.text(at + 2).contains("::")) {
                throw refusal(child.module(), tokens.start(at), "it looks a name up in the package that it is in");
            }
        }
        for (SubText.Mention word : sub.embeddedNames()) {
            if (OWN_PLACE.matcher(word.name()).find()) {
                throw refusal(
                        child.module(),
                        word.offset(),
                        "it uses " + word.name() + ", which would mean something else in " + parent.name());
            }
        }
        for (Remark bless : child.source().remarks(Remark.Kind.ONE_ARGUMENT_BLESS)) {
            if (sub.range.contains(bless.range().start())) {
                throw refusal(
                        child.module(),
                        bless.range().start(),
                        "its `bless` has one argument, and would make a " + parent.name());
            }
        }
        if (!Set.of("lvalue", "method", "prototype", "common").containsAll(sub.attributes())) {
            throw refusal(child.module(), sub.range.start(), "it has attributes, which its package gives a meaning");
        } else if (sub.hasTrailingHeredoc() || !tokens.is(sub.first + 1, Names.encode(name))) {
            throw refusal(
                    child.module(),
                    sub.range.start(),
                    "it is not written as a plain sub that ends at its brace; move it by hand");
        } else if (!sub.isDeclaredBy("sub") && Overriding.isFieldClass(child) != Overriding.isFieldClass(parent)) {
            throw refusal(
                    child.module(),
                    sub.range.start(),
                    parent.name() + " is not a `class`, and so cannot have a `method`");
        }
    }

    /** Refuses if any open file reaches the sub other than by method lookup, or asks whether the family has it. */
    void checkCallers(SubText sub) throws RefusedException {
        String word = Pattern.quote(Names.encode(name));
        Pattern full = Pattern.compile("(?<![\\w:])" + Pattern.quote(child.name()) + "::" + word + "(?![\\w:])");
        Pattern listed = Pattern.compile("(?<![\\w$@%>:])" + word + "\\b");
        Pattern embedded = Pattern.compile("(?<![\\w$@%>:])(?:&" + word + "\\b|" + word + "\\()");
        Set<ModuleFile> files = new LinkedHashSet<>();
        child.hierarchy().classes().forEach(one -> files.add(one.module()));
        for (ModuleFile file : files) {
            Tokens tokens = new Tokens(file.source().contains(Names.encode(name)) ? file.source() : "");
            boolean exports = false;
            for (int at = 0; at < tokens.count(); at++) {
                String text = tokens.text(at);
                exports = !text.equals(";") && (exports || text.contains("EXPORT") || text.contains("Exporter"));
                String owner = file.packageAt(tokens.start(at)).name();
                boolean stays = owner.equals(child.name())
                        && !(file.equals(child.module()) && sub.range.contains(tokens.start(at)));
                boolean plain = tokens.is(at, Token.Kind.WORD)
                        ? text.equals(Names.encode(name)) && SubText.isBare(tokens, at)
                        : text.matches("[&*]" + word)
                                || ((tokens.is(at, Token.Kind.REGEX) || text.contains("@{["))
                                        && embedded.matcher(text).find());
                if (full.matcher(text).find() || (stays && plain)) {
                    throw refusal(
                            file,
                            tokens.start(at),
                            owner + " uses it as a plain sub, which inheritance would not find");
                } else if (stays && exports && listed.matcher(text).find()) {
                    throw refusal(
                            file, tokens.start(at), child.name() + " may export it, which inheritance would not find");
                } else if (tokens.is(at - 2, "can") && text.matches("['\"]" + word + "['\"]")) {
                    throw refusal(
                            file,
                            tokens.start(at),
                            owner + " asks `can('" + name + "')`, which more classes would then answer");
                }
            }
        }
    }

    /** Refuses if any call that works now would reach another sub. Returns the classes that gain the method. */
    List<String> checkLookups(Hierarchy after) throws RefusedException {
        List<String> gaining = new ArrayList<>();
        Set<PerlClass> family = new LinkedHashSet<>(List.of(parent, child));
        family.addAll(child.hierarchy().descendants(parent.name()));
        for (PerlClass old : family) {
            PerlClass now = after.classesIn(old.file()).stream()
                    .filter(one -> one.name().equals(old.name()))
                    .findFirst()
                    .orElseThrow(() -> new RefusedException(
                            old.file(), old.name() + " would not be read as it is now; move the method by hand"));
            if (old.lookUp(name).result().isEmpty()) {
                gaining.add(old.name());
            } else {
                compare(
                        old,
                        old.name() + "->" + name,
                        old.lookUp(name).result(),
                        now.lookUp(name).result());
            }
            if (old.source().remarks(Remark.Kind.SUPER_CALL).stream()
                    .anyMatch(call -> call.name().equals(name))) {
                compare(
                        old,
                        "SUPER::" + name + " in " + old.name(),
                        old.lookUpSuper(name).result(),
                        now.lookUpSuper(name).result());
            }
            List<Method> chain = old.definitions(name);
            List<Method> next = now.definitions(name);
            for (int i = 0;
                    i < chain.size()
                            && (chain.get(i).sort() == InstalledSub.Sort.MODIFIER
                                    || CALLS_UP.matcher(chain.get(i).text().latin1())
                                            .find());
                    i++) {
                compare(
                        old,
                        "the next " + name + " of " + old.name(),
                        chain.stream().skip(i + 1L).findFirst().map(Method::fullName),
                        next.stream().skip(i + 1L).findFirst().map(Method::fullName));
            }
            checkImports(old, now, after);
        }
        return gaining;
    }

    /** The lines that go along may import more than the method needs. */
    private void checkImports(PerlClass old, PerlClass now, Hierarchy after) throws RefusedException {
        for (String added :
                after.find(parent.name()).orElse(parent).ownMethods().keySet()) {
            if (added.equals(name) || parent.ownMethods().containsKey(added)) {
                continue;
            }
            if (old.lookUp(added)
                    .method()
                    .filter(method -> !method.isImported())
                    .isPresent()) {
                compare(
                        old,
                        "with the `use` lines that it needs, " + old.name() + "->" + added,
                        old.lookUp(added).result(),
                        now.lookUp(added).result());
            }
            if (old.equals(parent)
                    && PerlLexer.tokens(parent.module().source()).stream()
                            .anyMatch(token -> token.kind() == Token.Kind.KEYWORD
                                    && token.text(parent.module().source()).equals(added))) {
                throw new RefusedException(
                        parent.file(),
                        "a `use` line that it needs would replace Perl's own " + added + " in " + parent.name());
            }
        }
    }

    private void compare(PerlClass one, String call, Optional<String> before, Optional<String> after)
            throws RefusedException {
        String moved = parent.name() + "::" + name;
        if (!before.map(sub -> sub.equals(child.name() + "::" + name) ? moved : sub)
                .equals(after)) {
            throw new RefusedException(
                    one.file(),
                    call + " is now " + before.orElse("nothing") + ", and would be " + after.orElse("nothing"));
        }
    }

    private static RefusedException refusal(ModuleFile file, int offset, String reason) {
        return new RefusedException(Problem.error(file.path(), file.lineAt(offset), reason));
    }
}
