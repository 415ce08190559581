package heirloom.model.kind;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.engine.Desk;
import heirloom.model.engine.Operation;
import heirloom.model.kind.classes.ClassKind;
import heirloom.model.outline.Address;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixProblemTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sub new { bless {} }                                       | ref Pup->new      | Pup
            sub new { my $class = shift; my $s = {}; bless($s); $s }   | ref Pup->new      | Pup
            sub new { my ($self) = @_; return bless [1, 2] if 1 }      | ref Pup->new->new | Pup
            use v5.36; sub make ($class) { bless {} }                  | ref Pup->make     | Pup
            sub Top::x { 3 } my @ISA = ('Top');                        | eval { Pup->x }   | 3
            sub new { bless {}, shift } sub AUTOLOAD { $::n++ }        | do { Pup->new; 1 } && 0 + $::n | 0
            """)
    void perlShowsTheCure(String body, String question, String answer) throws Exception {
        Desk desk = with(body);
        assertThat(desk.ask("Pup", question)).isNotEqualTo(answer);

        desk.session().run(fix(desk).orElseThrow(), true);

        assertThat(desk.ask("Pup", question)).isEqualTo(answer);
        assertThat(desk.now().problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sub wrap { my $data = shift; bless $data }",
                "sub new { shift; bless {} }",
                "our $one = bless {};"
            })
    void whereTheClassIsNotAtHandNothingIsOffered(String body) throws Exception {
        assertThat(fix(with(body))).isEmpty();
    }

    private Desk with(String body) throws Exception {
        Desk desk = Desk.in(folder);
        desk.define("Dog", body);
        desk.define("Pup", "use parent 'Dog';");
        return desk.open("Dog.pm");
    }

    private static Optional<Operation> fix(Desk desk) {
        return desk.now()
                .kind(ClassKind.class)
                .fix(
                        Address.of(desk.classId("Dog")),
                        desk.now().problems().get(0).diagnostic());
    }
}
