package heirloom.model.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import heirloom.model.RefusedException;
import heirloom.model.kind.Kinds;
import heirloom.model.kind.classes.CreateClass;
import heirloom.model.modules.ModuleFile;
import heirloom.model.runtime.Bench;
import heirloom.model.runtime.Perl;
import heirloom.model.scaffold.NewClass;
import heirloom.model.scaffold.Shape;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NewClassTest {
    @TempDir
    Path folder;

    @TempDir
    Path config;

    static Stream<Arguments> shapes() {
        return Stream.of(Shape.values())
                .flatMap(shape -> Stream.of(false, true).map(counted -> Arguments.of(shape, counted)));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void eachShapeRunsIsInheritedAndPassesTheEmptySubclassTest(Shape shape, boolean counted) throws Exception {
        assumeTrue(shape != Shape.ALIAS || Lib.has("Alias"), "Alias is not installed (Debian: libalias-perl)");
        write(new NewClass("Zoo::Base", List.of("name", "y", "length"), List.of(), Optional.of(shape), counted));
        write(new NewClass("Middle", List.of("age"), List.of("Zoo::Base"), Optional.empty(), counted));
        write(new NewClass("Leaf", List.of(), List.of("Middle"), Optional.empty(), false));
        Lib lib = new Lib(folder);

        assertThat(lib.perl("""
                use Leaf; my ($one, $other) = map { Leaf->new(name => "n$_", age => $_) } 1, 2;
                $one->y([7]); $one->y([8]); $other->age(9);
                print join ' ', ref $one, $one->name, $one->age, $one->y->[0], $other->name, $other->age, $other->y // 'none', Leaf->VERSION, !!Leaf->can('age');
                """)).isEqualTo("Leaf n1 1 8 n2 9 none 0.01 1");
        if (counted) {
            assertThat(
                            lib.perl(
                                    "use Leaf; my @kept = (Leaf->new, Zoo::Base->new); Middle->new; print Zoo::Base->instance_count, Middle->instance_count"))
                    .isEqualTo("21");
        }
        assertThat(lib.get("Leaf").ownMethods()).isEmpty();
        assertThat(lib.read().classes())
                .allSatisfy(one -> assertThat(one.problems()).isEmpty());
        assertThat(
                        lib.perl(
                                "use Pod::Checker; use Middle; print podchecker($INC{$_}, \\*STDOUT) for qw(Middle.pm Zoo/Base.pm)"))
                .doesNotContain("***")
                .endsWith("0");
        try (Bench bench = bench()) {
            assertThat(bench.derive(lib.get("Zoo::Base"), "new", "").made()).contains(Bench.EMPTY_SUBCLASS);
        }
    }

    @Test
    void aMissingAliasModuleIsMentioned() throws Exception {
        ModuleFile written =
                new NewClass("K", List.of("x"), List.of(), Optional.of(Shape.ALIAS), false).write(folder, Library.NONE);
        assertThat(NewClass.caveat(written, Library.NONE).orElseThrow()).contains("libalias-perl");
    }

    @Test
    void oneArgumentBlessFailsTheTest() throws Exception {
        try (Bench bench = bench()) {
            assertThat(bench.derive(
                                    new Lib(folder)
                                            .define("Rigid", "sub new { bless {} }")
                                            .get("Rigid"),
                                    "new",
                                    "")
                            .made())
                    .contains("Rigid");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ../Up | x   | sub new { bless {}, shift }                  | cannot name a class
            K     | a;b | sub new { bless {}, shift }                  | cannot name a field
            K     | isa | sub new { bless {}, shift }                  | needs that name
            K     | x   | sub new { bless {}, shift } sub x {}         | inherited method
            K     | x   | sub new { bless {} }                         | one argument
            K     | x   | sub new { my $s = []; bless $s, shift }      | which slots are free
            K     | x   | sub new { my $s; bless \\$s, shift }          | scalars
            K     | x   | sub new { bless sub {}, shift }              | closures
            """)
    void whatCannotWorkIsRefusedWithTheReason(String name, String field, String parent, String reason)
            throws Exception {
        new Lib(folder).define("P", parent);
        assertThatThrownBy(() -> write(new NewClass(name, List.of(field), List.of("P"), Optional.empty(), false)))
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "package K;\r\nuse parent 'P';\r\n1;\r\n",
                "package K { use parent 'P'; sub own { 1 } # last\n}\npackage Other; sub o {} 1;"
            })
    void anOverrideCallsSuper(String source) throws Exception {
        Lib lib = new Lib(folder).define("P", "sub greet { \"hello $_[1]\" }").with("K", source);
        String edited = Overriding.add(lib.get("K"), "greet").source();
        assertThat(edited.contains("}\r\n1;")).isEqualTo(source.contains("\r"));
        assertThat(lib.with("K", edited).perl("use K; print defined &K::greet, K->greet('you')"))
                .isEqualTo("1hello you");
    }

    private void write(NewClass wanted) throws RefusedException {
        Kinds.session(new Workspace(List.of(), config, config), List.of()).run(new CreateClass(wanted, folder), true);
    }

    private Bench bench() throws RefusedException {
        Perl perl = new Workspace(Workspace.systemPath(), config, config).perl();
        perl.trust().set(folder, true);
        return new Bench(perl, List::of, text -> {});
    }
}
