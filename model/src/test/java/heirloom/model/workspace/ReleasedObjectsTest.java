package heirloom.model.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.objects.PerlObject;
import heirloom.model.unpacked.AttributeFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The released version made two children of its root. It unpacked the indirect one, and packed it with a change. */
class ReleasedObjectsTest {
    private Fixtures files;
    private AttributeFolder unpacked;

    @BeforeEach
    void copy(@TempDir Path folder) throws Exception {
        files = Fixtures.released(folder, "root", "direct", "indirect", "unpacked");
        unpacked = new AttributeFolder(
                new Workspace(List.of(), files.path("config"), files.path("data")), files.path("unpacked"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"direct", "indirect"})
    void aChildOpensWholeAndRunsAfterASave(String name) throws Exception {
        PerlObject object = files.open(name);

        assertThat(object.problems()).isEmpty();
        assertThat(object.bytes().latin1()).isEqualTo(files.read(name));
        assertThat(object.isIndirect()).isEqualTo(name.equals("indirect"));
        assertThat(object.parents()).containsExactly("./root");
        assertThat(object.state()).isEqualTo(files.header(name, "state"));
        assertThat(object.attributes()).containsEntry("data::café", Bytes.ofLatin1("it's \\ \r\n\377"));
        assertThat(object.freeData()).contains(Bytes.ofUtf8("free\n"));

        PerlObject saved = files.set(name, "function::shout", "uc greet(@_)");

        assertThat(saved.attributes()).containsAllEntriesOf(object.attributes());
        assertThat(files.perl(name, "shout", "world")).isEqualTo("HELLO, WORLD\n");
        assertThat(files.perl(name, "state").strip()).isEqualTo(saved.state());
        files.perl(name, "create", "data::later", "1");
        assertThat(files.open(name).attributes())
                .containsAllEntriesOf(saved.attributes())
                .containsKey("data::later");
    }

    @Test
    void anUnpackedFolderPacksToTheSameBytes() throws Exception {
        unpacked.pack(files.path("again"), false);

        assertThat(files.read("again")).isEqualTo(files.read("indirect"));
    }

    @Test
    void anUnpackedFolderStillKnowsTheFileThatWasPackedFromIt() throws Exception {
        files.alter("unpacked/function/greet.pl", text -> text.replace("Hello", "Welcome"));

        unpacked.pack(files.path("indirect"), false);

        assertThat(files.perl("indirect", "greet", "back")).isEqualTo("Welcome, back\n");
    }
}
