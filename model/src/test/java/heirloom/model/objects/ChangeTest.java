package heirloom.model.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.Member;
import heirloom.model.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ChangeTest {
    private Fixtures files;

    @BeforeEach
    void copyFixtures(@TempDir Path folder) throws IOException {
        files = Fixtures.in(folder);
    }

    @Test
    void anEditChangesOneStatementAndTheHeader() throws Exception {
        String before = files.read("heir");
        String state = files.header("heir", "state");

        files.set("heir", "data::notes", "First line\nOther line");

        assertThat(files.read("heir"))
                .isEqualTo(before.replace("Second line", "Other line").replace(state, files.perl("heir", "state")));
    }

    @Test
    void aValueThatRepeatsTheHeaderKeepsItsOldHashes() throws Exception {
        String head = files.read("heir").substring(0, files.read("heir").indexOf("\n\n"));

        files.set("heir", "data::notes", head);

        assertThat(files.perl("heir", "cat", "data::notes")).isEqualTo(head);
        assertThat(files.header("heir", "state")).isEqualTo(files.perl("heir", "state"));
    }

    @Test
    void anEditKeepsMixedLineEndsAndComments() throws Exception {
        files.alter("heir", source -> source.replace("<<'__');\nFirst line\n", "<<'__' ); # mine\nFirst line\r\n"));

        files.set("heir", "data::notes", "First line\nOther line");

        assertThat(files.read("heir")).contains("<<'__' ); # mine\nFirst line\r\nOther line\n__\n");
    }

    @Test
    void newLinesInACrLfFileEndInCrLf() throws Exception {
        files.alter("heir", source -> source.replace("\n", "\r\n"));

        files.set("heir", "data::fresh", "a\nb");
        PerlObject object = files.set("heir", "data::author", "c\nd");

        assertThat(files.read("heir").replace("\r\n", "")).doesNotContain("\n");
        assertThat(files.perl("heir", "state")).isEqualTo(object.state());
    }

    @Test
    void aNewNamespaceCanBeUsedInTheSameChange() throws Exception {
        files.edit(
                "ward",
                Change.all(
                        "both",
                        List.of(
                                Change.create("aaa::first", Bytes.ofUtf8("early")),
                                Change.defineNamespace("aaa", ".txt", true))));

        assertThat(files.perl("ward", "cat", "aaa::first")).isEqualTo("early");
        assertThat(files.open("ward").member("aaa::first").orElseThrow().extension())
                .isEqualTo(".txt");
        assertThat(files.header("ward", "istate")).isEqualTo(files.perl("ward", "state", "-iGP"));
    }

    @Test
    void inTheFirstGenerationANewAttributeGoesBeforeTheRuntime() throws Exception {
        files.set("antique", "note::late", "seen");

        assertThat(files.perl("antique", "cat", "note::late")).isEqualTo("seen");
        String delimiter = "__" + Hash.SHA_256.of("seen");
        assertThat(files.read("antique"))
                .contains("\n\nmeta::note('late', <<'" + delimiter + "');\nseen\n" + delimiter + "\n\nmeta::internal(");
    }

    @Test
    void overridingInAnIndirectFileStoresTheValueAndRemovingItRestoresTheParents() throws Exception {
        PerlObject object = files.set("ward", "function::free", "'mine';");
        assertThat(object.member("function::free").orElseThrow().status()).isEqualTo(Member.Status.DIVERGENT);
        assertThat(files.perl("ward", "free")).isEqualTo("mine");

        Change.Outcome outcome = Change.remove("function::free").applyTo(object);

        assertThat(outcome.object().member("function::free").orElseThrow().status())
                .isEqualTo(Member.Status.INHERITED);
        assertThat(outcome.notes()).singleElement().asString().contains("still there");
    }

    @Test
    void aTrimmingNamespaceTrimsAndOthersDoNot() throws Exception {
        files.set("heir", "function::motto", "\n 'new';\n");
        files.set("heir", "data::notes", " kept \n");

        assertThat(files.perl("heir", "cat", "function::motto")).isEqualTo("'new';");
        assertThat(files.perl("heir", "cat", "data::notes")).isEqualTo(" kept \n");
    }

    @Test
    void freeDataHoldsAnyBytes() throws Exception {
        files.set("ward", PerlObject.FREE_DATA, "\0\u00ff\r\n__END__\n");

        assertThat(files.perl("ward", "free")).isEqualTo("\0\u00ff\r\n__END__\n");
        assertThat(files.header("ward", "state")).isEqualTo(files.perl("ward", "state"));
    }

    @Test
    void aNewIdentityReachesTheHeader() throws Exception {
        files.set("heir", "data::permanent-identity", "heir-0009");

        assertThat(files.header("heir", "id")).isEqualTo("heir-0009");
    }

    @Test
    void aValueThatLooksLikeAnOpenHeredocIsNotTakenForDamage() throws Exception {
        files.set("antique", "data::author", "x\nmeta::data('y', <<'__');");
        files.set("heir", "data::notes", "x\nmeta::data('y', <<'__');");

        assertThat(files.open("heir").problems()).isEmpty();
        assertThat(files.open("antique").problems()).isEmpty();
    }

    static Stream<Arguments> refusals() {
        Bytes x = Bytes.ofUtf8("x");
        return Stream.of(
                Arguments.of("heir", Change.set("plain", x), "namespace::name"),
                Arguments.of("heir", Change.set("data::", x), "namespace::name"),
                Arguments.of("heir", Change.set("a');system('x::y", x), "namespace::name"),
                Arguments.of("heir", Change.set("nowhere::x", x), "namespace nowhere is not defined"),
                Arguments.of("heir", Change.set("data::it's", x), "without escapes"),
                Arguments.of("heir", Change.set("data::a\\\\b", x), "without escapes"),
                Arguments.of("heir", Change.set("data::a\\", x), "without escapes"),
                Arguments.of("heir", Change.set("data::a\nb", x), "control characters"),
                Arguments.of("heir", Change.set("function::a b", x), "cannot hold a space"),
                Arguments.of("heir", Change.set("internal_function::save", x), "function::save"),
                Arguments.of("heir", Change.set("data::x", Bytes.ofUtf8("a\r\nb")), "CR LF"),
                Arguments.of("heir", Change.set("data::x", Bytes.ofUtf8("a\r")), "ends in CR"),
                Arguments.of("heir", Change.set("data::permanent-identity", Bytes.ofUtf8("a\ndie")), "one word"),
                Arguments.of("heir", Change.set("meta::type::js", Bytes.ofUtf8("1;")), "needs namespace js"),
                Arguments.of("heir", Change.remove("meta::type::js"), "needs namespace js"),
                Arguments.of("heir", Change.remove("function::save"), "could not load or save"),
                Arguments.of("heir", Change.remove("data::permanent-identity"), "header holds it"),
                Arguments.of("heir", Change.remove("data::absent"), "no attribute data::absent"),
                Arguments.of("heir", Change.rename("data::notes", "data::author"), "already exists"),
                Arguments.of("heir", Change.defineNamespace("js", "", true), "already defined"),
                Arguments.of("heir", Change.defineNamespace("a'b", "", true), "cannot name a namespace"),
                Arguments.of("heir", Change.defineNamespace("ok", "'.die.'", true), "not a file extension"),
                Arguments.of("ward", Change.remove("function::cat"), "loaded from a parent"),
                Arguments.of("antique", Change.set(PerlObject.FREE_DATA, x), "keeps no free data"),
                Arguments.of("antique", Change.remove("internal::runtime"), "could not load or save"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("refusals")
    void aRefusalGivesItsReasonAndLeavesTheFile(String name, Change change, String reason) throws Exception {
        String before = files.read(name);

        assertThatThrownBy(() -> files.edit(name, change))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(reason);
        assertThat(files.read(name)).isEqualTo(before);
    }
}
