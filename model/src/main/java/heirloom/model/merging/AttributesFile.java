package heirloom.model.merging;

import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The text of one of git's files of attributes, one char to a byte. Heirloom's lines stand between two comments, and
 * every other line, even one between those, is the user's.
 */
record AttributesFile(String text) {
    private static final String BEGIN =
            "# Objects that git diffs and merges through Heirloom. Written by: heirloom git-setup";
    private static final String END = "# End of Heirloom's lines.";
    /** So that taking the lines out gives back the very bytes that were there. */
    private static final String END_AFTER_OPEN_LINE = END + " The file had no final newline.";

    private static final String ATTRIBUTES = " diff=heirloom merge=heirloom";

    /** Returns the pattern that matches just this path from the top of the repository. */
    static String patternFor(String path) {
        String glob = "/" + path.replaceAll("[\\\\*?\\[]", "\\\\$0");
        if (glob.chars().allMatch(c -> c > ' ' && c < 0x7f && c != '"')) {
            return glob;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < glob.length(); i++) {
            char c = glob.charAt(i);
            if (c < ' ' || c >= 0x7f) {
                quoted.append(String.format(Locale.ROOT, "\\%03o", (int) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }

    /** Returns the patterns of Heirloom's lines. */
    Set<String> patterns() {
        Set<String> patterns = new TreeSet<>();
        rewrite(patterns::add, end -> "");
        return patterns;
    }

    /** Returns it with a line for each of these patterns too. Lines that it has stay, for the objects of other branches. */
    AttributesFile with(Set<String> more) {
        Set<String> all = patterns();
        if (!all.addAll(more)) {
            return this;
        }
        String lines = all.stream()
                .map(pattern -> pattern + ATTRIBUTES + "\n")
                .collect(Collectors.joining("", BEGIN + "\n", ""));
        if (text.contains(BEGIN) && text.indexOf(END, text.indexOf(BEGIN)) >= 0) {
            return new AttributesFile(rewrite(pattern -> {}, end -> lines + end + "\n"));
        }
        String rest = without().text();
        boolean open = !rest.isEmpty() && !rest.endsWith("\n");
        return new AttributesFile(rest + (open ? "\n" : "") + lines + (open ? END_AFTER_OPEN_LINE : END) + "\n");
    }

    /** Returns it without Heirloom's lines. */
    AttributesFile without() {
        String rest = rewrite(pattern -> {}, end -> "");
        boolean open = text.endsWith(END_AFTER_OPEN_LINE + "\n") && rest.endsWith("\n");
        return new AttributesFile(open ? rest.substring(0, rest.length() - 1) : rest);
    }

    /** Returns the user's lines, with something else in place of each closing comment. */
    private String rewrite(Consumer<String> patterns, UnaryOperator<String> atEnd) {
        StringBuilder kept = new StringBuilder();
        boolean inside = false;
        for (String whole : text.split("(?<=\n)", -1)) {
            String line = whole.stripTrailing();
            if (line.equals(BEGIN)) {
                inside = true;
            } else if (inside && (line.equals(END) || line.equals(END_AFTER_OPEN_LINE))) {
                inside = false;
                kept.append(atEnd.apply(line));
            } else if (inside && line.endsWith(ATTRIBUTES) && (line.startsWith("/") || line.startsWith("\"/"))) {
                patterns.accept(line.substring(0, line.length() - ATTRIBUTES.length()));
            } else {
                kept.append(whole);
            }
        }
        return kept.toString();
    }
}
