package heirloom.model.drawing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import heirloom.model.drawing.Drawing.Box;
import heirloom.model.drawing.Drawing.Point;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Fold;
import heirloom.model.graph.Graph;
import heirloom.model.outline.OwnMember;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A graph as SVG, DOT or JSON. In each, names are escaped and stay text. Arrows point at parents. */
public final class GraphText {
    private static final String OVERRIDES = "\u2191";
    private static final int LEGEND_WIDTH = 260;
    private static final int LEGEND_HEIGHT = 20;
    private static final String QUIET = "fill=\"#57606a\"";

    private GraphText() {}

    public static String svg(Graph graph, Drawing drawing) {
        // A plain layout has a margin of its own.
        int margin = drawing.labels().isEmpty() ? 0 : 12;
        StringBuilder out = new StringBuilder(format(
                """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$.0f" height="%2$.0f" viewBox="%3$d %3$d %1$.0f %2$.0f" font-family="sans-serif">
                <marker id="head" viewBox="0 0 10 10" refX="0" refY="5" markerWidth="9" markerHeight="9" orient="auto" markerUnits="userSpaceOnUse">\
                <path d="M10 0L0 5L10 10z" fill="#57606a"/></marker>
                <rect%4$s width="100%%" height="100%%" fill="#ffffff"/>
                """,
                Math.max(LEGEND_WIDTH + 6 * margin, drawing.width()) + 2 * margin,
                drawing.height() + LEGEND_HEIGHT + 2 * margin,
                -margin,
                margin == 0 ? "" : format(" x=\"%d\" y=\"%1$d\"", -margin)));
        if (graph.edges().stream().anyMatch(Graph.Edge::role)) {
            out.append("""
                    <marker id="role" viewBox="-1 -1 12 12" refX="0" refY="5" markerWidth="11" markerHeight="11" orient="auto" markerUnits="userSpaceOnUse">\
                    <path d="M10 0L0 5L10 10z" fill="#ffffff" stroke="#8250df"/></marker>
                    """);
        }
        drawing.unrelated()
                .ifPresent(box -> out.append(format(
                                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"8\" fill=\"none\" stroke=\"#d0d7de\"/>",
                                box.x(), box.y(), box.width(), box.height()))
                        .append(text(box.x() + 10, box.y() + 17, NodeLabel.QUALIFIER_SIZE, QUIET, "Unrelated"))
                        .append('\n'));
        appendEdges(graph, drawing, out);
        for (Graph.Node node : graph.nodes()) {
            Box box = Objects.requireNonNull(drawing.boxes().get(node.id()));
            String marks = (node.is(Graph.Mark.OUT_OF_DATE) ? " \u21bb" : "")
                    + (node.is(Graph.Mark.DIVERGENT) ? " \u2260" : "");
            String doubt = node.is(Graph.Mark.UNCERTAIN) ? " ?" : "";
            NodeLabel label = drawing.labels().get(node.id());
            out.append(format(
                    """
                    <g transform="translate(%.1f %.1f)"><title>%s</title>\
                    <rect width="%.1f" height="%.1f" rx="6" fill="%s" stroke="#57606a"%s/>%s</g>
                    """,
                    box.x(),
                    box.y(),
                    xml(node.name() + ": " + Drawing.caption(node)),
                    box.width(),
                    box.height(),
                    node.is(Graph.Mark.OUT_OF_DATE) ? "#fff8c5" : "#f6f8fa",
                    node.definition().isEmpty() ? " stroke-dasharray=\"4 3\"" : "",
                    label == null
                            ? text(10, 18, 13, "font-weight=\"bold\" fill=\"#24292f\"", Drawing.title(node))
                                    + text(10, 35, 11, QUIET, Drawing.count(node) + marks + doubt)
                            : svg(node, label, marks + doubt)));
        }
        out.append(format(
                "<text x=\"12\" y=\"%.0f\" font-size=\"11\" fill=\"#57606a\">\u21bb out of date, \u2260 divergent, ? uncertain%s</text>\n",
                drawing.height() + (drawing.labels().isEmpty() ? 10 : 15),
                drawing.labels().values().stream()
                                .anyMatch(label -> !label.members().isEmpty())
                        ? ", " + OVERRIDES + " overrides"
                        : ""));
        return out.append("</svg>\n").toString();
    }

    private static void appendEdges(Graph graph, Drawing drawing, StringBuilder out) {
        for (Graph.Edge edge : graph.edges()) {
            List<Point> route = drawing.routes().get(Drawing.keyOf(edge));
            if (route != null) {
                String points = route.stream()
                        .map(point -> format("%.1f,%.1f", point.x(), point.y()))
                        .collect(Collectors.joining(" "));
                out.append(format(
                        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\"%s marker-start=\"url(#%s)\"/>\n",
                        points,
                        graph.isCyclic(edge) ? "#cf222e" : edge.role() ? "#8250df" : "#57606a",
                        edge.role()
                                ? " stroke-dasharray=\"7 4\""
                                : graph.isImplied(edge) ? " stroke-dasharray=\"3 3\"" : "",
                        edge.role() ? "role" : "head"));
            }
        }
    }

