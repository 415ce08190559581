package heirloom.model.kind.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Desk;
import heirloom.model.engine.Refactorings;
import heirloom.model.outline.Address;
import heirloom.model.outline.Usage;
import heirloom.model.proposal.Proposal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Perl runs each program before and after its rename. */
class RenameTest {
    private static final String NEW = "sub new { bless {}, shift }\n";

    private Desk desk;

    @BeforeEach
    void defineAFamily(@TempDir Path folder) throws Exception {
        desk = Desk.in(folder);
        desk.define(
                "Animal",
                NEW + "sub sound { 'hm' }\nsub speak { my $self = shift; $self->sound }\n\n=head2 sound\n\n=cut\n");
        desk.define("Dog", "use Animal; our @ISA = ('Animal');\nsub sound { 'woof ' . shift->SUPER::sound() }");
    }

    @Test
    void aMethodIsRenamedThroughoutItsFamilyAndUndoneInOneStep() throws Exception {
        desk.files()
                .write(
                        "try.t",
                        "use lib '.'; use Dog; my ($any) = (Dog->new);\nprint $any->sound, qq{ @{[ $any->sound ]} }, Animal::sound();");
        Map<String, String> before = desk.disk();

        rename("Dog::sound", "noise");

        assertThat(desk.files().perl("try.t")).isEqualTo("woof hm woof hm hm");
        assertThat(desk.ask("Dog", "Dog->new->speak, Dog->can('sound') ? 'left' : ''"))
                .isEqualTo("woof hm");
        assertThat(desk.files().read("Animal.pm")).contains("=head2 noise");
        desk.session().undo(desk.path("Dog.pm"));
        for (String file : List.of("Animal.pm", "Dog.pm", "try.t")) {
            assertThat(desk.value(file, "source")).isEqualTo(before.get(file));
        }
    }

    @Test
    void usesAreCertainOnlyWhereTheReceiverIsKnown() throws Exception {
        desk.define("Bell", NEW + "sub sound { 'ding' } sub ring { $_[0]->sound }");
        desk.files().write("try.pl", """
                my $dog = Dog->new; $dog->sound;
                my $bell = Bell->new; $bell->sound;
                my $pet = Dog->new; $pet = $bell; $pet->sound;
                for my $dog (@ARGV) { $dog->sound }
                $dog->sound; Dog->sound; $h{sound}; $sound; # sound
                my @names = qw(size sound);
                package Dog; sub bark { each_one(sub { my $self = shift; $self->sound }) }
                sub growl { my ($self, $other) = @_; $other->sound }
                sub yap { __PACKAGE__->sound }
                """);
        desk.open();

        assertThat(refactorings().usages(desk.now(), address("Animal::sound")))
                .filteredOn(usage -> usage.file().endsWith("try.pl"))
                .extracting(usage -> usage.line() + (usage.certain() ? "!" : "?"))
                .containsExactly("1!", "3?", "4?", "5!", "5!", "6?", "7?", "8?", "9!");
        assertThat(refactorings().presumed(desk.now(), address("Animal::sound")))
                .isEmpty();
    }

