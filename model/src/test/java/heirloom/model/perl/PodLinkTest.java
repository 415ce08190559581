package heirloom.model.perl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PodLinkTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        L<Moo>; Moo; Moo; ''
        L<Moo::Role/requires>; Moo::Role/requires; Moo::Role; requires
        L<the rest|Moo/"SEE ALSO">; the rest; Moo; SEE ALSO
        L</new>; new; ''; new
        L<"SEE ALSO">; SEE ALSO; ''; SEE ALSO
        L<< /$c->go >>; $c->go; ''; $c->go
        L<home|https://example.org/a/b>; home; https://example.org/a/b; ''
        """)
    void aLinkHasItsWordsPageAndSection(String pod, String words, String page, String section) {
        assertThat(Pod.parse("=pod\n\n" + pod).get(0).runs())
                .containsExactly(new Pod.Run(words, "L", Optional.of(new Pod.Link(page, section))));
    }

    @Test
    void aSectionIsFoundByItsTextOrByTheMethodThatItNames() {
        List<Pod.Block> blocks = Pod.parse("=head2 $c->go( $action )\n\n=head2 go_on\n\n=over\n\n=item stop\n");
        assertThat(Stream.of("go", "stop", "absent")
                        .map(name ->
                                Pod.section(blocks, name).map(Pod.Block::text).orElse("none")))
                .containsExactly("$c->go( $action )", "stop", "none");
    }
}
