package heirloom.model.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A save keeps who may use a file, and what else is noted on it. The system's own tools are the judge. */
class FileMetadataTest {
    private static final String DESCRIBE = "stat -c '%a %u %g' object && getfacl object && getfattr -dm- -ehex object";

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        file = Files.writeString(folder.resolve("object"), "old");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chmod 700 object && setfacl -m u:nobody:rw object",
                "chmod 2775 object && setfacl -m u:nobody:-,g:1234:rwx,m::r object",
                "chmod 660 object && setfacl -dm u:nobody:rwx .",
                "setfacl -m u:1234:r object && setfacl -dm u:nobody:rwx .",
                "setfattr -n user.raw -v 0x00ff00 object && setfattr -n user.empty object",
                "setfattr -n \"$(printf 'user.caf\\351')\" -v 1 object",
                "setfattr -n trusted.a -v 1 object && setfattr -n security.b -v 2 object && chown 1234 object"
            })
    void aSaveKeepsEverythingAndIsStillARename(String setUp) throws Exception {
        String before = given(setUp + " && " + DESCRIBE);
        Object inode = Files.getAttribute(file, "unix:ino");

        save(file, HistoryRecorder.NONE, (stage, copy) -> {});

        assertThat(file).hasContent("new");
        assertThat(given(DESCRIBE)).isEqualTo(before);
        assertThat(Files.getAttribute(file, "unix:ino")).isNotEqualTo(inode);
    }

    @Test
    void withoutNativeCallsTheFileIsWrittenInPlace(@TempDir Path data) throws Exception {
        String before = given("chmod 700 object && setfacl -m u:nobody:rw object && " + DESCRIBE);

        Process save = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-Djna.nounpack=true",
                        "-Djna.nosys=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DyingSave.class.getName(),
                        file.toString(),
                        data.toString(),
                        SafeFile.Stage.RENAMING.name())
                .start();

        assertThat(save.waitFor()).isZero();
        assertThat(file).hasContent(DyingSave.NEW);
        assertThat(given(DESCRIBE)).isEqualTo(before);
    }

    @Test
    void aFoldersDefaultListOpensNeitherTheCopyNorTheHistory() throws Exception {
        given("chmod 600 object && setfacl -dm u:nobody:rwx,o::rwx .");
        List<Path> seen = new ArrayList<>();

        save(file, new HistoryRecorder(Optional.of(new History(folder)), warning -> {}), (stage, copy) -> {
            assertThat(mode(copy)).isEqualTo("rw-------");
            seen.add(copy);
        });

        try (Stream<Path> kept = Files.walk(folder.resolve("history"))) {
            assertThat(kept.toList())
                    .hasSizeGreaterThan(4)
                    .allSatisfy(path -> assertThat(mode(path)).endsWith("------"));
        }
        assertThat(seen).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"chmod 644 object && setfacl -m u:nobody:- object", "chmod 604 object"})
    void aCopyOfAFileThatShutsSomeoneOutIsPrivate(String setUp) throws Exception {
        given("chmod 644 object");
        assertThat(SafeFile.Access.like(file, false)).isEqualTo(SafeFile.Access.PLAIN);
        given(setUp);
        assertThat(SafeFile.Access.like(file, false)).isEqualTo(SafeFile.Access.PRIVATE);
    }

    @Test
    void windowsKeepsAListOfTheFilesOwnAndPutsItOnTheCopyFirst() throws Exception {
        try (FileSystem windows = windows()) {
            Path object = Files.writeString(windows.getPath("C:\\object"), "old");
            AclEntry entry = AclEntry.newBuilder()
                    .setType(AclEntryType.DENY)
                    .setPrincipal(windows.getUserPrincipalLookupService().lookupPrincipalByName("guest"))
                    .setPermissions(EnumSet.of(AclEntryPermission.READ_DATA))
                    .build();
            acl(object).setAcl(List.of(entry));

            save(
                    object,
                    HistoryRecorder.NONE,
                    (stage, copy) -> assertThat(acl(copy).getAcl()).contains(entry));

            assertThat(Files.readString(object)).isEqualTo("new");
            assertThat(acl(object).getAcl()).containsExactly(entry);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"user:Zone.Identifier", "dos:hidden", "owner:owner"})
    void windowsKeepsStreamsFlagsAndTheOwner(String attribute) throws Exception {
        try (FileSystem windows = windows()) {
            Path object = Files.writeString(windows.getPath("C:\\object"), "old");
            Object value = switch (attribute) {
                case "dos:hidden" -> true;
                case "owner:owner" -> windows.getUserPrincipalLookupService().lookupPrincipalByName("ann");
                default -> "ZoneId=3".getBytes(UTF_8);
            };
            Files.setAttribute(object, attribute, value);

            save(object, HistoryRecorder.NONE, (stage, copy) -> {});

            assertThat(Files.readString(object)).isEqualTo("new");
            assertThat(Files.getAttribute(object, attribute)).isEqualTo(value);
        }
    }

    @Test
    void windowsStillRenamesAnOrdinaryFile() throws Exception {
        try (FileSystem windows = windows()) {
            List<SafeFile.Stage> stages = new ArrayList<>();
            save(
                    Files.writeString(windows.getPath("C:\\object"), "old"),
                    HistoryRecorder.NONE,
                    (stage, copy) -> stages.add(stage));
            assertThat(stages).endsWith(SafeFile.Stage.RENAMING);
        }
    }

    private static FileSystem windows() {
        return Jimfs.newFileSystem(Configuration.windows().toBuilder()
                .setAttributeViews("basic", "owner", "dos", "acl", "user")
                .build());
    }

    private static AclFileAttributeView acl(Path path) {
        return Files.getFileAttributeView(path, AclFileAttributeView.class);
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    private static void save(Path path, HistoryRecorder recorder, SafeFile.Probe probe) throws RefusedException {
        try (SafeFile safe = SafeFile.lock(path, recorder, probe)) {
            safe.replace(Bytes.ofUtf8("old"), Bytes.ofUtf8("new"));
        }
    }

    /** Skips the test where a tool, the file system's support or the right is missing. */
    private String given(String script) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("sh", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = Bytes.of(process.getInputStream().readAllBytes()).latin1();
        assumeTrue(process.waitFor() == 0, output);
        return output;
    }
}
