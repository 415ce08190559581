package heirloom.model.classes;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.Declaration.Style;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Word;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import heirloom.model.text.Names;
import heirloom.model.text.SourceEncoding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An edit of a class's parents or roles, planned and not yet made. Each is read back, and refused unless it gives the parents
 * that it was meant to.
 *
 * @param after the class as the edited file has it
 */
public record ParentEdit(String description, PerlClass before, PerlClass after) {
    /** A method that would come from elsewhere, or that one of the two sides lacks. */
    public record Shift(String className, String method, Optional<Method> before, Optional<Method> after) {}

    public static ParentEdit link(PerlClass child, PerlClass parent) throws RefusedException {
        requireCertain(child);
        Optional<String> obstacle = obstacleToLink(child, parent);
        if (!ModuleFile.isPackageName(parent.name())) {
            throw new RefusedException(parent.file(), "`" + parent.name() + "` is not a package's name");
        } else if (obstacle.isPresent()) {
            throw new RefusedException(child.file(), obstacle.get());
        } else if (Stream.ofNullable(child.source().subs().get("new"))
                .anyMatch(sub -> sub.generator().equals("Class::Struct"))) {
            throw new RefusedException(child.file(), "Class::Struct does not let a struct have parents");
        } else if (!Names.encode(parent.name()).equals(parent.name())
                && child.module().encoding() == SourceEncoding.BYTES
                && !child.module().loaded().contains("utf8")) {
            throw new RefusedException(child.file(), "the name " + parent.name() + " needs `use utf8` in this file");
        }
        List<String> expected =
                Stream.concat(written(child).stream(), Stream.of(parent.name())).toList();
        return checked(
                "Link " + child.name() + " to " + parent.name(),
                child,
                new ParentAdder(child, parent).source(),
                expected);
    }

    /** Returns why one class can never be another's parent, whatever their source looks like. */
    public static Optional<String> obstacleToLink(PerlClass child, PerlClass parent) {
        if (child.name().equals(parent.name())) {
            return Optional.of("A class cannot be its own parent");
        } else if (child.linear().contains(parent.name())) {
            return Optional.of(child.name() + " inherits from " + parent.name() + " already");
        } else if (parent.linear().contains(child.name())) {
            return Optional.of("That makes a cycle: " + parent.name() + " inherits from " + child.name());
        }
        return parent.source().isRole() || child.source().isRole()
                ? Optional.of("A role is neither a parent nor a child")
                : Optional.empty();
    }

    public static ParentEdit unlink(PerlClass child, String parent) throws RefusedException {
        requireCertain(child);
        Link link = linkTo(child, parent);
        List<String> expected =
                written(child).stream().filter(name -> !name.equals(parent)).toList();
        return checked("Unlink " + child.name() + " from " + parent, child, without(child, link), expected);
    }

    /** Puts the parents in another order, by exchanging their names where they stand. */
    public static ParentEdit reorder(PerlClass child, List<String> order) throws RefusedException {
        requireCertain(child);
        List<Link> links = child.links();
        if (!order.stream()
                        .sorted()
                        .toList()
                        .equals(child.parents().stream().sorted().toList())
                || order.size() != links.size()) {
            throw new RefusedException(
                    child.file(), "the new order must name each of " + child.name() + "'s parents once");
        }
        SourceText text = new SourceText(child.module().source());
        SortedMap<Word, String> spellings =
                new TreeMap<>(Comparator.comparingInt(Word::start).reversed());
        for (int i = 0; i < links.size(); i++) {
            Link place = links.get(i);
            if (!place.parent().equals(order.get(i))) {
                Link moved = linkTo(child, order.get(i));
                if (moved.declaration().style() != place.declaration().style()
                        || place.word().form() == Word.Form.IMPLIED) {
                    throw byHand(
                            child, place.declaration().statement(), "these parents are declared in different ways");
                }
                spellings.put(
                        place.word(),
                        new ParentListEditor(text)
                                .spell(place.word(), moved.word().text()));
            }
        }
        StringBuilder source = new StringBuilder(text.source());
        spellings.forEach((word, spelling) -> source.replace(word.start(), word.end(), spelling));
        return checked("Reorder the parents of " + child.name(), child, source.toString(), order);
    }

