package heirloom.model.kind;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.classes.Lib;
import heirloom.model.engine.Desk;
import heirloom.model.kind.classes.OverrideMethod;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverrideMethodTest {
    /** In the table, a tilde ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sub go { my ($self, $x, %o) = @_; $x // 0 } | use parent 'Base';~sub a {~\tmy ($self) = @_;~} | sub go {~\tmy ($self, $x, %o) = @_;~\treturn $self->SUPER::go($x, %o);~}
            sub go { my ($self, $x) = @_; scalar @_ }   | use parent 'Base';~sub a~{~  my $self = shift;~} | sub go~{~  my $self = shift;~  return $self->SUPER::go(@_);~}
            sub go { my $class = shift; my $x = shift; $x // 0 } | use parent 'Base'; use mro 'c3';~sub a {~  my ( $self ) = @_;~} | my ( $class, $x ) = @_;~  return $class->next::method($x);
            sub go { my ($self, $x) = @_; $x // 0 }     | use v5.36; use parent 'Base';                    | sub go ($self, $x = undef, @) {
            use v5.36; sub go ($self, $x = 4) { $x }    | use v5.36; use parent 'Base';~sub a($self) { 1 } | sub go($self, @arguments) {
            sub go { $_[1] // 0 } sub a { 1 }           | use Moose; extends 'Base';~around a => sub {~  my ($orig, $self) = @_;~};~no Moose; __PACKAGE__->meta->make_immutable; | around go => sub {~  my ($orig, $self, @arguments) = @_;~  return $self->$orig(@arguments);~};~no Moose
            use Moo; sub go { $_[1] // 0 }              | use Moo;~extends 'Base';                         | extends 'Base';~~sub go {
            use Object::Pad; class Base; method go ($x = 2, @) { $x } | use Object::Pad;~class Kid :isa(Base);~field $f; | method go (@arguments) {~    return $self->SUPER::go(@arguments);
            """)
    void theStubIsInTheClasssStyleAndChangesNothing(String base, String kid, String stub, @TempDir Path folder)
            throws Exception {
        for (String module : List.of("Moose", "Moo", "Object::Pad")) {
            Assumptions.assumeTrue(!kid.contains("use " + module + ";") || Lib.has(module));
        }
        Desk desk = Desk.in(folder);
        desk.files().write("Base.pm", (base.contains("class Base") ? "" : "package Base;\n") + base + "\n1;\n");
        desk.files()
                .write(
                        "Kid.pm",
                        (kid.contains("class Kid") ? "" : "package Kid;\n") + kid.replace('~', '\n') + "\n1;\n");
        String calls = "join ',', map { (Kid->can('new') ? Kid->new : 'Kid')->go(@$_) } [], [5]";
        String before = desk.ask("Kid", calls);

        desk.open().session().run(new OverrideMethod(desk.classId("Kid"), "Kid", "go"), true);

        assertThat(desk.files().read("Kid.pm")).contains(stub.replace('~', '\n'));
        assertThat(desk.ask("Kid", "defined &Kid::go, " + calls)).isEqualTo("1" + before);
    }
}
