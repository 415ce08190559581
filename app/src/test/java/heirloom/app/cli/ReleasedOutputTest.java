package heirloom.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import heirloom.model.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts read what the released commands printed, so the same files must still give it. */
class ReleasedOutputTest {
    private Shell shell;

    @BeforeEach
    void copy(@TempDir Path folder, @TempDir Path config) throws Exception {
        Fixtures.released(folder, "root", "direct", "indirect", "lib");
        shell = new Shell(folder.toRealPath(), config, List.of());
    }

    @ParameterizedTest
    @CsvSource({
        "graph.json, graph --format json --implied ~root ~direct ~indirect ~lib",
        "export.jsonl, export ~indirect",
        "classes.jsonl, classes ~lib"
    })
    void jsonKeepsEveryFieldAndMayGainOthers(String file, String line) throws Exception {
        JsonNode released = documents(Files.readString(Fixtures.released("output/" + file)));
        JsonNode present = documents(output(line));

        dropNewFields(present, released);

        assertThat(present.toPrettyString()).isEqualTo(released.toPrettyString());
    }

    @ParameterizedTest
    @CsvSource({
        "ls.txt, ls -l -u ~direct",
        "state.txt, state ~indirect",
        "grep.txt, grep Hello ~direct ~indirect",
        "which.txt, which ~lib Saw new"
    })
    void textIsTheSame(String file, String line) throws Exception {
        assertThat(output(line)).isEqualTo(Files.readString(Fixtures.released("output/" + file)));
    }

    private String output(String line) {
        Shell.Run run = shell.run(line);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().replace(shell.folder().toString(), "/heirloom-released");
    }

    private static JsonNode documents(String text) throws Exception {
        ObjectMapper json = new ObjectMapper();
        return json.createArrayNode()
                .addAll(json.readerFor(JsonNode.class)
                        .<JsonNode>readValues(text)
                        .readAll());
    }

    private static void dropNewFields(JsonNode present, JsonNode released) {
        if (present instanceof ObjectNode object) {
            object.retain(released.properties().stream().map(Map.Entry::getKey).toList());
            object.properties().forEach(field -> dropNewFields(field.getValue(), released.path(field.getKey())));
        } else {
            for (int i = 0; i < present.size(); i++) {
                dropNewFields(present.get(i), released.path(i));
            }
        }
    }
}
