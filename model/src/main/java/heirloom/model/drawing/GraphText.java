package heirloom.model.drawing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import heirloom.model.drawing.Drawing.Box;
import heirloom.model.drawing.Drawing.Point;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A graph as SVG, DOT or JSON. In each, names are escaped and stay text. Arrows point at parents. */
public final class GraphText {
    private static final int LEGEND_WIDTH = 260;
    private static final int LEGEND_HEIGHT = 20;

    private GraphText() {}

    public static String svg(Graph graph, Drawing drawing) {
        StringBuilder out = new StringBuilder(
                format("""
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$.0f" height="%2$.0f" viewBox="0 0 %1$.0f %2$.0f" font-family="sans-serif">
                <marker id="head" viewBox="0 0 10 10" refX="0" refY="5" markerWidth="9" markerHeight="9" orient="auto" markerUnits="userSpaceOnUse">\
                <path d="M10 0L0 5L10 10z" fill="#57606a"/></marker>
                <rect width="100%%" height="100%%" fill="#ffffff"/>
                """, Math.max(LEGEND_WIDTH, drawing.width()), drawing.height() + LEGEND_HEIGHT));
        for (Graph.Edge edge : graph.edges()) {
            List<Point> route = drawing.routes().get(Drawing.keyOf(edge));
            if (route != null) {
                String points = route.stream()
                        .map(point -> format("%.1f,%.1f", point.x(), point.y()))
                        .collect(Collectors.joining(" "));
                out.append(format(
                        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\"%s marker-start=\"url(#head)\"/>\n",
                        points,
                        graph.isCyclic(edge) ? "#cf222e" : "#57606a",
                        graph.isImplied(edge) ? " stroke-dasharray=\"3 3\"" : ""));
            }
        }
        for (Graph.Node node : graph.nodes()) {
            Box box = Objects.requireNonNull(drawing.boxes().get(node.id()));
            String marks = (node.is(Graph.Mark.OUT_OF_DATE) ? " \u21bb" : "")
                    + (node.is(Graph.Mark.DIVERGENT) ? " \u2260" : "");
            String caption = Drawing.count(node) + marks + (node.is(Graph.Mark.UNCERTAIN) ? " ?" : "");
            out.append(format(
                    """
                    <g transform="translate(%.1f %.1f)"><title>%s</title>\
                    <rect width="%.1f" height="%.1f" rx="6" fill="%s" stroke="#57606a"%s/>\
                    <text x="10" y="18" font-size="13" font-weight="bold" fill="#24292f">%s</text>\
                    <text x="10" y="35" font-size="11" fill="#57606a">%s</text></g>
                    """,
                    box.x(),
                    box.y(),
                    xml(node.name() + ": " + Drawing.caption(node)),
                    box.width(),
                    box.height(),
                    node.is(Graph.Mark.OUT_OF_DATE) ? "#fff8c5" : "#f6f8fa",
                    node.definition().isEmpty() ? " stroke-dasharray=\"4 3\"" : "",
                    xml(Drawing.title(node)),
                    caption));
        }
        out.append(format(
                "<text x=\"12\" y=\"%.0f\" font-size=\"11\" fill=\"#57606a\">\u21bb out of date, \u2260 divergent, ? uncertain</text>\n",
                drawing.height() + 10));
        return out.append("</svg>\n").toString();
    }

    public static String dot(Graph graph, boolean implied) {
        StringBuilder out =
                new StringBuilder("digraph inheritance {\n  rankdir=BT;\n  node [shape=box, style=rounded];\n");
        Map<DefinitionId, Integer> numbers = new HashMap<>();
        for (Graph.Node node : graph.nodes()) {
            numbers.put(node.id(), numbers.size());
            String name = printable(node.name())
                    .replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("&", "&amp;");
            out.append(format(
                    "  n%d [label=\"%s\\n%s\"%s];\n",
                    numbers.size() - 1,
                    name,
                    Drawing.caption(node),
                    node.definition().isEmpty() ? ", style=\"rounded,dashed\"" : ""));
        }
        for (Graph.Edge edge : GraphLayout.visible(graph, implied)) {
            out.append("  n" + numbers.get(edge.child()) + " -> n" + numbers.get(edge.parent()))
                    .append(
                            graph.isCyclic(edge)
                                    ? " [color=red];\n"
                                    : graph.isImplied(edge) ? " [style=dashed];\n" : ";\n");
        }
        return out.append("}\n").toString();
    }

    public static String json(Graph graph, boolean implied) {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("version", 1);
        ArrayNode nodes = root.putArray("nodes");
        graph.nodes()
                .forEach(node -> nodes.addObject()
                        .put("id", node.id().text())
                        .put("name", node.name())
                        .put("missing", node.definition().isEmpty())
                        .put("own", node.own())
                        .put("outOfDate", node.is(Graph.Mark.OUT_OF_DATE))
                        .put("divergent", node.is(Graph.Mark.DIVERGENT))
                        .put("uncertain", node.is(Graph.Mark.UNCERTAIN)));
        ArrayNode edges = root.putArray("edges");
        GraphLayout.visible(graph, implied)
                .forEach(edge -> edges.addObject()
                        .put("child", edge.child().text())
                        .put("parent", edge.parent().text())
                        .put("implied", graph.isImplied(edge))
                        .put("outOfDate", edge.outOfDate())
                        .put("cyclic", graph.isCyclic(edge)));
        return root + "\n";
    }

    private static String xml(String text) {
        return printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static String printable(String text) {
        return text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
