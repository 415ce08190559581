package heirloom.model.classes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import heirloom.model.Member;
import heirloom.model.modules.CallSite;
import heirloom.model.modules.facts.Sub;
import heirloom.model.perl.Pod;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingClassesTest {
    @TempDir
    Path folder;

    static Stream<Path> cases() throws Exception {
        return Files.list(Path.of(Lib.class.getResource("/cases").toURI())).sorted();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void readsWhatOtherToolsGotWrong(Path bug) throws Exception {
        Hierarchy hierarchy = new Lib(bug.resolve("lib")).read();
        ObjectMapper json = new ObjectMapper();
        for (String line : Files.readAllLines(bug.resolve("truth.jsonl"))) {
            JsonNode truth = json.readTree(line);
            PerlClass one = hierarchy.find(truth.get("class").asText()).orElseThrow();
            List<String> subs = one.source().subs().values().stream()
                    .filter(sub -> !sub.isGenerated())
                    .map(Sub::name)
                    .toList();
            assertThat(json.<JsonNode>valueToTree(List.of(one.parents(), one.linear(), subs)))
                    .isEqualTo(json.valueToTree(List.of(truth.get("isa"), truth.get("linear"), truth.get("subs"))));
            assertThat(one.isUncertain()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "our @ISA = qw(A B);",
                "@K::ISA = ('A', \"B\");",
                "use A; use vars '@ISA'; @ISA = (A::, q{B});",
                "our @ISA; push @ISA, 'B'; unshift(@ISA, 'A');",
                "our (@ISA) = 'A'; @ISA = (@ISA, 'B');",
                "our ($x, @ISA) = (1, 'A', 'B');",
                "push our @ISA, 'B'; BEGIN { @K::ISA = 'A' }",
                "@{__PACKAGE__ . '::ISA'} = qw/A B/;",
                "use base 'A'; use base qw(A B);",
                "use parent -norequire => 'A'; use parent 'B';",
                "use parent 'B'; our @ISA = ('A', @ISA);",
                "{ package Other; our @ISA = 'C' } use parent qw(A B);",
                "use parent qw(A B); sub f { local @K::ISA = (); { extends => 1, package => 2 } }",
                "use parent qw(A B);\n=pod\n\nuse parent 'C';\n\n=cut\n"
            })
    void everySpellingOfParentsAgreesWithPerl(String body) throws Exception {
        Lib lib =
                new Lib(folder).define("A", "sub a {}").define("B", "sub b {}").define("K", body);
        assertThat(lib.isa("K")).isEqualTo("A B");
        assertThat(lib.get("K").parents()).containsExactly("A", "B");
        assertThat(lib.get("K").isUncertain()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            use Moo;                                                     | Moo::Object
            use Mouse; extends 'A' => {-version => 1}, 'B';              | A B
            use Moose::Role; with 'A';                                   | ~~
            use Mojo::Base -base, -signatures;                           | Mojo::Base
            use Mojo::Base 'A';                                          | A
            use base 'A'; __PACKAGE__->load_components(qw(X +B));        | DBIx::Class::X B A
            use Exception::Class 'E', K => {isa => 'E'};                 | E
            use Exception::Class 'K';                                    | Exception::Class::Base
            use feature 'class'; class K 1.0 :isa(A 2) { }               | A
            use Class::Tiny qw(x);                                       | Class::Tiny::Object
            """)
    void frameworksGiveTheirDocumentedParents(String body, String parents) throws Exception {
        PerlClass one = new Lib(folder).define("K", body).get("K");
        assertThat(String.join(" ", one.parents())).isEqualTo(parents);
        assertThat(one.isUncertain()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "our @ISA = (\"A::$^O\");",
                "if ($x) { our @ISA = 'A' }",
                "push @ISA, 'A' unless $x;",
                "$x and push @ISA, 'A';",
                "sub f { push @ISA, 'A' }",
                "use constant BASE => 'A'; our @ISA = BASE;",
                "eval 'use base q(A)';",
                "parent->import('A');",
                "use if $x, parent => 'A';",
                "$ISA[0] = 'A';",
                "splice @ISA, 0, 1;",
                "use Adopter;",
                "use parent 'Adopter'; __PACKAGE__->adopt;",
                "extends 'A';",
                "__PACKAGE__->meta->superclasses('A');",
                "sub f { 'open"
            })
    void whatOnlyRunningCouldTellIsUncertainAtItsLine(String body) throws Exception {
        Lib lib = new Lib(folder)
                .define("Adopter", "sub import { adopt(scalar caller) } sub adopt { push @{\"$_[0]::ISA\"}, 'A' }")
                .define("K", body);
        assertThat(lib.get("K").doubts()).isNotEmpty().allMatch(doubt -> doubt.line() == 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            use Class::Struct; struct(a => '$', b => '@');                          | a b new
            use Class::Struct K => [a => '$'];                                      | a new
            use Moo; has [qw(a b)] => (is => 'ro'); has c => (is => 'rwp', predicate => 1); | _set_c a b c has_c
            use Moose; has '+a' => (default => 1); has b => (reader => 'get_b', handles => ['c']); | c get_b
            use parent 'Class::Accessor'; __PACKAGE__->mk_accessors(qw(a b));       | _a_accessor _b_accessor a b
            *a = sub {}; *b = \\&a; *c = \\$x; use constant {D => 1};                 | D a b
            """)
    void generatedMethodsAreMarked(String body, String names) throws Exception {
        PerlClass one = new Lib(folder).define("K", body).get("K");
        List<String> made = one.ownMethodNames().stream()
                .filter(name -> !name.equals("meta"))
                .toList();
        assertThat(String.join(" ", made)).isEqualTo(names);
        assertThat(made).allMatch(name -> one.ownMethods().get(name).sub().isGenerated());
    }

    @Test
    void classDataAndTheVersionAreMembers() throws Exception {
        PerlClass one = new Lib(folder)
                .define("K", "our $VERSION = '1.25'; my (%fields, $count); $K::Debug = 1; sub f { my $local }")
                .get("K");
        assertThat(one.source().version()).contains("1.25");
        assertThat(one.members().stream().map(Member::name).filter(name -> name.startsWith(PerlClass.DATA)))
                .containsExactly("data::$Debug", "data::$VERSION", "data::$count", "data::%fields");
    }

    @Test
    void aBrokenFileShowsWhatCanBeRead() throws Exception {
        PerlClass one = new Lib(folder)
                .define("K", "sub before {}\nsub broken { f(1; }\nsub after {}")
                .get("K");
        assertThat(one.ownMethods()).containsOnlyKeys("before", "broken", "after");
        assertThat(one.problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.toString()).contains(":3: error: reading stopped"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    package K; sub f { $self->SUPER::here } | K
    package K; sub f { Other::C->here } | Other::C
    package K; sub f { $thing->here } | ''
    package K; sub f { $self->other->here } | ''
    package K; { package L; } package M { 1 } __PACKAGE__->here | K
    package K; class L :isa(K) { method m { $self->here } } | L
    my $d = Dog->new(name => f(1)); $d->here | Dog
    Dog->new(1)->here | Dog
    my $d = Dog->new->friend; $d->here | ''
    my $d = Dog->new; if ($x) { $d = f() } $d->here | ''
    my $d = Dog->new; { my $d = Cat->new; } $d->here | Dog
    my $d = Dog->new; sub f { my ($self, $d) = @_; $d->here } | ''
    my $d = Dog->new; sub f ($d) { $d->here } | ''
    my $d = Dog->new; for my $d (@all) { $d->here } | ''
    package K; sub f { my $self = Other->new; $self->here } | Other
    """)
    void aCallsReceiverIsKnownOnlyWhereTheTextSays(String source, String receiver) {
        assertThat(CallSite.at(source, source.indexOf("here")).orElseThrow())
                .extracting(CallSite::receiver, CallSite::name)
                .containsExactly(receiver, "here");
    }

    @Test
    void podBecomesStyledBlocks() {
        List<Pod.Block> blocks = Pod.parse(
                "=head1 NAME\n\nA B<bold C<< $a->b >>> E<lt>L<text|Page>X<no>\n\n=head2 new\n\n  code\n\nMakes one.\n\n=head2 old\n\n=cut\n\nnot pod");
        assertThat(blocks)
                .extracting(Pod.Block::text)
                .containsExactly("NAME", "A bold $a->b <text", "new", "  code", "Makes one.", "old");
        assertThat(blocks.get(1).runs()).contains(new Pod.Run("$a->b", "BC"));
        assertThat(Pod.about(blocks, "new")).extracting(Pod.Block::text).containsExactly("  code", "Makes one.");
    }
}
