package heirloom.model.objects;

import heirloom.model.Bytes;

/**
 * One {@code meta::NS('NAME', VALUE);} and where its parts lie in the file.
 *
 * @param whole from {@code meta::} to the end of the statement's last line
 * @param literal the quoted value, or the {@code <<'D'} of a heredoc
 * @param body a heredoc's lines with its terminator; for a quoted value, the empty span where they would go
 * @param delimiter a heredoc's terminator, or empty for a quoted value
 * @param hashed whether a third argument holds the value's hash
 * @param swallowed where the body opens another heredoc with its own delimiter, as it would had its terminator been
 *     lost; otherwise -1
 */
record Statement(
        String name,
        Bytes value,
        Span whole,
        Span literal,
        Span body,
        String delimiter,
        boolean hashed,
        int swallowed) {

    boolean isHeredoc() {
        return !delimiter.isEmpty();
    }

    /** Returns where the value stands in the file, if it is written there without escapes. */
    int valueStart() {
        return isHeredoc() ? body.start() : literal.start() + 1;
    }

    Statement withValue(Bytes other) {
        return new Statement(name.intern(), other, whole, literal, body, delimiter, hashed, swallowed);
    }
}
