package heirloom.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextFormTest {
    @Test
    void anUntouchedTextGivesBackItsBytes() {
        List<String> pieces = List.of("a", "\n", "\r\n", "\r", "\u00c3\u00a9", "\u00e9", "\u00e2\u0090\u008d", "\t");
        Random random = new Random(2);
        int texts = 0;
        for (int round = 0; round < 5000; round++) {
            StringBuilder raw = new StringBuilder();
            random.ints(random.nextInt(6), 0, pieces.size()).forEach(i -> raw.append(pieces.get(i)));
            Bytes value = Bytes.ofLatin1(raw.toString());
            for (TextForm form : TextForm.of(value).stream().toList()) {
                assertThat(form.text()).doesNotContain("\r");
                assertThat(form.encode(form.text())).contains(value);
                texts++;
            }
            assertThat(Names.encode(Names.decode(raw.toString()))).isEqualTo(raw.toString());
        }
        assertThat(texts).isGreaterThan(4000);
    }

    @Test
    void editsKeepTheForm() {
        TextForm windows = TextForm.of(Bytes.ofLatin1("caf\u00e9\r\n")).orElseThrow();

        assertThat(windows.encode("caf\u00e9\nmore\n")).contains(Bytes.ofLatin1("caf\u00e9\r\nmore\r\n"));
        assertThat(windows.encode("\u20ac")).isEmpty();
        assertThat(TextForm.of(Bytes.ofLatin1("a\0b"))).isEmpty();
    }

    @Test
    void namesSortByTheirBytes() {
        assertThat(Names.ORDER.compare("\uffee", "\ud83d\ude00")).isNegative();
        assertThat(Names.ORDER.compare("Z", "a")).isNegative();
    }
}
