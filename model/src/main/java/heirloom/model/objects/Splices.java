package heirloom.model.objects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replacements that do not overlap, made in one pass. Insertions at one offset keep the order they were added in. */
final class Splices {
    private final List<Splice> splices = new ArrayList<>();

    private record Splice(int start, int end, String text) {}

    void replace(Span span, String text) {
        splices.add(new Splice(span.start(), span.end(), text));
    }

    void insert(int offset, String text) {
        splices.add(new Splice(offset, offset, text));
    }

    String applyTo(String source) {
        splices.sort(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end));
        StringBuilder out = new StringBuilder(source.length());
        int at = 0;
        for (Splice splice : splices) {
            out.append(source, at, splice.start()).append(splice.text());
            at = splice.end();
        }
        return out.append(source, at, source.length()).toString();
    }
}
