package heirloom.model.classes;

import heirloom.model.modules.facts.Range;

/** A file's bytes, one to a char, and the small cuts that edits make in them. */
record SourceText(String source) {
    String of(Range range) {
        return source.substring(range.start(), range.end());
    }

    String replace(int start, int end, String with) {
        return source.substring(0, start) + with + source.substring(end);
    }

    String insert(int at, String text) {
        return replace(at, at, text);
    }

    /** Returns the line ending in use at an offset. */
    String lineEndAt(int offset) {
        int end = source.indexOf('\n', offset);
        end = end < 0 ? source.lastIndexOf('\n') : end;
        return end > 0 && source.charAt(end - 1) == '\r' ? "\r\n" : "\n";
    }

    /** Returns the blanks that start an offset's line. */
    String indentAt(int offset) {
        int start = lineStart(offset);
        return source.substring(start, blanksEnd(start));
    }

    /** Adds a statement after another: on a line of its own if that one ends its line, and otherwise beside it. */
    String after(Range anchor, String statement) {
        int next = blanksEnd(anchor.end());
        char last = source.charAt(anchor.end() - 1);
        int lineEnd = source.indexOf('\n', next);
        if (last != ';' && last != '{') {
            return insert(anchor.end(), "; " + statement);
        } else if (lineEnd < 0 || "#\r\n".indexOf(source.charAt(next)) < 0) {
            return insert(anchor.end(), " " + statement);
        }
        String indent = indentAt(last == '{' ? lineEnd + 1 : anchor.start());
        return insert(lineEnd + 1, indent + statement + lineEndAt(next));
    }

    /** Adds a statement before another, in the same way. */
    String before(int anchor, String statement) {
        boolean first = blanksEnd(lineStart(anchor)) == anchor;
        return insert(anchor, statement + (first ? lineEndAt(anchor) + indentAt(anchor) : " "));
    }

    /** Removes a statement, and its line if nothing else is on it. */
    String without(Range statement) {
        int start = lineStart(statement.start());
        int next = blanksEnd(statement.end());
        boolean first = blanksEnd(start) == statement.start();
        boolean last = next == source.length() || "\r\n".indexOf(source.charAt(next)) >= 0;
        if (first && last) {
            int end = source.indexOf('\n', next);
            return replace(start, end < 0 ? source.length() : end + 1, "");
        }
        return last
                ? replace(blanksStart(statement.start()), statement.end(), "")
                : replace(statement.start(), next, "");
    }

    int blanksEnd(int from) {
        int at = from;
        while (at < source.length() && (source.charAt(at) == ' ' || source.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }

    int blanksStart(int from) {
        int at = from;
        while (at > 0 && (source.charAt(at - 1) == ' ' || source.charAt(at - 1) == '\t')) {
            at--;
        }
        return at;
    }

    int lineStart(int offset) {
        return source.lastIndexOf('\n', offset - 1) + 1;
    }
}
