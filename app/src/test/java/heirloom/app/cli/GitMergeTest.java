package heirloom.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Fixtures;
import heirloom.model.GitRepository;
import heirloom.model.merging.GitSetup;
import heirloom.model.merging.Launcher;
import heirloom.model.objects.PerlObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real git runs the driver in a process of its own, and Perl judges what it leaves. */
class GitMergeTest {
    private static final String LINES = "one\ntwo\nthree\nfour\nfive";

    @TempDir
    Path home;

    private Fixtures files;
    private GitRepository repository;
    private Shell shell;

    @BeforeEach
    void start() throws Exception {
        repository = GitRepository.init(home.resolve("a project"), home);
        files = Fixtures.in(repository.folder());
        shell = new Shell(files.folder(), home, List.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"merge", "rebase", "cherry-pick"})
    void editsToAttributesAndLinesAndNeighbouringAdditionsCombine(String command) throws Exception {
        String name = "my things/an 'heir'";
        Files.createDirectory(files.path("my things"));
        Files.move(files.path("heir"), files.path(name));
        files.set(name, "data::text", LINES);
        setUp();
        repository.diverge(
                () -> {
                    files.set(name, "data::author", "us");
                    files.set(name, "data::text", LINES.replace("one", "1"));
                    files.set(name, "function::new_a", "'a'");
                },
                () -> {
                    files.set(name, "data::notes", "theirs");
                    files.set(name, "data::text", LINES.replace("five", "5"));
                    files.set(name, "function::new_b", "'b'");
                });

        repository.git(command, "topic");

        assertThat(files.perl(name, "cat", "data::text")).isEqualTo("1\ntwo\nthree\nfour\n5");
        assertThat(files.perl(name, "cat", "data::author") + files.perl(name, "cat", "data::notes"))
                .isEqualTo("ustheirs");
        assertThat(files.perl(name, "new_a") + files.perl(name, "new_b")).isEqualTo("ab");
        assertSound(name);
        assertThat(repository.git("status", "--porcelain")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"merge,false", "merge,true", "rebase,true"})
    void updatesOnBothSidesGiveWhatOneUpdateWould(String command, boolean indirect) throws Exception {
        succeed("new ~object");
        files.set("object", "function::shared", "1;\n2;\n3;\n4;");
        succeed("child ~object ~child" + (indirect ? " --indirect" : ""));
        setUp();
        repository.diverge(
                () -> {
                    files.set("object", "function::ours-with-a-name-that-widens-every-row-of-the-manifest", "'ours'");
                    files.set("object", "function::shared", "0;\n2;\n3;\n4;");
                    succeed("update ~child");
                },
                () -> {
                    files.set("object", "function::theirs", "'theirs'");
                    files.set("object", "function::shared", "1;\n2;\n3;\n5;");
                    succeed("update ~child");
                });

        repository.git(command, "topic");

        assertSound("object");
        assertSound("child");
        assertThat(files.perl("child", "cat", "function::shared").strip()).isEqualTo("0;\n2;\n3;\n5;");
        assertThat(files.perl("child", "cat", "cache::parent-state")).contains(files.header("object", "istate"));
        assertThat(succeed("ls -d ~child")).isEmpty();
        String merged = files.read("child");
        succeed("update ~child");
        assertThat(files.read("child")).isEqualTo(merged);
    }

    @Test
    void theChosenSideOfAnInheritedValueStaysInherited() throws Exception {
        succeed("child ~elder ~child");
        setUp();
        repository.diverge(
                () -> {
                    files.set("elder", "function::free", "'ours'");
                    succeed("update ~child");
                },
                () -> {
                    files.set("elder", "function::free", "'theirs'");
                    succeed("update ~child");
                });

        assertThat(repository.attempt("merge", "topic").status()).isEqualTo(1);
        succeed("git-resolve --take-theirs ~elder");
        succeed("git-resolve --take-theirs ~child");

        assertThat(files.perl("child", "free")).isEqualTo("theirs");
        assertThat(succeed("ls -d ~child")).isEmpty();
        assertSound("child");
    }

    @Test
    void anIndirectFileIsHashedWithItsParentsAndNoCodeRuns() throws Exception {
        Path trace = home.resolve("ran");
        String definition = files.open("elder")
                .member("meta::type::js")
                .orElseThrow()
                .value()
                .latin1();
        files.set("ward", "meta::type::js", "open my $trace, '>', '" + trace + "';\n" + definition);
        setUp();
        repository.diverge(() -> files.set("ward", "data::a", "a"), () -> files.set("ward", "function::b", "'b'"));

        repository.git("merge", "topic");

        assertThat(trace).doesNotExist();
        assertThat(files.open("ward").isIndirect()).isTrue();
        assertSound("ward");
        assertThat(trace).exists();
    }

