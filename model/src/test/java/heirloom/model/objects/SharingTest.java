package heirloom.model.objects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import heirloom.model.Bytes;
import heirloom.model.text.Names;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** What relatives share in memory reads the same as a copy would. */
class SharingTest {
    private static final String VALUE = "a value that two files hold\n".repeat(4);

    @Test
    void aTextIsPutTogetherAgainByteForByte() {
        String text = "head\n" + VALUE + "middle\u00ff" + VALUE + "tail";
        SharedSource.Builder builder = new SharedSource.Builder(text, true);
        Bytes first = builder.share(Bytes.ofLatin1(text).slice(5, 5 + VALUE.length()), 5);
        Bytes elsewhere = builder.share(Bytes.ofLatin1(VALUE + "not in the text"), text.lastIndexOf(VALUE));
        Bytes second = builder.share(Bytes.ofLatin1(VALUE), text.lastIndexOf(VALUE));
        SharedSource source = builder.build();
        source.forgetWhole();
        assertEquals(text, source.text());
        assertEquals(VALUE + "not in the text", elsewhere.latin1());
        assertSame(first.latin1(), second.latin1());
    }

    @Test
    void anOverlayAnswersAsAMergedMapDoes() {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            SortedMap<String, Bytes> supplied = some(random, "supplied");
            SortedMap<String, Bytes> stored = some(random, "stored");
            SortedMap<String, Bytes> merged = new TreeMap<>(supplied);
            merged.putAll(stored);
            SortedMap<String, Bytes> overlay = new AttributeOverlay(supplied, stored);
            assertEquals(answers(merged), answers(overlay), "seed " + seed);
        }
    }

    private static List<Object> answers(SortedMap<String, Bytes> map) {
        return List.of(
                List.copyOf(map.entrySet()),
                map.size(),
                map.subMap("3", "7"),
                map.headMap("5"),
                map.tailMap("5"),
                map.containsKey("4"),
                map.isEmpty() ? "" : map.firstKey() + map.lastKey());
    }

    private static SortedMap<String, Bytes> some(Random random, String value) {
        SortedMap<String, Bytes> map = new TreeMap<>(Names.ORDER);
        random.ints(random.nextInt(7), 0, 10).forEach(key -> map.put(Integer.toString(key), Bytes.ofUtf8(value)));
        return map;
    }
}
