package heirloom.model.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Journals as a dead process leaves them. {@code KillTest} has a real one die. */
class JournalTest {
    @TempDir
    Path data;

    @TempDir
    Path folder;

    private Path file;
    private Journal journal;

    @BeforeEach
    void replaceAFile() throws Exception {
        file = Files.writeString(folder.resolve("odd %20 name\n"), "new");
        journal = Journal.begin(data);
        journal.add(entry(file, "old\n\n\u0000bytes"));
    }

    @AfterEach
    void die() {
        journal.release();
    }

    @Test
    void anUnfinishedOneIsTakenBackOnce() throws Exception {
        journal.add(entry(Files.writeString(folder.resolve("unwritten"), "old"), "old"));
        die();

        assertThat(recover()).singleElement().asString().endsWith("taken back in " + file);
        assertThat(Files.readString(file)).isEqualTo("old\n\n\u0000bytes");
        assertThat(data.resolve("journal")).isEmptyDirectory();
    }

    @Test
    void aFinishedOneIsNeverTakenBack() throws Exception {
        journal.markDone();
        die();

        assertThat(recover()).isEmpty();
        assertThat(file).hasContent("new");
        assertThat(data.resolve("journal")).isEmptyDirectory();
    }

    @Test
    void norIsOneThatWasHalfDeleted() throws Exception {
        journal.add(entry(file, "old"));
        Files.delete(journal.folder().resolve("0"));
        die();

        assertThat(recover()).isEmpty();
        assertThat(file).hasContent("new");
    }

    @Test
    void thisProcessLeavesItsOwnAloneUnderAnyName() throws Exception {
        Path alias = Files.createSymbolicLink(folder.resolve("alias"), data);

        assertThat(recover()).isEmpty();
        assertThat(Transaction.recover(alias, HistoryRecorder.NONE)).isEmpty();
        assertThat(file).hasContent("new");
    }

    @ParameterizedTest
    @CsvSource({
        "heirloom-journal 1, heirloom-journal 2",
        "bytes$, by",
        "replaced, created",
        "file:, fila:",
        "(?s).*, ''"
    })
    void aDamagedOrNewerOneIsReportedKeptAndHarmsNothing(String pattern, String replacement) throws Exception {
        Path other = Files.writeString(folder.resolve("other"), "new");
        journal.add(entry(other, "old"));
        Path first = journal.folder().resolve("0");
        String whole = Files.readString(first);
        Files.writeString(first, whole.replaceFirst(pattern, replacement));
        die();

        assertThat(recover()).singleElement().asString().contains("cannot be taken back", "delete " + journal.folder());
        assertThat(file).hasContent("new");
        assertThat(other).hasContent("new");

        Files.writeString(first, whole);
        assertThat(recover()).singleElement().asString().contains("has been taken back");
    }

    @Test
    void withNoPlaceForOneTheWritesGoOnAndCanStillBeTakenBack() throws Exception {
        List<String> warnings = new ArrayList<>();
        Transaction transaction = Transaction.begin(file, new HistoryRecorder(Optional.empty(), warnings::add));
        try (SafeFile safe = SafeFile.lock(file)) {
            transaction.replace(safe, Bytes.ofUtf8("new"), Bytes.ofUtf8("newer"));
        }
        assertThat(file).hasContent("newer");

        assertThat(transaction.rollBack()).isEmpty();

        assertThat(file).hasContent("new");
        assertThat(warnings).singleElement().asString().contains("half made");
    }

    @Test
    void aFileThatWasInTheWayIsNotDeletedAfterAKill() throws Exception {
        Transaction transaction = Transaction.begin(folder, HistoryRecorder.NONE);
        try (SafeFile safe = SafeFile.lock(file)) {
            assertThatThrownBy(() -> transaction.create(safe, Bytes.ofUtf8("new"), SafeFile.Access.PLAIN))
                    .hasMessageContaining("already exists");
        }

        assertThat(PrivateFiles.list(folder.resolve("journal")).get(0).resolve("0"))
                .doesNotExist();
        assertThat(transaction.rollBack()).isEmpty();
        assertThat(file).hasContent("new");
    }

    private List<String> recover() {
        return Transaction.recover(data, HistoryRecorder.NONE);
    }

    private static Journal.Entry entry(Path file, String old) {
        return new Journal.Entry(file, Optional.of(Bytes.ofUtf8(old)), PrivateFiles.nameFor(Bytes.ofUtf8("new")));
    }
}
