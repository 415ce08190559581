package heirloom.app.graph;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.model.graph.Fold;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Address;
import heirloom.model.outline.Symbol;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The graph of a library that is too large for its pane. */
class LibraryGraphTest extends ViewModelDriver {
    private GraphViewModel graph;

    @BeforeEach
    void openALibrary() throws Exception {
        Files.createDirectory(files.path("lib"));
        StringBuilder source = new StringBuilder("package Plugin; sub load {}\n");
        for (int n = 0; n < 80; n++) {
            source.append("package Plugin::Number").append(n).append("; our @ISA = ('Plugin'); sub load {}\n");
        }
        for (String name : List.of("Text", "Time", "File")) {
            source.append("package ").append(name).append("; use parent 'Exporter';\n");
        }
        files.write("lib/All.pm", source.append("1;\n").toString());
        files.write("lib/Dog.pm", "package Dog; use parent 'Animal'; 1;");
        files.write("lib/Cat.pm", "package Cat; use parent 'Animal'; 1;");
        files.write("lib/Animal.pm", "package Animal; our @ISA = ($ENV{BASE}); 1;");
        files.write("lib/Wags.pm", "package Wags; use Role::Tiny; sub wag {} 1;");
        load(files.path("lib"));
        graph = models.graph;
        models.graphActions.onWanted(() -> graph.showing.set(true));
        act(() -> graph.showing.set(true));
    }

    @Test
    void itOpensWithItsFanFoldedAndTheLibrarysRootHidden() {
        assertThat(drawn()).contains("Plugin", "80 children", "Dog").doesNotContain("Exporter");
        assertThat(models.graphActions.notice()).endsWith("Hidden: Exporter.");
        act(() -> models.graphActions.open(
                Address.of(new Fold.Children(named("Plugin").id()))));
        assertThat(drawn()).contains("Plugin::Number79", "Dog").doesNotContain("80 children", "Exporter");
        select("Plugin");
        run("graph.children");
        assertThat(drawn()).contains("80 children");
        run("graph.shared-roots");
        assertThat(drawn()).contains("Exporter");
    }

    @Test
    void findReachesWhatIsFolded() {
        models.graphActions.query.set("number7");
        assertThat(models.graphActions.matches()).hasSize(11);
        assertThat(graph.picture.get().graph().nodes())
                .filteredOn(node -> models.graphActions.bright().test(node.id()))
                .extracting(Graph.Node::name)
                .containsExactly("80 children");
        act(() -> models.graphActions.selectMatch(1));
        assertThat(drawn()).contains("Plugin::Number7", "79 more");
    }

    @Test
    void focusWidensAndBackRetracesEachStep() {
        select("Dog");
        run("graph.focus");
        assertThat(drawn()).containsExactly("Animal", "Dog");
        run("graph.widen");
        assertThat(drawn()).containsExactly("Animal", "Cat", "Dog");
        assertThat(isAvailable("graph.widen")).isFalse();
        run("go.back");
        assertThat(drawn()).containsExactly("Animal", "Dog");
        run("go.back");
        assertThat(drawn()).contains("Plugin");
        assertThat(isAvailable("go.back")).isFalse();
        run("go.forward");
        assertThat(drawn()).containsExactly("Animal", "Dog");
    }

    @Test
    void aLinkFoldsNothingAndLeavesTheView() {
        List<String> before = drawn().stream()
                .filter(name -> !Character.isDigit(name.charAt(0)))
                .toList();
        Optional<Camera> view = Optional.of(new Camera(1.5, -40, -30));
        graph.camera.set(view);
        assertThat(drop("Dog", "Wags").text()).isEqualTo("Add with 'Wags' to Dog");
        user.accept("Apply");
        assertThat(drawn()).containsAll(before).contains("Wags");
        assertThat(graph.camera.get()).isEqualTo(view);
        assertThat(legend().entries()).contains(Legend.Entry.WITH_ROLE, Legend.Entry.ROLE, Legend.Entry.UNSAVED);
    }

    @Test
    void theLegendHasTheMarksOfBothKindsAndOfOpenNodes() throws Exception {
        files.set("elder", "function::fresh", "1");
        load(files.path("heir"));
        select("Plugin::Number3");
        run("graph.members");
        assertThat(legend().entries())
                .contains(Legend.Entry.OUT_OF_DATE, Legend.Entry.UNCERTAIN, Legend.Entry.LOOKUP_ORDER)
                .doesNotContain(Legend.Entry.CYCLE);
        assertThat(legend().symbols()).containsExactly(Symbol.OVERRIDE);
    }

    private Legend legend() {
        return Legend.of(graph.picture.get(), models.graphActions.marks());
    }

    private List<String> drawn() {
        return graph.picture.get().graph().nodes().stream()
                .map(Graph.Node::name)
                .toList();
    }
}
