package heirloom.model.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Fold;
import heirloom.model.graph.Folding;
import heirloom.model.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What makes a drawing readable, on many made-up graphs. */
class GraphLayoutTest {
    private static final Drawing.Size ROOM = new Drawing.Size(950, 630);

    @Test
    void nothingOverlapsAndEveryEdgeJoinsItsNodes() {
        for (int seed = 0; seed < Integer.getInteger("heirloom.graphs", 25); seed++) {
            Graph graph = Graphs.random(seed, 4 + seed % 45, seed % 5 == 0);
            assertThat(faults(graph, new GraphLayout(true, ROOM).layOut(graph, NodeLabel::closed)))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void anOverviewFitsItsRoomAndItsFoldsLeadToEveryNode() {
        for (int seed = 1; seed <= 3; seed++) {
            Folding folding = new Folding(Graphs.random(seed, 150, false));
            GraphLayout layout = new GraphLayout(false, ROOM);
            Set<DefinitionId> shown = new Overview(folding, layout).choose();
            Drawing drawing = layout.layOut(folding.fold(shown), NodeLabel::closed);
            assertThat(shown.size()).isBetween(8, 100);
            assertThat(drawing.scaleFor(ROOM)).isGreaterThan(0.93);
            assertThat(faults(folding.fold(shown), drawing)).isEmpty();
            for (int round = 0; round < 150 && shown.size() < 150; round++) {
                Set<DefinitionId> before = shown;
                shown = folding.whole()
                        .withAncestors(folding.fold(before).nodes().stream()
                                .flatMap(node -> node.id() instanceof Fold fold
                                        ? folding.contents(fold, before).stream()
                                        : Stream.of(node.id()))
                                .toList());
            }
            assertThat(shown).hasSize(150);
        }
    }

    @Test
    void theLargestFamilyComesFirstAndTheUnrelatedAreFramed() {
        Graph graph = Graphs.of("A1<A", "Z1<Z", "Z2<Z", "Z3<Z1", "Lone", "Other");
        Drawing drawing = new GraphLayout(false, ROOM).layOut(graph, NodeLabel::closed);
        assertThat(drawing.boxes().get(Graphs.id("Z")).x())
                .isLessThan(drawing.boxes().get(Graphs.id("A")).x());
        Drawing.Box frame = drawing.unrelated().orElseThrow();
        assertThat(graph.nodes())
                .filteredOn(node -> frame.union(drawing.boxes().get(node.id())).equals(frame))
                .extracting(Graph.Node::name)
                .containsExactly("Lone", "Other");
    }

    @Test
    void aTrunkIsDrawnOnce() {
        EdgeTails tails = new EdgeTails();
        assertThat(tails.tailOf(route(50, 0, 50, 10, 20, 10, 20, 30))).isEqualTo(route(50, 0, 50, 10, 20, 10, 20, 30));
        assertThat(tails.tailOf(route(50, 0, 50, 10, 0, 10, 0, 30))).isEqualTo(route(20, 10, 0, 10, 0, 30));
        assertThat(tails.tailOf(route(50, 0, 50, 30))).isEqualTo(route(50, 10, 50, 30));
    }

    private static List<Drawing.Point> route(int... numbers) {
        return IntStream.range(0, numbers.length / 2)
                .mapToObj(at -> new Drawing.Point(numbers[2 * at], numbers[2 * at + 1]))
                .toList();
    }

    @Test
    void aLongNameWrapsAndLosesNoLetter() {
        String name = "DBIx::Class::Storage::DBI::ADO::Microsoft_SQL_Server::DateTime::Format";
        NodeLabel label = NodeLabel.closed(Graphs.of(name).nodes().get(0));
        assertThat(String.join("", label.qualifier()) + String.join("", label.title()))
                .isEqualTo(name);
        assertThat(label.title()).containsExactly("Format");
        assertThat(label.width()).isLessThan(220);
    }

    private static List<String> faults(Graph graph, Drawing drawing) {
        List<String> faults = new ArrayList<>();
        Drawing.Box all = new Drawing.Box(-1, -1, drawing.width() + 2, drawing.height() + 2);
        drawing.boxes().forEach((id, box) -> {
            if (box.x() < all.x()
                    || box.y() < all.y()
                    || box.x() + box.width() > all.width()
                    || box.y() + box.height() > all.height()) {
                faults.add(id.text() + " is outside");
            }
            drawing.boxes().forEach((other, second) -> {
                if (!id.equals(other) && overlap(box, second, 0)) {
                    faults.add(id.text() + " covers " + other.text());
                }
            });
        });
        assertThat(drawing.boxes()).hasSameSizeAs(graph.nodes());
        drawing.routes().forEach((key, route) -> {
            String name = key.get(0).text() + " to " + key.get(1).text();
            if (!touches(route.get(0), drawing.boxes().get(key.get(1)))
                    || !touches(route.get(route.size() - 1), drawing.boxes().get(key.get(0)))) {
                faults.add(name + " dangles");
            }
            for (Drawing.Box piece : pieces(route)) {
                if (Math.min(piece.width(), piece.height()) > 1) {
                    faults.add(name + " slants");
                }
                drawing.boxes().forEach((id, box) -> {
                    if (overlap(piece, box, 0.5)) {
                        faults.add(name + " crosses " + id.text());
                    }
                });
                drawing.routes().forEach((otherKey, other) -> {
                    if (!otherKey.get(1).equals(key.get(1))
                            && pieces(other).stream().anyMatch(second -> runTogether(piece, second))) {
                        faults.add(name + " runs along an edge to "
                                + otherKey.get(1).text());
                    }
                });
            }
        });
        return faults;
    }

    private static List<Drawing.Box> pieces(List<Drawing.Point> route) {
        return IntStream.range(1, route.size())
                .mapToObj(at -> dot(route.get(at - 1)).union(dot(route.get(at))))
                .toList();
    }

    private static Drawing.Box dot(Drawing.Point point) {
        return new Drawing.Box(point.x(), point.y(), 0, 0);
    }

    private static boolean touches(Drawing.Point point, Drawing.Box box) {
        return overlap(dot(point), box, -1);
    }

    private static boolean runTogether(Drawing.Box one, Drawing.Box other) {
        double across = Math.min(one.x() + one.width(), other.x() + other.width()) - Math.max(one.x(), other.x());
        double down = Math.min(one.y() + one.height(), other.y() + other.height()) - Math.max(one.y(), other.y());
        return Math.min(across, down) > -1 && Math.max(across, down) > 3;
    }

    private static boolean overlap(Drawing.Box one, Drawing.Box other, double by) {
        return one.x() + by < other.x() + other.width()
                && other.x() + by < one.x() + one.width()
                && one.y() + by < other.y() + other.height()
                && other.y() + by < one.y() + one.height();
    }
}
