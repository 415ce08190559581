package heirloom.model.classes;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the {@code use} lines that a sub needs in an ancestor, and refuses if a name in it would mean something else there. */
final class MovedNames {
    /** Perl's own words that the lexer takes for any other. */
    private static final Pattern BUILT_IN = Pattern.compile(
            "STD(?:IN|OUT|ERR)|ARGV|_|x\\d*|v\\d+|isa|fc|try|catch|finally|defer|break|method|lvalue"
                    + "|(?:get|set|end)(?:pw|gr|host|net|proto|serv|sock|peer|pgrp|priority|login)\\w*|socketpair|shutdown|readpipe|study|reset");

    private final PerlClass child;
    private final PerlClass parent;
    private final SubText sub;
    private final List<UseLine> here;
    private final List<UseLine> there;
    private final Set<UseLine> needed = new HashSet<>();

    MovedNames(PerlClass child, SubText sub, PerlClass parent, List<UseLine> there) {
        this.child = child;
        this.parent = parent;
        this.sub = sub;
        this.here = UseLine.inScopeAt(sub.tokens, sub.range.start());
        this.there = there;
    }

    /** Returns the lines that the ancestor lacks, in their order. */
    List<UseLine> useLines() throws RefusedException {
        for (SubText.Mention variable : sub.outerVariables()) {
            if (!variable.name().contains("::")) {
                throw refusal(
                        variable,
                        "it uses " + variable.name() + ", which belongs to " + child.name()
                                + "'s file and would stay behind");
            }
            load(variable, variable.name().substring(1));
        }
        for (SubText.Mention name : sub.names()) {
            resolve(name, true);
        }
        for (SubText.Mention name : sub.embeddedNames()) {
            resolve(name, false);
        }
        for (int at :
                sub.body().filter(at -> sub.tokens.is(at, Token.Kind.STRING)).toArray()) {
            load(
                    new SubText.Mention("", sub.tokens.start(at)),
                    sub.tokens.text(at).replaceAll("^['\"]|['\"]$", ""));
        }
        return here.stream().filter(needed::contains).toList();
    }

    private void resolve(SubText.Mention mention, boolean surelyCode) throws RefusedException {
        String name = mention.name();
        int at = SubText.indexAt(sub.tokens, mention.offset());
        boolean builtIn = PerlLexer.tokens(name).get(0).kind() != Token.Kind.WORD
                || BUILT_IN.matcher(name).matches();
        boolean keyword = surelyCode && sub.tokens.is(at, Token.Kind.KEYWORD);
        Optional<UseLine> importer = importer(child, here, name);
        if (name.equals(sub.tokens.text(sub.first + 1)) && !keyword) {
            return;
        } else if (!keyword && isDefinedIn(child, name)) {
            throw refusal(mention, "it calls " + name + " as a plain sub, which would stay behind in " + child.name());
        } else if (importer.isPresent()) {
            bring(mention, importer.get());
        } else if (builtIn && importer(parent, there, name).isPresent()) {
            throw refusal(mention, parent.name() + " imports another " + name + " in place of Perl's own");
        } else if (!builtIn && !load(mention, name) && surelyCode && !name.contains("::") && !namesClass(at)) {
            throw refusal(mention, "it uses " + name + ", and reading cannot tell where that comes from");
        }
    }

    private boolean namesClass(int at) {
        String name = sub.tokens.text(at);
        return (sub.tokens.is(at + 1, "->") && Character.isUpperCase(name.charAt(0)))
                || Set.of("require", "use", "no", "isa", "-").contains(sub.tokens.text(at - 1));
    }

    private void bring(SubText.Mention mention, UseLine line) throws RefusedException {
        Optional<UseLine> present = importer(parent, there, mention.name());
        if (isDefinedIn(parent, mention.name())
                || present.filter(other -> !other.module().equals(line.module()))
                        .isPresent()) {
            throw refusal(
                    mention, "it calls " + mention.name() + ", and " + parent.name() + " has another sub of that name");
        } else if (present.isEmpty()) {
            need(mention, line);
        }
    }

