package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.kind.objects.ObjectSummary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a child is told about the things that it has from its parent. */
class RootMessagesTest extends RootDriver {
    @ParameterizedTest
    @ValueSource(strings = {"--", "--indirect"})
    @Tag("thorough")
    void updateSaysWhatChangedOnStandardError(String form) throws Exception {
        feed("perl $data{qq{function::$_}} = 1 for qw(old kept); ()\nchild " + form + " kid\n", "object");
        run("object", "perl", "delete $data{'function::old'}; $data{qq{function::$_}} = 2 for qw(new kept); ()");
        assertThat(attempt("kid", "kept").err()).isEmpty();

        assertThat(attempt("kid", "update")).isEqualTo(new Result(0, "", """
                kid: info: changed function::kept
                kid: info: added function::new
                kid: info: removed function::old
                """));
        assertThat(attempt("kid", "update")).isEqualTo(new Result(0, "", ""));
    }

    @Test
    @Tag("thorough")
    void everyCommandWarnsOnceOfChangingAnInheritedAttribute() throws Exception {
        feed("perl $data{qq{function::f$_}} = $_ for 1 .. 6; ()\nchild kid\n", "object");

        Result copied = attempt("kid", "cp", "id::7", "function::f1");
        Result rest = finish(start("kid"), """
                mv function::f2 function::f3
                rm function::f4
                perl $data{'function::f5'} = 8; ()
                cp id::9 function::f1
                cp id::6 function::f6
                cp function::f6 function::own
                """);
        Result imported = finish(start("kid", "import", "function::f6"), "0");

        assertThat(copied.status() + rest.status() + imported.status()).isZero();
        assertThat(copied.out() + rest.out() + imported.out()).isEmpty();
        assertThat((copied.err() + rest.err() + imported.err()).lines())
                .map(line -> line.replaceFirst("kid: warning: function::(\\w+) is inherited.*", "$1"))
                .containsExactly("f1", "f2", "f3", "f4", "f5", "f6");
        assertThat(run("kid", "perl", "join ',', @data{ map { qq{function::f$_} } 1 .. 6 }"))
                .isEqualTo("9,,2,,8,0\n");
    }

    @Test
    void authorAndLicenseStartEmptyAndAreCopiedToAChildOnce() throws Exception {
        assertThat(run("object", "ls", "^data::").lines())
                .containsExactly("data::author", "data::default-action", "data::license", "data::permanent-identity");
        assertThat(ObjectSummary.facts(files.open("object"))).containsEntry("Author", "not given");

        feed("create data::author First\nchild kid\nauthor = Second\n", "object");
        run("kid", "update");

        assertThat(run("kid", "author")).isEqualTo("First\n");
    }
}
