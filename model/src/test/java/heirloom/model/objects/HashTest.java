package heirloom.model.objects;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HashTest {
    @ParameterizedTest
    @CsvSource({
        "'', 93815d3e909a63026e570226d51027f2, 02dc11b14c5ec0d08d3778cd8c718c03",
        "abc, ac14159e33469503d095d106a43515c2, 6e9d778aec16cf3628e67ed053b31770",
        "The quick brown fox jumps over the lazy dog, 4c9682c0cf7e896282280e4f45b27176, 6c12c2af6a50d470a91d00739b3d979c"
    })
    void fnv128(String input, String wide, String narrow) {
        assertThat(Hash.FNV_128.of(input)).isEqualTo(wide);
        assertThat(Hash.FNV_128_NARROW.of(input)).isEqualTo(narrow);
    }

    @Test
    void sha256IsUnpaddedBase64() {
        assertThat(Hash.SHA_256.of("abc")).isEqualTo("ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0");
    }

    @Test
    void aFingerprintIgnoresCommentLinesAndSpacing() {
        assertThat(Fingerprint.of(Bytes.ofUtf8("  # note\na b\n\n\tc\n"))).isEqualTo("ba7816bf");
        assertThat(Fingerprint.of(Bytes.ofUtf8("abc # note"))).isNotEqualTo("ba7816bf");
    }
}
