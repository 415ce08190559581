package heirloom.app.task;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.RefusedException;
import heirloom.model.storage.ErrorLog;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** There is one log for the whole JVM, which every other test moves. */
@Isolated
class FailuresTest {
    private Path log;

    @BeforeEach
    void logElsewhere(@TempDir Path folder) {
        Failures.logTo(new ErrorLog(folder));
        log = folder.resolve("heirloom.log");
    }

    static Stream<Throwable> faults() {
        return Stream.of(new IllegalStateException("broken"), new StackOverflowError());
    }

    @ParameterizedTest
    @MethodSource("faults")
    void anInternalErrorIsLoggedWithItsTraceAndTheMessageNamesTheLog(Throwable fault) {
        assertThat(Failures.explain(fault))
                .contains("internal error", log.toString())
                .doesNotContain("pattern");
        assertThat(log).content().contains(fault.toString(), "at " + fault.getStackTrace()[0]);
    }

    @Test
    void aRefusalIsNoFault() {
        String explanation = Failures.explain(new RefusedException(Path.of("heir"), "not saved: it is locked"));

        assertThat(explanation).isEqualTo("not saved: it is locked");
        assertThat(Failures.causeOf(explanation)).isEqualTo("it is locked");
        assertThat(log).doesNotExist();
    }
}
