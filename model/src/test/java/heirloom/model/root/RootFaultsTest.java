package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.objects.Change;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults of the original root, which ours must not have. */
class RootFaultsTest extends RootDriver {
    @Test
    void aChildIsLinkedThoughItsFolderIsNotOnPath() throws Exception {
        run("object", "child", "my-object");

        assertThat(run("my-object", "parents")).isEqualTo("./object\n");
        assertThat(run("my-object", "identity")).isNotEqualTo(run("object", "identity"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"my dir", "a;touch ran;`touch ran`$(touch ran) @x 'q\" \\"})
    @Tag("thorough")
    void oddPathsAreOnlyPaths(String folder) throws Exception {
        Files.createDirectory(files.path(folder));
        run("object", "child", folder + "/a kid");
        run(folder + "/a kid", "child", "--indirect", "grandchild");
        run("object", "create", "function::late", "'arrived'");
        run(folder + "/a kid", "update");
        run("grandchild", "update");

        assertThat(run("grandchild", "late")).isEqualTo("arrived\n");
        assertThat(run("grandchild", "ls", "-u", "^function")).isEqualTo("\n");
        assertThat(files.open("grandchild").state() + "\n").isEqualTo(run("grandchild", "state"));
        assertThat(files.open("grandchild").problems()).isEmpty();
        assertThat(named("ran")).isEmpty();
    }

    @Test
    void tenRunsAndHeirloomAtOnceAllArrive() throws Exception {
        List<Process> runs = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            runs.add(start("object", "create", "data::perl" + i, "x"));
        }
        for (int i = 0; i < 10; i++) {
            files.set("object", "data::java" + i, "x");
        }
        for (Process process : runs) {
            assertThat(finish(process, "")).isEqualTo(new Result(0, "", ""));
        }

        assertThat(run("object", "ls", "^data::(perl|java)").lines()).hasSize(20);
        assertThat(files.folder().toFile().list()).containsExactly("object");
    }

    @Test
    void aRunKilledWhileSavingLeavesARunnableFileAndNoStuckLock() throws Exception {
        Files.setPosixFilePermissions(files.path("object"), PosixFilePermissions.fromString("rwxr-x---"));
        String dieAtTheLastStep = """
                my $real = \\&file::write;
                *file::write = sub { $real->(@_); kill 9, $$ if $data{'data::x'} && grep { $_ eq 'sync' } @_ };""";
        files.set("object", "library::fatal", dieAtTheLastStep);
        String before = files.read("object");

        Result killed = attempt("object", "create", "data::x", "1");

        assertThat(killed.status()).isEqualTo(128 + 9);
        assertThat(files.read("object")).isEqualTo(before);
        run("object", "create", "data::y", "1");
        assertThat(Files.getPosixFilePermissions(files.path("object")))
                .isEqualTo(PosixFilePermissions.fromString("rwxr-x---"));
        assertThat(files.folder().toFile().list()).containsExactly("object");
    }

