package heirloom.model.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.modules.facts.Remark;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways of declaring a sub other than {@code sub}. Where their module is installed, Perl is asked too. */
class SubSyntaxTest {
    @TempDir
    Path folder;

    private PerlClass read(String source) throws Exception {
        PerlClass one = new Lib(folder).with("K", source + "\n1;\n").get("K");
        assertThat(one.module().stop()).isEmpty();
        return one;
    }

    private static String subs(PerlClass one) {
        return String.join(" ", one.source().subs().keySet());
    }

    private String perlFinds(String names) throws Exception {
        return new Lib(folder).perl("require K; print join ' ', grep { K->can($_) } qw(" + names + ")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BUILD ($start = 0) { } method a { 1 }                          | a
            BUILD ($) { } method a { 1 }                                   | a
            ADJUST :params (:$x = {}, %rest) { } method a { 1 }            | a
            ADJUSTPARAMS ($p) { } method a :common ($x, $) { 1 }           | a
            field $a :reader { 10 } method y { 1 } method s { 2 }          | a s y
            has $_a :reader :writer = 3; field @b :reader writer(c);       | a b c set_a
            field $p :reader(y) :param(s) //= 1; field $q :mutator( m );   | m y
            field $__a :accessor :weak; field %b :writer { (c => 1) }      | _a set_b
            method $hidden ($) { 1 } method a { method { $self->$hidden } } | a
            field $n; method a :lvalue { $n } sub b { 1 }                  | a b
            """)
    void objectPadPutsTheseInAClass(String body, String expected) throws Exception {
        PerlClass one = read("use Object::Pad ':experimental'; class K 1.2 { " + body + " }");
        assertThat(one.source().subs()).containsOnlyKeys(("DOES META new " + expected).split(" "));
        assumeTrue(Lib.has("Object::Pad"));
        assertThat(new Lib(folder).perl("require K; print join ' ', grep { exists &{qq(K::$_)} } sort keys %K::"))
                .isEqualTo(subs(one));
    }

    @Test
    void aPadRoleRequiresMethodsAndGivesNoPlainSub() throws Exception {
        PerlClass one = read("""
                use Object::Pad;
                role R { method need; method give { 1 } field $f :reader; sub helper { 1 } }
                package Old 2 { sub new { bless {}, shift } }
                class K :isa(Old 1.5) :does(R) { method need { 1 } }""");
        PackageSource role = one.hierarchy().find("R").orElseThrow().source();
        assertThat(role.remarks(Remark.Kind.REQUIRED_METHOD))
                .extracting(Remark::name)
                .containsExactly("need");
        assertThat(role.subs().keySet().stream().filter(role::composes)).containsExactly("f", "give");
        assertThat(one.roles()).containsExactly("R");
        assertThat(one.parents()).containsExactly("Old", "Object::Pad::UNIVERSAL");
        assertThat(one.problems()).isEmpty();
        assumeTrue(Lib.has("Object::Pad"));
        assertThat(perlFinds("f give helper")).isEqualTo("f give");
        assertThat(new Lib(folder).isa("K")).isEqualTo(String.join(" ", one.parents()));
    }

    @Test
    void aParentThatIsTooOldIsReported() throws Exception {
        assertThat(read("use Object::Pad; class P 1.0 { } class K :isa(P 2.0) { }")
                        .diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("version-too-low");
    }

    /** These are newer than Debian 12's Perl and Object::Pad. */
    @Test
    void inheritApplyAndLexicalMethods() throws Exception {
        PerlClass one = read("""
                use Object::Pad;
                class P { } role R { APPLY { } method a { 1 } }
                class K { inherit P qw($x); apply R; my method y { 1 } method b { 1 } }""");
        assertThat(one.parents()).containsExactly("P");
        assertThat(one.isUncertain()).isFalse();
        assertThat(one.roles()).containsExactly("R");
        assertThat(subs(one)).isEqualTo("DOES META b new");
        assertThat(subs(read("use feature 'class'; class K { field $_a :reader :writer; method b; }")))
                .isEqualTo("_a b new set__a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ; fun a($x, $) { 1 } method b($class: :$n = {}) { 1 } sub c { 1 }          | a b c
            ; fun y($x) { 1 } fun s() :prototype() { 1 } my $f = fun ($) { 1 };        | s y
            qw(classmethod); classmethod a(@) { 1 } classmethod b() { 1 }              | a b
            { proc => 'function', act => { defaults => 'method' } }; proc a($) { 1 } act b() { 1 } | a b
            """)
    void functionParametersDeclaresSubs(String rest, String expected) throws Exception {
        assertThat(subs(read("package K; use Function::Parameters " + rest))).isEqualTo(expected);
        assumeTrue(Lib.has("Function::Parameters"));
        assertThat(perlFinds("a b c f s y")).isEqualTo(expected);
    }

    @Test
    void aModifierKeywordWrapsAndLeavesMoosesOwnFormAlone() throws Exception {
        PerlClass one = read("""
                package P; sub a { 1 } sub b { 1 }
                package K; use Moo; use Function::Parameters qw(:std :modifiers); extends 'P';
                around a(@rest) { $self->$orig } method c() { 1 } before c() { }""");
        assertThat(one.source().remarks(Remark.Kind.KEYWORD_MODIFIER))
                .extracting(remark -> remark.detail() + " " + remark.name())
                .containsExactly("around a", "before c");
        assertThat(one.source().subs().get("a").generator()).isEqualTo("around");
        assertThat(one.source().subs().get("c").isGenerated()).isFalse();
        assertThat(read("package K; use Moo; sub a { 1 } around qw(a) => sub { }; after a => sub { };")
                        .source()
                        .remarks(Remark.Kind.KEYWORD_MODIFIER))
                .isEmpty();
    }

    @Test
    void methodSignaturesDeclaresFunctions() throws Exception {
        assertThat(subs(read("package K; use Method::Signatures; func a($x is ro) { 1 } func b { 1 } method c { 1 }")))
                .isEqualTo("a b c");
    }

    @Test
    void selfLoaderLoadsSubsFromTheData() throws Exception {
        PerlClass one =
                read("package K; use SelfLoader; 1;\n__DATA__\nsub a { 'x' }\n  sub b {\n2 }\n__END__\nsub c { 3 }");
        assertThat(subs(one)).isEqualTo("a b");
        assertThat(one.ownMethods().get("b").text()).hasToString("sub b {\n2 }");
        assertThat(new Lib(folder).perl("require K; print grep { eval { K->$_ } } qw(a b c)"))
                .isEqualTo("ab");
    }

    @Test
    void autoLoaderLoadsSubsFromAfterTheEnd() throws Exception {
        String tail = "1;\n__END__\n\n=head1 It's POD\n\nsub c { 3 }\n\n=cut\n\nsub a { 1 }\n\nsub b { 2 }\n";
        assertThat(subs(read("package K;\n" + tail))).isEmpty();
        assertThat(subs(read("package K;\nuse AutoLoader 'AUTOLOAD';\n" + tail)))
                .endsWith("a b");
        new Lib(folder).perl("use AutoSplit; autosplit(qq($INC[0]/K.pm), qq($INC[0]/auto), 0, 1, 1)");
        assertThat(perlFinds("a b c")).isEqualTo("a b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"::P", "main::P", "::main::main::P", "main'P"})
    void mainIsNoPartOfAParentsName(String name) throws Exception {
        PerlClass one = read("package P; sub a { 1 } package K; our @ISA = (q(" + name + "));");
        assertThat(one.problems()).isEmpty();
        assertThat(String.join(" ", one.linear()))
                .isEqualTo(new Lib(folder).perl("require K; print qq(@{mro::get_linear_isa('K')})"));
    }
}
