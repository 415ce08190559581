package heirloom.model.perl;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.perl.Token.Kind;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerlLexerTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '\u00a7', textBlock = """
            $a / 2 / $b; ==> §§
            f($a) / 2 + $h{x} / 3 + $l[0] / 4 ==> §§
            $i++ / 2; time / 60; PI / 2; $o->size / 2; ==> §§
            shift // 1; $x //= 2; @l / 2; $#l / 2; $#{$r} / 2; ==> §§
            do { 1 } / 2; +{} / 2 ==> §§
            %h = (s => 1, y => 2); $h{q}; $o->s(1); sub m {1} -s $file; ==> §§
            $' . $" . $/ . $# . 1 ==> §§
            split /,/, $a; split //, $b; ==> /,/ //
            $a =~ /x\\/y/gi and /z/ ==> /x\\/y/gi /z/
            if ($a) { 1 } /x/ and ok /y/ ==> /x/ /y/
            s{a{1}} {b}e; tr/a-z//d; y(a)(b); m#x#; qr'y'x ==> s{a{1}} {b}e tr/a-z//d y(a)(b) m#x# qr'y'x
            """)
    void tellsRegexFromDivision(String source, String regexes) {
        assertThat(String.join(" ", texts(source, Kind.REGEX))).isEqualTo(regexes);
    }

    @Test
    void readsQuoteLikeOperators() {
        assertThat(texts(
                        "q(a (b) c) . qq # why\n {x} . qw/a b/ . 'it\\'s' . `ls` . <$in> . ($a < $b > $c)",
                        Kind.STRING))
                .containsExactly("q(a (b) c)", "qq # why\n {x}", "qw/a b/", "'it\\'s'", "`ls`", "<$in>");
    }

    @Test
    void readsStackedIndentedAndCrLfHeredocs() {
        String source =
                "f(<<A, <<~'B c'); # end\nsub one {}\nA\n  B\n  B c\nprint $out <<\"C\";\r\nx\r\nC\r\n1 << 2; $n <<SHIFT;";

        assertThat(texts(source, Kind.BODY)).containsExactly("sub one {}\nA\n", "  B\n  B c\n", "x\r\nC\r\n");
        assertThat(texts(source, Kind.COMMENT)).containsExactly("# end");
        assertThat(texts(source, Kind.HEREDOC)).hasSize(3);
    }

    @Test
    void readsPodFormatsPrototypesAndData() {
        String source = "=head1 it's\n\n=cut\nsub f($;$) {}\nformat OUT =\n@<< it's\n.\n$x\n= 1;\n__END__\nit's";

        assertThat(texts(source, Kind.POD)).containsExactly("=head1 it's\n\n=cut\n");
        assertThat(texts(source, Kind.PROTOTYPE)).containsExactly("($;$)");
        assertThat(texts(source, Kind.BODY)).containsExactly("@<< it's\n.\n");
        assertThat(texts(source, Kind.DATA)).containsExactly("it's");
    }

    @Test
    void tellsSigilsFromOperators() {
        assertThat(texts("%h = $a % $b & &f * *g; $A::b; @$r; $$; $main'old", Kind.VARIABLE))
                .containsExactly("%h", "$a", "$b", "&f", "*g", "$A::b", "@", "$r", "$$", "$main'old");
        assertThat(texts("1..5, 1.5e-3, 0x1F, .5, 1_000", Kind.NUMBER))
                .containsExactly("1", "5", "1.5e-3", "0x1F", ".5", "1_000");
    }

    @Test
    void coversAnyTextInOrder() {
        Random random = new Random(1);
        String alphabet = "sqmy<<~=/\\'\"{}()[]$@%&*#\n\n  ;-.0exA:\0^\u00e9";
        for (int round = 0; round < 20_000; round++) {
            StringBuilder source = new StringBuilder();
            random.ints(random.nextInt(30), 0, alphabet.length()).forEach(i -> source.append(alphabet.charAt(i)));
            int at = 0;
            for (Token token : PerlLexer.tokens(source.toString())) {
                assertThat(source.substring(at, token.start())).as("%s", source).isBlank();
                assertThat(token.end()).as("%s", source).isGreaterThan(token.start());
                at = token.end();
            }
            assertThat(source.substring(at)).isBlank();
        }
    }

    private static List<String> texts(String source, Kind kind) {
        return PerlLexer.tokens(source).stream()
                .filter(token -> token.kind() == kind)
                .map(token -> token.text(source))
                .toList();
    }
}
