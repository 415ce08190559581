package heirloom.model.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorLogTest {
    @TempDir
    Path folder;

    @Test
    void eachFaultIsAddedWithItsTraceAndTheMessageNamesTheLog() throws Exception {
        Path data = folder.resolve("not/yet");
        ErrorLog log = new ErrorLog(data);

        String message = log.report(new IllegalStateException("first", new IOException("cause")));
        log.report(new StackOverflowError());

        assertThat(message)
                .contains(data.resolve("heirloom.log").toString(), "first")
                .hasLineCount(1);
        assertThat(data.resolve("heirloom.log"))
                .content()
                .containsSubsequence(
                        "Java " + Runtime.version(), "first", "ErrorLogTest.java", "cause", "StackOverflowError");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data)))
                .isEqualTo("rwx------");
    }

    @Test
    void aFullLogMakesWayAndOnlyTheLastIsKept() throws Exception {
        Files.writeString(folder.resolve("heirloom.log.old"), "oldest");
        Files.writeString(folder.resolve("heirloom.log"), "x".repeat(2 << 20));

        new ErrorLog(folder).report(new IllegalStateException("fresh"));

        assertThat(folder.resolve("heirloom.log.old")).hasSize(2 << 20);
        assertThat(folder.resolve("heirloom.log")).content().contains("fresh").doesNotContain("xxx");
    }

    @Test
    void withNoLogTheFaultIsStillTold() throws Exception {
        ErrorLog log = new ErrorLog(Files.createFile(folder.resolve("a file")));

        assertThat(log.report(new IllegalStateException("fault"))).contains("fault", "could not be written");
    }
}
