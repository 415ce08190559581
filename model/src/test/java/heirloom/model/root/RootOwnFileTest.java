package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Fixtures;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only a save writes an object's file, it keeps the identity, and no file is left cut off. */
class RootOwnFileTest extends RootDriver {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "export id::x object",
                "export id::x folder/../object",
                "export id::x soft",
                "export id::x hard",
                "perl file::write($0,'x',append=>1)",
                "perl file::nuke($0)"
            })
    void nothingElseWritesOntoTheObject(String line) throws Exception {
        Files.createDirectory(files.path("folder"));
        Files.createSymbolicLink(files.path("soft"), files.path("object"));
        Files.createLink(files.path("hard"), files.path("object"));

        assertThat(refused("object", line.split(" "))).contains("own file");
    }

    @Test
    void aSaveInTheStyleOfOtherRootsIsCheckedLikeOurs() throws Exception {
        files.set("object", "function::save", "file::write($0, serialize()); ()");

        run("object", "create", "data::x", "1");

        assertThat(run("object", "x")).isEqualTo("1\n");
        refused("object", "rm", "internal_function::retrieve");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rm data::permanent-identity",
                "mv data::permanent-identity data::old",
                "cp id::other data::permanent-identity",
                "permanent-identity = other",
                "import data::permanent-identity"
            })
    void theIdentityStays(String line) throws Exception {
        run("object", "child", "--indirect", "kid");

        assertThat(refused("object", line.split(" "))).contains("cannot be changed or removed");
        assertThat(refused("kid", line.split(" "))).contains("cannot be changed or removed");
    }

    @Test
    void aShellGoesOnSavingAndAnotherObjectsStateBringsNoIdentity() throws Exception {
        run("object", "save-state", "early");
        run("object", "clone", "twin");
        String identity = run("twin", "identity");

        run("twin", "load-state", "early");
        finish(start("twin"), "rm data::permanent-identity\ncreate data::x 1\n");

        assertThat(run("twin", "identity")).isEqualTo(identity);
        assertThat(run("twin", "x")).isEqualTo("1\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "child new",
                "clone new",
                "snapshot",
                "create data::x 1",
                "export object new",
                "export object notes",
                "perl 'file::write(q(notes), serialize(), append => 1)'"
            })
    void aFullDiskLeavesNothingCutOff(String line) throws Exception {
        String before = files.read("object");
        files.write("notes", "my only copy");
        Files.createDirectory(files.path("tmp"));

        Fixtures.awaitRunnable(files.folder());
        for (String trap : new String[] {"trap '' XFSZ", ":"}) {
            String script = trap + "; ulimit -f 20; TMPDIR=tmp ./object " + line;
            Result result = finish(
                    new ProcessBuilder("sh", "-c", script)
                            .directory(files.folder().toFile())
                            .start(),
                    "");

            assertThat(files.folder().toFile().list()).containsExactlyInAnyOrder("object", "notes", "tmp");
            assertThat(files.path("tmp")).isEmptyDirectory();
            assertThat(files.read("notes")).isEqualTo("my only copy");
            assertThat(files.read("object")).isEqualTo(before);
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.err()).contains("cannot write").doesNotContain("is kept as");
        }
    }

    @Test
    void anExportReplacesALongerFileAndCanGoToAPipe() throws Exception {
        files.write("notes", "something longer");

        run("object", "export", "id::short", "notes");

        assertThat(files.read("notes")).isEqualTo("short");
        assertThat(run("object", "export", "id::piped", "/dev/stdout")).isEqualTo("piped");
    }
}