    private static String svg(Graph.Node node, NodeLabel label, String marks) {
        if (node.id() instanceof Fold) {
            return text(NodeLabel.PADDING, 16, NodeLabel.MEMBER_SIZE, QUIET, "+ " + node.name());
        }
        StringBuilder out = new StringBuilder();
        double y = NodeLabel.TOP - 3;
        for (String line : label.qualifier()) {
            y += NodeLabel.QUALIFIER_LINE;
            out.append(text(NodeLabel.PADDING, y, NodeLabel.QUALIFIER_SIZE, QUIET, line));
        }
        for (String line : label.title()) {
            y += NodeLabel.TITLE_LINE;
            out.append(text(NodeLabel.PADDING, y, NodeLabel.TITLE_SIZE, "font-weight=\"bold\" fill=\"#24292f\"", line));
        }
        out.append(text(
                label.width() - 4,
                y,
                NodeLabel.QUALIFIER_SIZE,
                QUIET + " text-anchor=\"end\"",
                (node.definition().isPresent() ? Integer.toString(node.own()) : "") + marks.replace(" ", "")));
        for (NodeLabel.Cell cell : label.members()) {
            out.append(
                            cell.member().overrides()
                                    ? text(
                                            cell.x(),
                                            cell.y() + 13,
                                            NodeLabel.MEMBER_SIZE,
                                            "fill=\"#0969da\"",
                                            OVERRIDES)
                                    : "")
                    .append(text(
                            cell.x() + NodeLabel.ICON,
                            cell.y() + 13,
                            NodeLabel.MEMBER_SIZE,
                            "fill=\"#24292f\"",
                            cell.member().label()));
        }
        return out
                + (label.more() == 0
                        ? ""
                        : text(
                                NodeLabel.PADDING,
                                label.height() - 10,
                                NodeLabel.MEMBER_SIZE,
                                QUIET,
                                "and " + label.more() + " more"));
    }

    private static String text(double x, double y, double size, String style, String text) {
        return format("<text x=\"%.0f\" y=\"%.0f\" font-size=\"%.0f\" %s>%s</text>", x, y, size, style, xml(text));
    }

    /** The nodes that the map has list their members. */
    public static String dot(Graph graph, boolean implied, Map<DefinitionId, List<OwnMember>> members) {
        StringBuilder out =
                new StringBuilder("digraph inheritance {\n  rankdir=BT;\n  node [shape=box, style=rounded];\n");
        Map<DefinitionId, Integer> numbers = new HashMap<>();
        for (Graph.Node node : graph.nodes()) {
            numbers.put(node.id(), numbers.size());
            String list = members.getOrDefault(node.id(), List.of()).stream()
                    .map(member -> quoted(member.label()) + (member.overrides() ? " (overrides)" : "") + "\\l")
                    .collect(Collectors.joining());
            out.append(format(
                    "  n%d [label=\"%s\\n%s\"%s];\n",
                    numbers.size() - 1,
                    quoted(node.name()),
                    Drawing.caption(node) + (list.isEmpty() ? "" : "\\n" + list),
                    node.definition().isEmpty() ? ", style=\"rounded,dashed\"" : ""));
        }
        for (Graph.Edge edge : graph.edges(implied)) {
            out.append("  n" + numbers.get(edge.child()) + " -> n" + numbers.get(edge.parent()))
                    .append(
                            graph.isCyclic(edge)
                                    ? " [color=red];\n"
                                    : edge.role()
                                            ? " [style=dashed, arrowhead=empty, label=\"with\"];\n"
                                            : graph.isImplied(edge) ? " [style=dashed];\n" : ";\n");
        }
        return out.append("}\n").toString();
    }

    /** The nodes that the map has list their members. */
    public static String json(Graph graph, boolean implied, Map<DefinitionId, List<OwnMember>> members) {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("version", 1);
        ArrayNode nodes = root.putArray("nodes");
        for (Graph.Node node : graph.nodes()) {
            ObjectNode json = nodes.addObject()
                    .put("id", node.id().text())
                    .put("name", node.name())
                    .put("missing", node.definition().isEmpty())
                    .put("own", node.own())
                    .put("outOfDate", node.is(Graph.Mark.OUT_OF_DATE))
                    .put("divergent", node.is(Graph.Mark.DIVERGENT))
                    .put("uncertain", node.is(Graph.Mark.UNCERTAIN));
            List<OwnMember> own = members.get(node.id());
            if (own != null) {
                ArrayNode list = json.putArray("members");
                own.forEach(
                        member -> list.addObject().put("name", member.label()).put("overrides", member.overrides()));
            }
        }
        ArrayNode edges = root.putArray("edges");
        for (Graph.Edge edge : graph.edges(implied)) {
            ObjectNode json = edges.addObject()
                    .put("child", edge.child().text())
                    .put("parent", edge.parent().text())
                    .put("implied", graph.isImplied(edge))
                    .put("outOfDate", edge.outOfDate())
                    .put("cyclic", graph.isCyclic(edge));
            if (edge.role()) {
                json.put("role", true);
            }
        }
        return root + "\n";
    }

    private static String xml(String text) {
        return NodeLabel.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    private static String quoted(String text) {
        return NodeLabel.printable(text)
                .replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("&", "&amp;");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