    @Test
    void aTrueConflictStopsTheMergeAndAMergeByHandIsReportedAndFixed() throws Exception {
        Files.delete(files.path("heir"));
        succeed("new ~heir");
        setUp();
        conflict();

        GitRepository.Run merge = repository.attempt("merge", "topic");

        assertThat(merge.status()).isEqualTo(1);
        assertThat(merge.output()).contains("heir: conflict in data::text");
        assertThat(files.read("heir"))
                .contains("1\ntwo\n<<<<<<< ours\nours\n=======\ntheirs\n>>>>>>> theirs\nfour\n5\n");
        assertThat(shell.run("check --fix ~heir").status()).isEqualTo(1);
        assertThat(shell.run("git-resolve ~heir").err()).contains("1 conflict to settle");

        files.alter("heir", text -> text.replaceAll("(?m)^[<=>]{7}.*\n", ""));
        assertThat(succeed("check ~heir")).contains("state is stale", "check --fix");
        assertThat(succeed("check --fix ~heir")).isEmpty();
        assertSound("heir");
    }

    @ParameterizedTest
    @ValueSource(strings = {"merge", "diff3", "zdiff3"})
    void plainGitsMarkersAreResolved(String style) throws Exception {
        conflict();
        repository.attempt("-c", "merge.conflictStyle=" + style, "merge", "topic");
        assertThat(files.read("heir")).contains("<<<<<<< HEAD\n# state:");
        files.alter("heir", text -> text.replace("Second line", "Edited by hand"));

        assertThat(succeed("git-resolve --take-theirs ~heir")).contains("1 conflict", "data::text");

        assertThat(files.perl("heir", "cat", "data::text")).isEqualTo("1\ntwo\ntheirs\nfour\n5");
        assertThat(files.perl("heir", "cat", "data::notes")).contains("Edited by hand");
        assertThat(files.perl("heir", "new_a") + files.perl("heir", "new_b")).isEqualTo("a\nb\n");
        assertSound("heir");
    }

    @Test
    void aLineThatLooksLikePlainGitsDividerIsToldApartByTheIndex() throws Exception {
        repository.diverge(
                () -> files.set("heir", "data::notes", "Ours\n=======\nmine"),
                () -> files.set("heir", "data::notes", "Theirs\nyours"));
        repository.attempt("merge", "topic");
        files.alter("heir", text -> text + "edited since\n");

        assertThat(shell.run("git-resolve --keep-mine ~heir").err()).contains("merged afresh");

        assertThat(files.perl("heir", "cat", "data::notes")).isEqualTo("Ours\n=======\nmine");
        assertSound("heir");
    }

    @Test
    void setupNamesEachObjectAndCanBeRunAgainAndUndone() throws Exception {
        List<String> names = List.of(
                "a b", "st*r", "[x]?", "q\"uote", "back\\slash", "caf\u00e9", "#hash", "!bang", "sub/-x", "tab\t ");
        Files.createDirectory(files.path("sub"));
        for (String name : names) {
            Files.copy(files.path("heir"), files.path(name));
        }
        List<String> others = List.of("star", "x1", "sub/heir");
        for (String name : others) {
            files.write(name, "no object\n");
        }
        files.write(".gitattributes", "*.png binary");
        String config = files.read(".git/config");

        assertThat(succeed("git-setup ~sub")).contains(".gitattributes: added 14 objects", "merge.heirloom.driver");

        for (String name : names) {
            assertThat(repository.git("check-attr", "merge", "--", name))
                    .as(name)
                    .endsWith(": heirloom\n");
        }
        for (String name : others) {
            assertThat(repository.git("check-attr", "merge", "--", name))
                    .as(name)
                    .endsWith(": unspecified\n");
        }
        assertThat(succeed("git-setup ~")).endsWith("already set up\n");
        Files.copy(files.path("heir"), files.path("later"));
        assertThat(succeed("git-setup ~")).contains("added 1 object\n").doesNotContain("config");

        succeed("git-setup --undo ~");
        assertThat(files.read(".gitattributes")).isEqualTo("*.png binary");
        assertThat(files.read(".git/config")).isEqualTo(config);
        assertThat(files.path(".git/info/attributes")).doesNotExist();
        assertThat(succeed("git-setup --undo ~")).contains("nothing was changed");
    }

