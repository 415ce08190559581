package heirloom.model.objects;

import heirloom.model.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The parts of an object's file that are not attributes, each with a name that no attribute can have. */
enum Frame {
    HEAD("the head of the file"),
    PARENT_LINES("the lines that load parents"),
    END("the end of the file"),
    DATA(PerlObject.FREE_DATA);

    final String title;

    Frame(String title) {
        this.title = title;
    }

    static boolean has(String name) {
        return Stream.of(values()).anyMatch(part -> part.title.equals(name));
    }

    Span in(PerlObject object) {
        ObjectFile.Layout layout = object.syntax().layout();
        List<Statement> statements = layout.statements();
        return switch (this) {
            case HEAD -> new Span(0, layout.preludeEnd());
            case PARENT_LINES ->
                new Span(layout.preludeEnd(), statements.get(0).whole().start());
            case END ->
                new Span(
                        new StatementWriter(object)
                                .extent(statements.get(statements.size() - 1))
                                .end(),
                        layout.dataStart());
            case DATA -> new Span(layout.dataStart(), object.bytes().length());
        };
    }

    /** Returns this part of a file, as it would be with these values in its header. */
    Bytes of(PerlObject object, Map<Header.Field, String> header) {
        String text = in(object).of(object.syntax().source());
        return Bytes.ofLatin1(this == HEAD ? new Header(text, object.header().fields()).with(header) : text);
    }

    /** Returns what was written by hand among the statements: comments, code, and statements that a later one replaces. */
    static List<String> asides(PerlObject object) {
        ObjectFile file = object.syntax();
        List<String> asides = new ArrayList<>();
        int at = file.statements().get(0).whole().start();
        for (Statement statement : file.statements()) {
            if (statement.equals(file.statement(statement.name()))) {
                asides.add(file.source()
                        .substring(at, Math.max(at, statement.whole().start()))
                        .strip());
                String closing = file.source()
                        .substring(statement.literal().end(), statement.body().start());
                asides.add(closing.contains("#") ? closing.strip() : "");
                at = statement.whole().end();
            }
        }
        asides.removeIf(String::isEmpty);
        return asides;
    }

    /** Merges the lines that load parents as a set, in the order of the object's own save, if there are no others. */
    static Optional<Bytes> mergeParentLines(Versions<Bytes> versions) {
        Versions<List<String>> lines =
                versions.part(text -> Optional.of(List.of(text.latin1().split("(?<=\n)"))));
        Set<String> all = new TreeSet<>();
        lines.all().forEach(all::addAll);
        all.removeIf(String::isBlank);
        if (!versions.baseKnown() || !all.stream().allMatch(line -> line.startsWith("eval `"))) {
            return Optional.empty();
        } else if (versions.base().filter(Frame::loadsParents).isPresent()
                && !versions.sides().stream().allMatch(Frame::loadsParents)) {
            // One side has made the file self-contained.
            return Optional.of(Bytes.EMPTY);
        }
        all.removeIf(line -> lines.part(some -> Optional.of(line).filter(some::contains))
                .changed()
                .isEmpty());
        return Optional.of(Bytes.ofLatin1(String.join("", all)));
    }

    private static boolean loadsParents(Bytes lines) {
        return !lines.latin1().isBlank();
    }
}
