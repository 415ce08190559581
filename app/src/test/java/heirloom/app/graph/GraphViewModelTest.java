package heirloom.app.graph;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.model.drawing.Drawing;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GraphViewModelTest extends ViewModelDriver {
    private GraphViewModel graph;

    @BeforeEach
    void showTheSamples() throws Exception {
        useSamples();
        openFolder();
        graph = models.graph;
        assertThat(graph.picture.get().graph().nodes())
                .as("laid out while out of view")
                .isEmpty();
        act(() -> graph.showing.set(true));
    }

    @Test
    void savingAParentMarksItsChildrenAndMovesNothing() {
        Drawing before = graph.picture.get().drawing();
        DefinitionId child = named("snippets").id();
        assertThat(graph.picture.get().graph().has(child, Graph.Mark.OUT_OF_DATE))
                .isFalse();
        edit(named("object"), "function::ls").type("1; ");
        save(named("object"));

        assertThat(graph.picture.get().graph().has(child, Graph.Mark.OUT_OF_DATE))
                .isTrue();
        assertThat(graph.picture.get().drawing()).isEqualTo(before);
    }

    @Test
    void theSelectedEdgeIsUnlinked() {
        int routes = graph.picture.get().drawing().routes().size();
        graph.selectedEdge.set(snapshot().graph().parentsOf(named("project-log").id()).stream()
                .filter(edge -> edge.reference().equals("./todo"))
                .findFirst());
        assertThat(graph.notice()).startsWith("project-log inherits from todo.");
        act(graph::unlinkSelectedEdge);
        user.accept("Apply");

        assertThat(graph.picture.get().drawing().routes()).hasSize(routes - 1);
        assertThat(graph.selectedEdge.get()).isEmpty();
    }

    @Test
    void aSelectedMemberMarksWhoDefinesAndWhoOverridesIt() {
        select("project-log", "function::done");

        assertThat(Stream.of("todo", "project-log", "snippets")
                        .map(name -> graph.marks().of(named(name).id()).role()))
                .containsExactly("defines", "overrides", "");
    }

    @Test
    void searchAndArrowsMoveTheSelection() {
        graph.query.set("SNIP");
        graph.selectNextMatch();
        assertThat(graph.selected()).contains(named("snippets").id());
        graph.step(0, -1);
        assertThat(graph.selected()).contains(named("object").id());
    }

    @Test
    void oneFamilyLeavesOutTheOthers() {
        select("snippets");
        act(() -> graph.oneFamily.set(true));

        assertThat(graph.picture.get().graph().nodes())
                .extracting(Graph.Node::name)
                .containsExactlyInAnyOrder("object", "snippets");
        assertThat(graph.notice()).isEqualTo("One family: 2 of 5.");
    }
}
