package heirloom.model;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MutationTest {
    private static final List<String> PIECES = List.of(
            "'",
            "\"",
            "{",
            "}",
            "(",
            ")",
            "[",
            ";",
            "\n",
            "\r",
            "\\",
            "<<",
            "<<'__'",
            "\n=pod\n",
            "\0",
            "\u00ff",
            " qw",
            " q",
            "/",
            "#",
            ",",
            "::",
            " sub ",
            " package ",
            " use ",
            "@ISA",
            " class ",
            "__END__");

    static Stream<Path> samples() throws Exception {
        return Files.walk(Path.of(Fuzz.class.getResource("/objects").toURI()).getParent())
                .filter(Files::isRegularFile)
                .filter(file -> file.toString().endsWith(".pm")
                        || file.getParent().endsWith("objects")
                                && !file.toString().endsWith(".class"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("samples")
    @Tag("thorough")
    void mutantsNeverCrashAndWhatIsAcceptedRoundTrips(Path sample) throws Exception {
        mutate(sample, 300);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theFirstFewMutantsNeverCrash(Path sample) throws Exception {
        mutate(sample, 20);
    }

    private static void mutate(Path sample, int rounds) throws Exception {
        long seed = sample.getFileName().toString().hashCode();
        Random random = new Random(seed);
        String original = Bytes.of(Files.readAllBytes(sample)).latin1();
        for (int round = 0; round < rounds; round++) {
            StringBuilder mutant = new StringBuilder(original);
            for (int i = 0; i < round % 5 && mutant.length() > 0; i++) {
                int at = random.nextInt(mutant.length());
                mutant.replace(
                        at,
                        at + random.nextInt(random.nextInt(10) == 0 ? 200 : 3),
                        random.nextBoolean() ? "" : PIECES.get(random.nextInt(PIECES.size())));
            }
            assertThatCode(() -> Fuzz.fuzzerTestOneInput(
                            Bytes.ofLatin1(mutant.toString()).toArray()))
                    .as("seed %d, round %d", seed, round)
                    .doesNotThrowAnyException();
        }
    }
}
