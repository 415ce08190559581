package heirloom.model.classes;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.methods.InstalledSub;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Word;
import heirloom.model.perl.PerlLexer;
import heirloom.model.text.Names;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plans the smallest edit that makes a class compose a role, or cease to. Each is read back before it is offered. */
public final class RoleEdit {
    private static final String TINY = "Role::Tiny";
    private static final String PAD = "Object::Pad";

    /** For each framework's classes and roles, the frameworks whose roles their {@code with} can compose. */
    private static final Map<String, Set<String>> ACCEPTED = Map.of(
            "Moose",
            Set.of("Moose", "Moo"),
            "Moo",
            Set.of("Moo", "Moose", "Mouse", TINY),
            "Mouse",
            Set.of("Mouse"),
            PAD,
            Set.of(PAD),
            TINY,
            Set.of(TINY),
            "",
            Set.of(TINY));

    private RoleEdit() {}

    /** Returns why a class cannot compose a role, wherever the statement were put. */
    public static Optional<String> obstacle(PerlClass one, PerlClass role) {
        String own = frameworkOf(one);
        String its = frameworkOf(role);
        if (one.name().equals(role.name())) {
            return Optional.of("A role cannot compose itself");
        } else if (composes(one, role.name())) {
            return Optional.of(one.name() + " has the role " + role.name() + " already");
        } else if (composes(role, one.name())) {
            return Optional.of("That makes a cycle: " + role.name() + " has the role " + one.name());
        } else if (!ACCEPTED.getOrDefault(own, Set.of()).contains(its)) {
            return Optional.of(
                    its.isEmpty()
                            ? "How " + role.name() + " is composed is not known"
                            : "A " + its + " role needs a class that uses " + its
                                    + (own.isEmpty() ? "" : ", not " + own));
        } else if (role.file().equals(one.file())
                && role.source().offset() > one.source().offset()) {
            return Optional.of(role.name() + " must come before " + one.name() + " in their file");
        }
        return role.file().equals(one.file()) || role.module().isNamedFor(role.name())
                ? Optional.empty()
                : Optional.of("Perl could not load " + role.name() + ", as its file is named for another package");
    }

    /** Returns the words that would compose the role. */
    public static String wording(PerlClass one, PerlClass role) {
        return frameworkOf(one).equals(PAD) ? ":does(" + role.name() + ")" : "with '" + role.name() + "'";
    }

    /** The statement goes with the class's other ones, or after its attributes if the role requires those. */
    public static ParentEdit add(PerlClass one, PerlClass role) throws RefusedException {
        Optional<String> obstacle = obstacle(one, role);
        if (obstacle.isPresent()) {
            throw new RefusedException(one.file(), obstacle.get());
        } else if (!ModuleFile.isPackageName(role.name())
                || !Names.encode(role.name()).equals(role.name())) {
            throw new RefusedException(
                    one.file(), "the name " + role.name() + " is not plain ASCII; add the role by hand");
        }
        Set<String> expected = new HashSet<>(one.roles());
        expected.add(role.name());
        String trouble = "no small edit gives it just that role; add it by hand";
        for (String source : placings(one, role)) {
            Optional<PerlClass> after = readBack(one, source, expected);
            Optional<String> fault = after.flatMap(edited -> newFault(one, edited));
            if (after.isPresent() && fault.isEmpty()) {
                return new ParentEdit("Give " + one.name() + " the role " + role.name(), one, after.get());
            }
            trouble = fault.map(message -> "Perl would then fail to load it: " + message)
                    .orElse(trouble);
        }
        throw new RefusedException(one.file(), trouble);
    }

    public static ParentEdit remove(PerlClass one, String role) throws RefusedException {
        List<Remark> remarks = one.source().remarks(Remark.Kind.ROLE);
        Range statement = remarks.stream()
                .filter(remark -> remark.name().equals(role))
                .map(Remark::range)
                .findFirst()
                .orElseThrow(() -> new RefusedException(one.file(), role + " is not among the roles of " + one.name()));
        boolean alone = remarks.stream()
                        .filter(remark -> remark.range().equals(statement))
                        .count()
                == 1;
        Set<String> expected = new HashSet<>(one.roles());
        expected.remove(role);
        PerlClass after = readBack(
                        one, without(new SourceText(one.module().source()), statement, role, alone), expected)
                .orElseThrow(() -> new RefusedException(Problem.error(
                        one.file(),
                        one.module().lineAt(statement.start()),
                        "no small edit removes just that role; remove it by hand")));
        Optional<String> fault = newFault(one, after);
        if (fault.isPresent()) {
            throw new RefusedException(one.file(), "Perl would then fail to load it: " + fault.get());
        }
        return new ParentEdit("Take the role " + role + " from " + one.name(), one, after);
    }

