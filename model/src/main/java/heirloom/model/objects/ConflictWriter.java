package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.text.MarkedText;
import heirloom.model.text.Merge;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Puts conflict markers into an object's file, such that keeping either side of each gives a file that loads. */
final class ConflictWriter {
    private ConflictWriter() {}

    /** The object must have a statement for each attribute that conflicts. */
    static Bytes write(PerlObject object, Map<String, Versions<Bytes>> conflicts, MarkedText.Style style) {
        StatementWriter writer = new StatementWriter(object);
        Splices splices = new Splices();
        for (Frame part : Frame.values()) {
            Versions<Bytes> versions = conflicts.get(part.title);
            if (versions != null) {
                splices.replace(part.in(object), TextMerges.marked(part.title, versions, style));
            }
        }
        conflicts.forEach((name, versions) -> {
            Statement statement = object.syntax().statement(name);
            if (statement != null) {
                int offset = statement.whole().start();
                splices.replace(
                        writer.extent(statement),
                        statement(name, versions, style, value -> String.join("", writer.write(name, value, offset))));
            }
        });
        return Bytes.ofLatin1(splices.applyTo(object.syntax().source()));
    }

    /** Markers go inside a value of several lines, and otherwise around each side's whole statement. */
    private static String statement(
            String name, Versions<Bytes> versions, MarkedText.Style style, Function<Bytes, String> writer) {
        List<String> values = versions.all().stream().map(Bytes::latin1).toList();
        // A value with a carriage return may be written on one line, with escapes.
        boolean lined = values.stream().anyMatch(value -> value.contains("\n"))
                && values.stream().noneMatch(value -> value.contains("\r"));
        Optional<Merge> inside = lined ? TextMerges.byLine(name, versions) : Optional.empty();
        if (inside.isPresent()) {
            return writer.apply(Bytes.ofLatin1(MarkedText.write(inside.get(), style)));
        }
        Versions<Bytes> statements = TextMerges.narrowed(name, versions).part(value -> {
            Bytes text = Bytes.ofLatin1(writer.apply(value));
            return Optional.of(text.slice(0, text.length() - 1));
        });
        return MarkedText.write(TextMerges.whole(statements), style) + "\n";
    }
}
