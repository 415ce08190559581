package heirloom.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Fixtures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sort of failure is called by its own name. */
class FailuresReportedTest {
    private Fixtures files;
    private Shell shell;
    private Path log;

    @BeforeEach
    void copyFixtures(@TempDir Path folder, @TempDir Path config) throws IOException {
        files = Fixtures.in(folder);
        shell = new Shell(folder, config, List.of());
        log = config.resolve("heirloom.log");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IllegalStateException", "StackOverflowError"})
    void anInternalErrorIsLoggedWithItsTraceAndTheMessageNamesTheLog(String fault) throws Exception {
        String before = files.read("heir");
        InputStream faulty = new InputStream() {
            @Override
            public int read() {
                if (fault.equals("StackOverflowError")) {
                    throw new StackOverflowError();
                }
                throw new IllegalStateException();
            }
        };
        Shell.Run run = shell.run("set ~heir data::notes", faulty);

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("internal error", log.toString()).doesNotContain("pattern", "\tat ");
        assertThat(log).content().contains(fault, "at heirloom.app.cli.CommandLineTool.run");
        assertThat(files.read("heir")).isEqualTo(before);
    }

    @Test
    void aPatternThatIsTooComplexIsNoInternalError() throws Exception {
        files.set("heir", "data::notes", "ab".repeat(100_000));
        Shell.Run run = shell.run("grep (a|b)*c ~heir");

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("the pattern is too complex").doesNotContain("internal error");
        assertThat(log).doesNotExist();
    }

    @Test
    void whichSaysThatAParentIsUnreadableAndNotThatItIsMissing() throws Exception {
        files.write("Kid.pm", "package Kid; use parent 'Broken', 'Absent'; 1;");
        Files.writeString(files.path("Broken.pm"), "package Broken; sub fly {} 1;", Charset.forName("UTF-32LE"));
        Shell.Run run = shell.run("which ~Kid.pm Kid fly");

        assertThat(run.status()).isOne();
        assertThat(run.err())
                .contains("Broken is unreadable: ", "Broken.pm", "Absent was not found, and may have fly")
                .doesNotContain("Broken was not found");
    }
}
