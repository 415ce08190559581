package heirloom.app.sdoc;

import heirloom.app.highlight.Language;
import heirloom.app.highlight.Style;
import heirloom.model.sdoc.SdocBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * SDoc as the rows of its formatted view: one for a heading, a paragraph of prose, a line of code, or a gap.
 *
 * @param lines the source line of each row, from 0, in order
 */
record SdocLayout(List<Row> rows, List<Integer> lines, List<Heading> outline) {
    static final SdocLayout EMPTY = of("", Language.PLAIN);

    /** RichTextFX is slow to lay out a long line in many colours. */
    private static final int LONGEST_COLOURED_LINE = 2000;

    private static final int DEEPEST_STYLE = 3;

    /** Text in one style. */
    record Run(String text, List<String> classes) {}

    /** It holds no line number, so that rows below an edit stay equal to what they were. */
    record Row(String styleClass, List<Run> runs) {
        static Row plain(String styleClass, String text) {
            return new Row(styleClass, List.of(new Run(text, List.of(styleClass))));
        }
    }

    record Heading(String text, int level, int line) {
        @Override
        public String toString() {
            return "    ".repeat(Math.min(level, 10) - 1) + text;
        }
    }

    static SdocLayout of(String text, Language language) {
        List<SdocBlock> blocks = SdocBlock.parse(text);
        // The code is coloured as one text, since a string or a comment may span paragraphs.
        Style[] styles = language.paint(blocks.stream()
                .filter(block -> block.kind() == SdocBlock.Kind.CODE)
                .flatMap(block -> block.lines().stream())
                .collect(Collectors.joining("\n")));
        SdocLayout layout = new SdocLayout(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        layout.add(Row.plain("sdoc-gap", ""), 0);
        int offset = 0;
        for (SdocBlock block : blocks) {
            if (block.kind() == SdocBlock.Kind.HEADING) {
                layout.outline.add(new Heading(block.text(), block.level(), block.line()));
                layout.add(
                        Row.plain("sdoc-heading-" + Math.min(DEEPEST_STYLE, block.level()), block.text()),
                        block.line());
                continue;
            } else if (block.kind() == SdocBlock.Kind.PROSE) {
                layout.add(Row.plain("sdoc-prose", block.text()), block.line());
            } else {
                int line = block.line();
                for (String shown : block.lines()) {
                    boolean code = block.kind() == SdocBlock.Kind.CODE;
                    layout.add(code ? coloured(shown, styles, offset) : Row.plain("sdoc-quotation", shown), line++);
                    offset += code ? shown.length() + 1 : 0;
                }
            }
            layout.add(Row.plain("sdoc-gap", ""), block.line() + block.lines().size());
        }
        return layout;
    }

    /** Returns the row that shows a line of the source. */
    int rowOf(int line) {
        int row = 0;
        while (row + 1 < lines.size() && lines.get(row + 1) <= line) {
            row++;
        }
        return row;
    }

    /** Returns the heading at or above a line of the source. */
    Optional<Heading> headingOf(int line) {
        return outline.stream().filter(heading -> heading.line() <= line).reduce((first, second) -> second);
    }

    private void add(Row row, int line) {
        rows.add(row);
        lines.add(line);
    }

    private static Row coloured(String line, Style[] styles, int offset) {
        if (line.isEmpty() || line.length() > LONGEST_COLOURED_LINE) {
            return Row.plain("sdoc-code", line);
        }
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (int at = 1; at <= line.length(); at++) {
            Style style = styles[offset + start];
            if (at == line.length() || (styles[offset + at] != style && line.charAt(at) != ' ')) {
                runs.add(new Run(
                        line.substring(start, at),
                        List.of("sdoc-code", style.classes().get(0))));
                start = at;
            }
        }
        return new Row("sdoc-code", runs);
    }
}
