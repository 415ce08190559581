package heirloom.model.objects;

import heirloom.model.Bytes;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** One {@code meta::NS('NAME', VALUE);} and where its parts lie in the file. */
record Statement(Shape shape, int start) {

    /**
     * A statement apart from its place, so that every file that holds it can share it. Offsets count from its start. The
     * text decides all the rest, except where a quoted value's line ends.
     */
    record Shape(
            String name,
            Bytes value,
            Bytes text,
            Span literal,
            Span body,
            String delimiter,
            boolean hashed,
            int swallowed) {

        /** Returns an equal shape that does not hold on to the file that it was read from. */
        Shape detached() {
            Bytes copy = Bytes.ofLatin1(text.latin1());
            int from = valueStart();
            int to = from + value.length();
            boolean verbatim = to <= copy.length() && copy.slice(from, to).equals(value);
            Bytes own = verbatim ? copy.slice(from, to) : Bytes.ofLatin1(value.latin1());
            return new Shape(name, own, copy, literal, body, delimiter, hashed, swallowed);
        }

        private int valueStart() {
            return delimiter.isEmpty() ? literal.start() + 1 : body.start();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape that && body.start() == that.body.start() && text.equals(that.text);
        }

        /** A string's own hash would cost more than reading the file. */
        @Override
        public int hashCode() {
            CRC32 crc = new CRC32();
            crc.update(text.toArray());
            return (int) crc.getValue();
        }
    }

    String name() {
        return shape.name();
    }

    Bytes value() {
        return shape.value();
    }

    /** Returns the span from {@code meta::} to the end of the statement's last line. */
    Span whole() {
        return new Span(start, start + shape.text().length());
    }

    /** Returns the quoted value, or the {@code <<'D'} of a heredoc. */
    Span literal() {
        return shape.literal().movedBy(start);
    }

    /** Returns a heredoc's lines with its terminator; for a quoted value, the empty span where they would go. */
    Span body() {
        return shape.body().movedBy(start);
    }

    /** Returns a heredoc's terminator, or the empty string for a quoted value. */
    String delimiter() {
        return shape.delimiter();
    }

    /** Says whether a third argument holds the value's hash. */
    boolean hashed() {
        return shape.hashed();
    }

    /** Returns where the body opens another heredoc with its own delimiter, as it would had its terminator been lost; or -1. */
    int swallowed() {
        return shape.swallowed() < 0 ? -1 : start + shape.swallowed();
    }

    boolean isHeredoc() {
        return !delimiter().isEmpty();
    }

    /** Returns where the value stands in the file, if it is written there without escapes. */
    int valueStart() {
        return start + shape.valueStart();
    }
}