    @Test
    void crLfAndQuotesInNamesAreSaved() throws Exception {
        feed("a\r\n\"$b\" @c \\\r\n", "object", "import", "data::it's a \\");

        assertThat(run("object", "cat", "data::it's a \\")).isEqualTo("a\r\n\"$b\" @c \\\r\n");
        assertThat(files.open("object").attributes())
                .containsEntry("data::it's a \\", Bytes.ofUtf8("a\r\n\"$b\" @c \\\r\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"function::bad", "hook::after-save::bad", "library::bad", "meta::bad"})
    void aSyntaxErrorIsNotSavedAndTheCopyIsKept(String name) throws Exception {
        String errors = refused("object", "create", name, "1;\nif (");

        Path copy = named("object.failed-").get(0);
        assertThat(errors).contains("at " + name + " line ", copy.toString());
        assertThat(copy).content().contains("1;\nif (");
    }

    @Test
    @Tag("thorough")
    void anOwnAttributeSurvivesALinkWithAWarning() throws Exception {
        run("object", "child", "one");
        run("object", "child", "two");
        run("one", "create", "function::hi", "'one'");
        run("two", "create", "function::hi", "'two'");

        assertThat(attempt("two", "update-from", "one").err()).contains("keeping this object's own function::hi");
        assertThat(run("two", "hi")).isEqualTo("two\n");
        run("two", "update", "-D");
        assertThat(run("two", "hi")).isEqualTo("one\n");
    }

    @Test
    void anIndirectChildRunsFromAnyFolderAndNamesAMissingParent() throws Exception {
        run("object", "child", "--indirect", "./kid");
        workingFolder = Files.createDirectory(files.path("elsewhere"));

        run("kid", "create", "data::x", "1");
        assertThat(files.read("kid")).doesNotContain("meta::function('ls'");
        Files.delete(files.path("object"));

        assertThat(refused("kid", "ls")).contains("its parent ./object is missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nonsense",
                "cat data::absent",
                "rm data::absent",
                "perl die",
                "sh false",
                "create nowhere::x 1",
                "update-from absent",
                "child object",
                "edit data::absent",
                "import absent data::x",
                "rmparent absent",
                "load-state absent"
            })
    void aFailedCommandExitsOne(String line) throws Exception {
        assertThat(refused("object", line.split(" "))).startsWith("object: error: ");
        assertThat(finish(start("object"), line + "\nname\n").status()).isEqualTo(1);
    }

    /** Counts work rather than timing it; the benchmark does that. */
    @Test
    @Tag("thorough")
    void listingReadsManifestsOnceAndAChainLoadsInOneProcess() throws Exception {
        files.edit(
                "object",
                Change.all(
                        "Many",
                        IntStream.range(0, 300)
                                .mapToObj(i -> Change.set("function::f" + i, Bytes.ofUtf8("1")))
                                .toList()));
        files.set("object", "library::count", "open my $log, '>>', 'loads'; print {$log} 'x'; close $log;");
        String parent = "object";
        for (int depth = 1; depth <= 5; depth++) {
            run(parent, "child", "--indirect", "level" + depth);
            parent = "level" + depth;
        }
        Files.delete(files.path("loads"));
        String count =
                "my $real = \\&parent_attributes; my $n; *parent_attributes = sub { $n++; &$real }; ls('-u'); $n";

        assertThat(run(parent, "perl", count)).isEqualTo("1\n");
        assertThat(files.read("loads")).isEqualTo("x");
    }

    @Test
    @Tag("thorough")
    void removingAParentKeepsTheRoot() throws Exception {
        run("object", "child", "one");
        run("object", "child", "two");
        run("one", "create", "function::hi", "'one'");
        String before = files.read("two");
        run("two", "update-from", "one");
        assertThat(refused("two", "rmparent", "./object")).contains("still an ancestor");

        run("two", "rmparent", "./one");

        assertThat(files.read("two")).isEqualTo(before);
        refused("two", "rmparent", "./object");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rm function::save",
                "rm internal_function::internal::main",
                "rm meta::type::function",
                "cp id::1 function::save",
                "cp id::1 function::serialize",
                "cp id::die function::state",
                "cp id::exit bootstrap::initialization",
                "rm internal_function::replace_file"
            })
    @Tag("thorough")
    void aChangeThatBreaksTheRuntimeIsRefused(String line) throws Exception {
        assertThat(refused("object", line.split(" "))).contains("error");
    }

    @Test
    void anOpenShellMergesWhatTheWorkbenchSaves() throws Exception {
        files.set("object", "data::log", "first\n");
        Process shell = start("object");
        BufferedReader out = shell.inputReader();
        String wait =
                "perl print qq(waiting\\n); <STDIN>; $data{'data::log'} .= qq(shell\\n); $data{'data::both'} = 'shell'; ()\n";
        shell.getOutputStream().write(Bytes.ofUtf8(wait).toArray());
        shell.getOutputStream().flush();
        assertThat(out.readLine()).isEqualTo("waiting");

        files.set("object", "function::new", "'from the workbench'");
        files.set("object", "data::log", "first\nworkbench\n");
        files.set("object", "data::both", "workbench");
        Result result = finish(shell, "go\nnew\n");

        assertThat(result.out()).isEqualTo("from the workbench\n");
        assertThat(run("object", "cat", "data::log", "data::both")).isEqualTo("first\nworkbench\nshell\n\nshell\n");
        assertThat(named("object.theirs-"))
                .singleElement()
                .satisfies(copy -> assertThat(copy).content().contains("'both', 'workbench'"));
    }
}