    @Test
    void siblingsAreJoinedByTheParentThatCallsThem() throws Exception {
        desk.define("Shape", NEW + "sub show { shift->area }");
        desk.define("Square", "use Shape; our @ISA = ('Shape'); sub area { 4 }");
        desk.define("Circle", "use Shape; our @ISA = ('Shape'); sub area { 3 }");
        desk.define("Town", NEW + "sub area { 9 } sub show { shift->area }");

        rename("Square::area", "size");

        assertThat(desk.ask("Circle", "Circle->new->show, Circle->size")).isEqualTo("33");
        assertThat(desk.ask("Town", "Town->new->show, Town->area")).isEqualTo("99");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "sub x { my $m = 'sound'; shift->$m }|through this string",
                "sub x { shift->can('sound') }|`can`",
                "sub x { my $m = \"sou$_[1]\"; shift->$m }|a computed name",
                "sub x { my %h = (sound => 1); $_[0]->$_ for keys %h }|this key",
                "sub x { eval 'Cat->sound' }|run as code",
                "sub x { shift->can('sou' . $_[0]) }|a computed name",
                "*purr = \\*Animal::sound;|its glob",
                "our @EXPORT_OK = qw(sound); sub sound { 1 }|it is exported",
                "sub AUTOLOAD { 1 }|AUTOLOAD",
                "has pet => (handles => qr/^so/); sub x { $_[1]->sound }|may delegate",
                "sub noise { 1 }|Cat already has `noise`",
                "sub x { shift->can('noise') }|already means something",
                "push @ISA, 'Elsewhere';|Elsewhere was not found",
                "use constant sound => 1;|makes it",
                "sub sound { (caller 0)[3] }|its own name",
                "sub x { $_[1]->sound } package Bell; sub sound { 1 }|Bell has `sound` too"
            })
    void whatCannotBeFollowedIsRefusedWithItsLine(String code, String reason) throws Exception {
        desk.define("Cat", "use Animal; our @ISA = ('Animal'); " + code);
        Map<String, String> before = desk.disk();

        assertThatThrownBy(() -> rename("Animal::sound", "noise"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(reason)
                .hasMessageContaining("Cat.pm:");
        assertThat(desk.disk()).isEqualTo(before);
    }

    @Test
    void anOverrideOfSomethingOutsideIsRefused() throws Exception {
        Files.writeString(desk.path("../library/Far.pm"), "package Far; sub go { 1 } sub run { shift->hook } 1;");
        desk.define("Near", "use parent 'Far'; sub go { 2 } sub hook { 3 }");

        assertThatThrownBy(() -> rename("Near::go", "went")).hasMessageContaining("Far::go is outside");
        assertThatThrownBy(() -> rename("Near::hook", "peg"))
                .hasMessageContaining("Far.pm:1: its family has it outside");
    }

    @Test
    void aCallOnSomeoneElsesObjectIsNotTakenForAPlainFunction() throws Exception {
        desk.define("Codec", "sub decode { lc $_[0] } sub read { my ($encoding) = @_; $encoding->decode('x') }");

        assertThatThrownBy(() -> rename("Codec::decode", "unpick")).hasMessageContaining("a plain function");
    }

    @Test
    void aNamesakeInALoadedModuleIsInSight() throws Exception {
        Files.writeString(desk.path("../library/Horn.pm"), "package Horn; " + NEW + "sub sound { 1 } 1;");
        desk.define("Car", "use Horn; sub honk { shift->{horn}->sound }");

        assertThatThrownBy(() -> rename("Animal::sound", "noise")).hasMessageContaining("Horn knows of a `sound`");
        desk.define("Car", "use Horn; sub honk { my $horn = Horn->new; $horn->sound + Horn->sound }");
        desk.session().reload(desk.path("Car.pm"));
        rename("Animal::sound", "noise");
        assertThat(desk.files().read("Car.pm")).doesNotContain("noise");
    }

    @Test
    void anAutoloadThatForwardsPassesTheNewNameOn() throws Exception {
        desk.define("Proxy", "use Dog; sub AUTOLOAD { (my $m = our $AUTOLOAD) =~ s/.*:://; Dog->$m(@_) }");
        desk.files().write("try.pl", "use lib '.'; use Proxy; print Proxy->sound");

        rename("Animal::sound", "noise");

        assertThat(desk.files().perl("try.pl")).isEqualTo("woof hm");
    }

    @Test
    void aLoadedModuleThatMayCallItIsNamed() throws Exception {
        Files.writeString(
                desk.path("../library/Mike.pm"), "package Mike; sub record { my ($pet) = @_; $pet->sound } 1;");
        desk.define("Studio", "sub take { require Mike; Mike::record(Dog->new) }");

        assertThatThrownBy(() -> rename("Animal::sound", "noise")).hasMessageContaining("Mike.pm:1: a module outside");
    }

    @Test
    void aTemplateThatCallsItIsNamed() throws Exception {
        Files.createDirectory(desk.path("views"));
        desk.files().write("views/page.ep", "\n<%= $pet->sound %>");

        assertThatThrownBy(() -> rename("Animal::sound", "noise")).hasMessageContaining("page.ep:2");
    }

    @Test
    void forcingListsTheDoubtsAndTickingSettlesThem() throws Exception {
        desk.define("Cat", "use Animal; our @ISA = ('Animal'); sub x { my $m = 'sound'; shift->$m }");
        desk.open();
        Address sound = address("Animal::sound");

        assertThat(desk.session()
                        .propose(refactorings().rename(sound, "noise", Optional.empty(), true))
                        .notes())
                .singleElement()
                .asString()
                .contains("Cat.pm:2");
        Set<Usage> all = Set.copyOf(refactorings().usages(desk.now(), sound));
        desk.session().run(refactorings().rename(sound, "noise", Optional.of(all), false), true);
        assertThat(desk.ask("Cat", "Cat->x, Cat->noise")).isEqualTo("hmhm");
    }

    @Test
    void aClassMovesWithItsFileAndUndoMovesItBack() throws Exception {
        desk.files()
                .write(
                        "try.pl",
                        "use lib '.'; require 'Animal.pm'; use Dog; $Animal::n = 1;\nprint Dog->isa('Animal'), Animal::sound(), ref Animal->new; # Wild/Animal.pm");
        Files.setPosixFilePermissions(desk.path("Animal.pm"), PosixFilePermissions.fromString("rw-r-----"));
        Map<String, String> before = desk.disk();

        rename("Animal", "Zoo::Beast");

        assertThat(desk.files().perl("try.pl")).isEqualTo("1hmZoo::Beast");
        assertThat(desk.path("Animal.pm")).doesNotExist();
        assertThat(desk.files().read("try.pl")).endsWith("Wild/Animal.pm");
        assertThat(Files.getPosixFilePermissions(desk.path("Zoo/Beast.pm"))).hasSize(3);
        assertThat(desk.file("Zoo/Beast.pm").label()).isEqualTo("Zoo/Beast.pm");
        assertThat(desk.now().file(desk.path("Animal.pm"))).isEmpty();
        for (String from : List.of("Zoo/Beast.pm", "Dog.pm")) {
            desk.session().undo(desk.path(from));
            assertThat(desk.disk()).isEqualTo(before);
            assertThat(desk.now().files()).noneMatch(OpenFile::isChanged);
            desk.session().redo(desk.path("Animal.pm"));
            assertThat(desk.files().perl("try.pl")).isEqualTo("1hmZoo::Beast");
            assertThat(desk.now().files()).noneMatch(OpenFile::isChanged);
        }
    }

    @Test
    void aClassWhoseNameMayBeComputedOrIsTakenIsRefused() throws Exception {
        desk.define("Maker", "sub make { \"Pet::$_[1]\"->new } package Pet::Cat; sub new { 1 }");

        assertThatThrownBy(() -> rename("Pet::Cat", "Pet::Lion"))
                .hasMessageContaining("a computed name may be Pet::Cat");
        assertThatThrownBy(() -> rename("Dog", "Maker")).hasMessageContaining("already");
        assertThatThrownBy(() -> rename("Dog", "../Out")).hasMessageContaining("cannot be the name");
    }

    @Test
    void aSaveThatIsRefusedLeavesEveryFileAsItWas() throws Exception {
        desk.open();
        Proposal proposal =
                desk.session().propose(refactorings().rename(address("Animal"), "Beast", Optional.empty(), false));
        desk.files().write("Beast.pm", "in the way");
        Map<String, String> before = desk.disk();

        assertThatThrownBy(() -> desk.session().apply(proposal, true)).hasMessageContaining("already exists");
        assertThat(desk.disk()).isEqualTo(before);
        assertThat(desk.value("Animal.pm", "source")).isEqualTo(before.get("Animal.pm"));
    }

    private void rename(String old, String name) throws RefusedException {
        desk.open();
        desk.session().run(refactorings().rename(address(old), name, Optional.empty(), false), true);
    }

    private Address address(String name) throws RefusedException {
        return refactorings().resolve(desk.now(), name).orElseThrow();
    }

    private Refactorings refactorings() {
        return desk.now().kind(ClassKind.class).refactorings();
    }
}
