package heirloom.app.graph;

import heirloom.model.graph.Fold;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Symbol;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * The marks that are on the screen.
 *
 * @param symbols those of the members that open nodes list
 */
public record Legend(Set<Entry> entries, Set<Symbol> symbols) {
    /** A mark on a node or an edge, named as the legend words it. */
    public enum Entry {
        INHERITS,
        WITH_ROLE,
        IMPLIED,
        CYCLE,
        ROLE,
        MISSING,
        OWN_MEMBERS,
        LOOKUP_ORDER,
        OUT_OF_DATE,
        DIVERGENT,
        UNCERTAIN,
        LOCKED,
        UNSAVED
    }

    public static Legend of(Picture picture, SelectionMarks marks) {
        Set<Entry> entries = EnumSet.noneOf(Entry.class);
        Graph graph = picture.graph();
        for (Graph.Edge edge : graph.edges(picture.implied())) {
            entries.add(
                    graph.isCyclic(edge)
                            ? Entry.CYCLE
                            : edge.role() ? Entry.WITH_ROLE : graph.isImplied(edge) ? Entry.IMPLIED : Entry.INHERITS);
        }
        for (Graph.Node node : graph.nodes()) {
            if (!(node.id() instanceof Fold)) {
                entries.add(node.definition().isPresent() ? Entry.OWN_MEMBERS : Entry.MISSING);
                entries.addAll(marksOf(node, marks.of(node.id())));
            }
        }
        Set<Symbol> symbols = EnumSet.noneOf(Symbol.class);
        picture.drawing()
                .labels()
                .values()
                .forEach(label -> label.members()
                        .forEach(cell -> symbols.add(cell.member().symbol())));
        return new Legend(entries, symbols);
    }

    /** Returns the marks that one node has. */
    static Set<Entry> marksOf(Graph.Node node, SelectionMarks.OfNode standing) {
        Set<Entry> marks = EnumSet.noneOf(Entry.class);
        Map.of(
                        Entry.ROLE,
                        node.is(Graph.Mark.ROLE),
                        Entry.LOOKUP_ORDER,
                        standing.rank() > 0,
                        Entry.OUT_OF_DATE,
                        node.is(Graph.Mark.OUT_OF_DATE),
                        Entry.DIVERGENT,
                        node.is(Graph.Mark.DIVERGENT),
                        Entry.UNCERTAIN,
                        node.is(Graph.Mark.UNCERTAIN),
                        Entry.LOCKED,
                        standing.locked(),
                        Entry.UNSAVED,
                        standing.unsaved())
                .forEach((entry, has) -> {
                    if (has) {
                        marks.add(entry);
                    }
                });
        return marks;
    }
}
