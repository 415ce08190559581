package heirloom.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.cli.Shell.Run;
import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.kind.objects.ObjectSummary;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An object comes from another machine, and its parents are in a folder of their own. */
class ParentsElsewhereTest {
    private static final String IDENTITIES = "cache::parent-identification";
    private static final String AWAY = "/home/ann/bin/";

    private Fixtures files;
    private Shell shell;

    @BeforeEach
    void receiveAnObject(@TempDir Path folder, @TempDir Path config) throws Exception {
        files = new Fixtures(folder.toRealPath());
        shell = new Shell(files.folder(), config, List.of());
        Files.createDirectories(files.path("lib"));
        Files.createDirectories(files.path("work"));
        succeed("new ~lib/base", "child ~lib/base ~lib/tools");
        files.set("lib/tools", "function::one", "'first'");
        files.set("lib/tools", "function::two", "'first'");
        files.set("lib/tools", "function::three", "'first'");
        succeed("child ~lib/tools ~work/kid");
        rename("./base", AWAY + "base");
        rename("../lib/tools", AWAY + "tools");
    }

    @Test
    void aMissingParentIsAWarningAtItsManifest() throws Exception {
        Run check = shell.run("check ~work/kid");
        int line = 1
                + (int) files.read("work/kid")
                        .lines()
                        .takeWhile(text -> !text.startsWith("meta::parent('" + AWAY + "tools'"))
                        .count();

        assertThat(check.status()).isZero();
        assertThat(check.out().lines())
                .hasSize(2)
                .anyMatch(text -> text.contains("kid:" + line + ": warning: parent " + AWAY + "tools is missing"));
        assertThat(shell.run("parents ~work/kid").status()).isEqualTo(1);
        assertThat(shell.run("check -I ~lib ~work/kid").out()).isEmpty();
        assertThat(shell.run("check ~").out())
                .as("found among the files that are checked")
                .isEmpty();
    }

    @Test
    void anUpdateTakesFromALibraryFolderAndSaysSo() throws Exception {
        files.set("lib/tools", "function::one", "'second'");

        Run update = succeed("update -I ~lib ~work/kid");

        assertThat(update.err())
                .contains("parents base, tools are read from " + files.path("lib"), "with the recorded identity");
        assertThat(files.perl("work/kid", "one")).isEqualTo("second\n");
        assertThat(files.open("work/kid").parents()).containsExactly(AWAY + "base", AWAY + "tools");
    }

    @Test
    void theUsersLibraryFoldersServeWithNoOption() throws Exception {
        new Workspace(List.of(), shell.config(), shell.config())
                .libraryFolders()
                .change(old -> List.of(files.path("lib")));

        assertThat(succeed("parents ~work/kid").out())
                .contains(AWAY + "tools: " + files.path("lib/tools")
                        + " (found in a library folder, with the recorded identity)");
    }

    @Test
    void theIdentityCountsAndNotTheName() throws Exception {
        Files.move(files.path("lib/tools"), files.path("renamed"));
        succeed("child ~lib/base ~lib/tools");
        assertThat(shell.run("parents -I ~lib ~work/kid").out()).contains("tools: missing", "is another object");
        assertThat(shell.run("update --accept-new-parents -I ~lib ~work/kid").err())
                .contains("tools is missing");

        Files.move(files.path("renamed"), files.path("lib/renamed"));

        assertThat(succeed("parents -I ~lib ~work/kid").out()).contains("tools: " + files.path("lib/renamed"));
        assertThat(shell.run("check -I ~lib ~work/kid").out()).isEmpty();
    }

    @Test
    void withNoIdentityANamesakeMustHaveWhatTheManifestLists() throws Exception {
        files.edit("work/kid", Change.remove(IDENTITIES));
        Files.createDirectories(files.path("other"));
        succeed("new ~other/tools");

        assertThat(shell.run("parents -I ~other ~work/kid").out())
                .contains("tools: missing", "too few of the attributes");
        assertThat(succeed("update -n -I ~other -I ~lib ~work/kid").err())
                .contains(files.path("lib/tools") + " (found in a library folder, by name only");
    }

    @Test
    void theEndOfTheRecordedPathLeadsIntoASubfolder() throws Exception {
        Files.move(files.path("lib"), files.path("bin"));

        assertThat(succeed("parents -I ~ ~work/kid").out()).contains("tools: " + files.path("bin/tools"));
    }

    @Test
    void everyCommandReadsAnIndirectFileThroughTheOption() throws Exception {
        succeed("child ~lib/tools ~lib/thin --indirect");
        Files.move(files.path("lib/thin"), files.path("work/thin"));

        assertThat(shell.run("cat ~work/thin function::one").status()).isEqualTo(1);
        assertThat(succeed("cat -I ~lib ~work/thin function::one").out()).isEqualTo("'first'");
        assertThat(succeed("ls -I ~lib ~work/thin").out()).contains("function::two");
        assertThat(succeed("grep -I ~lib first ~work/thin").out()).contains("function::three");
        succeed("convert -I ~lib ~work/thin");
        assertThat(files.perl("work/thin", "two")).isEqualTo("first\n");
    }

    @Test
    void anIndirectFileLoadsAMergedParentOnce() throws Exception {
        succeed("child ~lib/tools ~lib/thin --indirect");
        String second = files.path("lib/tools").toString();
        files.edit(
                "lib/thin",
                Change.set(
                        "parent::" + second, files.open("lib/thin").attributes().get("parent::./tools")));
        files.perl("lib/thin", "create", "data::note", "kept");
        assertThat(files.read("lib/thin")).contains("eval `" + second + " serialize");

        succeed("merge-parents ~lib/thin");

        assertThat(files.read("lib/thin")).doesNotContain(second);
        assertThat(files.perl("lib/thin", "one")).isEqualTo("first\n");
        assertThat(files.perl("lib/thin", "state").strip()).isEqualTo(files.header("lib/thin", "state"));
    }

