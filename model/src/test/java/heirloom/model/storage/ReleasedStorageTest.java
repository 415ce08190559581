package heirloom.model.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.Problem;
import heirloom.model.storage.History.Reason;
import heirloom.model.storage.History.Version;
import heirloom.model.workspace.Workspace;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the released version kept for its user is still read whole. The paths that it names need not exist. */
class ReleasedStorageTest {
    private static final Path PLAIN = Path.of("/heirloom-released/lib");
    // From a URI, so that any locale can hold it.
    private static final Path ODD = Path.of(URI.create("file:///heirloom-released/a%20caf%C3%A9"));
    private static final Path NOTES = ODD.resolve("notes");
    private static final Bytes FIRST = Bytes.ofLatin1("first\n");
    private static final Bytes SECOND = Bytes.ofLatin1("second\r\n\0\377");
    private static final Bytes THIRD = Bytes.ofLatin1("third\n");
    private static final Instant WRITTEN = Instant.parse("2026-12-01T12:00:00Z");

    private Fixtures files;

    @BeforeEach
    void copy(@TempDir Path folder) throws Exception {
        files = Fixtures.released(folder, "config", "data");
    }

    @Test
    void settingsAreReadAndNoneIsLostInASave() throws Exception {
        Settings settings = Settings.load(files.path("config"));

        assertThat(settings.number("treeWidth", 0)).isEqualTo(250.5);
        assertThat(settings.flag("maximized", false)).isTrue();
        assertThat(settings.list("recent")).containsExactly("/heirloom-released/notes", "/heirloom-released/lib");
        settings.save();
        assertThat(Files.readAllLines(files.path("config/settings.json")))
                .containsAll(Files.readAllLines(Fixtures.released("config/settings.json")));
    }

    @Test
    void foldersAreStillTrusted() throws Exception {
        TrustedFolders trusted = new TrustedFolders(files.path("config"));

        assertThat(trusted.list()).containsExactly(PLAIN, ODD);
        assertThat(trusted.allows(NOTES)).isTrue();
        trusted.set(ODD, false);
        assertThat(trusted.list()).containsExactly(PLAIN);
    }

    @Test
    void libraryFoldersKeepTheirOrder() {
        Workspace workspace = new Workspace(List.of(), files.path("config"), files.path("data"));

        assertThat(workspace.library(List.of()).folders()).containsExactly(ODD, PLAIN);
    }

    @Test
    void theHistoryIsFoundByItsFilesPathAndSurvivesASweep() throws Exception {
        History history = historyTwoDaysLater();
        history.keep(PLAIN.resolve("other"), Bytes.ofUtf8("other"), Reason.REPLACED);

        List<Version> versions = history.versions(NOTES);

        assertThat(versions)
                .extracting(Version::time, Version::reason)
                .containsExactly(
                        tuple(WRITTEN.plusSeconds(120), Reason.OUTSIDE),
                        tuple(WRITTEN.plusSeconds(60), Reason.OVERTAKEN),
                        tuple(WRITTEN, Reason.REPLACED));
        assertThat(history.read(versions.get(0))).isEqualTo(THIRD);
        assertThat(history.read(versions.get(1))).isEqualTo(SECOND);
        assertThat(history.read(versions.get(2))).isEqualTo(FIRST);
    }

    @Test
    void aSaveThatWasCutShortIsOfferedBack() throws Exception {
        // The mark counts only while its file is there, so it is pointed at one.
        Path mark = PrivateFiles.list(files.path("data/history/writing")).get(0);
        files.write("cut", "thi");
        files.alter(
                mark.toString(),
                text -> text.replace(
                        NOTES.toUri().toString(), files.path("cut").toUri().toString()));
        History history = historyTwoDaysLater();

        List<History.Interrupted> saves = history.interrupted();

        assertThat(saves).extracting(History.Interrupted::file).containsExactly(files.path("cut"));
        assertThat(history.read(saves.get(0).old())).isEqualTo(THIRD);
    }

    @Test
    void draftsAreOfferedWhole() {
        List<Problem> failures = new ArrayList<>();

        assertThat(new DraftStore(files.path("data")).left(failures::add))
                .extracting(DraftStore.Left::work)
                .containsExactlyInAnyOrder(
                        new DraftStore.Work(NOTES, FIRST, SECOND, Map.of("data::café", THIRD)),
                        new DraftStore.Work(PLAIN.resolve("Tool.pm"), FIRST, FIRST, Map.of("Tool::new", SECOND)));
        assertThat(failures).isEmpty();
    }

    @Test
    @Timeout(60)
    void aReleasedStartHandsItsPathsToThisOne() throws Exception {
        List<List<Path>> heard = new CopyOnWriteArrayList<>();
        try (SingleInstanceSocket first = instance()) {
            assertThat(first.handOverOrListen(List.of(), heard::add)).isFalse();
            try (SocketChannel caller = SocketChannel.open(socket())) {
                caller.write(ByteBuffer.wrap(onTheSocket("message")));
                caller.shutdownOutput();

                assertThat(Channels.newInputStream(caller).readAllBytes()).isEqualTo(onTheSocket("answer"));
            }
        }
        assertThat(heard).containsExactly(List.of(NOTES, PLAIN));
    }

    @Test
    @Timeout(60)
    void thisStartHandsItsPathsToAReleasedOne() throws Exception {
        PrivateFiles.folder(files.path("run"));
        try (FileChannel lock = FileChannel.open(
                        files.path("run/bell.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                ServerSocketChannel first = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
                SingleInstanceSocket second = instance()) {
            lock.lock();
            first.bind(socket());
            var handedOver =
                    CompletableFuture.supplyAsync(() -> second.handOverOrListen(List.of(NOTES, PLAIN), all -> {}));
            try (SocketChannel caller = first.accept()) {
                assertThat(Channels.newInputStream(caller).readAllBytes()).isEqualTo(onTheSocket("message"));
                caller.write(ByteBuffer.wrap(onTheSocket("answer")));
            }

            assertThat(handedOver.get()).isTrue();
        }
    }

    /** Late enough for a sweep to be due, and for ever too early for a version to expire. */
    private History historyTwoDaysLater() {
        Clock clock = Clock.fixed(WRITTEN.plus(Duration.ofDays(2)), ZoneOffset.UTC);
        return new History(files.path("data"), clock, History.MOST_BYTES);
    }

    private SingleInstanceSocket instance() {
        return new SingleInstanceSocket(socket().getPath(), Duration.ofSeconds(30));
    }

    private UnixDomainSocketAddress socket() {
        return UnixDomainSocketAddress.of(files.path("run/bell"));
    }

    private static byte[] onTheSocket(String name) throws Exception {
        return Files.readAllBytes(Fixtures.released("socket/" + name));
    }
}
