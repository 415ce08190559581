package heirloom.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import heirloom.model.Fixtures;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class GraphCommandTest {
    private Shell shell;

    @BeforeEach
    void defineClasses(@TempDir Path folder, @TempDir Path config) throws Exception {
        shell = new Shell(folder, config, List.of());
        Files.writeString(folder.resolve("Zoo.pm"), """
            package Wags; use Role::Tiny; sub wag {}
            package Animal; sub speak {} sub eat {}
            package Dog; our @ISA = ('Animal'); use Role::Tiny::With; with 'Wags'; sub speak {} sub fetch {}
            package Pug; our @ISA = ('Dog');
            package Cat; our @ISA = ('Animal');
            1;""");
    }

    @Test
    void aroundKeepsAncestorsAndDescendants() throws Exception {
        assertThat(json("--around Dog").path("nodes").findValuesAsText("name")).containsExactly("Animal", "Dog", "Pug");
        assertThat(json("--around Animal --roles").path("nodes").findValuesAsText("name"))
                .contains("Cat", "Wags");
        assertThat(shell.run("graph ~Zoo.pm --around Eel")).satisfies(run -> {
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("no object or class called Eel");
        });
    }

    @Test
    void rolesAndMembersAreThereOnlyWhenAskedFor() throws Exception {
        assertThat(json("--implied").toString()).doesNotContain("\"role\"", "\"members\"");
        JsonNode graph = json("--around Pug --roles --members");
        assertThat(graph.path("edges"))
                .filteredOn(edge -> edge.path("role").asBoolean())
                .extracting(edge -> edge.path("parent").asText())
                .containsExactly("class:Wags");
        assertThat(graph.path("nodes").path(1).path("members").toString())
                .contains("{\"name\":\"fetch\",\"overrides\":false},{\"name\":\"speak\",\"overrides\":true}");
        assertThat(shell.run("graph ~Zoo.pm --roles --members").out())
                .contains("speak (overrides)\\l", "label=\"with\"");
    }

    @Test
    void aMembersNameStaysTextInEveryFormat() throws Exception {
        shell.run("new ~root");
        new Fixtures(shell.folder()).set("root", "data::<b>&\"x", "1");
        String svg = shell.run("graph ~root --members --format svg").out();
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(svg)))
                        .getDocumentElement()
                        .getTextContent())
                .contains("data::<b>&\"x");
        assertThat(shell.run("graph ~root --members --around root").out()).contains("data::<b>&amp;\\\"x\\l");
    }

    private JsonNode json(String options) throws Exception {
        return new ObjectMapper()
                .readTree(shell.run("graph ~Zoo.pm --format json " + options).out());
    }
}
