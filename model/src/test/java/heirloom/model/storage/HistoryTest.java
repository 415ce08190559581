package heirloom.model.storage;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.text.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
    @TempDir
    Path data;

    private Path file;

    @BeforeEach
    void name(@TempDir Path folder) {
        file = folder.resolve("odd \"name\"\n$(x)");
    }

    @Test
    void aContentIsStoredOnceAndOnlyForItsUser() throws Exception {
        History history = new History(data);
        for (String text : List.of("a", "b", "b", "a")) {
            history.keep(file, Bytes.ofUtf8(text), History.Reason.REPLACED);
        }
        history.keep(file.resolveSibling("other"), Bytes.ofUtf8("a"), History.Reason.OUTSIDE);

        assertThat(contents(history)).containsExactly("a", "b", "a");
        assertThat(data.resolve("history/contents").toFile().list()).hasSize(2);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("history"))))
                .isEqualTo("rwx------");

        history.clear(Optional.of(file));
        assertThat(history.versions(file)).isEmpty();
        assertThat(data.resolve("history/contents").toFile().list()).hasSize(1);
        history.clear(Optional.empty());
        assertThat(data.resolve("history/contents")).isEmptyDirectory();
    }

    @Test
    void theOldestGoWhenTheyAreTooOldOrTooMany() throws Exception {
        Random random = new Random(1);
        for (int day = 0; day < 10; day++) {
            byte[] noise = new byte[1000];
            random.nextBytes(noise);
            on(day).keep(file, Bytes.of(noise), History.Reason.REPLACED);
        }
        assertThat(on(9).versions(file))
                .extracting(version ->
                        Duration.between(Instant.EPOCH, version.time()).toDays())
                .containsExactly(9L, 8L, 7L);

        on(100).keep(file, Bytes.ofUtf8("late"), History.Reason.REPLACED);
        assertThat(contents(on(100))).containsExactly("late");
        assertThat(data.resolve("history/contents").toFile().list()).hasSize(1);
    }

    @Test
    void aLogOfALaterVersionIsLeftAloneAndTheSaveGoesOn() throws Exception {
        History history = new History(data);
        history.keep(file, Bytes.ofUtf8("a"), History.Reason.REPLACED);
        Path log = Files.writeString(
                PrivateFiles.list(data.resolve("history/files")).get(0), "heirloom history, version 2\nmore\n");
        Files.writeString(file, "old");
        List<String> warnings = new ArrayList<>();

        try (SafeFile safe = SafeFile.lock(file, new HistoryRecorder(Optional.of(history), warnings::add))) {
            safe.put(Bytes.ofUtf8("new"), SafeFile.Access.PLAIN);
        }

        assertThat(file).hasContent("new");
        assertThat(log).content().contains("version 2");
        assertThat(warnings).singleElement().asString().contains("not in the history");
    }

    @Test
    void draftsKeepEveryByteAndAnUnreadableOneStays() throws Exception {
        DraftStore.Work work = new DraftStore.Work(
                file,
                Bytes.ofLatin1("\0\u00ff"),
                Bytes.ofUtf8("now"),
                Map.of(Names.decode("data::\u00ff\"\n"), Bytes.ofLatin1("\r\n\u00e9")));
        DraftStore first = new DraftStore(data);
        first.write(work);
        Path broken = Files.writeString(data.resolve("drafts/broken.json"), "{\"version\":");
        List<Problem> failures = new ArrayList<>();

        assertThat(new DraftStore(data).left(failures::add))
                .extracting(DraftStore.Left::work)
                .containsExactly(work);
        assertThat(failures).extracting(Problem::file).containsExactly(broken);
        assertThat(first.left(problem -> {})).isEmpty();
    }

    private History on(int day) {
        return new History(data, Clock.fixed(Instant.EPOCH.plus(Duration.ofDays(day)), ZoneOffset.UTC), 4000);
    }

    private List<String> contents(History history) throws RefusedException {
        List<String> texts = new ArrayList<>();
        for (History.Version version : history.versions(file)) {
            texts.add(history.read(version).toString());
        }
        return texts;
    }
}
