package heirloom.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class TranscriptTest {
    @Test
    void aReplayPrintsTheSameInTheSameOrderAndGivesTheStatus() {
        ByteArrayOutputStream first = new ByteArrayOutputStream();
        Transcript transcript = new Transcript();
        Terminal recording = transcript.recording(both(first));
        recording.line("r\u00e9sult");
        recording.say("warning");
        recording.out().write('!');

        ByteArrayOutputStream second = new ByteArrayOutputStream();
        assertThat(Transcript.replay(ByteBuffer.wrap(transcript.end(1)), both(second)))
                .isEqualTo(1);
        assertThat(second.toString(UTF_8))
                .isEqualTo(first.toString(UTF_8))
                .isEqualToNormalizingNewlines("r\u00e9sult\nheirloom: warning\n!");
    }

    private static Terminal both(ByteArrayOutputStream bytes) {
        return new Terminal(
                InputStream.nullInputStream(),
                new PrintStream(bytes, true, UTF_8),
                new PrintStream(bytes, true, UTF_8),
                false);
    }
}