    /** Returns the methods of the class and its descendants that would resolve differently. */
    public List<Shift> shifts() {
        List<Shift> shifts = new ArrayList<>(shifts(before, after));
        Set<String> told = shifts.stream().map(Shift::method).collect(Collectors.toSet());
        for (PerlClass descendant : before.hierarchy().descendants(before.name())) {
            after.hierarchy()
                    .find(descendant.name())
                    .ifPresent(later -> shifts(descendant, later).stream()
                            .filter(shift -> !told.contains(shift.method()))
                            .forEach(shifts::add));
        }
        return shifts;
    }

    /** Returns the methods that the class calls on itself as it loads, and would no longer have. */
    public List<String> lostAtLoad() {
        return after.source().remarks(Remark.Kind.CLASS_CALL).stream()
                .map(Remark::name)
                .distinct()
                .filter(method -> before.lookUp(method).result().isPresent()
                        && after.lookUp(method).result().isEmpty())
                .toList();
    }

    /** Returns the methods that a new role requires, and that the class is not seen to have. */
    public List<String> requiredButNotFound() {
        return after.roles().stream()
                .filter(role ->
                        !before.roles().contains(role) && !after.source().isRole())
                .flatMap(role -> after.hierarchy().find(role).stream())
                .flatMap(role -> role.requiredMethods().stream())
                .filter(method -> after.definitions(method).isEmpty())
                .toList();
    }

    /** Returns the edited file, provided that the file is still the one that was planned on. */
    public ModuleFile applyTo(ModuleFile file) throws RefusedException {
        if (!file.stored().equals(before.module().stored())) {
            throw new RefusedException(file.path(), "the file has changed since this was planned; try again");
        }
        return after.module();
    }

    /** Refuses, and names the line at which the user can make the change. */
    static RefusedException byHand(PerlClass child, Range place, String reason) {
        return byHand(child.file(), child.module().lineAt(place.start()), reason);
    }

    private static RefusedException byHand(Path file, int line, String reason) {
        return new RefusedException(Problem.error(file, line, reason + "; change the parents by hand"));
    }

    private static List<Shift> shifts(PerlClass one, PerlClass other) {
        return Stream.concat(one.lineage().stream(), other.lineage().stream())
                .flatMap(ancestor -> ancestor.ownMethodNames().stream())
                .distinct()
                .sorted(Names.ORDER)
                .map(method -> new Shift(
                        one.name(),
                        method,
                        one.definitions(method).stream().findFirst(),
                        other.definitions(method).stream().findFirst()))
                .filter(shift -> !shift.before()
                        .map(Method::fullName)
                        .equals(shift.after().map(Method::fullName)))
                .toList();
    }

    private static void requireCertain(PerlClass child) throws RefusedException {
        for (ParentDoubt doubt : child.doubts()) {
            throw byHand(
                    doubt.file(),
                    doubt.line(),
                    "the parents of " + child.name() + " are uncertain, as " + doubt.reason());
        }
        if (!child.isPrimary() && child.source().declarations().isEmpty()) {
            PerlClass home = child.hierarchy().find(child.name()).orElse(child);
            throw byHand(home.file(), home.line(), child.name() + " is declared in another file");
        }
    }

