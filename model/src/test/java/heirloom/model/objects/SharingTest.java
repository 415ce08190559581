package heirloom.model.objects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.RefusedException;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What relatives share in memory reads the same as a copy would. */
class SharingTest {
    private static final String VALUE = "a value that two files hold\n".repeat(4);

    @Test
    void aTextIsPutTogetherAgainByteForByte() {
        String text = "head\n" + VALUE + "middle\u00ff" + VALUE + "tail";
        SharedSource.Builder builder = new SharedSource.Builder(text, true);
        Bytes first = builder.share(5, 5 + VALUE.length());
        Bytes second = builder.share(text.lastIndexOf(VALUE), text.lastIndexOf("tail"));
        SharedSource source = builder.build();
        source.forgetWhole();
        assertEquals(text, source.text());
        assertEquals(VALUE, first.latin1());
        assertSame(first, second);
    }

    @Test
    void siblingsShareAStatementWhereverItStands(@TempDir Path folder) throws Exception {
        String text = Fixtures.in(folder).read("heir");
        ObjectFile one = parse(text);
        ObjectFile other = parse(text.replaceFirst("(?m)^meta::data\\(", "meta::data('added', 'x');\n$0"));
        for (Statement statement : one.statements()) {
            Statement same = Objects.requireNonNull(other.statement(statement.name()));
            assertSame(statement.shape(), same.shape());
            assertEquals(statement.literal().of(one.source()), same.literal().of(other.source()));
            assertEquals(statement.body().of(one.source()), same.body().of(other.source()));
        }
    }

    @Test
    void aSharedFileReadsAsAnUnsharedOneDoes(@TempDir Path folder) throws Exception {
        String text = Fixtures.in(folder).read("heir");
        String twice = "meta::data('a', 'it\\'s');meta::data('b', '1');\n";
        String odd = twice + twice.replace("'1'", "\"\\x32\"") + "meta::data('c', <<'E');\r\none\r\nE\r\n";
        for (String source : List.of(
                text,
                text.replace("\n", "\r\n"),
                text.replaceFirst("(?m)^(?=meta::data\\()", Matcher.quoteReplacement(odd)))) {
            ObjectFile shared = parse(source);
            ObjectFile plain = ObjectFile.parse(shared.path(), Bytes.ofLatin1(source), false);
            assertEquals(plain.statements(), shared.statements());
            assertEquals(plain.stored(), shared.stored());
            assertEquals(plain.freeData(), shared.freeData());
        }
    }

    @Test
    void aParentGivesEveryChildTheSameManifest(@TempDir Path folder) throws Exception {
        PerlObject parent = Fixtures.in(folder).open("elder");
        assertSame(Offer.of(parent).manifest(), Offer.of(parent).manifest());
    }

    @Test
    void aTableAnswersAsATreeDoes() {
        for (int seed = 0; seed < 50; seed++) {
            SortedMap<String, Bytes> tree = some(new Random(seed), "value");
            SortedMap<String, Bytes> table = AttributeTable.copyOf(tree);
            assertEquals(answers(tree), answers(table), "seed " + seed);
            assertEquals(tree.keySet(), table.keySet(), "seed " + seed);
            assertEquals(tree.hashCode(), table.hashCode(), "seed " + seed);
        }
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

    private static ObjectFile parse(String text) throws RefusedException {
        return ObjectFile.parse(Path.of("object"), Bytes.ofLatin1(text));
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
