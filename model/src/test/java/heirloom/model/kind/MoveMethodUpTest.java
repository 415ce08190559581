package heirloom.model.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import heirloom.model.RefusedException;
import heirloom.model.classes.Lib;
import heirloom.model.engine.Desk;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Verdict;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.classes.MoveMethodUp;
import heirloom.model.outline.Address;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoveMethodUpTest {
    private Desk desk;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        desk = Desk.in(folder);
        desk.files()
                .write(
                        "../library/Shout.pm",
                        "package Shout; use Exporter 'import'; our @EXPORT = qw(shout name); sub shout { uc shift } sub name { 'shout' } 1;");
        desk.define(
                "Util",
                "use Exporter 'import'; our @EXPORT = qw(twice); our @EXPORT_OK = qw(half); sub twice { 2 * shift } sub half { shift() / 2 }");
        desk.define("Top", "sub name { 'top' }");
    }

    @Test
    void itTakesItsCommentPodAndUseLinesAndOneUndoTakesItBack() throws Exception {
        desk.define("Base", "use strict;\n\nsub new { bless {}, shift }\n");
        desk.define("Kid", """
                use strict;
                use parent 'Base';
                use Util qw(half);
                use Top;
                use Carp;

                =head2 go

                Goes.

                =cut

                # Half way.
                sub go {
                    my ($self, $n) = @_;
                    return half($n) . Top->name;
                }

                sub stay { 1 }
                """);
        desk.define("Sister", "use parent 'Base';");
        String before = desk.files().read("Kid.pm");
        Operation drop = desk.open().now().drop(new Address(desk.classId("Kid"), "methods::go"), desk.classId("Base"));
        assertThat(drop.judge(desk.now())).isEqualTo(Verdict.allowed("Move go up to Base"));
        assertThat(desk.session().run(drop, true).proposal().notes()).contains("Base, Sister would gain go");

        assertThat(desk.files().read("Base.pm")).isEqualTo("""
                package Base;
                use strict;
                use Util qw(half);
                use Top;

                sub new { bless {}, shift }

                =head2 go

                Goes.

                =cut

                # Half way.
                sub go {
                    my ($self, $n) = @_;
                    return half($n) . Top->name;
                }

                1;
                """);
        assertThat(desk.files().read("Kid.pm"))
                .contains("use Carp;\n\nsub stay")
                .doesNotContain("go");
        assertThat(desk.ask("Sister", "Sister->go(8)")).isEqualTo("4top");
        desk.session().undo(desk.path("Base.pm"));
        assertThat(desk.value("Kid.pm", "source")).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=head2 %s\n\nText.\n\n", "=over\n\n=item $x->%s( $y )\n\nText.\n\n=back\n\n"})
    void aSectionOfTheManualJoinsTheParents(String section) throws Exception {
        desk.files()
                .write(
                        "Base.pm",
                        "package Base;\nsub own { 1 }\n1;\n__END__\n\n=head1 METHODS\n\n" + section.formatted("own")
                                + "=head1 END\n\nx\n");
        desk.files()
                .write(
                        "Kid.pm",
                        "package Kid;\nuse parent 'Base';\nsub go { 7 }\n1;\n__END__\n\n=head1 METHODS\n\nAll.\n\n"
                                + section.formatted("go") + "=cut\n");
        move();
        assertThat(desk.files().read("Base.pm")).matches("(?s).*__END__.*own.*go.*=head1 END.*");
        assertThat(desk.files().read("Kid.pm")).endsWith("All.\n\n=cut\n");
        assertThat(
                        desk.ask(
                                "Kid",
                                "Kid->go; require Pod::Checker; print Pod::Checker::podchecker(\"$_.pm\", \\*STDOUT, -quiet => 1) for qw(Base Kid)"))
                .isEqualTo("700");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            use Util;               | use Util; sub go { twice 4 }
                                    | use Util; sub go { "@{[ twice(4) ]}" }
                                    | use Util (); sub go { Util::twice(4) }
                                    | use List::Util 'sum'; use namespace::clean; sub go { sum 1, 2 }
                                    | my $n = 1; sub go { my $n = 2; for my $i (1) { $n += $i } "$n" }
                                    | my $n = 1; sub go { '$n' }
                                    | sub key { 1 } sub go { my %h = (key => 2); my $r = \\%h; $h{key} . $$r{key} . "@h{'key'}" . $_[0]->key }
                                    | sub go { if ((my $x = 3) > 4) { $x } else { join '', sort { $a <=> $b } $x, 1 } }
            use v5.36;              | use v5.36; sub go ($self, $n = 3) { $n }
            use Moo;                | use strict; use warnings; use feature 'say'; sub go { 5 }
                                    | sub go { <<E . <<'F';~ a~E~ $b $c~F~}
            """)
    void perlGivesTheSameAnswerAfterwards(String base, String kid) throws Exception {
        desk.define("Base", Objects.toString(base, ""));
        desk.define("Kid", "use parent 'Base';\n" + kid.replace('~', '\n'));
        String before = desk.ask("Kid", "Kid->go");
        move();
        assertThat(desk.ask("Kid", "Kid->go, defined &Kid::go ? ' stayed' : ''"))
                .isEqualTo(before)
                .isNotEmpty();
    }

    @Test
    void twoClassesOfOneFileAreOneChange() throws Exception {
        desk.files()
                .write(
                        "Kid.pm",
                        "package Base {\r\n  sub a { 1 }\r\n}\r\npackage Kid;\r\nour @ISA = 'Base';\r\nsub go {\r\n  2\r\n}\r\n1;\r\n");
        desk.open()
                .session()
                .run(
                        new MoveMethodUp(
                                desk.classId("Kid"), "go", new DefinitionId.OfClass(desk.path("Kid.pm"), "Base")),
                        true);
        assertThat(desk.ask("Kid", "Base->go, Kid->go")).isEqualTo("22");
        assertThat(desk.files().read("Kid.pm")).contains("  sub go {\r\n    2\r\n  }\r\n}");
    }

    /** Perl shows that each refusal is needed: the same text, moved by hand, gives another answer. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                                | my $n = 1;                   | sub go { $n }                        | uses $n
                                | my %n = (a => 1);            | sub go { my $n = $n{a}; $n }         | uses %n
                                | my $n = 1;                   | sub go { { my $n = 2 } "<${n}>" }    | uses $n
                                | my $n = 1;                   | sub go { my $n = $n + 1 }            | uses $n
                                | my $n = [1];                 | sub go { "@$n" }                     | uses $n
                                | my $n = [1];                 | sub go { $#{$n} }                    | uses $n
                                | our @N = 1;                  | sub go { $#N }                       | uses @N
                                | our $n = 1;                  | sub go { eval '$n' }                 | evaluates a string
            sub name { 'base' } |                              | sub go { shift->SUPER::name }        | SUPER::
                                |                              | sub go { __PACKAGE__ }               | __PACKAGE__
                                |                              | sub go { ref bless {} }              | one argument
                                | sub help { 1 }               | sub go { help() }                    | calls help
                                | sub help { 1 }               | sub go { '0' =~ s/0/help()/er }      | calls help
                                | use constant N => 3;         | sub go { N }                         | calls N
            sub twice { 0 }     | use Util;                    | sub go { twice(2) }                  | another sub of that name
                                | sub name { go() }            | sub go { 1 }                         | as a plain sub
                                | sub name { &Kid::go }        | sub go { 1 }                         | as a plain sub
            use strict;         |                              | sub go { my $v = 'x'; $$v = 1 }      | use strict
                                | use feature 'signatures';    | sub go ($s, $n = 2) { $n }           | signatures
                                | use integer;                 | sub go { 7 / 2 }                     | use integer
            sub name { $_[0]->can('go') ? 1 : 0 } |            | sub go { 1 }                         | can('go')
            sub AUTOLOAD { 0 }  |                              | sub go { 1 }                         | is now Base::AUTOLOAD
                                | sub name { eval { $_[0]->SUPER::go } } | sub go { 1 }               | SUPER::go in Kid
            """)
    void whatWouldChangeItsMeaningIsRefused(String base, String kid, String go, String reason) throws Exception {
        String above = "use parent 'Top';\n" + Objects.toString(base, "") + "\n";
        String below = "use parent 'Base';\n" + Objects.toString(kid, "") + "\n";
        desk.define("Base", above);
        desk.define("Kid", below + go);
        String before = behaviour();
        assertThatThrownBy(this::move).hasMessageContaining(reason);

        desk.define("Base", above + go);
        desk.define("Kid", below);
        assertThat(behaviour()).isNotEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sub go { 0 }      | use parent 'Base'; sub go { 1 }                                  | Base already has go
                              | use parent 'Mid'; sub go { 1 }                                   | Mid already has go
                              | use parent 'Top'; sub go { 1 }                                   | not an ancestor
                              | use parent 'Base'; use mro; sub go { shift->maybe::next::method } | next::method
                              | use parent 'Base'; *go = sub { 1 };                              | generated
                              | use Moo; extends 'Base'; sub go { 1 } around go => sub { 2 };    | wrapped by
                              | use parent 'Base'; our @EXPORT = qw(go); sub go { 1 }            | may export
            use parent 'Top'; | use parent 'Base'; use Shout; sub go { shout('a') }              | would be
            """)
    void whatHasNoPlaceThereIsRefused(String base, String kid, String reason) throws Exception {
        desk.workspace()
                .libraryFolders()
                .change(old -> Stream.concat(old.stream(), Stream.of(Path.of("/usr/share/perl5")))
                        .toList());
        desk.define("Base", Objects.toString(base, ""));
        desk.define("Mid", "use parent 'Base'; sub go { 2 }");
        desk.define("Kid", kid);
        Map<String, String> before = desk.disk();
        assertThatThrownBy(this::move).hasMessageContaining(reason);
        assertThat(desk.disk()).isEqualTo(before);
    }

    @Test
    void aClassThatWouldResolveTheNameDifferentlyStopsIt() throws Exception {
        desk.define("Base", "");
        desk.define("Kid", "use parent 'Base'; sub go { 'kid' }");
        desk.define("Other", "sub go { 'other' }");
        desk.define("Mixed", "use parent 'Base', 'Other';");
        assertThat(desk.ask("Mixed", "Mixed->go")).isEqualTo("other");
        assertThatThrownBy(this::move).hasMessageContaining("Mixed->go is now Other::go, and would be Base::go");
    }

    @Test
    void aUseLineThatWouldLoadTheParentInACircleStopsIt() throws Exception {
        desk.define("Base", "");
        desk.define("Sister", "use parent 'Base';");
        desk.define("Maker", "use Sister;");
        desk.define("Kid", "use parent 'Base'; use Maker; sub go { Maker->new }");
        assertThatThrownBy(this::move).hasMessageContaining("`use Maker`, which itself loads Base");
    }

    @Test
    void aMethodOfObjectPadMovesUnlessItUsesAField() throws Exception {
        assumeTrue(Lib.has("Object::Pad"));
        desk.files().write("Base.pm", "use Object::Pad;\nclass Base;\nmethod one { 1 }\n1;\n");
        desk.files()
                .write(
                        "Kid.pm",
                        "use Object::Pad;\nclass Kid :isa(Base);\nfield $f;\nmethod go ($n) { $self->one + $n }\nmethod own { $f }\n1;\n");
        move();
        assertThat(desk.ask("Kid", "Base->new->go(2)")).isEqualTo("3");
        assertThatThrownBy(() ->
                        desk.session().run(new MoveMethodUp(desk.classId("Kid"), "own", desk.classId("Base")), true))
                .hasMessageContaining("uses $f");
    }

    @Test
    void aLibrarysClassTakesNothing() throws Exception {
        desk.define("Kid", "use parent 'Shout'; sub go { 1 }");
        DefinitionId far = new DefinitionId.OfClass(desk.files().folder().resolveSibling("library/Shout.pm"), "Shout");
        assertThat(new MoveMethodUp(desk.classId("Kid"), "go", far)
                        .judge(desk.open().now()))
                .isEqualTo(Verdict.refused("Shout is read-only"));
    }

    private String behaviour() throws Exception {
        return desk.ask(
                "strict",
                "join '|', map { eval \"require Kid; $_\" // 'none' } 'Kid->go', 'Kid->name', 'Base->name', 'Base->can(q(AUTOLOAD)) && Base->go'");
    }

    private void move() throws RefusedException {
        desk.open().session().run(new MoveMethodUp(desk.classId("Kid"), "go", desk.classId("Base")), true);
    }
}
