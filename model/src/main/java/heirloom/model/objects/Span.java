package heirloom.model.objects;

/** The bytes of a file from {@code start} up to but not including {@code end}. */
record Span(int start, int end) {
    String of(String source) {
        return source.substring(start, end);
    }

    Span movedBy(int distance) {
        return new Span(start + distance, end + distance);
    }
}
