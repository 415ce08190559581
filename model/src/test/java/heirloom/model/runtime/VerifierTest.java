package heirloom.model.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.RefusedException;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.SafeFile;
import heirloom.model.templates.Templates;
import heirloom.model.workspace.Workspace;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class VerifierTest {
    @TempDir
    Path config;

    private Fixtures files;
    private Workspace workspace;

    @BeforeEach
    void createRoot(@TempDir Path folder) throws Exception {
        files = new Fixtures(folder);
        Templates.createRoot(files.path("object"));
        workspace = new Workspace(Workspace.systemPath(), config, config);
        workspace.perl().trust().set(folder, true);
    }

    @Test
    void perlsErrorNamesTheAttributeAndLineAndTheOriginalStays() throws Exception {
        String before = files.read("object");

        assertThatThrownBy(() -> set("function::bad", "1;\n2;\nmy $x = ;\n4;"))
                .isInstanceOfSatisfying(PerlRefusal.class, e -> {
                    assertThat(e.problem().member()).contains("function::bad");
                    assertThat(e.lineInValue()).isEqualTo(3);
                });
        assertThatThrownBy(() -> set("internal_function::internal::main", "print 'other'"))
                .hasMessageContaining("state");

        assertThat(files.read("object")).isEqualTo(before);
        assertThat(files.folder().toFile().list()).containsExactly("object");
    }

    @Test
    void aFaultThatWasThereDoesNotBlockOtherEdits() throws Exception {
        files.set("object", "function::bad", "if (");

        assertThat(workspace.wasVerified(set("data::x", "1"))).isTrue();
    }

    @Test
    void nothingRunsWithoutTrustInThatVeryFolder() throws Exception {
        workspace.perl().trust().set(files.folder(), false);
        workspace.perl().trust().set(Files.createDirectory(files.path("inner")), true);
        Path link = Files.createSymbolicLink(files.path("inner/link"), files.path("object"));

        PerlObject saved = set("library::trap", "open my $f, '>', '" + files.path("ran") + "';");

        assertThat(workspace.wasVerified(saved)).isFalse();
        assertThatThrownBy(() -> TerminalProcess.start(
                        workspace.perl(), workspace.store().open(link), List.of(), 80, 24))
                .hasMessageContaining("not trusted");
        assertThat(files.path("ran")).doesNotExist();
    }

    @Test
    void withoutPerlSavingWorksAndRunningSaysWhatToInstall() throws Exception {
        workspace = new Workspace(List.of(), config, config);

        PerlObject saved = set("data::x", "1");

        assertThat(workspace.wasVerified(saved)).isFalse();
        assertThatThrownBy(() -> TerminalProcess.start(workspace.perl(), saved, List.of(), 80, 24))
                .hasMessageContaining("Install");
    }

    @Test
    @Tag("thorough")
    void aVersionThatNeverFinishesLoadingIsRefused() throws Exception {
        PerlObject original = files.open("object");
        PerlObject endless = Change.set("library::loop", Bytes.ofUtf8("sleep"))
                .applyTo(original)
                .object();

        try (SafeFile file = SafeFile.lock(original.file())) {
            assertThatThrownBy(
                            () -> new Verifier(workspace.perl(), Duration.ofSeconds(4)).verify(original, endless, file))
                    .hasMessageContaining("did not finish");
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void stoppingARunKillsWhatItStarted() throws Exception {
        TerminalProcess run = TerminalProcess.start(
                workspace.perl(),
                files.open("object"),
                List.of("perl", "$SIG{HUP} = 'IGNORE'; my $p = fork; print qq($p\\n) if $p; sleep"),
                80,
                24);
        long grandchild = Long.parseLong(new BufferedReader(new InputStreamReader(run.screen()))
                .readLine()
                .strip());
        ProcessHandle handle = ProcessHandle.of(grandchild).orElseThrow();

        run.stop();

        assertThat(run.await()).isNotZero();
        // A killed process whose parent is gone may linger as a zombie, which has no command.
        while (handle.info().command().isPresent()) {
            Thread.onSpinWait();
        }
    }

    private PerlObject set(String name, String value) throws RefusedException {
        return workspace
                .store()
                .edit(files.path("object"), object -> Change.set(name, Bytes.ofUtf8(value)))
                .object();
    }
}
