package heirloom.model.drawing;

import heirloom.model.graph.Fold;
import heirloom.model.graph.Graph;
import heirloom.model.outline.OwnMember;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.List;

/**
 * What is written in a node, and how large that makes it. A name is never cut: it wraps at its {@code ::}.
 *
 * @param qualifier the lines of the name's start, in small letters
 * @param title the lines of its last part
 * @param members those listed beneath it, while the node is open
 * @param more how many members did not fit
 */
public record NodeLabel(
        List<String> qualifier, List<String> title, List<Cell> members, int more, double width, double height) {
    public static final double PADDING = 8;
    public static final double TOP = 5;
    public static final double QUALIFIER_SIZE = 11;
    public static final double QUALIFIER_LINE = 13;
    public static final double TITLE_SIZE = 13;
    public static final double TITLE_LINE = 17;
    public static final double MEMBER_SIZE = 12;
    public static final double ROW = 18;
    public static final double ICON = 17;

    /** The room beside the title for the number of members. */
    public static final double COUNT = 36;

    private static final double BOLD = 1.14;
    private static final int QUALIFIER_LETTERS = 24;
    private static final int TITLE_LETTERS = 34;
    private static final int FEWEST_ROWS = 12;

    /** A member, and its place from the node's corner. */
    public record Cell(OwnMember member, double x, double y, double width) {}

    public static NodeLabel closed(Graph.Node node) {
        return of(node, List.of(), 0);
    }

    /** Returns the label of a node that lists at most so many of these members. */
    public static NodeLabel of(Graph.Node node, List<OwnMember> members, int most) {
        String name = printable(node.name());
        if (node.id() instanceof Fold) {
            return new NodeLabel(
                    List.of(),
                    List.of(name),
                    List.of(),
                    0,
                    2 * PADDING + ICON + widthOf(name, MEMBER_SIZE),
                    2 * TOP + QUALIFIER_LINE);
        }
        int last = node.is(Graph.Mark.QUALIFIED) ? name.lastIndexOf(Names.SEPARATOR, name.length() - 3) : -1;
        int cut = last < 0 ? 0 : last + Names.SEPARATOR.length();
        List<String> qualifier = wrap(name.substring(0, cut), QUALIFIER_LETTERS);
        List<String> title = wrap(name.substring(cut), TITLE_LETTERS);
        double head = 2 * TOP + qualifier.size() * QUALIFIER_LINE + title.size() * TITLE_LINE;
        double width = Math.max(widest(qualifier, QUALIFIER_SIZE), widest(title, TITLE_SIZE * BOLD) + COUNT);
        List<OwnMember> listed = members.size() - 1 <= most ? members : members.subList(0, most);
        int columns = (int) Math.ceil(listed.size() / Math.max(FEWEST_ROWS, Math.sqrt(9.0 * listed.size())));
        int rows = (int) Math.ceil(listed.size() / Math.max(1.0, columns));
        List<Cell> cells = new ArrayList<>();
        double x = PADDING;
        for (int from = 0; from < listed.size(); from += rows) {
            List<OwnMember> column = listed.subList(from, Math.min(listed.size(), from + rows));
            double room = ICON + widest(column.stream().map(OwnMember::label).toList(), MEMBER_SIZE);
            for (int row = 0; row < column.size(); row++) {
                cells.add(new Cell(column.get(row), x, head + TOP + row * ROW, room));
            }
            x += room + PADDING;
        }
        int more = members.size() - listed.size();
        double list = rows == 0 ? 0 : 2 * TOP + (rows + (more > 0 ? 1 : 0)) * ROW;
        return new NodeLabel(qualifier, title, cells, more, Math.ceil(Math.max(width + 2 * PADDING, x)), head + list);
    }

    /** Returns the height of the part with the name. */
    public double head() {
        return 2 * TOP + qualifier.size() * QUALIFIER_LINE + title.size() * TITLE_LINE;
    }

    static String printable(String text) {
        return text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ");
    }

    /** Breaks after a {@code ::} where it can, and otherwise within a word. */
    private static List<String> wrap(String text, int letters) {
        List<String> lines = new ArrayList<>();
        int from = 0;
        while (text.codePointCount(from, text.length()) > letters + Names.SEPARATOR.length()) {
            int limit = text.offsetByCodePoints(from, letters);
            int separator = text.lastIndexOf(Names.SEPARATOR, limit);
            int to = separator > from ? separator + Names.SEPARATOR.length() : limit;
            lines.add(text.substring(from, to));
            from = to;
        }
        if (from < text.length()) {
            lines.add(text.substring(from));
        }
        return lines;
    }

    private static double widest(List<String> lines, double size) {
        return Math.ceil(
                lines.stream().mapToDouble(line -> widthOf(line, size)).max().orElse(0));
    }

    /** An estimate for a wide font, so that layout needs none and gives the same drawing everywhere. */
    private static double widthOf(String text, double size) {
        return Math.ceil(
                size * text.codePoints().mapToDouble(NodeLabel::breadth).sum());
    }

    private static double breadth(int c) {
        if (c > 0x2e7f || "mMW@%".indexOf(c) >= 0) {
            return 1;
        } else if ("ijlI.,' ".indexOf(c) >= 0) {
            return 0.3;
        } else if ("frt:-".indexOf(c) >= 0) {
            return 0.39;
        }
        return c == 'w' ? 0.82 : c >= 'A' && c <= 'Z' ? 0.71 : 0.62;
    }
}