    private static String without(SourceText text, Range statement, String role, boolean alone) {
        String written = text.of(statement);
        String name = Pattern.quote(Names.encode(role));
        Matcher heading = Pattern.compile("\\s*:does\\(\\s*" + name + "(?:\\s+v?[\\d._]+)?\\s*\\)")
                .matcher(written);
        Matcher word =
                Pattern.compile("(['\"]?)(?<![\\w:])" + name + "(?![\\w:])\\1").matcher(written);
        if (heading.find()) {
            return text.replace(statement.start() + heading.start(), statement.start() + heading.end(), "");
        } else if (alone && written.matches("(?s)(with|apply)\\b.*")) {
            return text.without(statement);
        }
        return !word.find()
                ? text.source()
                : new ParentListEditor(text)
                        .remove(new Word(
                                role,
                                statement.start() + word.start(),
                                statement.start() + word.end(),
                                word.group(1).isEmpty() ? Word.Form.LISTED : Word.Form.QUOTED));
    }

    private static List<String> placings(PerlClass one, PerlClass role) {
        String wording = wording(one, role);
        SourceText text = new SourceText(one.module().source());
        PackageSource source = one.source();
        if (frameworkOf(one).equals(PAD)) {
            int end = source.heading().orElseThrow().end();
            return List.of(text.insert(
                    text.blanksStart(";{".indexOf(text.source().charAt(end - 1)) < 0 ? end : end - 1), " " + wording));
        }
        boolean needsWith = frameworkOf(one).isEmpty() && !one.module().loaded().contains(TINY + "::With");
        List<Range> opening = Stream.of(
                        source.heading().stream(),
                        source.remarks(Remark.Kind.IMPORT).stream().map(Remark::range),
                        source.declarations().stream().map(Declaration::statement),
                        source.remarks(Remark.Kind.ROLE).stream().map(Remark::range))
                .flatMap(ranges -> ranges)
                .toList();
        Stream<Range> attributes = one.ownMethods().values().stream()
                .filter(method -> method.home().equals(one) && method.sub().isGenerated())
                .filter(method -> method.sort() != InstalledSub.Sort.MODIFIER)
                .map(method -> method.sub().range());
        boolean needsAttributes = role.requiredMethods().stream()
                .flatMap(name -> Stream.ofNullable(one.ownMethods().get(name)))
                .anyMatch(method -> method.sub().isGenerated());
        return Stream.of(opening.stream(), Stream.concat(opening.stream(), attributes))
                .skip(needsAttributes ? 1 : 0)
                .flatMap(ranges ->
                        ranges
                                .filter(range -> isAtTopLevel(one, range))
                                .max(Comparator.comparingInt(Range::end))
                                .stream())
                .distinct()
                .map(anchor -> {
                    String edited = text.after(anchor, wording + ";");
                    return needsWith ? new SourceText(edited).after(anchor, "use " + TINY + "::With;") : edited;
                })
                .toList();
    }

    /** Says whether a statement is within no more braces than the package's heading leaves open. */
    private static boolean isAtTopLevel(PerlClass one, Range statement) {
        String source = one.module().source();
        int start = one.source().heading().map(Range::end).orElse(0);
        return statement.end() >= start
                && statement.end() > statement.start()
                && PerlLexer.tokens(source).stream()
                                .filter(token -> token.start() >= start
                                        && token.start() < statement.end()
                                        && token.end() == token.start() + 1)
                                .mapToInt(token -> switch (token.text(source)) {
                                    case "{" -> 1;
                                    case "}" -> -1;
                                    default -> 0;
                                })
                                .sum()
                        == 0;
    }

    private static Optional<PerlClass> readBack(PerlClass one, String source, Set<String> roles)
            throws RefusedException {
        return one.hierarchy().with(one.module().withSource(Bytes.ofLatin1(source))).classesIn(one.file()).stream()
                .filter(edited -> edited.name().equals(one.name())
                        && edited.parents().equals(one.parents())
                        && Set.copyOf(edited.roles()).equals(roles))
                .findFirst();
    }

    private static Optional<String> newFault(PerlClass before, PerlClass after) {
        Set<String> known = before.problems().stream().map(Problem::message).collect(Collectors.toSet());
        return after.problems().stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .map(Problem::message)
                .filter(message -> !known.contains(message))
                .findFirst();
    }

    private static boolean composes(PerlClass one, String role) {
        Set<String> found = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(one.roles());
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            if (found.add(name)) {
                one.hierarchy().find(name).ifPresent(next -> waiting.addAll(next.roles()));
            }
        }
        return found.contains(role);
    }

    private static String frameworkOf(PerlClass one) {
        if (one.source()
                .heading()
                .filter(range -> !one.module().source().startsWith("package", range.start()))
                .isPresent()) {
            return PAD;
        }
        return one.framework().replaceFirst("^MooseX::.*", "Moose").replaceFirst("::Role$", "");
    }
}
