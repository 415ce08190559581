package heirloom.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenameCommandsTest {
    private static final String DOG = "package Dog;\nsub bark { 'woof' }\n1;\n";

    private Shell shell;
    private Path dog;
    private Path script;

    @BeforeEach
    void writeAProgram(@TempDir Path folder, @TempDir Path config) throws Exception {
        shell = new Shell(folder, config, List.of());
        dog = Files.createDirectory(folder.resolve("lib")).resolve("Dog.pm");
        script = dog.resolveSibling("try.pl");
        Files.writeString(dog, DOG);
        Files.writeString(script, "use Dog;\n  $pet->bark;\n");
    }

    @Test
    void usagesGivesThePlaceAndHowSureItIs() throws Exception {
        assertThat(shell.run("usages ~lib Dog::bark").out().lines())
                .containsExactly(dog + ":2:5: certain: sub bark { 'woof' }", script + ":2:9: possible: $pet->bark;");
        assertThat(shell.run("usages ~lib Dog::purr").status()).isEqualTo(1);
    }

    @Test
    void aDryRunPrintsDiffsAndChangesNothing() throws Exception {
        assertThat(shell.run("rename ~lib Dog Hound --dry-run").out())
                .contains("+++ " + dog.resolveSibling("Hound.pm"), "-use Dog;\n+use Hound;\n");
        assertThat(dog).hasContent(DOG);
    }

    @Test
    void aRefusalNamesTheLineAndForceGoesOn() throws Exception {
        Files.writeString(script, "Dog->can('bark');\n");

        assertThat(shell.run("rename ~lib Dog::bark yap")).satisfies(run -> {
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains(script + ":1: `can`");
        });
        assertThat(dog).hasContent(DOG);
        assertThat(shell.run("rename ~lib Dog::bark yap --force")).satisfies(run -> {
            assertThat(run.status()).isZero();
            assertThat(run.out().lines()).containsExactly(dog.toString());
            assertThat(run.err()).contains("check " + script + ":1");
        });
        assertThat(dog).content().contains("sub yap");
    }
}
