package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.Merge;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an object's file says, in sections that can be compared by line. Left out is only what follows from the rest:
 * the header's hashes, the rows of manifests, and the records of parents' states. All code that Perl would run is in.
 */
public final class Listing {
    private static final String HEAD = "code before the attributes";
    private static final String REST = "code between and after the attributes";
    private static final Set<String> RECORDS = Set.of("cache::parent-state", "cache::parent-identification");

    /** Git names a hunk after the last line that starts with a letter, so only headings may. */
    private static final String INDENT = "    ";

    /** The lines of each section, one char for each byte. */
    private final SortedMap<String, List<String>> sections = new TreeMap<>(Names.ORDER);

    public Listing(ObjectFile file) {
        StringBuilder rest = new StringBuilder();
        int at = file.layout().preludeEnd();
        for (Statement statement : file.statements()) {
            rest.append(file.source(), at, Math.max(at, statement.whole().start()));
            at = statement.whole().end();
            if (!RECORDS.contains(statement.name())) {
                add(statement.name(), statement.name().startsWith(Attributes.PARENT) ? Bytes.EMPTY : statement.value());
            }
        }
        rest.append(file.source(), at, Math.max(at, file.layout().dataStart()));
        add(REST, Bytes.ofLatin1(withoutBlankLines(rest.toString())));
        String head = withoutHashes(file.prelude());
        String stored = file.value(Attributes.PRELUDE).orElse(Bytes.EMPTY).latin1();
        if (!withoutBlankLines(head).equals(withoutBlankLines(withoutHashes(stored + "\n")))) {
            add(HEAD, Bytes.ofLatin1(head.strip()));
        }
        if (file.freeData().length() > 0) {
            add(PerlObject.FREE_DATA, file.freeData());
        }
    }

    /** Returns every section under its name, for git to compare. */
    public Bytes text() {
        StringBuilder text = new StringBuilder();
        sections.forEach((name, lines) -> {
            text.append(heading(name)).append('\n');
            lines.forEach(line ->
                    text.append(line.isEmpty() ? "" : INDENT).append(line).append('\n'));
            text.append('\n');
        });
        return Bytes.ofLatin1(text.toString());
    }

    /** Returns the changes from this to a newer listing: for each section a line that names it, and a unified diff. */
    public Bytes changesTo(Listing newer) {
        SortedSet<String> names = new TreeSet<>(Names.ORDER);
        names.addAll(sections.keySet());
        names.addAll(newer.sections.keySet());
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            List<String> before = sections.get(name);
            List<String> after = newer.sections.get(name);
            if (!Objects.equals(before, after)) {
                text.append(before == null ? "added " : after == null ? "removed " : "changed ");
                text.append(heading(name)).append('\n');
                Merge.unified(
                                Objects.requireNonNullElse(before, List.of()),
                                Objects.requireNonNullElse(after, List.of()))
                        .forEach(line -> text.append(line).append('\n'));
            }
        }
        return Bytes.ofLatin1(text.toString());
    }

    /** A statement that a later one overrides is listed too, as Perl runs both. */
    private void add(String name, Bytes value) {
        List<String> lines = sections.computeIfAbsent(name, key -> new ArrayList<>());
        if (value.latin1().indexOf(0) >= 0 && !isCode(name)) {
            lines.add("(binary, " + value.length() + " bytes, SHA-256 " + ObjectInternals.digest(value) + ")");
        } else if (value.length() > 0) {
            lines.addAll(List.of(value.latin1().replace("\0", "\\0").split("\n", -1)));
        }
    }

    private static boolean isCode(String name) {
        return !name.startsWith("data::") && !name.equals(PerlObject.FREE_DATA);
    }

    private static String heading(String name) {
        return Names.encode(name).replace("\n", "\\n");
    }

    private static String withoutHashes(String prelude) {
        Splices splices = new Splices();
        Header.fieldsIn(prelude).values().stream()
                .map(field ->
                        new Span(prelude.lastIndexOf('\n', field.start()) + 1, prelude.indexOf('\n', field.start())))
                .distinct()
                .forEach(line -> splices.replace(line, ""));
        return splices.applyTo(prelude);
    }

    private static String withoutBlankLines(String text) {
        return Stream.of(text.split("\n")).filter(line -> !line.isBlank()).collect(Collectors.joining("\n"));
    }
}
