package heirloom.model.objects;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.RefusedException;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties of reading and writing, over seeded random input. A failure names its seed. */
class RandomEditsTest {
    private static final int QUICK_SEEDS = 4;
    private static final List<String> PIECES = List.of(
            "\n",
            "\n",
            "__",
            "\n__\n",
            "'",
            "\\",
            "\\'",
            "\"",
            "$x",
            "@y",
            " ",
            "\t",
            "\0",
            "\u0085",
            "\u000b",
            "\rx",
            "\u00c3\u00a9",
            "\u00ff",
            "word",
            "\n__DATA__\n",
            "\n__END__",
            "\n=pod\n",
            "#",
            ");",
            "\ninternal::main();\n",
            "\nmeta::data('x', 'y');\n");
    private static final List<String> NAME_PIECES =
            List.of("a", "B", "::", "/", ".", "-", "\u00e9", "\udcff", "$", "\"");

    static IntStream seeds() {
        return IntStream.range(0, QUICK_SEEDS);
    }

    static IntStream moreSeeds() {
        return IntStream.range(QUICK_SEEDS, 24);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("moreSeeds")
    @Tag("thorough")
    void everyPropertyHoldsForMoreSeeds(int seed, @TempDir Path edited, @TempDir Path read, @TempDir Path mangled)
            throws Exception {
        editsGiveTheFileThatTheObjectItselfWouldWrite(seed, edited);
        readsWhatPerlWrote(seed, read);
        aMangledFileIsRefusedOrKeptByteForByte(seed, mangled);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void editsGiveTheFileThatTheObjectItselfWouldWrite(int seed, @TempDir Path folder) throws Exception {
        Random random = new Random(seed);
        Fixtures files = Fixtures.in(folder);
        String name = seed % 2 == 0 ? "heir" : "ward";
        PerlObject original = files.open(name);
        PerlObject object = original;
        Map<String, Bytes> expected = new TreeMap<>(original.attributes());
        for (int step = 0; step < 40; step++) {
            object = randomChange(random, expected).applyTo(object).object();
            assertThat(new TreeMap<>(object.attributes())).isEqualTo(expected);
        }

        Fixtures.STORE.save(original, object);

        assertThat(files.perl(name, "state")).isEqualTo(object.state()).isEqualTo(files.header(name, "state"));
        assertThat(files.perl(name, "serialize")).isEqualTo(files.read(name));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void readsWhatPerlWrote(int seed, @TempDir Path folder) throws Exception {
        Fixtures files = Fixtures.in(folder);
        String value = text(new Random(seed), PIECES, 60);

        files.perlWithInput(value, "elder", "put", "data::random");

        assertThat(files.open("elder").attributes().get("data::random").latin1())
                .isEqualTo(value);
        assertThat(files.open("elder").problems()).isEmpty();
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aMangledFileIsRefusedOrKeptByteForByte(int seed, @TempDir Path folder) throws Exception {
        Random random = new Random(seed);
        Fixtures files = Fixtures.in(folder);
        String source = files.read("heir");
        int accepted = 0;
        for (int round = 0; round < 100; round++) {
            int at = random.nextInt(source.length());
            int end = Math.min(source.length(), at + random.nextInt(20));
            Bytes mangled = Bytes.ofLatin1(source.substring(0, at) + text(random, PIECES, 3) + source.substring(end));
            try {
                PerlObject object = ObjectInternals.assemble(ObjectFile.parse(files.path("heir"), mangled), List.of());
                assertThat(object.bytes()).isEqualTo(mangled);
                assertThat(object.members()).isNotEmpty();
                assertThat(object.problems()).allMatch(problem -> problem.line() >= 0);
                accepted++;
            } catch (RefusedException e) {
                assertThat(e.problem().line()).isPositive();
            }
        }
        assertThat(accepted).isPositive();
    }

    /** Returns a change to the random attributes, and makes it in the map too. */
    private static Change randomChange(Random random, Map<String, Bytes> expected) {
        List<String> mine = expected.keySet().stream()
                .filter(name -> Names.local(name).startsWith("r-"))
                .toList();
        String fresh = (random.nextBoolean() ? "data::r-" : "js::r-") + text(random, NAME_PIECES, 5) + random.nextInt();
        Bytes value = Bytes.ofLatin1(text(random, PIECES, 12));
        String old = mine.isEmpty() ? fresh : mine.get(random.nextInt(mine.size()));
        switch (mine.isEmpty() ? 0 : random.nextInt(6)) {
            case 1:
                expected.put(old, value);
                return Change.set(old, value);
            case 2:
                expected.remove(old);
                return Change.remove(old);
            case 3:
                expected.put(fresh, expected.remove(old));
                return Change.rename(old, fresh);
            case 4:
                expected.put(fresh, expected.get(old));
                return Change.copy(old, fresh);
            case 5:
                return Change.set(PerlObject.FREE_DATA, value);
            default:
                expected.put(fresh, value);
                return Change.create(fresh, value);
        }
    }

    private static String text(Random random, List<String> pieces, int most) {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(most + 1); count > 0; count--) {
            text.append(pieces.get(random.nextInt(pieces.size())));
        }
        return text.toString();
    }
}
