package heirloom.app.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            .pl      | print <<E;~inside~E~            | inside  | STRING
            .js      | /* one~two */ return 1;         | two     | COMMENT
            .js      | /* one~two */ return 1;         | return  | KEYWORD
            .sh      | echo $HOME # note               | note    | COMMENT
            .c       | int n = 42;                     | 42      | NUMBER
            .html    | <body>~<script>var x;</script>  | body    | TAG
            .html    | <script>~var x;</script>        | var     | KEYWORD
            .cltex   | text % remark                   | remark  | COMMENT
            .js.sdoc | It's prose.~~return 1;          | prose   | COMMENT
            .js.sdoc | It's prose.~~return 1;          | return  | KEYWORD
            .unknown | return 1;                       | return  | PLAIN
            """)
    void colours(String extension, String lines, String word, Style style) {
        String text = lines.replace('~', '\n');

        assertThat(Language.forExtension(extension).paint(text)[text.indexOf(word)])
                .isEqualTo(style);
    }

    @Test
    void bracketsInStringsAndCommentsDoNotCount() {
        String text = "f(')', # )\n (1))";
        Painted painted = new Painted(text, Language.forExtension(".pl"));

        assertThat(painted.bracketsAt(2)).contains(new Painted.Pair(1, text.length() - 1));
        assertThat(painted.bracketsAt(4)).isEmpty();
    }
}
