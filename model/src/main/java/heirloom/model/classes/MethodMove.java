package heirloom.model.classes;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Sub;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The edits that move a method to an ancestor, with its comment, its POD and the {@code use} lines that it needs.
 *
 * @param edited the new version of each file, the ancestor's first
 */
public record MethodMove(List<ModuleFile> edited, List<String> notes) {
    private static final int MOST_NAMED = 6;

    private record Splice(Path file, int start, int end, String text) {}

    /** Returns why it cannot move, as far as that is quick to tell. */
    public static Optional<String> obstacle(PerlClass child, String name, PerlClass parent) {
        return new MoveChecks(child, name, parent).obstacle();
    }

    /** Plans the move, or refuses if any code in sight would then mean something else. */
    public static MethodMove plan(PerlClass child, String name, PerlClass parent) throws RefusedException {
        MoveChecks checks = new MoveChecks(child, name, parent);
        Optional<String> obstacle = checks.obstacle();
        Optional<Problem> stop = child.module().stop().or(parent.module()::stop);
        if (obstacle.isPresent() || stop.isPresent()) {
            throw obstacle.isPresent()
                    ? new RefusedException(child.file(), obstacle.get())
                    : new RefusedException(stop.get());
        }
        Tokens from = new Tokens(child.module().source());
        Tokens to = new Tokens(parent.module().source());
        Sub written = Objects.requireNonNull(child.ownMethods().get(name)).sub();
        SubText sub = SubText.of(child.module(), from, written)
                .orElseThrow(() -> new RefusedException(child.file(), name + " has no body among the file's code"));
        SubPlace place = SubPlace.in(parent, to);
        checks.checkCode(sub);
        checks.checkCallers(sub);
        List<UseLine> there = UseLine.inScopeAt(to, place.offset());
        List<UseLine> uses = new MovedNames(child, sub, parent, there).useLines();
        checkPragmas(child, sub, parent, Pragmas.at(parent, to, place.offset()));

        List<Splice> splices = new ArrayList<>();
        addUses(child, uses, parent, there, splices);
        Optional<MethodPod> pod = MethodPod.of(child.module(), from, written);
        String podAbove =
                pod.map(found -> movePod(child, found, parent, to, splices)).orElse("");
        moveSub(sub, podAbove, parent, place, splices);

        List<ModuleFile> edited = new ArrayList<>();
        Hierarchy after = child.hierarchy();
        for (ModuleFile file : new LinkedHashSet<>(List.of(parent.module(), child.module()))) {
            ModuleFile next = apply(file, splices);
            edited.add(next);
            after = after.with(next);
        }
        return new MethodMove(edited, notes(child, name, checks.checkLookups(after)));
    }

    private static void checkPragmas(PerlClass child, SubText sub, PerlClass parent, Pragmas there)
            throws RefusedException {
        Pragmas here = Pragmas.at(child, sub.tokens, sub.range.start());
        Optional<String> reason = here.beyond(there, sub.text())
                .map(setting -> "it is written under `" + setting + "`, which " + parent.name() + " does not have")
                .or(() -> there.beyond(here, sub.text())
                        .map(setting -> parent.name() + " has `" + setting + "`, which it is not written under"));
        if (reason.isPresent()) {
            throw new RefusedException(child.file(), reason.get() + "; give both classes the same pragmas first");
        }
    }

    private static void addUses(
            PerlClass child, List<UseLine> uses, PerlClass parent, List<UseLine> there, List<Splice> splices) {
        Range anchor = there.stream()
                .filter(line -> !line.keyword().equals("no") && !line.module().startsWith("namespace::"))
                .map(UseLine::range)
                .filter(range ->
                        range.start() > parent.source().offset() && !SubPlace.opensHeredoc(parent.module(), range))
                .filter(range -> parent.module().packageAt(range.start()).equals(parent.source()))
                .reduce((first, second) -> second)
                .orElse(parent.source().heading().orElseThrow());
        SubPlace place = SubPlace.after(parent.module(), anchor);
        for (UseLine line : uses) {
            String text =
                    new SourceText(child.module().source()).of(line.range()).replaceAll("\r?\n", place.lineEnd());
            splices.add(
                    new Splice(parent.file(), place.offset(), place.offset(), place.lineEnd() + place.indent() + text));
        }
    }

