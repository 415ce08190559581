package heirloom.model.objects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replacements that do not overlap, made in one pass. Insertions at one offset keep the order they were added in. */
final class Splices {
    private final List<Splice> splices = new ArrayList<>();

    private record Splice(int start, int end, List<String> parts) {}

    void replace(Span span, String text) {
        replace(span, List.of(text));
    }

    /** Takes the new text in parts, so that a large one is copied only into the result. */
    void replace(Span span, List<String> parts) {
        splices.add(new Splice(span.start(), span.end(), parts));
    }

    void insert(int offset, String text) {
        insert(offset, List.of(text));
    }

    void insert(int offset, List<String> parts) {
        replace(new Span(offset, offset), parts);
    }

    String applyTo(String source) {
        splices.sort(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end));
        List<String> parts = new ArrayList<>();
        int at = 0;
        for (Splice splice : splices) {
            parts.add(source.substring(at, splice.start()));
            parts.addAll(splice.parts());
            at = splice.end();
        }
        parts.add(source.substring(at));
        return String.join("", parts);
    }
}
