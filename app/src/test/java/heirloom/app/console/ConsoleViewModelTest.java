package heirloom.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.model.document.OpenFile;
import heirloom.model.templates.Templates;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConsoleViewModelTest extends ViewModelDriver {
    private int quits;

    @BeforeEach
    void openARoot() throws Exception {
        Templates.createRoot(files.path("object"));
        files.set("object", "function::record", "open my $out, '>', shift; print $out join '|', @_; close $out; ''");
        trust(files.folder());
        open("object");
    }

    @Test
    void aFunctionGetsItsArgumentsWithNoShellBetween() throws Exception {
        select("object", "function::record");
        run("run.function");
        user.submit("\"" + files.path("out") + "\" \"a b\" $HOME;c");
        ObjectRun run = runs().get(0);
        clock.until(() -> !run.isAlive());

        assertThat(run.status.get()).isZero();
        assertThat(files.read("out")).isEqualTo("a b|$HOME;c");
        act(() -> models.runs.console().close(run));
        assertThat(runs()).isEmpty();
    }

    @Test
    void withNoFunctionSelectedItAsksWhich() throws Exception {
        select("object");
        run("run.function");
        user.answer("record\town");
        user.submit("\"" + files.path("out") + "\" picked");
        clock.until(() -> !runs().get(0).isAlive());

        assertThat(files.read("out")).isEqualTo("picked");
    }

    @Test
    void thereIsOneShellAndFilesThatAppearWhileItRunsAreOpened() throws Exception {
        run("run.shell");
        run("run.shell");
        assertThat(runs()).hasSize(1);
        Templates.createRoot(files.path("kid"));
        clock.passTime();
        assertThat(snapshot().files())
                .extracting(OpenFile::key)
                .containsExactly(files.path("object"), files.path("kid"));

        run("run.stop");
        clock.until(() -> !runs().get(0).isAlive());
        assertThat(runs().get(0).wasStopped()).isTrue();
        assertThat(isAvailable("run.stop")).isFalse();
    }

    @Test
    void theCopyThatASaveWritesIsOpenedOnlyIfTheRunLeavesItBehind() throws Exception {
        run("run.shell");
        Files.copy(files.path("object"), files.path("object.x3Fq"));
        clock.passTime();
        assertThat(snapshot().files()).hasSize(1);

        run("run.stop");
        clock.until(() -> snapshot().files().size() == 2);
    }

    @Test
    void quittingAndClosingAskBeforeTheyKillAShell() {
        run("run.shell");
        ObjectRun shell = runs().get(0);
        act(() -> models.beforeQuitting(() -> quits++));
        assertThat(user.dismiss()).startsWith("Stop what is still running?");
        assertThat(quits).isZero();
        assertThat(shell.isAlive()).isTrue();

        act(() -> models.beforeQuitting(() -> quits++));
        user.answer("Stop and Quit");
        assertThat(quits).isOne();

        models.runs.console().close(shell);
        user.answer("Stop and Close");
        assertThat(shell.isAlive()).isFalse();
        assertThat(runs()).isEmpty();
    }

    @Test
    void revokingTrustStopsWhatRunsThere() {
        run("run.shell");
        run("trust.review");
        user.answer("Revoke Trust");
        clock.until(() -> !runs().get(0).isAlive());

        assertThat(runs().get(0).wasStopped()).isTrue();
    }

    private List<ObjectRun> runs() {
        return models.runs.console().runs;
    }
}
