package heirloom.model.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Folding;
import heirloom.model.graph.Graph;
import heirloom.model.graph.Neighbourhood;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FoldingTest {
    private static final Graph ZOO = Graphs.of(
            "Animal<Root", "Plant<Root", "Dog<Animal", "Cat<Animal", "Pug<Dog", "Lab<Dog", "Guide<Lab", "Stone");

    @Test
    void aFoldCountsOnlyWhatHangsFromIt() {
        assertThat(names(new Folding(ZOO).fold(ids("Root", "Animal", "Dog"))))
                .containsExactlyInAnyOrder("Root", "1 more", "Animal", "1 more", "Dog", "3 descendants", "1 unrelated");
    }

    @Test
    void aFamilyWidensALevelAtATime() {
        assertThat(level(1).shown()).isEqualTo(ids("Root", "Animal", "Dog", "Pug", "Lab"));
        assertThat(names(level(1).folding().fold(level(1).shown()))).contains("1 child");
        assertThat(level(2).shown()).isEqualTo(ids("Root", "Animal", "Dog", "Pug", "Lab", "Cat", "Guide"));
        assertThat(level(2).canWiden()).isTrue();
        assertThat(level(3).shown()).contains(Graphs.id("Plant"));
        assertThat(level(3).canWiden()).isFalse();
    }

    @Test
    void wideningDoesNotComeDownFromASharedRoot() {
        assertThat(Neighbourhood.of(ZOO, Graphs.id("Dog"), 9, ids("Root")).shown())
                .doesNotContain(Graphs.id("Plant"));
    }

    @Test
    void aWideFanOfSiblingsIsOneNode() {
        Graph fan = Graphs.of(
                IntStream.range(0, 30).mapToObj(n -> "Leaf" + n + "<Base").toArray(String[]::new));
        Neighbourhood near = Neighbourhood.of(fan, Graphs.id("Leaf0"), 2, Set.of());
        assertThat(names(near.folding().fold(near.shown()))).containsExactlyInAnyOrder("Base", "Leaf0", "29 more");
    }

    private static Neighbourhood level(int levels) {
        return Neighbourhood.of(ZOO, Graphs.id("Dog"), levels, Set.of());
    }

    private static Set<DefinitionId> ids(String... names) {
        return Stream.of(names).map(Graphs::id).collect(Collectors.toSet());
    }

    private static List<String> names(Graph graph) {
        return graph.nodes().stream().map(Graph.Node::name).toList();
    }
}
