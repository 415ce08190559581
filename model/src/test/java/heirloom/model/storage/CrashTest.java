package heirloom.model.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import heirloom.model.Bytes;
import heirloom.model.history.RestoreInterrupted;
import heirloom.model.kind.Kinds;
import heirloom.model.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CrashTest {
    private static final String OLD = "old ".repeat(20_000);

    @TempDir
    Path data;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        file = Files.writeString(folder.resolve("object"), OLD);
    }

    @ParameterizedTest
    @EnumSource(names = "HALF_OVERWRITTEN", mode = EnumSource.Mode.EXCLUDE)
    void killedAtAnyStageTheFileIsOldAndTheNextSaveWorks(SafeFile.Stage stage) throws Exception {
        assertThat(save("true", stage.name())).isEqualTo(9);
        assertThat(file).hasContent(OLD);
        assertThat(save("true", "")).isZero();
        assertThat(file).hasContent(DyingSave.NEW);
        assertThat(folder.toFile().list()).containsExactly("object");
    }

    @Test
    void aHardLinkSurvivesAndAWriteCutShortIsOfferedBack() throws Exception {
        Path link = Files.createLink(folder.resolve("object.html"), file);
        Workspace workspace = new Workspace(List.of(), data, data);

        assertThat(save("true", "HALF_OVERWRITTEN")).isEqualTo(9);
        assertThat(link).content().startsWith("new").endsWith("old ");
        Kinds.objectSession(workspace)
                .run(new RestoreInterrupted(workspace.history().interrupted().get(0)), true);
        assertThat(link).hasContent(OLD);

        assertThat(save("true", "")).isZero();
        assertThat(link).hasContent(DyingSave.NEW);
        assertThat(workspace.history().interrupted()).isEmpty();
    }

    @Test
    void aWriteInPlaceThatFailsIsTakenBack() throws Exception {
        Path link = Files.createLink(folder.resolve("link"), file);
        assertThatThrownBy(() -> {
                    try (SafeFile safe = SafeFile.lock(file, HistoryRecorder.NONE, (stage, path) -> {
                        if (stage == SafeFile.Stage.HALF_OVERWRITTEN) {
                            assertThat(folder.resolve(".object.heirloom-old")).hasContent(OLD);
                            throw new IOException("No space left on device");
                        }
                    })) {
                        safe.put(Bytes.ofUtf8("new"), SafeFile.Access.PLAIN);
                    }
                })
                .hasMessageContaining("No space left");
        assertThat(link).hasContent(OLD);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("object", "link");
    }

    @Test
    void whenTheSystemRefusesMoreBytesTheOriginalStays() throws Exception {
        assertThat(save("ulimit -f 8", "")).isEqualTo(1);
        assertThat(data.resolve("errors")).content().contains("File too large; the file is as it was");
        assertThat(file).hasContent(OLD);
        assertThat(folder.toFile().list()).containsExactly("object");
    }

    @Test
    void aReadOnlyFolderIsNamed() throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
        assumeTrue(!Files.isWritable(folder), "root may write anywhere");
        assertThatThrownBy(() -> SafeFile.write(file, Bytes.EMPTY, SafeFile.Access.PLAIN))
                .hasMessageContaining("cannot write in its folder: permission denied");
    }

    @Test
    void theOwnerSurvives() throws Exception {
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 5678);
        SafeFile.write(file, Bytes.EMPTY, SafeFile.Access.PLAIN);
        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(Map.of("uid", 1234, "gid", 5678));
    }

    private int save(String before, String stage) throws Exception {
        String java = ProcessHandle.current().info().command().orElseThrow();
        return new ProcessBuilder(
                        "sh",
                        "-c",
                        before + "; exec \"$@\"",
                        "sh",
                        java,
                        "-XX:-UsePerfData",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DyingSave.class.getName(),
                        file.toString(),
                        data.toString(),
                        stage)
                .redirectError(data.resolve("errors").toFile())
                .start()
                .waitFor();
    }
}