    private static Link linkTo(PerlClass child, String parent) throws RefusedException {
        return child.links().stream()
                .filter(link -> link.parent().equals(parent))
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        child.file(), parent + " is not among the parents that " + child.name() + " declares"));
    }

    /** Returns the parents but for a framework's root, which comes and goes by itself. */
    private static List<String> written(PerlClass one) {
        return one.links().stream()
                .filter(link -> link.word().form() != Word.Form.IMPLIED)
                .map(Link::parent)
                .toList();
    }

    private static String without(PerlClass child, Link link) throws RefusedException {
        Declaration declaration = link.declaration();
        SourceText text = new SourceText(child.module().source());
        Word word = link.word();
        Range list = declaration.list();
        if (word.form() == Word.Form.IMPLIED || declaration.style() == Style.EXCEPTION) {
            throw byHand(
                    child, declaration.statement(), link.parent() + " comes with the framework that the class uses");
        } else if (declaration.style() == Style.ATTRIBUTE) {
            return text.replace(list.start(), list.end(), "");
        } else if (declaration.style() == Style.MOJO) {
            return text.replace(word.start(), word.end(), "-base");
        } else if (declaration.names().size() > 1
                || (declaration.style() == Style.ISA && !standsAlone(child, declaration))) {
            boolean bare = declaration.names().size() == 1 && word.start() == list.start() && word.end() == list.end();
            return keepLoading(
                    child,
                    link,
                    bare ? text.replace(list.start(), list.end(), "()") : new ParentListEditor(text).remove(word));
        }
        return isMentioned(child, link)
                ? text.replace(
                        declaration.statement().start(),
                        declaration.statement().end(),
                        "use " + Names.encode(link.parent()) + " ();")
                : text.without(declaration.statement());
    }

    /** An assignment may also declare {@code @ISA} for other code, or other variables, or undo an earlier one. */
    private static boolean standsAlone(PerlClass child, Declaration declaration) {
        String statement = new SourceText(child.module().source()).of(declaration.statement());
        long mentions = PerlLexer.tokens(child.module().source()).stream()
                .filter(token -> token.kind() == Token.Kind.VARIABLE
                        && token.text(child.module().source()).endsWith("ISA")
                        && child.module().packageAt(token.start()).equals(child.source()))
                .count();
        return !statement.matches("(?s)our\\s*\\(.*")
                && child.source().declarations().size() == 1
                && (mentions <= 1 || !statement.startsWith("our"));
    }

    private static String keepLoading(PerlClass child, Link link, String source) {
        return isMentioned(child, link)
                ? new SourceText(source)
                        .before(link.declaration().statement().start(), "use " + Names.encode(link.parent()) + " ();")
                : source;
    }

    /** Says whether other code names a parent that only its declaration loads. */
    private static boolean isMentioned(PerlClass child, Link link) {
        String source = child.module().source();
        String name = Names.encode(link.parent());
        return link.declaration().style() != Style.ISA
                && link.declaration().style() != Style.PARENT_UNLOADED
                && !child.module().loaded().contains(link.parent())
                && child.hierarchy()
                        .find(link.parent())
                        .filter(parent -> !parent.file().equals(child.file())
                                && parent.module().isNamedFor(parent.name()))
                        .isPresent()
                && PerlLexer.tokens(source).stream()
                        .filter(token -> token.kind() == Token.Kind.WORD
                                && !link.declaration().statement().contains(token.start()))
                        .map(token -> token.text(source))
                        .anyMatch(word -> word.equals(name)
                                || (word.startsWith(name + "::")
                                        && Character.isLowerCase((word + " ").charAt(name.length() + 2))));
    }

    private static ParentEdit checked(String description, PerlClass child, String source, List<String> expected)
            throws RefusedException {
        ModuleFile edited = child.module().withSource(Bytes.ofLatin1(source));
        Optional<PerlClass> after = child.hierarchy().with(edited).classesIn(child.file()).stream()
                .filter(one -> one.name().equals(child.name()))
                .findFirst();
        if (after.isEmpty()
                || !after.get().doubts().isEmpty()
                || !written(after.get()).equals(expected)) {
            Range place = child.source().declarations().stream()
                    .map(Declaration::statement)
                    .findFirst()
                    .orElse(new Range(child.source().offset(), child.source().offset()));
            throw byHand(child, place, "no small edit gives just those parents");
        }
        for (PerlClass affected : Stream.concat(
                        Stream.of(after.get()), after.get().hierarchy().descendants(child.name()).stream())
                .toList()) {
            if (lacksOrder(affected)
                    && child.hierarchy()
                            .find(affected.name())
                            .filter(ParentEdit::lacksOrder)
                            .isEmpty()) {
                throw new RefusedException(
                        child.file(),
                        "that would leave " + affected.name()
                                + " with no consistent C3 order, and Perl would not load it");
            }
        }
        return new ParentEdit(description, child, after.get());
    }

    private static boolean lacksOrder(PerlClass one) {
        return one.usesC3()
                && one.hierarchy().orders.c3(one.name(), one.parents()).isEmpty();
    }
}
