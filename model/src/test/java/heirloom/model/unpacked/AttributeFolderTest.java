package heirloom.model.unpacked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Fixtures;
import heirloom.model.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttributeFolderTest {
    private Fixtures files;
    private AttributeFolder unpacked;

    @BeforeEach
    void copyFixtures(@TempDir Path folder) throws IOException {
        files = Fixtures.in(folder);
        unpacked = new AttributeFolder(new Workspace(List.of(), folder, folder.resolve(".git")), files.path("out"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"heir", "ward", "antique"})
    void anUntouchedFolderPacksToTheSameBytes(String name) throws Exception {
        unpacked.unpack(files.open(name));
        unpacked.pack(files.path("again"), false);

        assertThat(files.read("again")).isEqualTo(files.read(name));
        assertThat(files.path("again")).isExecutable();
    }

    @Test
    void changedAddedAndDeletedFilesReachTheObject() throws Exception {
        unpacked.unpack(files.open("ward"));
        files.write("out/function/motto.pl", "'changed';\n");
        files.write("out/function/new+one.pl", "'added';\n");
        Files.delete(files.path("out/js/ui+button.js"));

        unpacked.pack(files.path("ward"), false);
        files.write("out/data/notes", "packed twice");
        unpacked.pack(files.path("ward"), false);

        assertThat(files.perl("ward", "motto")).isEqualTo("changed");
        assertThat(files.perl("ward", "new::one")).isEqualTo("added");
        assertThat(files.perl("ward", "cat", "data::notes")).isEqualTo("packed twice");
        assertThat(files.perl("ward", "ls")).doesNotContain("js::ui::button");
        assertThat(files.header("ward", "state")).isEqualTo(files.perl("ward", "state"));
    }

    @Test
    void noNameOrExtensionLeavesTheFolderOrCollides() throws Exception {
        List<String> names = List.of(
                "../../up", "/abs", "..", ".hidden", "a+b", "a::b", "CASE", "case", "con", "x~", "n".repeat(400));
        for (String name : names) {
            files.set("heir", "data::" + name, name);
        }
        files.set(
                "heir",
                "meta::type::js",
                "meta::configure 'js', extension => '/../../../x';\nmeta::define_form 'js', sub {};");

        unpacked.unpack(files.open("heir"));
        unpacked.pack(files.path("again"), false);

        assertThat(files.folder().toFile().list())
                .containsExactlyInAnyOrder("elder", "heir", "ward", "antique", "out", "again");
        assertThat(files.path("out/data").toFile().list()).hasSize(names.size() + 3);
        assertThat(files.read("again")).isEqualTo(files.read("heir"));
    }

    @Test
    void neitherDirectionOverwritesOtherWork() throws Exception {
        unpacked.unpack(files.open("heir"));
        files.set("heir", "data::notes", "newer than the folder");

        assertThatThrownBy(() -> unpacked.unpack(files.open("elder"))).hasMessageContaining("not empty");
        assertThatThrownBy(() -> unpacked.pack(files.path("heir"), false)).hasMessageContaining("--force");
        assertThat(files.read("heir")).contains("newer than the folder");
    }
}
