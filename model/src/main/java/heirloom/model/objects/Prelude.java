package heirloom.model.objects;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Tells an object from other files by the code before its first statement, which is otherwise left alone. */
final class Prelude {
    static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
    static final String FORM_DEFINER = "sub meta::define_form";

    /** The start of the format's magic number, or a state in either form of header. */
    private static final Pattern MARK = Pattern.compile(
            "#[ \t]*(?:99aeabc9|state:[ \t]*(?:[\\w+/]{43}|\\p{XDigit}{32})(?!\\S)|\\S{32,43} // state\\b)");

    private static final Pattern PLACEHOLDER = Pattern.compile("(?m)^#.*__state");
    private static final Pattern START = Pattern.compile("(?:" + BYTE_ORDER_MARK + ")?\\s*(?:#![^\n]*perl|my %data;)");
    private static final Pattern WIDE = Pattern.compile("[\u00ff\u00fe\0]{0,7}#\0{1,3}!\0");

    private Prelude() {}

    static boolean startsLikeOne(String head) {
        return START.matcher(head).lookingAt()
                || WIDE.matcher(head).lookingAt()
                || ConflictMarkers.isAt(head, 0)
                || isMarked(head);
    }

    static boolean readsData(String prelude) {
        return prelude.contains("<DATA>");
    }

    /**
     * Returns the offset of the line that holds the first statement or indirect line. A file that is marked as an
     * object is refused as damaged, and never as something else.
     */
    static int end(Path path, String source) throws RefusedException {
        refuseOtherEncodings(path, source);
        if (source.isEmpty()) {
            throw new NotAnObjectException(path, 1, "the file is empty");
        }
        boolean marked = isMarked(source);
        List<Integer> markers = new ArrayList<>();
        int end = firstStatement(source, markers);
        String prelude = source.substring(0, end);
        int heredoc = prelude.indexOf("<<'");
        boolean definesForms = (heredoc < 0 ? prelude : prelude.substring(0, heredoc)).contains("\n" + FORM_DEFINER);
        // With its placeholders unfilled, this is an exported bootstrap::initialization.
        boolean damaged = marked
                && !(end == source.length() && PLACEHOLDER.matcher(prelude).find());
        if (!markers.isEmpty() && (marked || definesForms)) {
            throw ConflictMarkers.refusal(path, source, markers.get(0));
        } else if (!START.matcher(source).lookingAt()) {
            throw refusal(path, 1, damaged, "it does not start with a #! line for perl");
        } else if (heredoc >= 0) {
            throw refusal(path, ObjectFile.lineAt(source, heredoc), damaged, "a heredoc opens before any attribute");
        } else if (end < source.length() && definesForms) {
            return end;
        }
        int line = ObjectFile.lineAt(source, Math.min(end, source.length() - 1));
        if (end == source.length() && damaged) {
            throw new RefusedException(
                    Problem.error(path, line, "truncated: the file ends before its first attribute"));
        }
        throw refusal(
                path,
                line,
                damaged,
                definesForms ? "it ends without any attribute" : "it has no `" + FORM_DEFINER + "`");
    }

    private static RefusedException refusal(Path path, int line, boolean damaged, String cause) {
        return damaged
                ? new RefusedException(Problem.error(path, line, "the head of this object is damaged: " + cause))
                : new NotAnObjectException(path, line, cause);
    }

    private static void refuseOtherEncodings(Path path, String source) throws RefusedException {
        if (WIDE.matcher(source).lookingAt() && isObject(source.replace("\0", ""))) {
            String encoding = source.contains("#\0\0\0!") ? "UTF-32" : "UTF-16";
            throw new RefusedException(Problem.error(path, 1, "the file is in " + encoding + "; convert it to UTF-8"));
        } else if (source.indexOf('\n') < 0
                && source.indexOf('\r') >= 0
                && START.matcher(source).lookingAt()
                && isObject(source.replace('\r', '\n'))) {
            throw new RefusedException(
                    Problem.error(path, 1, "its lines end in CR alone, which Perl cannot read; convert them to LF"));
        }
    }

    private static boolean isObject(String text) {
        return text.contains(FORM_DEFINER) || isMarked(text);
    }

    /**
     * Says whether the comments that open the file mark it as an object. One other line may come first, as a damaged
     * {@code #!} line would, unless it quotes what follows.
     */
    private static boolean isMarked(String source) {
        boolean first = true;
        for (Iterator<String> lines = source.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            if (MARK.matcher(line).lookingAt()) {
                return true;
            } else if (!line.isEmpty() && !line.startsWith("#") && !ConflictMarkers.isAt(line, 0)) {
                if (!first || line.contains("<<") || line.startsWith("```")) {
                    return false;
                }
                first = false;
            }
        }
        return false;
    }

    /** Adds the offsets of the conflict markers on the way. */
    private static int firstStatement(String source, List<Integer> markers) {
        boolean pod = false;
        int line = 0;
        while (line < source.length()) {
            if (!pod && ConflictMarkers.isAt(source, line)) {
                markers.add(line);
            } else if (source.charAt(line) == '=') {
                pod = !source.startsWith("=cut", line);
            } else if (!pod && (source.startsWith("eval `", line) || StatementParser.startsAt(source, line))) {
                return line;
            }
            int end = source.indexOf('\n', line);
            line = end < 0 ? source.length() : end + 1;
        }
        return source.length();
    }
}
