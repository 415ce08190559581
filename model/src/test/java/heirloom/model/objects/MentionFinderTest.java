package heirloom.model.objects;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Member;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MentionFinderTest {
    private static final AttributeName SHOW_ALL = new AttributeName("function::show-all", "show-all", "show_all");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            show_all(1)                                | CERTAIN CALL
            &show_all                                  | CERTAIN CALL
            map { &show_all } \\&show_all              | CERTAIN CALL, CERTAIN CALL
            &{show_all}(1); &::show_all                | CERTAIN CALL, CERTAIN CALL
            ::show_all(); main::show_all()             | CERTAIN CALL, CERTAIN CALL
            show_all 1, 2                              | CERTAIN BARE_CALL
            if ($x) {show_all}                         | CERTAIN BARE_CALL
            &{'show-all'}(); &{"::show_all"}()         | CERTAIN LOCAL, CERTAIN SUB
            retrieve('function::show-all')             | CERTAIN FULL
            $data{"function::show-all"}                | CERTAIN FULL
            my $x = 'function::show-all'               | LIKELY FULL
            retrieve('sdoc::function::show-all')       | LIKELY FULL
            for (qw(ls show-all)) {}                   | DOUBTFUL LOCAL
            my $x = 'show-all'                         | DOUBTFUL LOCAL
            `$0 show-all`                              | DOUBTFUL LOCAL
            "a @{[show_all()]}"                        | DOUBTFUL SUB
            s/x/show_all($1)/e                         | DOUBTFUL SUB
            main->show_all                             | DOUBTFUL CALL
            local *show_all = sub {}                   | DOUBTFUL CALL
            &{"show_$what"}()                          | DOUBTFUL COMPUTED
            retrieve('function::show-' . $what)        | DOUBTFUL COMPUTED
            die "first run show-all"                   | PROSE LOCAL
            hook('show-all'); $options{'show-all'}     | PROSE LOCAL, PROSE LOCAL
            $other->show_all                           | PROSE CALL
            {package x; show_all(); ::show_all()} 1    | CERTAIN CALL
            {package x; show_all()} show_all()         | CERTAIN CALL
            $h{show_all} = {show_all => $show_all}     |
            x::show_all(); show_all_now(); '--show-all' |
            retrieve('internal_function::show-all')    |
            retrieve('function::show-all-now')         |
            """)
    void codeIsReadAsPerlReadsIt(String code, String expected) {
        assertThat(found("function::f", ".pl", code, SHOW_ALL)).isEqualTo(expected == null ? "" : expected);
    }

    @Test
    void perlsOwnFunctionIsNotACall() {
        AttributeName grep = new AttributeName("function::grep", "grep", "grep");
        assertThat(found("function::f", ".pl", "grep(1, @_); &grep(2)", grep)).isEqualTo("CERTAIN CALL");
    }

    @Test
    void otherTextIsNeverCertain() {
        assertThat(found("js::main", ".js", "show_all(1)", SHOW_ALL)).isEqualTo("PROSE SUB");
        assertThat(found("alias::s", "", "show-all -v", SHOW_ALL)).isEqualTo("LIKELY LOCAL");
        assertThat(found("sdoc::function::f", ".pl.sdoc", "It's show_all() here.\n\nshow_all();", SHOW_ALL))
                .isEqualTo("PROSE SUB, CERTAIN CALL");
    }

    private static String found(String name, String extension, String text, AttributeName wanted) {
        Member member = new Member(name, Bytes.ofUtf8(text), Member.Status.OWN, Optional.empty(), extension);
        return new MentionFinder(member)
                .find(wanted).stream()
                        .map(mention -> mention.confidence() + " " + mention.spelling())
                        .collect(Collectors.joining(", "));
    }
}
