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
    private GraphActions actions;

    @BeforeEach
    void showTheSamples() throws Exception {
        useSamples();
        openFolder();
        graph = models.graph;
        actions = models.graphActions;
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
        actions.selectedEdge.set(
                snapshot().graph().parentsOf(named("project-log").id()).stream()
                        .filter(edge -> edge.reference().equals("./todo"))
                        .findFirst());
        assertThat(actions.notice()).startsWith("project-log inherits from todo.");
        act(actions::unlinkSelectedEdge);
        user.accept("Apply");

        assertThat(graph.picture.get().drawing().routes()).hasSize(routes - 1);
        assertThat(actions.selectedEdge.get()).isEmpty();
    }

    @Test
    void aSelectedMemberMarksWhoDefinesAndWhoOverridesIt() {
        select("project-log", "function::done");

        assertThat(Stream.of("todo", "project-log", "snippets")
                        .map(name -> actions.marks().of(named(name).id()).role()))
                .containsExactly("defines", "overrides", "");
    }

    @Test
    void aNodesNumberIsThatOfTheMembersWhichItLists() {
        DefinitionId id = named("snippets").id();
        act(() -> graph.toggleMembers(id));
        assertThat(graph.picture.get().drawing().labels().get(id).members())
                .isNotEmpty()
                .hasSize(graph.picture.get().graph().node(id).orElseThrow().own());
    }

    @Test
    void searchAndArrowsMoveTheSelection() {
        actions.query.set("SNIP");
        actions.selectMatch(1);
        assertThat(actions.selected()).contains(named("snippets").id());
        actions.step(0, -1);
        assertThat(actions.selected()).contains(named("object").id());
    }

    @Test
    void oneFamilyLeavesOutTheOthers() {
        select("snippets");
        run("graph.focus");

        assertThat(graph.picture.get().graph().nodes())
                .extracting(Graph.Node::name)
                .containsExactlyInAnyOrder("object", "snippets");
        assertThat(actions.notice()).isEqualTo("The family of snippets: 2 of 5.");
    }
}
