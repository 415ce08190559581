package heirloom.model.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each row is the body of a class. A list that says it is complete must be the one that Perl has. */
class MethodsAgainstPerlTest {
    /** What frameworks copy into every class, or keep there for themselves. */
    private static final Pattern PLUMBING =
            Pattern.compile("new|meta|does|DOES|DESTROY|BUILDARGS|BUILDALL|DEMOLISHALL|_\\w+_accessor");

    private static final String NAMES = """
            require K; no strict 'refs';
            print map "$_\\n", grep { /^\\w+$/ && exists &{"K::$_"} } keys %K::;
            """;

    private Lib lib;

    @BeforeEach
    void writeHelpers(@TempDir Path folder) throws Exception {
        lib = new Lib(folder).define("Maker", """
                        sub fields { my $class = shift; for my $f (@_) { *{"${class}::$f"} = sub { $_[0]{$f} } } }
                        sub import { shift; my $to = caller; *{"${to}::get_$_"} = sub { 1 } for @_ }
                        """).define("Tools", """
                        use Exporter 'import'; our @EXPORT = qw(saw); our @EXPORT_OK = qw(awl file);
                        our %EXPORT_TAGS = (all => [@EXPORT, @EXPORT_OK]); sub saw {} sub awl {} sub file {}
                        """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for my $n (qw(a b)) { *{$n} = sub { 1 } }",
                "my @names = map { \"get_$_\" } qw(a b); *{__PACKAGE__ . \"::$_\"} = sub { 1 } for @names;",
                "my %h = (a => 1, b => 0); for (sort keys %h) { next unless $h{$_}; *{\"is_$_\"} = sub { 1 } }",
                "my %h = (a => 'x'); while (my ($k, $v) = each %h) { *{$k . '_' . $v} = sub { 1 } }",
                "eval \"sub $_ { 1 }; 1\" or die for qw(a b);",
                "for my $n (1 .. 3) { eval <<\"END\" }\\nsub h$n { \\$_[0] }\\nEND\\n",
                "eval join '', map { sprintf 'sub %s { 1 }', lc } qw(A B);",
                "sub a { 1 } *b = \\&a; *c = *a; no warnings; *d = \\1;",
                "BEGIN { for (split /,/, 'a-x,b-y') { (my $n = $_) =~ tr/-/_/; *$n = sub { 1 } } }",
                "for (grep { !/^_/ } qw(a _b)) { my $n = ucfirst; $n =~ s/$/s/; *{$n} = sub { 1 } }",
                "use constant { A => 1, B => 2 }; use constant LIST => qw(x y); *{$_} = sub { 1 } for LIST;",
                "sub make { my ($n) = @_; *{$n} = sub { 1 } } make('a'); make($_) for 'b' .. 'c';",
                "sub later { *{$_[0]} = sub { 1 } }",
                "my @rows = ([a => 1], {name => 'b'}); *{ref $_ eq 'ARRAY' ? $_->[0] : $_->{name}} = sub { 1 } for @rows;",
                "if (0) { *a = sub { 1 } } else { *b = sub { 1 } } no warnings; *b = *b;",
                "sub a { 1 } sub b { 1 } BEGIN { delete $K::{a} }",
                "use parent 'Maker'; __PACKAGE__->fields(qw(a b));",
                "sub make { my $n = $_[1]; *{$n} = sub { 1 } } (bless [])->make('a');",
                "use Maker qw(a b);",
                "BEGIN { return if 1; *a = sub { 1 } } BEGIN { return if $ENV{A} } *b = sub { 1 };",
                "use Maker ();",
                "use Tools;",
                "use Tools qw(:all !file);",
                "use Tools qw(/^a/ :DEFAULT);",
                "require Tools; Tools->import('awl');",
                "use Carp; use Scalar::Util qw(blessed);"
            })
    void whatIsConstantAtLoadIsFollowed(String body) throws Exception {
        assertCompleteAsPerlHasIt("no warnings 'once'; " + body.replace("\\n", "\n"));
    }