    /** Takes along the line that loads a class, or the package of a full name, and says whether there is one. */
    private boolean load(SubText.Mention mention, String name) throws RefusedException {
        for (String module : List.of(name, name.replaceFirst("::\\w*$", ""))) {
            Optional<UseLine> line = here.stream()
                    .filter(one -> one.module().equals(module) && !one.keyword().equals("no"))
                    .filter(one -> !mention.name().isEmpty() || module.matches("[A-Z].*"))
                    .findFirst();
            if (line.isPresent()) {
                if (!module.equals(parent.name())
                        && there.stream().noneMatch(one -> one.module().equals(module))) {
                    need(mention, line.get());
                }
                return true;
            }
        }
        return false;
    }

    private void need(SubText.Mention mention, UseLine line) throws RefusedException {
        String module = line.module();
        String needs = "it needs `" + line.keyword() + " " + module + "`, which ";

        if (Pragmas.isFramework(module)) {
            throw refusal(mention, needs + "would make " + parent.name() + " another kind of class");
        } else if (loadsParent(module, new HashSet<>())) {
            throw refusal(mention, needs + "itself loads " + parent.name());
        } else if (!child.module().foldersBefore(module).equals(parent.module().foldersBefore(module))) {
            throw refusal(mention, needs + "is looked for in other folders from " + parent.name() + "'s file");
        } else if (line.arguments().matches("(?s).*(?:[$@%]\\w|__PACKAGE__|\\\\&).*")
                && !line.arguments().startsWith("qw")) {
            throw refusal(mention, needs + "has arguments that depend on its file");
        }
        needed.add(line);
    }

    /** Looks only through the ancestor's own library, as others do not know of it. */
    private boolean loadsParent(String module, Set<String> seen) {
        HierarchyModules modules = child.hierarchy().modules();
        return module.equals(parent.name())
                || (seen.add(module)
                        && modules.fileOf(module, child.module())
                                .filter(file -> file.root()
                                                .equals(parent.module().root())
                                        || file.root().equals(child.module().root()))
                                .filter(file -> Stream.concat(
                                                file.loaded().stream(),
                                                modules.parents(module, child.module()).stream())
                                        .anyMatch(next -> loadsParent(next, seen)))
                                .isPresent());
    }

    private static boolean isDefinedIn(PerlClass one, String name) {
        Method method = one.ownMethods().get(name);
        return one.source().subs().containsKey(name) || (method != null && !method.isImported());
    }

    /** A function that namespace::clean has removed is no longer among a class's subs, so the lines are asked too. */
    private static Optional<UseLine> importer(PerlClass one, List<UseLine> inScope, String name) {
        List<UseLine> lines = inScope.stream()
                .filter(line ->
                        line.keyword().equals("use") && !line.arguments().equals("()"))
                .filter(line -> one.module().packageAt(line.range().start()).equals(one.source()))
                .toList();
        Optional<Method> known = Optional.ofNullable(one.ownMethods().get(name)).filter(Method::isImported);
        return Stream.of(
                        lines.stream()
                                .filter(line -> !line.module().matches("[a-z].*")
                                        && !Pragmas.isFramework(line.module())
                                        && line.words().contains(name)),
                        lines.stream()
                                .filter(line -> known.filter(
                                                method -> method.home().equals(one)
                                                        && line.range()
                                                                .contains(method.sub()
                                                                        .range()
                                                                        .start()))
                                        .isPresent()),
                        lines.stream()
                                .filter(line -> known.filter(method ->
                                                method.sub().generator().equals(line.module()))
                                        .isPresent()),
                        lines.stream()
                                .filter(line -> line.words().isEmpty() && exportsByDefault(one, line.module(), name)))
                .flatMap(found -> found)
                .findFirst();
    }

    private static boolean exportsByDefault(PerlClass user, String module, String name) {
        Pattern list = Pattern.compile("@EXPORT\\s*=\\s*qw\\s*\\W[\\w\\s$@%&]*\\b" + Pattern.quote(name) + "\\b");
        return user.hierarchy()
                .modules()
                .fileOf(module, user.module())
                .filter(file -> list.matcher(file.source()).find())
                .isPresent();
    }

    private RefusedException refusal(SubText.Mention mention, String reason) {
        return new RefusedException(Problem.error(child.file(), child.module().lineAt(mention.offset()), reason));
    }
}
