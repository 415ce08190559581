package heirloom.model.usages;

import heirloom.model.Problem;
import heirloom.model.classes.Method;
import heirloom.model.classes.ParentDoubt;
import heirloom.model.classes.PerlClass;
import heirloom.model.methods.InstalledSub;
import heirloom.model.modules.ModuleFile;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which renaming a method may break a program, other than at a place that spells its name. */
record MethodHazards(
        Sight sight, MethodFamily family, List<Mention> mentions, Function<ModuleFile, CodeTokens> tokens) {
    /** Perl and its frameworks call these by themselves. */
    private static final Pattern RESERVED = Pattern.compile("import|unimport|can|isa|meta|does|DOES|VERSION|AUTOLOAD"
            + "|DESTROY|CLONE(?:_SKIP)?|BUILD\\w*|FOREIGNBUILDARGS|DEMOLISH|TO_JSON|FREEZE|THAW|STORABLE_\\w+|INC"
            + "|(?:UN)?TIE[A-Z]*|(?:FETCH|STORE)(?:SIZE)?|(?:FIRST|NEXT)KEY|EXISTS|DELETE|CLEAR|SCALAR|EXTEND|PUSH|POP"
            + "|(?:UN)?SHIFT|SPLICE|PRINTF?|WRITE|READ(?:LINE)?|GETC|OPEN|CLOSE|EOF|FILENO|SEEK|TELL|BINMODE|PROPAGATE"
            + "|(?:MODIFY|FETCH)_\\w+_ATTRIBUTES|BEGIN|END|INIT|CHECK|UNITCHECK|ACCEPT_CONTEXT|COMPONENT");

    /** The built-in functions that the lexer has no need to know. */
    private static final Pattern RARE_BUILT_INS = Pattern.compile("dump|reset|study|shutdown|socketpair|seekdir|telldir"
            + "|[gs]etsockopt|get(?:peer|sock)name|getlogin|[gs]etpgrp|[gs]etpriority|dbm(?:open|close)|getgr(?:nam|gid)"
            + "|get(?:host|net|proto|serv)by\\w+|(?:get|set|end)(?:pw|gr|host|net|proto|serv)ent"
            + "|(?:msg|sem|shm)(?:ctl|get|op|rcv|snd|read|write)");

    private static final Pattern OWN_NAME = Pattern.compile("caller\\b[^;]*\\[\\s*3\\s*]");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("sub\\s+\\w+\\s*(?:\\([^)]*\\)\\s*)?:(?!:|\\s*(?:lvalue|method|prototype)\\b)");

    static boolean isBuiltIn(String word) {
        return PerlLexer.tokens(word).get(0).kind() != Token.Kind.WORD
                || RARE_BUILT_INS.matcher(word).matches();
    }

    List<Problem> find(String newName) {
        List<Problem> found = new ArrayList<>();
        family.definitions()
                .forEach(method -> reasonsAgainst(method, newName).forEach(why -> found.add(at(method, why))));
        family.rivalDefinitions().stream()
                .filter(this::mayJoinLater)
                .forEach(method ->
                        found.add(at(method, method.fullName() + " may join its family as the program runs")));
        for (PerlClass one : family.relatives()) {
            found.addAll(unknownRelatives(one));
            Optional.ofNullable(one.ownMethods().get(newName))
                    .ifPresent(method -> found.add(at(method, one.name() + " already has `" + newName + "`")));
            Autoload.of(one)
                    .filter(autoload -> !autoload.forwards() || reachesAutoload(newName))
                    .ifPresent(autoload -> found.add(at(autoload.method(), "AUTOLOAD may answer to either name")));
        }
        Set<ModuleFile> related =
                family.relatives().stream().map(PerlClass::module).collect(Collectors.toCollection(LinkedHashSet::new));
        related.forEach(file -> found.addAll(expectations(tokens.apply(file), newName)));
        Stream.concat(sight.files().stream(), related.stream())
                .distinct()
                .forEach(file -> found.addAll(computedNames(tokens.apply(file), related.contains(file), newName)));
        family.rivalDefinitions().stream()
                .filter(method -> method.sort() == InstalledSub.Sort.DELEGATION
                        && sight.isInside(method.home().module()))
                .forEach(method -> found.add(at(method, method.fullName() + " may delegate to it")));
        sight.files().forEach(file -> found.addAll(computedDelegations(tokens.apply(file))));
        if (isBuiltIn(newName)) {
            mentions.stream()
                    .filter(this::isPlainCall)
                    .forEach(call -> found.add(Problem.error(
                            call.file().path(), call.line(), "this would call Perl's own `" + newName + "`")));
        }
        return found;
    }

    private List<String> reasonsAgainst(Method method, String newName) {
        List<String> reasons = new ArrayList<>();
        if (!sight.isInside(method.home().module())) {
            reasons.add(method.fullName() + " is outside what was opened");
        } else if (method.sub().isGenerated()) {
            reasons.add("`" + method.sub().generator() + "` makes it, and may use its name for more than the method");
        } else if (ATTRIBUTE.matcher(method.text().latin1()).lookingAt()) {
            reasons.add("its attributes may publish it under its name");
        } else if (readsOwnName(method)) {
            reasons.add("it reads its own name from `caller`");
        }
        for (String name : List.of(family.name, newName)) {
            if (RESERVED.matcher(name).matches()) {
                reasons.add("Perl or a framework calls `" + name + "` by that name");
            } else if (name.matches("_(?:build|trigger)_.+") && hasAttributes()) {
                reasons.add("an attribute may call `" + name + "` by that name");
            }
        }
        return reasons;
    }

    /** Says whether some call of either name is now answered by no sub of that name. */
    private boolean reachesAutoload(String newName) {
        Pattern call = Pattern.compile("(?:->\\s*|::|['\"])" + newName + "\\b");
        return sight.files().stream()
                        .anyMatch(file -> call.matcher(file.source()).find())
                || family.members().stream()
                        .anyMatch(one -> one.definitions(family.name).isEmpty())
                || family.definitions().stream().anyMatch(this::handsOnToNobody);
    }

    private boolean handsOnToNobody(Method method) {
        return method.text().latin1().matches("(?s).*(?:next::(?:method|can)|SUPER::" + family.name + ")\\b.*")
                && method.home().lookUpSuper(family.name).method().isEmpty();
    }

    private boolean readsOwnName(Method method) {
        String text = method.text().latin1();
        return method.home().source().subs().values().stream()
                .filter(sub -> !CodeTokens.occurrences(text, sub.name()).isEmpty())
                .anyMatch(sub -> OWN_NAME.matcher(
                                new Method(method.home(), sub).text().latin1())
                        .find());
    }

    private boolean hasAttributes() {
        return family.relatives().stream()
                .map(one -> tokens.apply(one.module()))
                .anyMatch(code -> IntStream.range(0, code.size()).anyMatch(i -> code.is(i, "has")));
    }

    /** A role that nothing composes, or a class that hands the call on to nobody, is mixed in by other means. */
    private boolean mayJoinLater(Method rival) {
        PerlClass home = rival.home();
        boolean unusedRole = home.source().isRole()
                && sight.hierarchy().classes().stream()
                        .noneMatch(one -> one.roles().contains(home.name()));

        return sight.isInside(home.module())
                && (unusedRole || handsOnToNobody(rival) || parentDoubt(home).isPresent());
    }

    /** A parent that a framework makes for its own plumbing has nothing for the user to override. */
    private static Optional<ParentDoubt> parentDoubt(PerlClass one) {
        return one.doubts().stream()
                .filter(doubt -> one.isUncertain() && !doubt.reason().endsWith("a parent of its own making"))
                .findFirst();
    }

    private List<Problem> unknownRelatives(PerlClass one) {
        List<Problem> found = new ArrayList<>();
        parentDoubt(one)
                .filter(any -> sight.isInside(one.module()))
                .ifPresent(doubt -> found.add(
                        Problem.error(doubt.file(), doubt.line(), "the parents of " + one.name() + " are uncertain")));
        Stream.concat(one.parents().stream(), one.roles().stream())
                .filter(name -> sight.hierarchy().find(name).isEmpty() && !name.matches("(?:Object::Pad::)?UNIVERSAL"))
                .forEach(name -> found.add(Problem.error(
                        one.file(), one.line(), name + " was not found, and may have or call either name")));
        return found;
    }

    /** Finds where the family already looks for a method of the new name, which it would now find. */
    private List<Problem> expectations(CodeTokens code, String newName) {
        List<Problem> found = new ArrayList<>();
        for (int at : CodeTokens.occurrences(code.file.source(), newName)) {
            int index = code.indexAt(at);
            Token.Kind kind = code.tokenAt(at).kind();
            boolean asked =
                    kind == Token.Kind.STRING && code.callAround(index).name().equals("can");
            boolean called = kind == Token.Kind.WORD
                    && code.is(index, newName)
                    && code.is(index - 1, "->")
                    && Receiver.before(code, index - 1).sort() == Receiver.Sort.SELF;
            if (asked || called) {
                found.add(code.hazardAt(index, "`" + newName + "` already means something here"));
            }
        }
        return found;
    }

    /** Finds strings such as {@code "get_$field"}. One that has no letters of its own counts only if it is called. */
    private List<Problem> computedNames(CodeTokens code, boolean related, String newName) {
        List<Problem> found = new ArrayList<>();
        boolean matters = code.dispatchesAnywhere() || (related && sight.isInside(code.file));
        for (int i = 0; matters && i < code.size(); i++) {
            String template = code.is(i, Token.Kind.STRING) ? QuotedText.template(code, i) : "";
            if (template.indexOf('\0') < 0) {
                continue;
            }
            String local = template.replaceFirst("^[\\w:\0]*::", "");
            Optional<String> name = Stream.of(family.name, newName)
                    .filter(each -> local.matches("[\\w\0]+") && QuotedText.couldGive(local, each))
                    .findFirst();
            if (name.isPresent()
                    && !code.isMessage(i)
                    && (local.matches(".*[a-zA-Z]{2}.*") || (related && local.contains("_") && isCalled(code, i)))) {
                found.add(code.hazardAt(i, "a computed name may be `" + name.get() + "`"));
            }
        }
        return found;
    }

    /** Says whether a string's statement looks a sub up, or sets a variable by which the same sub does. */
    private static boolean isCalled(CodeTokens code, int string) {
        int first = string;
        while (first > 0 && !code.is(first - 1, ";", "=")) {
            first--;
        }
        String variable = code.is(first - 1, "=") ? code.text(first - 2) : ";";
        int body = Receiver.bodyAround(code, string);
        return IntStream.range(first, string).anyMatch(code::dispatches)
                || IntStream.range(string, body < 0 ? code.size() : code.partner(body))
                        .anyMatch(i -> code.dispatches(i)
                                && (code.is(i, variable) || code.is(i + 1, variable) || code.is(i + 2, variable)));
    }

    /** Finds each {@code handles} that picks methods by a pattern or by code, if some call could go through it. */
    private List<Problem> computedDelegations(CodeTokens code) {
        return IntStream.range(0, code.size())
                .filter(i -> code.is(i, "handles") && (code.is(i + 2, Token.Kind.REGEX) || code.is(i + 2, "sub")))
                .filter(i -> mentions.stream().anyMatch(mention -> mention.weight() == Mention.Weight.PRESUMED))
                .mapToObj(i -> code.hazardAt(i, "this may delegate to it by its name"))
                .toList();
    }

    private boolean isPlainCall(Mention mention) {
        CodeTokens code = tokens.apply(mention.file());
        int index = code.indexAt(mention.start());
        return mention.weight() == Mention.Weight.CERTAIN
                && !QuotedText.isPod(code, mention.start())
                && (code.is(index, family.name)
                        ? !code.is(index - 1, "->", "sub", "method") && !code.is(index + 1, "=>")
                        : code.file.source().startsWith("(", mention.end())
                                && !code.isWord(index)
                                && !code.is(index, Token.Kind.VARIABLE));
    }

    private static Problem at(Method method, String reason) {
        return Problem.error(method.home().file(), method.line(), reason);
    }
}
