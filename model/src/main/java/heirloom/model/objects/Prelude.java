package heirloom.model.objects;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells an object from other files by the code before its first statement, which is otherwise left alone. */
final class Prelude {
    static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
    static final String CONFLICT = "<<<<<<< ";
    static final String CONFLICT_MESSAGE = "the file holds git conflict markers; resolve the merge first";
    static final String FORM_DEFINER = "sub meta::define_form";

    private static final String MAGIC = "99aeabc9ec7fe80b1b39f5e53dc7e49e";
    private static final Pattern START = Pattern.compile("(?:" + BYTE_ORDER_MARK + ")?\\s*(?:#![^\n]*perl|my %data;)");
    private static final Pattern UTF_16 = Pattern.compile("(?:\u00ff\u00fe|\u00fe\u00ff\0|\0)?#\0!\0");

    private Prelude() {}

    static boolean startsLikeOne(String head) {
        return START.matcher(head).lookingAt() || UTF_16.matcher(head).lookingAt() || head.startsWith(CONFLICT);
    }

    static boolean readsData(String prelude) {
        return prelude.contains("<DATA>");
    }

    /** Returns the offset of the line that holds the first statement or indirect line. */
    static int end(Path path, String source) throws RefusedException {
        if (UTF_16.matcher(source).lookingAt() && source.replace("\0", "").contains(FORM_DEFINER)) {
            throw new RefusedException(Problem.error(path, 1, "the file is in UTF-16; convert it to UTF-8"));
        } else if (source.isEmpty()) {
            throw new NotAnObjectException(path, 1, "the file is empty");
        } else if (!START.matcher(source).lookingAt() && !source.startsWith(CONFLICT)) {
            throw new NotAnObjectException(path, 1, "it does not start with a #! line for perl");
        }
        if (source.indexOf('\n') < 0 && source.contains("\r" + FORM_DEFINER)) {
            throw new RefusedException(
                    Problem.error(path, 1, "its lines end in CR alone, which Perl cannot read; convert them to LF"));
        }
        int end = firstStatement(source);
        String prelude = source.substring(0, end);
        boolean definesForms = prelude.contains("\n" + FORM_DEFINER);
        int heredoc = prelude.indexOf("<<'");
        if (heredoc >= 0) {
            throw new NotAnObjectException(
                    path, ObjectFile.lineAt(source, heredoc), "a heredoc opens before any attribute");
        }
        int conflict = ("\n" + prelude).indexOf("\n" + CONFLICT);
        if (conflict >= 0 && definesForms) {
            throw new RefusedException(Problem.error(path, ObjectFile.lineAt(source, conflict), CONFLICT_MESSAGE));
        } else if (end < source.length() && definesForms) {
            return end;
        }
        int line = ObjectFile.lineAt(source, Math.min(end, source.length() - 1));
        // With its placeholders unfilled, this is an exported bootstrap::initialization.
        if (end == source.length() && prelude.contains("\n# " + MAGIC) && !prelude.contains("__state")) {
            throw new RefusedException(
                    Problem.error(path, line, "truncated: the file ends before its first attribute"));
        }
        throw new NotAnObjectException(
                path, line, definesForms ? "it ends without any attribute" : "it has no `" + FORM_DEFINER + "`");
    }

    private static int firstStatement(String source) {
        boolean pod = false;
        int line = 0;
        while (line < source.length()) {
            if (source.charAt(line) == '=') {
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
