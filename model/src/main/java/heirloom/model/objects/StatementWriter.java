package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.support.Chunks;
import heirloom.model.text.Names;
import java.util.List;

/** Writes statements in the style of one file, so that the object's own next save changes as little as it can. */
final class StatementWriter {
    private static final String VERTICAL_SPACE = "\n\u000b\f\r\u0085";
    private static final int FULL_DELIMITER = 34;

    private final ObjectFile file;
    private final Hash hash;
    private final boolean fullDelimiters;
    private final boolean alwaysHeredocs;
    private final boolean spaced;
    private final boolean hashed;
    private final boolean escapes;

    StatementWriter(PerlObject object) {
        file = object.syntax();
        escapes = new OwnWriter(object).escapes();
        hash = object.hash();
        List<Statement> heredocs =
                file.statements().stream().filter(Statement::isHeredoc).toList();
        fullDelimiters = !heredocs.isEmpty()
                && heredocs.stream().allMatch(statement -> statement.delimiter().length() >= FULL_DELIMITER);
        spaced = !heredocs.isEmpty() && heredocs.stream().allMatch(statement -> blankLineAfter(statement) > 0);
        alwaysHeredocs = spaced && heredocs.size() == file.statements().size();
        hashed = file.statements().stream().allMatch(Statement::hashed);
    }

    /** Returns the parts of a new statement, to go at this offset. */
    List<String> write(String name, Bytes value, int offset) {
        String raw = value.latin1();
        String lineEnd = file.lineEndAt(offset);
        String call =
                Attributes.META + Names.namespace(name) + "(" + quotedName(Names.encode(Names.local(name))) + ", ";
        String closing = (hashed ? ", '" + hash.of(raw) + "'" : "") + ");" + lineEnd;
        if (!needsHeredoc(raw)) {
            return quoted(call, raw, lineEnd, closing);
        }
        String delimiter = delimiterFor(raw);
        return List.of(
                call + "<<'" + delimiter + "'" + closing,
                raw.replace("\n", lineEnd),
                lineEnd + delimiter + lineEnd.repeat(spaced ? 2 : 1));
    }

    /** Gives a statement another value, and keeps the spacing, comments and line ends around it. */
    void rewrite(Statement old, Bytes value, Splices splices) {
        String raw = value.latin1();
        if (old.hashed() || old.body().start() > old.whole().end()) {
            splices.replace(extent(old), write(old.name(), value, old.whole().start()));
        } else if (needsHeredoc(raw)) {
            boolean keep = old.isHeredoc() && !old.delimiter().startsWith("__") && isFree(old.delimiter(), raw);
            String delimiter = keep ? old.delimiter() : delimiterFor(raw);
            splices.replace(old.literal(), "<<'" + delimiter + "'");
            splices.replace(old.body(), lines(List.of(raw, "\n" + delimiter + "\n"), old));
        } else {
            splices.replace(
                    old.literal(), quoted("", raw, file.lineEndAt(old.literal().end()), ""));
            splices.replace(old.body(), "");
        }
    }

    /** Returns what goes when a statement is removed. */
    Span extent(Statement statement) {
        int blank = spaced && statement.isHeredoc() ? blankLineAfter(statement) : 0;
        return new Span(statement.whole().start(), statement.whole().end() + blank);
    }

    private int blankLineAfter(Statement statement) {
        int end = statement.whole().end();
        return file.source().startsWith("\n", end) ? 1 : file.source().startsWith("\r\n", end) ? 2 : 0;
    }

    private boolean needsHeredoc(String raw) {
        return !needsEscapes(raw) && (alwaysHeredocs || VERTICAL_SPACE.chars().anyMatch(c -> raw.indexOf(c) >= 0));
    }

    private boolean needsEscapes(String raw) {
        return escapes ? raw.indexOf('\r') >= 0 : raw.contains("\r\n") || raw.endsWith("\r");
    }

    /** Returns a quoted value between two texts. Loading drops one final newline, from such a value too. */
    private List<String> quoted(String before, String raw, String lineEnd, String after) {
        return needsEscapes(raw)
                ? List.of(
                        before,
                        Quotes.writeDouble(raw.endsWith("\n") ? raw + "\n" : raw)
                                .replace("\n", lineEnd),
                        after)
                : List.of(before + "'", Quotes.escapeSingle(raw).replace("\n", lineEnd), "'" + after);
    }

    private String quotedName(String raw) {
        return escapes || raw.contains("'") || raw.contains("\\\\") || raw.endsWith("\\")
                ? Quotes.writeSingle(raw)
                : "'" + raw + "'";
    }

    private String delimiterFor(String raw) {
        String full = "__" + hash.of(raw);
        int length = fullDelimiters ? full.length() : 2;
        while (length < full.length() && !isFree(full.substring(0, length), raw)) {
            length++;
        }
        String delimiter = full.substring(0, length);
        while (!isFree(delimiter, raw)) {
            delimiter += "_";
        }
        return delimiter;
    }

    /** No line may start with the delimiter, nor look like a statement that was swallowed for lack of it. */
    private static boolean isFree(String delimiter, String raw) {
        return !raw.startsWith(delimiter)
                && !raw.contains("\n" + delimiter)
                && !(raw.contains("<<'" + delimiter + "'")
                        && raw.lines()
                                .anyMatch(line ->
                                        line.startsWith(Attributes.META) && line.contains("<<'" + delimiter + "'")));
    }

    /** Gives the lines that were there the ends that they had, and new ones that of the statement. */
    private List<String> lines(List<String> parts, Statement old) {
        String lineEnd = file.lineEndAt(old.literal().end());
        Bytes body = file.bytes().slice(old.body().start(), old.body().end());
        if (lineEnd.equals("\n")
                && Chunks.of(body).stream().allMatch(chunk -> chunk.latin1().indexOf('\r') < 0)) {
            return parts;
        }
        String text = String.join("", parts);
        String oldText = body.latin1();
        List<String> before = oldText.isEmpty() ? List.of() : List.of(oldText.split("(?<=\n)"));
        List<String> after = List.of(text.split("(?<=\n)"));
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < after.size(); i++) {
            String line = after.get(i);
            int fromEnd = i + before.size() - after.size();
            if (i < before.size() && before.get(i).replace("\r\n", "\n").equals(line)) {
                out.append(before.get(i));
            } else if (fromEnd >= 0 && before.get(fromEnd).replace("\r\n", "\n").equals(line)) {
                out.append(before.get(fromEnd));
            } else {
                boolean inPlace = before.size() == after.size();
                out.append(line, 0, line.length() - 1)
                        .append(!inPlace ? lineEnd : before.get(i).endsWith("\r\n") ? "\r\n" : "\n");
            }
        }
        return List.of(out.toString());
    }
}