    @Test
    void aFolderThatIsNotThereIsNamed() {
        assertThat(shell.run("update -I ~nowhere ~work/kid").err()).contains("nowhere: there is no such folder");
        assertThat(shell.run("link --with-others ~work/kid ~lib/base").status()).isEqualTo(2);
    }

    @Test
    void locatingOneParentOffersTheOthers() throws Exception {
        String link = "link ~work/kid ~lib/tools --replace " + AWAY + "tools";
        assertThat(succeed(link + " -n").err()).contains("also has base; --with-others");

        succeed(link + " --with-others");

        assertThat(files.open("work/kid").parents()).containsExactly("../lib/base", "../lib/tools");
        files.set("lib/tools", "function::one", "'second'");
        assertThat(succeed("update ~work/kid").err()).isEmpty();
        assertThat(files.open("work/kid").parents()).containsExactly("../lib/base", "../lib/tools");
        assertThat(files.perl("work/kid", "one")).isEqualTo("second\n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aManifestThatWasLeftBehindMakesNoConflict(boolean merged) throws Exception {
        leaveAManifestBehind();
        files.set("work/kid", "function::two", "'mine'");
        files.set("lib/tools", "function::one", "'third'");
        if (merged) {
            succeed("merge-parents ~work/kid");
        }

        Run update = succeed("update -I ~lib ~work/kid");

        assertThat(update.out())
                .contains("changed   function::one", "kept      function::two", "removed   function::three");
        assertThat(files.perl("work/kid", "one") + files.perl("work/kid", "two"))
                .isEqualTo("third\nmine\n");
    }

    @Test
    void aRealConflictStaysOne() throws Exception {
        leaveAManifestBehind();
        files.set("work/kid", "function::one", "'mine'");
        files.set("lib/tools", "function::one", "'third'");
        succeed("merge-parents -I ~lib ~work/kid");

        assertThat(shell.run("update -I ~lib ~work/kid").out())
                .containsOnlyOnce("conflict  ")
                .contains("conflict  function::one");
    }

    @Test
    void mergingChangesOnlyTheBookkeeping() throws Exception {
        leaveAManifestBehind();
        String text = files.read("work/kid");
        Map<String, Bytes> before = substance();
        assertThat(shell.run("check -I ~lib ~work/kid").out()).contains("parent tools has 2 manifests");
        assertThat(succeed("parents -I ~lib ~work/kid").out()).contains("  also called " + AWAY + "tools");
        succeed("merge-parents -n ~work/kid");
        assertThat(files.read("work/kid")).isEqualTo(text);

        succeed("merge-parents ~work/kid");

        assertThat(files.open("work/kid").parents()).containsExactly(AWAY + "base", "tools");
        assertThat(substance()).isEqualTo(before);
        assertThat(files.perl("work/kid", "ls", "-u") + files.perl("work/kid", "ls", "-d"))
                .doesNotContain("function::");
        assertThat(files.perl("work/kid", "state").strip()).isEqualTo(files.header("work/kid", "state"));
        assertThat(succeed("merge-parents ~work/kid").out()).contains("no parent has several names");
    }

    @Test
    void theGraphHasOneNodeAndUnlinkDropsEveryName() throws Exception {
        leaveAManifestBehind();
        assertThat(succeed("graph --format json ~work/kid").out()).containsOnlyOnce("\"name\":\"tools\"");

        succeed("unlink ~work/kid tools");

        assertThat(files.open("work/kid").parents()).containsExactly(AWAY + "base");
        assertThat(files.perl("work/kid", "ls", "-a")).doesNotContain("function::one", "function::three");
    }

    @Test
    void pointingOneNameAtAFileTakesTheOthersAlong() throws Exception {
        leaveAManifestBehind();

        succeed("link ~work/kid ~lib/tools --replace tools");

        assertThat(files.open("work/kid").parents()).containsExactly("../lib/tools", AWAY + "base");
    }

    /** As when the child was updated under a second name: the first manifest, and what only it lists, stay. */
    private void leaveAManifestBehind() throws Exception {
        PerlObject before = files.open("work/kid");
        files.set("lib/tools", "function::one", "'second'");
        files.set("lib/tools", "function::two", "'second'");
        files.edit("lib/tools", Change.remove("function::three"));
        succeed("update -I ~lib ~work/kid");
        rename(AWAY + "tools", "tools");
        for (String name : List.of("parent::" + AWAY + "tools", "function::three")) {
            files.edit("work/kid", Change.set(name, before.attributes().get(name)));
        }
        files.set(
                "work/kid",
                IDENTITIES,
                value(IDENTITIES).strip() + "\n" + AWAY + "tools "
                        + files.open("lib/tools").identity().orElseThrow());
    }

    private void rename(String old, String name) throws Exception {
        files.set("work/kid", "parent::" + name, value("parent::" + old));
        files.edit("work/kid", Change.remove("parent::" + old));
        files.set("work/kid", IDENTITIES, value(IDENTITIES).replace(old + " ", name + " "));
    }

    private String value(String name) throws Exception {
        return files.open("work/kid").attributes().get(name).latin1();
    }

    private Map<String, Bytes> substance() throws Exception {
        Map<String, Bytes> values = new HashMap<>(files.open("work/kid").attributes());
        values.keySet().removeIf(ObjectSummary::isBookkeeping);
        return values;
    }

    private Run succeed(String... lines) {
        List<Run> runs = Stream.of(lines).map(shell::run).toList();
        assertThat(runs).allMatch(run -> run.status() == 0);
        return runs.get(runs.size() - 1);
    }
}