    @ParameterizedTest
    @Tag("thorough")
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        Moo   | use Moo; has a => (is => 'rwp', predicate => 1, clearer => 1); has _b => (is => 'lazy', predicate => 1);
        Moo   | use Moo; has $_ => (is => 'ro', reader => "get_$_") for qw(a b); no Moo;
        Moo   | use Moo; has a => (is => 'ro', handles => {x => 'y'}); has b => (is => 'bare', builder => sub { 1 });
        Moo   | package R { use Moo::Role; sub r { 1 } has s => (is => 'ro') } use Moo; with 'R'; around r => sub { 1 };
        Moose | use Moose; has [qw(a _b)] => (is => 'ro', lazy_build => 1); no Moose;
        Moose | use Moose; has a => (is => 'rw', writer => 'set_a'); has b => (accessor => 'bee', handles => [qw(x y)]);
        Moose | use Moose; has a => (traits => ['Array'], isa => 'ArrayRef', handles => {add => 'push'});
        Moose | package R { use Moose::Role; sub r {} sub s {} } use Moose; with R => {-excludes => 'r', -alias => {r => 't'}};
        Exception::Class | use Exception::Class Oops => {alias => 'oops'};
            Mouse | use Mouse; has a => (is => 'ro', predicate => 'has_a'); no Mouse;
        namespace::clean | use Carp; sub a {} use namespace::clean -except => 'carp'; sub b {}
        namespace::autoclean | use Carp; use namespace::autoclean; sub a {}
        Class::Accessor | use parent 'Class::Accessor'; K->mk_accessors('a'); K->follow_best_practice; K->mk_ro_accessors('b');
        Class::Data::Inheritable | use parent 'Class::Data::Inheritable'; K->mk_classdata('a');
        Sub::Install | use Sub::Install; Sub::Install::install_sub({code => sub { 1 }, as => 'a'});
        Mojo::Base | use Mojo::Base -base; has [qw(a b)]; has c => 1;
        """)
    void frameworksMakeWhatPerlSaysTheyMake(String module, String body) throws Exception {
        assumeTrue(Lib.has(module), module + " is not installed");
        assertCompleteAsPerlHasIt(body);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*{$_} = sub { 1 } for keys %ENV;",
                "*{\"get_$ARGV[0]\"} = sub { 1 };",
                "eval $ENV{CODE};",
                "open my $in, '<', 'names'; while (<$in>) { chomp; eval \"sub $_ { 1 }\" }",
                "*a = sub { 1 } if $ENV{A};",
                "use No::Such::Importer qw(a);",
                "use parent 'No::Such::Parent';",
                "use parent 'Maker'; K->fields(@ARGV);",
                "use parent 'Maker'; Maker->fields('a');",
                "sub AUTOLOAD { our $AUTOLOAD; *$AUTOLOAD = sub { 1 } } K->a;",
                "require XSLoader; XSLoader::load();",
                "package Loader; require XSLoader; XSLoader::load();",
                "sub a {} delete $K::{$ENV{A}};",
                "use Moo; with 'No::Such::Role';",
                "use Moo; has $ENV{A} => (is => 'ro');",
                "use Moose; has a => (is => 'ro', handles => $ENV{A});",
                "my $n = 0; while (1) { *{'a' . $n++} = sub { 1 } }",
                "sub again { again(@_); *{$_[0]} = sub { 1 } } again(__PACKAGE__);",
                "my $s = 'a'; $s .= $s for 1 .. 900; *{$s} = sub { 1 };",
                "my @a = 1; push @a, @a for 1 .. 900; *{\"a$_\"} = sub { 1 } for @a;",
                "*{$_} = sub { 1 } for grep { /^(a+)+\\1$/ } 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab', @ARGV;"
            })
    void whatCannotBeFollowedIsSaidWithItsLine(String body) throws Exception {
        PerlClass one = lib.define("K", "sub plain { 1 }\n" + body)
                .readWithLibrary()
                .find("K")
                .orElseThrow();
        assertThat(one.gaps()).extracting(MethodListing.Gap::line).contains(3);
        assertThat(one.listing().isComplete()).isFalse();
        assertThat(one.ownMethods()).containsKey("plain");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"use Role::Tiny::With; with 'Made::' . 1;", "package Other::st; sub run { shift->SUPER::run }"})
    void whatAnotherFileMaySupplyIsNoProblem(String body) throws Exception {
        assertThat(lib.define("K", body).read().classes())
                .isNotEmpty()
                .flatMap(PerlClass::problems)
                .isEmpty();
    }

    @Test
    void followingRunsNothing() throws Exception {
        Path mark = lib.folder().resolve("mark");
        lib.define(
                "K",
                "BEGIN { my $f = '" + mark
                        + "'; system \"touch $f\"; `touch $f`; open my $h, '>', $f; mkdir $f; *a = sub { 1 } }");
        assertThat(lib.get("K").ownMethods()).containsKey("a");
        assertThat(mark).doesNotExist();
    }

    @Test
    void importsAreListedApartFromMethods() throws Exception {
        MethodListing listing = lib.define("K", "use Tools; sub a {}").get("K").listing();
        assertThat(listing.methods()).extracting(MethodListing.Row::name).containsExactly("a");
        assertThat(listing.imports())
                .extracting(MethodListing.Row::name, MethodListing.Row::home)
                .containsExactly(tuple("saw", "Tools"));
    }

    @Test
    void aParentThatNothingLoadsGivesItsMethodsOnlyLater() throws Exception {
        MethodListing listing = lib.define("K", "our @ISA = 'Maker';").get("K").listing();
        assertThat(lib.perl("no warnings; require K; print K->can('fields') ? 'has' : 'lacks'"))
                .isEqualTo("lacks");
        assertThat(listing.methods()).isEmpty();
        assertThat(listing.unloaded()).extracting(MethodListing.Row::name).contains("fields");
        assertThat(listing.isComplete()).isFalse();
    }

    @Test
    void aFileThatNothingLoadsAddsItsMethodsOnlyLater() throws Exception {
        MethodListing listing = lib.define("K", "sub a {}")
                .define("Patch", "sub K::b {}")
                .get("K")
                .listing();
        assertThat(listing.methods())
                .extracting(MethodListing.Row::name)
                .containsExactlyElementsOf(lib.perl(NAMES).lines().toList());
        assertThat(listing.unloaded()).extracting(MethodListing.Row::name).containsExactly("b");
        assertThat(listing.isComplete()).isFalse();
    }

    @Test
    void eachScriptHasItsOwnMain() throws Exception {
        Files.writeString(lib.folder().resolve("a.pl"), "package Probe; use parent 'Maker'; sub a {}\n");
        Files.writeString(lib.folder().resolve("b.pl"), "package Probe; sub b {}\n");
        PerlClass second = lib.read().classesIn(lib.folder().resolve("b.pl")).get(0);
        assertThat(second.listing().methods())
                .extracting(MethodListing.Row::name)
                .containsExactly("b");
    }

    private void assertCompleteAsPerlHasIt(String body) throws Exception {
        PerlClass one = lib.define("K", body).readWithLibrary().find("K").orElseThrow();
        assertThat(one.gaps()).isEmpty();
        assertThat(withoutPlumbing(one.ownMethods().keySet().stream()))
                .isEqualTo(withoutPlumbing(lib.perl(NAMES).lines()));
    }

    private static List<String> withoutPlumbing(Stream<String> names) {
        return names.filter(PLUMBING.asMatchPredicate().negate()).sorted().toList();
    }
}
