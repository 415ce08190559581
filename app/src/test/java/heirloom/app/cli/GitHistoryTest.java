package heirloom.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.RefusedException;
import heirloom.model.objects.Change;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.runtime.Git;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Comparing objects, and the commits in a file's history, with real git. */
class GitHistoryTest {
    @TempDir
    Path folder;

    @TempDir
    Path config;

    private Fixtures files;
    private Shell shell;

    @BeforeEach
    void makeObjects() throws IOException {
        files = Fixtures.in(Files.createDirectory(folder.resolve("my repository")));
        shell = new Shell(files.folder(), config, List.of());
    }

    @Test
    void diffNamesEachAttributeAndLeavesOutHashes() throws Exception {
        files.set("heir", "data::list", "one\ntwo\nthree");
        files.set("heir", "data::gone", "x");
        Files.copy(files.path("heir"), files.path("old"));
        files.set("heir", "data::list", "one\n2\nthree");
        files.set("heir", "data::picture", "\0\1");
        files.edit("heir", Change.remove("data::gone"));

        Shell.Run run = shell.run("diff ~old ~heir");
        assertThat(run.status()).isZero();
        assertThat(run.out().lines().filter(line -> !line.startsWith("@@")))
                .containsExactly(
                        "removed data::gone",
                        "-x",
                        "changed data::list",
                        " one",
                        "-two",
                        "+2",
                        " three",
                        "added data::picture",
                        "+(binary, 2 bytes, SHA-256 " + ObjectInternals.digest(Bytes.ofLatin1("\0\1")) + ")");
        assertThat(shell.run("diff ~old ~old")).isEqualTo(new Shell.Run(0, "", ""));
        assertThat(shell.run("diff ~old ~absent").status()).isEqualTo(1);
    }

    @Test
    void anUpdateShowsWhatCameAndNotTheManifest() throws Exception {
        Files.copy(files.path("heir"), files.path("old"));
        files.set("elder", "function::fresh", "42");
        assertThat(shell.run("update ~heir --keep-mine").status()).isZero();
        assertThat(shell.run("diff ~old ~heir").out())
                .contains("added function::fresh")
                .doesNotContain("parent", files.header("heir", "state"));
    }

    @Test
    void codeOutsideTheAttributesIsNeverHidden() throws Exception {
        Files.copy(files.path("heir"), files.path("old"));
        files.alter(
                "heir",
                text -> text.replace("\ninternal::main();", "\nprint 'tail';\ninternal::main();")
                        .replaceFirst("\nsub meta::define_form", "\nprint 'head';$0"));
        assertThat(shell.run("diff ~old ~heir").out()).contains("+print 'tail';", "+print 'head';");
        assertThat(shell.run("git-textconv ~heir").out()).contains("    print 'tail';", "    print 'head';");
    }

    @Test
    void gitNamesAHunkAfterItsAttribute() throws Exception {
        files.set("heir", "data::list", "a\nb\nc\nd\ne");
        files.write("before", shell.run("git-textconv ~heir").out());
        files.set("heir", "data::list", "a\nb\nc\nd\nE");
        files.write("after", shell.run("git-textconv ~heir").out());
        String diff = Git.run(files.folder(), "diff", "--no-index", "--no-color", "before", "after")
                .output()
                .toString();
        assertThat(diff.lines().filter(line -> line.startsWith("@@")))
                .singleElement()
                .asString()
                .endsWith("@@ data::list");

        files.write("broken", "<<<<<<< not an object\n");
        assertThat(shell.run("git-textconv ~broken")).isEqualTo(new Shell.Run(0, "<<<<<<< not an object\n", ""));
    }

    @Test
    void historyListsTheCommitsThatChangedAFileOrOneAttributeAcrossRenamesAndMerges() throws Exception {
        git("init", "-q");
        commit("data::a", "first", "Start");
        git("checkout", "-q", "-b", "side");
        commit("data::a", "side", "On the side");
        git("checkout", "-q", "-");
        commit("data::b", "other", "Another attribute");
        git("merge", "-q", "-s", "ours", "--no-commit", "side");
        commit("data::a", "both", "Merged");
        git("mv", "heir", "[h]eir");
        git("commit", "-q", "-m", "Renamed");
        shell.run("set ~[h]eir data::a", new ByteArrayInputStream(new byte[] {'x'}));

        List<String> all = shell.run("history ~[h]eir").out().lines().toList();
        assertThat(all.get(0)).startsWith("1\t").contains("before a save");
        assertThat(subjects(all)).containsExactlyInAnyOrder("Merged", "Another attribute", "On the side", "Start");
        List<String> ofOne = shell.run("history ~[h]eir data::a").out().lines().toList();
        assertThat(subjects(ofOne)).containsExactlyInAnyOrder("Merged", "On the side", "Start");

        String start = ofOne.get(ofOne.size() - 1).split("\t", -1)[0];
        assertThat(shell.run("restore ~[h]eir " + start + " data::a").status()).isZero();
        assertThat(files.perl("[h]eir", "cat", "data::a").strip()).isEqualTo("first");
        assertThat(files.perl("[h]eir", "cat", "data::b").strip()).isEqualTo("other");
    }

    @Test
    void readingTheCommitsRunsNoProgramThatTheRepositoryNames() throws Exception {
        git("init", "-q");
        commit("data::a", "first", "Start");
        files.write(".gitattributes", "* diff=own filter=own\n");
        for (String key : List.of("diff.own.textconv", "diff.external", "filter.own.smudge", "core.fsmonitor")) {
            git("config", key, "touch ran; cat");
        }
        assertThat(subjects(shell.run("history ~heir data::a").out().lines().toList()))
                .containsExactly("Start");
        assertThat(files.path("ran")).doesNotExist();
    }

    private static List<String> subjects(List<String> lines) {
        return lines.stream()
                .filter(line -> line.contains("\tcommit "))
                .map(line -> line.substring(line.indexOf(" by Tester: ") + " by Tester: ".length()))
                .toList();
    }

    private void commit(String attribute, String value, String subject) throws RefusedException {
        files.set("heir", attribute, value);
        git("add", "heir");
        git("commit", "-q", "-m", subject);
    }

    private void git(String... arguments) throws RefusedException {
        Stream<String> settings = Stream.of("user.name=Tester", "user.email=tester@example.org", "commit.gpgSign=false")
                .flatMap(setting -> Stream.of("-c", setting));
        Git.Result result = Git.run(
                files.folder(), Stream.concat(settings, Stream.of(arguments)).toArray(String[]::new));
        assertThat(result.status()).as(result.errors()).isZero();
    }
}
