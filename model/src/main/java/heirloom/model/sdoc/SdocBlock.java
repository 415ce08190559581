package heirloom.model.sdoc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A heading or a paragraph of SDoc, for showing.
 *
 * @param line where it starts in the source, counted from 0
 * @param level a heading's depth, from 1; for anything else, that of the heading above, or 0
 * @param lines as they are shown: without the section's indent, a heading's full stop, or a quotation's bar
 */
public record SdocBlock(Kind kind, int line, int level, List<String> lines) {
    private static final int LONGEST_HEADING = 59;

    /** By how much a heading may be longer than the line after it. */
    private static final int OVERHANG = 9;

    /** What a block is. */
    public enum Kind {
        HEADING,
        PROSE,
        QUOTATION,
        CODE
    }

    /** Splits a text, whose lines end in LF, into its blocks. */
    public static List<SdocBlock> parse(String text) {
        List<String> lines = List.of(text.split("\n", -1));
        List<SdocBlock> blocks = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= lines.size(); at++) {
            if (at == lines.size() || lines.get(at).isBlank()) {
                if (start < at) {
                    add(lines.subList(start, at), start, blocks);
                }
                start = at + 1;
            }
        }
        return blocks;
    }

    /** Returns the lines run together, as prose is read. */
    public String text() {
        return lines.stream().map(String::strip).collect(Collectors.joining(" "));
    }

    private static void add(List<String> lines, int line, List<SdocBlock> blocks) {
        int level = blocks.isEmpty() ? 0 : blocks.get(blocks.size() - 1).level();
        String first = lines.get(0);
        int indent = indentOf(first);
        char opening = first.charAt(indent);
        if (opening == '|') {
            List<String> quoted = new ArrayList<>(lines);
            quoted.set(0, first.replaceFirst("\\|", " "));
            blocks.add(new SdocBlock(Kind.QUOTATION, line, level, unindented(quoted, indent + 2)));
        } else if (opening < 'A' || opening > 'Z') {
            int forced = lines.size() > 1 && first.substring(indent).equals("c") ? 1 : 0;
            List<String> code = unindented(lines.subList(forced, lines.size()), 2 * Math.max(0, level - 1));
            blocks.add(new SdocBlock(Kind.CODE, line + forced, level, code));
        } else if (isHeading(lines)) {
            int depth = indent / 2 + 1;
            blocks.add(new SdocBlock(Kind.HEADING, line, depth, List.of(first.substring(indent, first.length() - 1))));
            blocks.add(new SdocBlock(Kind.PROSE, line + 1, depth, List.copyOf(lines.subList(1, lines.size()))));
        } else {
            blocks.add(new SdocBlock(Kind.PROSE, line, level, List.copyOf(lines)));
        }
    }

    private static boolean isHeading(List<String> lines) {
        int length = lines.get(0).length() - 1;
        return lines.size() > 1
                && lines.get(0).endsWith(".")
                && length <= LONGEST_HEADING
                && length <= lines.get(1).length() + OVERHANG;
    }

    /** Takes the same indent from each line, so that columns still line up. */
    private static List<String> unindented(List<String> lines, int most) {
        int cut = lines.stream()
                .filter(line -> !line.isBlank())
                .mapToInt(SdocBlock::indentOf)
                .reduce(most, Math::min);
        return lines.stream()
                .map(line -> line.substring(Math.min(cut, line.length())))
                .toList();
    }

    private static int indentOf(String line) {
        return line.length() - line.stripLeading().length();
    }
}
