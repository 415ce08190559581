package heirloom.model.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SafeFileTest {
    private static final Bytes OLD = Bytes.ofUtf8("old");
    private static final Bytes NEW = Bytes.ofUtf8("new");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        file = Files.writeString(folder.resolve("object"), "old");
    }

    @Test
    void keepsTheModeAndALinkAndLeavesNothingBehind() throws Exception {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx--xr--"));
        Path link = Files.createSymbolicLink(folder.resolve("object.html"), Path.of("object"));
        Files.writeString(folder.resolve(".object.heirloom-new"), "left by a killed save");
        Files.writeString(folder.resolve(".object.heirloom-lock"), "left by a killed save");

        replace(link, (stage, copy) -> {});

        assertThat(file).hasContent("new");
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwx--xr--");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("object", "object.html");
    }

    @ParameterizedTest
    @EnumSource(names = "HALF_OVERWRITTEN", mode = EnumSource.Mode.EXCLUDE)
    void aFailureAtAnyStageLeavesTheOriginal(SafeFile.Stage failing) {
        assertThatThrownBy(() -> replace(file, (stage, copy) -> {
                    if (stage == failing) {
                        throw new IOException("No space left on device");
                    }
                }))
                .hasMessageContaining("No space left on device");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("object");
    }

    @Test
    void refusesACopyThatDoesNotReadBack() {
        assertThatThrownBy(() -> replace(file, (stage, copy) -> Files.writeString(copy, "garbled")))
                .hasMessageContaining("did not give back");
        assertThat(file).hasContent("old");
    }

    @Test
    void refusesAFileThatChangedEvenDuringTheSave() {
        assertThatThrownBy(() -> replace(file, (stage, copy) -> Files.writeString(file, "odd")))
                .hasMessageContaining("changed on disk");
        assertThat(file).hasContent("odd");
    }

    @Test
    void refusesALockedFileAndADeletedOne() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r-xr-xr-x"));
        assertThatThrownBy(() -> replace(file, (stage, copy) -> {})).hasMessageContaining("locked");
        assertThat(file).hasContent("old");

        Files.delete(file);
        assertThatThrownBy(() -> replace(file, (stage, copy) -> {})).hasMessageContaining("deleted or renamed");
    }

    @Test
    void settingsKeepUnknownKeysAndSetAnUnreadableFileAside() throws Exception {
        Path json = Files.writeString(folder.resolve("settings.json"), "{\"version\": 1, \"later\": [1]}");
        Settings settings = Settings.load(folder);
        settings.put("recent", List.of("a \"b\""));
        settings.save();
        assertThat(Settings.load(folder).list("recent")).containsExactly("a \"b\"");
        assertThat(json).content().contains("later");

        Files.writeString(json, "{broken");
        Settings.load(folder).save();
        assertThat(Settings.load(folder).number("version", 0)).isEqualTo(1);
        assertThat(folder).isDirectoryContaining("glob:**/settings-unreadable-*.json");
    }

    private static void replace(Path path, SafeFile.Probe probe) throws RefusedException {
        try (SafeFile safe = SafeFile.lock(path, HistoryRecorder.NONE, probe)) {
            safe.replace(OLD, NEW);
        }
    }
}
