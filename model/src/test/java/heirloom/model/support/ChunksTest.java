package heirloom.model.support;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No byte is lost or overlooked at the edge of a chunk. */
class ChunksTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 65_535, 65_536, 65_537, 131_072, 200_000})
    void chunksAnswerAsTheWholeDoes(int size, @TempDir Path folder) throws Exception {
        byte[] raw = new byte[size];
        new Random(size).nextBytes(raw);
        Bytes bytes = Bytes.of(raw);
        Bytes shorter = bytes.slice(0, size - 1);
        Path file = Files.write(folder.resolve("file"), raw);

        assertThat(Chunks.read(new ByteArrayInputStream(raw), size + 1).toArray())
                .isEqualTo(raw);
        assertThat(Chunks.read(new ByteArrayInputStream(raw), size - 1)).isEqualTo(shorter);
        assertThat(Chunks.sha256(shorter, bytes.slice(size - 1, size)))
                .isEqualTo(MessageDigest.getInstance("SHA-256").digest(raw));
        assertThat(Chunks.areIn(file, bytes)).isTrue();
        assertThat(Chunks.areIn(file, shorter)).isFalse();
        assertThat(Chunks.areIn(file, Bytes.of(Arrays.copyOf(raw, size + 1)))).isFalse();
        for (int at : new int[] {0, size / 2, size - 1}) {
            byte[] other = raw.clone();
            other[at]++;
            assertThat(Bytes.of(other)).isNotEqualTo(bytes);
            assertThat(Chunks.areIn(file, Bytes.of(other))).isFalse();
        }
    }
}
