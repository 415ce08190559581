package heirloom.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.cli.Shell.Run;
import heirloom.model.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyCommandsTest {
    private Fixtures files;
    private Shell shell;

    @BeforeEach
    void makeARoot(@TempDir Path folder, @TempDir Path config) throws Exception {
        files = new Fixtures(folder);
        shell = new Shell(folder, config, List.of());
        succeed("new ~p");
        files.set("p", "function::old", "1");
    }

    @Test
    void aParentThatWasLeftOutGivesNothing() throws Exception {
        succeed("child ~p ~mid", "child ~mid ~leaf");
        replaceTheRoot();
        files.perl("mid", "update-from", "./p");

        Run update = shell.run("update ~leaf");

        assertThat(update.err()).contains("./p is missing, and was left out");
        assertThat(functions("leaf")).containsExactly("function::old");
    }

    @Test
    void anAncestorThatALinkLeftOutIsStillKnownByItsIdentity() throws Exception {
        succeed("new ~other", "child ~other ~leaf", "child ~p ~mid");
        replaceTheRoot();
        assertThat(shell.run("link ~leaf ~mid").err()).contains("./p is missing, and was left out");

        assertThat(shell.run("update ~leaf").err()).contains("is another object");
        assertThat(functions("leaf")).isEmpty();
    }

    @Test
    void convertListsWhatComesBackFromAParent() throws Exception {
        succeed("child ~p ~kid", "rm ~kid function::old");
        files.set("p", "data::later", "1");

        Run convert = shell.run("convert ~kid --indirect");

        assertThat(convert.out()).contains("2 added", "added     function::old  (./p", "added     data::later  (./p");
        assertThat(functions("kid")).containsExactly("function::old");
        assertThat(files.perl("kid", "cat", "data::later")).isEqualTo("1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --indirect"})
    void oneStepAcceptsANewParentForAFolder(String form) throws Exception {
        succeed("child ~p ~mid" + form, "child ~mid ~leaf" + form, "child ~mid ~solid");
        replaceTheRoot();
        String before = files.read("mid") + files.read("leaf") + files.read("solid");

        Run refusal = shell.run("update ~");
        Run preview = shell.run("update --accept-new-parents --dry-run ~");

        assertThat(refusal.status()).isEqualTo(1);
        assertThat(refusal.err()).contains("heirloom update --accept-new-parents");
        assertThat(preview.status()).as(preview.err()).isZero();
        assertThat(preview.out()).contains("added     function::stranger", "removed   function::old");
        assertThat(preview.err()).contains("is accepted in its place");
        assertThat(files.read("mid") + files.read("leaf") + files.read("solid")).isEqualTo(before);

        assertThat(shell.run("update --accept-new-parents ~")).isEqualTo(preview);
        for (String name : List.of("mid", "leaf", "solid")) {
            assertThat(functions(name)).containsExactly("function::stranger");
            String accepted = files.read(name);
            files.perl(name, "update");
            assertThat(files.read(name)).isEqualTo(accepted);
        }
        succeed("update ~", "check ~");
    }

    @Test
    void theNewParentIsAcceptedEvenWithACopyOfTheOldOneBesideIt() throws Exception {
        succeed("child ~p ~kid");
        Files.copy(files.path("p"), files.path("p.old"));
        replaceTheRoot();

        assertThat(shell.run("update ~kid").err()).contains("p.old", "--accept-new-parents");
        assertThat(functions("kid")).containsExactly("function::old");
        succeed("update --accept-new-parents ~kid");
        assertThat(functions("kid")).containsExactly("function::stranger");
    }

    @Test
    void aParentOfTheSameNameDoesNotStandInForAMissingOne() throws Exception {
        Files.createDirectory(files.path("lib"));
        succeed("child ~p ~lib/p", "child ~lib/p ~kid");
        Files.delete(files.path("lib/p"));
        String before = files.read("kid");

        assertThat(shell.run("update --accept-new-parents ~kid").status()).isEqualTo(1);
        assertThat(files.read("kid")).isEqualTo(before);
    }

    @Test
    void aFileThatIsReachedInTwoWaysIsNamedOnce(@TempDir Path elsewhere) throws Exception {
        succeed("child ~p ~kid");
        replaceTheRoot();
        Path link = Files.createSymbolicLink(elsewhere.resolve("bin"), files.folder());

        assertThat(new Shell(files.folder(), shell.config(), List.of(link))
                        .run("update ~")
                        .err())
                .containsOnlyOnce("is another object");
    }

    private void replaceTheRoot() throws Exception {
        Files.delete(files.path("p"));
        succeed("new ~p");
        files.set("p", "function::stranger", "1");
    }

    private List<String> functions(String name) throws Exception {
        return files.perl(name, "ls", "^function::(old|stranger)$")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    private void succeed(String... lines) {
        for (String line : lines) {
            Run run = shell.run(line);
            assertThat(run.status()).as("%s: %s", line, run).isZero();
        }
    }
}
