package heirloom.model.classes;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.text.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookupTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void randomHierarchiesAgreeWithPerl(int seed) throws Exception {
        Random random = new Random(seed);
        Lib lib = new Lib(folder);
        StringBuilder probe = new StringBuilder();
        for (int i = 0; i < 40; i++) {
            String parents = i == 0
                    ? ""
                    : random.ints(random.nextInt(4), 0, i)
                            .distinct()
                            .mapToObj(n -> "C" + n)
                            .collect(Collectors.joining(" "));
            lib.define(
                    "C" + i,
                    (random.nextBoolean() ? "use mro 'c3'; " : "") + "our @ISA = qw(" + parents + "); sub m"
                            + random.nextInt(3) + " { __PACKAGE__ }");
            probe.append(
                    "print eval { require C%1$d; join ' ', @{mro::get_linear_isa('C%1$d')}, map { C%1$d->can($_) ? C%1$d->$_ : '-' } qw(m0 m1 m2) } // 'none', qq(\\n);"
                            .formatted(i));
        }
        Hierarchy hierarchy = lib.read();
        List<String> ours = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            PerlClass one = hierarchy.find("C" + i).orElseThrow();
            Stream<String> homes = Stream.of("m0", "m1", "m2")
                    .map(method ->
                            one.lookUp(method).result().map(Names::namespace).orElse("-"));
            boolean inconsistent = one.problems().stream()
                    .anyMatch(problem -> problem.message().contains("no C3 order"));
            ours.add(
                    inconsistent
                            ? "none"
                            : Stream.concat(one.linear().stream(), homes).collect(Collectors.joining(" ")));
        }
        assertThat(ours)
                .as("seed %d", seed)
                .isEqualTo(lib.perl(probe.toString()).lines().toList());
    }

    @Test
    void universalComesBeforeAutoload() throws Exception {
        PerlClass one = new Lib(folder)
                .define("A", "sub AUTOLOAD {} sub m {}")
                .define("R", "use Moo::Role; sub r {}")
                .define("K", "use parent 'A'; use Role::Tiny::With; with 'R'; sub m {}")
                .get("K");
        assertThat(Stream.of("m", "r", "can", "other")
                        .map(method -> one.lookUp(method).result().orElseThrow()))
                .containsExactly("K::m", "R::r", "UNIVERSAL::can", "A::AUTOLOAD");
        assertThat(one.lookUpSuper("m").result()).contains("A::m");
        assertThat(one.definitions("m")).extracting(Method::fullName).containsExactly("K::m", "A::m");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            sub new { bless {} }                                    | one argument
            my @ISA = ('Top');                                      | our @ISA
            our @ISA = 'Loop';                                      | cycle
            use mro 'c3'; our @ISA = qw(Top Left);                  | no C3 order
            use parent 'Nowhere';                                   | Nowhere was not found
            use parent qw(Left Right);                              | hides its override of m
            use parent 'Top'; sub f { shift->SUPER::f }             | SUPER::
            use parent 'Top'; sub AUTOLOAD {}                       | DESTROY
            use Top 1.9;                                            | only at 1.10
            use Top v1.101.0;                                       | only at 1.10
            """)
    void eachProblemHasItsLine(String body, String cause) throws Exception {
        assertThat(family().define("K", body).get("K").problems())
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.line()).isEqualTo(2);
                    assertThat(problem.message()).contains(cause).contains("; ");
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sub new { bless({a => 1, b => 2} => shift) }",
                "use mro 'c3'; use parent qw(Left Right);",
                "use parent qw(Right Left);",
                "use parent 'Top'; sub m { shift->SUPER::m }",
                "use parent 'Top'; sub f { $_[0]->SUPER::f if $_[0]->can('SUPER::f') }",
                "use parent 'Top'; sub AUTOLOAD { return if $AUTOLOAD =~ /DESTROY/ }",
                "sub AUTOLOAD {}",
                "use Top 1.1; use Top v1.100.0;"
            })
    void soundCodeRaisesNoAlarm(String body) throws Exception {
        assertThat(family().define("K", body).get("K").problems()).isEmpty();
    }

    private Lib family() throws IOException {
        return new Lib(folder)
                .define("Top", "our $VERSION = '1.10'; sub new { bless {}, shift } sub m {}")
                .define("Left", "use parent 'Top';")
                .define("Right", "use parent 'Top'; sub m {}")
                .define("Loop", "our @ISA = 'K';");
    }
}
