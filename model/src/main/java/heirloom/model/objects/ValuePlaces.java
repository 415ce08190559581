package heirloom.model.objects;

import heirloom.model.text.Lines;
import java.util.Objects;

/** Turns an offset in an attribute's value into a line and a column of the object's file. */
public final class ValuePlaces {
    private final ObjectFile file;
    private final Lines lines;

    /** Both count from 1. */
    public record Place(int line, int column) {}

    public ValuePlaces(PerlObject object) {
        file = object.syntax();
        lines = file.lines();
    }

    /** The attribute must be stored in the file. */
    public Place of(String name, int offset) {
        Statement statement = Objects.requireNonNull(file.statement(name), name);
        String source = file.source();
        int at = statement.valueStart();
        for (int i = 0; i < offset; i++) {
            boolean escape = !statement.isHeredoc() && (source.startsWith("\\\\", at) || source.startsWith("\\'", at));
            at += escape || source.startsWith("\r\n", at) ? 2 : 1;
        }
        return new Place(lines.at(at), lines.columnAt(at));
    }
}