    /** A section of a manual goes to the ancestor's, if that lists methods in the same way. Otherwise it is returned, to go above the sub. */
    private static String movePod(PerlClass child, MethodPod pod, PerlClass parent, Tokens to, List<Splice> splices) {
        String source = child.module().source();
        SourceText target = new SourceText(parent.module().source());
        String end = target.lineEndAt(0);
        int cutEnd = pod.cut().end();
        splices.add(new Splice(
                child.file(),
                pod.cut().start(),
                cutEnd > pod.section().end() ? blankLinesEnd(source, cutEnd) : cutEnd,
                ""));
        Optional<MethodPod> last = parent.source().subs().values().stream()
                .flatMap(sub -> MethodPod.of(parent.module(), to, sub).stream())
                .filter(other -> other.apart() && other.command().equals(pod.command()))
                .max(Comparator.comparingInt(other -> other.section().end()));
        if (last.isEmpty()) {
            return pod.standingAlone(source, "\n").replaceAll("\r?\n", end);
        }
        Range section = last.get().section();
        int at = section.start() + target.of(section).stripTrailing().length();
        String text = "\n\n" + new SourceText(source).of(pod.section()).stripTrailing();
        splices.add(new Splice(parent.file(), at, at, text.replaceAll("\r?\n", end)));
        return "";
    }

    private static void moveSub(SubText sub, String pod, PerlClass parent, SubPlace place, List<Splice> splices) {
        SourceText text = new SourceText(sub.file.source());
        String source = text.source();
        int lineStart = text.lineStart(sub.range.start());
        boolean first = text.blanksEnd(lineStart) == sub.range.start();
        int start = first ? commentStart(sub, lineStart) : sub.range.start();
        int next = text.blanksEnd(sub.range.end() + (source.startsWith(";", sub.range.end()) ? 1 : 0));
        boolean last = next == source.length() || "#\r\n".indexOf(source.charAt(next)) >= 0;
        int lineEnd = source.indexOf('\n', next) < 0 ? source.length() : source.indexOf('\n', next);
        String moved = source.substring(start, first && last ? lineEnd : sub.range.end())
                .stripTrailing();

        // A line that is inside a string keeps its blanks and its ending.
        boolean multiline = sub.body()
                .anyMatch(at -> sub.tokens.is(at, Token.Kind.HEREDOC)
                        || sub.tokens.text(at).contains("\n"));
        if (!multiline) {
            String indent = first ? text.indentAt(start) : "";
            moved = moved.lines()
                    .map(line -> line.isBlank() || line.startsWith("=")
                            ? line
                            : place.indent() + (line.startsWith(indent) ? line.substring(indent.length()) : line))
                    .collect(Collectors.joining(place.lineEnd()));
        }
        String target = parent.module().source();
        int following = new SourceText(target).blanksEnd(place.offset());
        boolean crowded = following < target.length() && "\r\n".indexOf(target.charAt(following)) < 0;
        splices.add(new Splice(
                parent.file(),
                place.offset(),
                place.offset(),
                place.lineEnd() + place.lineEnd() + pod + moved + (crowded ? place.lineEnd() : "")));
        int end = first && last ? Math.min(source.length(), lineEnd + 1) : next;
        boolean spaced = first
                && last
                && source.substring(text.lineStart(Math.max(0, start - 1)), start)
                        .isBlank();
        splices.add(new Splice(sub.file.path(), start, spaced ? blankLinesEnd(source, end) : end, ""));
    }

    /** Returns the start of the comment lines that stand directly above a sub. */
    private static int commentStart(SubText sub, int lineStart) {
        SourceText text = new SourceText(sub.file.source());
        Set<Integer> comments = PerlLexer.tokens(sub.tokens.source()).stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .map(Token::start)
                .collect(Collectors.toSet());
        int start = lineStart;
        while (start > 0
                && text.lineStart(start - 1) > 0
                && comments.contains(text.blanksEnd(text.lineStart(start - 1)))) {
            start = text.lineStart(start - 1);
        }
        return start;
    }

    private static int blankLinesEnd(String source, int from) {
        Matcher blank = Pattern.compile("(?:[ \t]*\r?\n)*+").matcher(source).region(from, source.length());
        return blank.lookingAt() ? blank.end() : from;
    }

    private static ModuleFile apply(ModuleFile file, List<Splice> splices) throws RefusedException {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Splice splice : splices.stream()
                .filter(one -> one.file().equals(file.path()))
                .sorted(Comparator.comparingInt(Splice::start))
                .toList()) {
            text.append(file.source(), done, Math.max(done, splice.start())).append(splice.text());
            done = Math.max(done, splice.end());
        }
        ModuleFile edited = file.withSource(Bytes.ofLatin1(text + file.source().substring(done)));
        if (edited.stop().isPresent()) {
            throw new RefusedException(file.path(), "it could not be read after the edit; move the method by hand");
        }
        return edited;
    }

    private static List<String> notes(PerlClass child, String name, List<String> gaining) {
        List<String> notes = new ArrayList<>();
        if (!gaining.isEmpty()) {
            notes.add(gaining.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (gaining.size() > MOST_NAMED ? " and others" : "") + " would gain " + name);
        }
        if (!child.gaps().isEmpty()) {
            notes.add("the family may have methods that reading cannot find, so another " + name + " is not ruled out");
        }
        notes.add("files that are not open were not checked");
        return notes;
    }
}
