package heirloom.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.StoredText;
import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.objects.Change;
import heirloom.model.sdoc.Literate;
import heirloom.model.storage.DraftStore;
import heirloom.model.storage.History;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SdocAndSecretsTest {
    private static final String PIN = "swordfish-4711";

    private Fixtures files;
    private Shell shell;
    private Path data;

    @BeforeEach
    void start(@TempDir Path folder, @TempDir Path home) throws Exception {
        files = Fixtures.in(folder.toRealPath());
        data = home;
        shell = new Shell(files.folder(), home, List.of());
        files.edit("elder", Change.defineNamespace("encrypted", "", true));
    }

    @Test
    void catPrintsDerivedTextOrSaysWhyItCannot() throws Exception {
        Literate.create(files, "book");
        assertThat(shell.run("cat ~book js::sheep").out()).isEqualTo(files.perl("book", "cat", "js::sheep"));

        files.set("book", "function::sdoc", "open my $f, '>', '" + files.path("ran") + "'; 'other'");
        Shell.Run run = shell.run("cat ~book js::sheep");
        assertThat(run.status()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("unknown without running the object", "function::sdoc");
        assertThat(files.path("ran")).doesNotExist();
    }

    @Test
    void aSecretIsLockedAndSettingItWarns() throws Exception {
        files.set("elder", "encrypted::data::pin", "M3V5X");

        Shell.Run cat = shell.run("cat ~elder data::pin");
        assertThat(cat.status()).isOne();
        assertThat(cat.err()).contains("data::pin is locked", "own shell").doesNotContain("forget");
        assertThat(shell.run("cat ~elder encrypted::data::pin").out()).isEqualTo("M3V5X");
        assertThat(set("elder", "data::other", "x").err()).isEmpty();
        assertThat(set("elder", "data::pin", PIN).err()).contains("data::pin sits in clear beside the secret");
        assertThat(shell.run("forget ~elder").err()).contains("data::pin is in clear in the file");
        assertThat(shell.run("forget ~elder data::other").err())
                .contains("there is no attribute encrypted::data::other");
    }

    @Test
    void forgettingRemovesEveryValueAndKeepsTheRest() throws Exception {
        set("elder", "data::early", PIN);
        shell.run("mv ~elder data::early data::pin");
        set("elder", "data::kept", "first");
        set("elder", "data::pin", "second\n" + PIN + "!");
        set("elder", "data::kept", "second");
        Bytes now = files.open("elder").bytes();
        new DraftStore(data)
                .write(new DraftStore.Work(
                        files.path("elder"),
                        now,
                        now,
                        Map.of("data::pin", Bytes.ofUtf8(PIN + "?"), "data::kept", Bytes.ofUtf8("typed"))));
        assertThat(hide("elder").err()).contains("still hold its clear text", "heirloom forget");
        long versions = shell.run("history ~elder").out().lines().count();

        assertThat(shell.run("forget ~elder -n").out())
                .isEqualTo("would remove data::early, data::pin from 6 versions in the history and 1 draft\n");
        assertThat(stored()).contains(PIN);
        String file = files.read("elder");
        assertThat(shell.run("forget ~elder data::pin").status()).isZero();

        assertThat(stored()).doesNotContain(PIN);
        assertThat(files.read("elder")).isEqualTo(file);
        assertThat(new DraftStore(data).left(problem -> {}).get(0).work().typed())
                .containsOnlyKeys("data::kept");
        Shell.Run history = shell.run("history ~elder");
        // The newest differed from the file only in the clear text.
        assertThat(history.out()).hasLineCount((int) versions - 1);
        assertThat(history.err()).isEmpty();
        assertThat(shell.run("restore ~elder 2").status()).isZero();
        assertThat(files.perl("elder", "cat", "data::kept")).isEqualTo("first");
        assertThat(files.perl("elder", "state").strip()).isEqualTo(files.header("elder", "state"));
    }

    @Test
    void forgettingReachesAFormerPathAChildAndADamagedVersion() throws Exception {
        set("elder", "data::pin", PIN);
        set("heir", "data::pin", PIN);
        set("heir", "data::other", "x");
        set("ward", "data::pin", "the pin of another");
        set("ward", "data::other", "x");
        set("elder", "data::other", "x");
        Files.move(files.path("elder"), files.path("moved"));
        new History(data).keep(files.path("moved"), Bytes.ofUtf8("meta::data('pin', '" + PIN), History.Reason.OUTSIDE);
        Files.writeString(data.resolve("history/contents/.abc.heirloom-new"), PIN);
        hide("moved");

        Shell.Run run = shell.run("forget ~moved");

        assertThat(run.err()).contains("Dropped whole", "kept of " + files.path("heir"));
        assertThat(stored()).doesNotContain(PIN).contains("the pin of another");
        assertThat(files.read("heir")).contains(PIN);
    }

    @Test
    void aCopyThatIsStillInTheFileIsPointedOut() throws Exception {
        set("elder", "data::pin", PIN);
        set("elder", "data::copy", "it is " + PIN);
        hide("elder");

        assertThat(shell.run("forget ~elder").err()).contains("still has the same text in data::copy");
    }

    private Shell.Run hide(String file) {
        set(file, "encrypted::data::pin", "M3V5X");
        return shell.run("rm ~" + file + " data::pin");
    }

    private Shell.Run set(String file, String name, String value) {
        Shell.Run run = shell.run(
                "set ~" + file + " " + name,
                new ByteArrayInputStream(Bytes.ofUtf8(value).toArray()));
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private String stored() throws IOException {
        return StoredText.in(data);
    }
}