    @Test
    void undoKeepsTheUsersLinesAmongOurs() throws Exception {
        setUp();
        files.alter(
                ".gitattributes",
                text -> text.replace("/heir ", "*.txt text\n/heir ") + "/mine diff=heirloom merge=heirloom\n");

        succeed("git-setup --undo ~");

        assertThat(files.read(".gitattributes")).isEqualTo("*.txt text\n/mine diff=heirloom merge=heirloom\n");
    }

    @Test
    void aFolderOutsideAnyRepositoryIsRefused() {
        Shell.Run run = shell.run("git-setup " + home);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("not in the work tree of a git repository");
        assertThat(home.resolve(".gitattributes")).doesNotExist();
    }

    @Test
    void aLinkedWorkTreeIsSetUpWithItsRepository() throws Exception {
        repository.diverge(() -> files.set("heir", "data::a", "a"), () -> files.set("heir", "data::b", "b"));
        repository.git("worktree", "add", "--quiet", home.resolve("linked").toString(), "topic");
        succeed("git-setup " + home.resolve("linked"));

        repository.git("merge", "topic");

        assertThat(home.resolve("linked/.gitattributes")).exists();
        assertSound("heir");
    }

    @Test
    void aLauncherMayHaveAnyNameAndMayGoAway() throws Exception {
        Path script = Files.createDirectory(home.resolve("it's 100%A $here")).resolve("heirloom");
        Files.writeString(
                script,
                Launcher.current().words().stream()
                        .collect(Collectors.joining("' '", "#!/bin/sh\nexec '", "' \"$@\"\n")));
        assertThat(script.toFile().setExecutable(true)).isTrue();
        GitSetup.of(files.folder()).install(new Launcher(List.of(script.toString())));
        repository.diverge(
                () -> files.set("heir", "data::a", "ours"), () -> files.set("heir", "function::b", "'theirs'"));
        repository.git("merge", "topic");
        assertSound("heir");
        assertThat(repository.git("diff", "HEAD^")).contains("function::b").doesNotContain("# state:");

        repository.git("reset", "--hard", "HEAD^");
        Files.delete(script);

        assertThat(repository.git("diff", "topic")).contains("# state:");
        assertThat(repository.attempt("merge", "topic").status()).isEqualTo(1);
        assertThat(files.read("heir"))
                .contains("<<<<<<< ours\n# state:", "meta::data('a', 'ours')", "meta::function('b'");
        succeed("git-resolve ~heir");
        assertSound("heir");
    }

    @Test
    void aCloneWithoutHeirloomUsesGitsOwnDiffAndMerge() throws Exception {
        setUp();
        repository.diverge(
                () -> files.set("heir", "data::a", "ours"), () -> files.set("heir", "function::b", "'theirs'"));
        repository.git("clone", "--quiet", ".", home.resolve("clone").toString());
        GitRepository clone = new GitRepository(home.resolve("clone"), home);

        assertThat(clone.git("diff", "origin/topic")).contains("+meta::data('a', 'ours');");
        assertThat(clone.attempt("merge", "origin/topic").output()).contains("Merge conflict in heir");
        assertThat(clone.folder().resolve("heir")).content().contains("meta::data('a', 'ours')", "meta::function('b'");
    }

    /** Both sides change the same line, and besides that other lines and neighbouring attributes. */
    private void conflict() throws Exception {
        files.set("heir", "data::text", LINES);
        files.set("heir", "data::notes", "First line\nSecond line");
        repository.diverge(
                () -> {
                    files.set(
                            "heir", "data::text", LINES.replace("three", "ours").replace("one", "1"));
                    files.set("heir", "function::new_a", "'a\n'");
                },
                () -> {
                    files.set(
                            "heir",
                            "data::text",
                            LINES.replace("three", "theirs").replace("five", "5"));
                    files.set("heir", "function::new_b", "'b\n'");
                });
    }

    private void setUp() {
        succeed("git-setup ~");
    }

    private String succeed(String line) {
        Shell.Run run = shell.run(line);
        assertThat(run.status()).as("%s: %s", line, run.err()).isZero();
        return run.out();
    }

    private void assertSound(String name) throws Exception {
        PerlObject object = files.open(name);
        assertThat(files.perl(name, "state").strip()).isEqualTo(object.state()).isEqualTo(files.header(name, "state"));
        assertThat(object.problems()).noneMatch(problem -> problem.message().matches(".*(stale|markers).*"));
    }
}
