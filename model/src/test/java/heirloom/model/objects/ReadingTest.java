package heirloom.model.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    private static final String MAIN = "internal::main();\n__DATA__";

    private Fixtures files;

    @BeforeEach
    void copyFixtures(@TempDir Path folder) throws IOException {
        files = Fixtures.in(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"elder", "heir", "ward"})
    void agreesWithPerlOnNamesStatusAndState(String name) throws Exception {
        PerlObject object = files.open(name);

        assertThat(object.attributes().keySet())
                .containsExactlyElementsOf(files.perl(name, "ls").lines().toList());
        assertThat(named(object, Member.Status.OWN))
                .isEqualTo(files.perl(name, "ls", "-u").lines().toList());
        assertThat(named(object, Member.Status.DIVERGENT))
                .isEqualTo(files.perl(name, "ls", "-d").lines().toList());
        assertThat(object.state()).isEqualTo(files.perl(name, "state"));
        assertThat(object.problems()).isEmpty();
        assertThat(object.bytes().latin1()).isEqualTo(files.read(name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "meta::data('x', 'it\\'s \\\\ and \\n');\n",
                "meta::data('x', 'two\nlines\n');\n",
                "meta::data(\"x\", \"a\\r\\n\\x00\\x{ff}\\101\\$\\@\\\"\\e b @ c\");\n",
                "meta::data('x', <<'D+/');\nD+/ \n D+/\n\nD+/\n",
                "meta::data('x', <<'E');\nE\n",
                "meta::data('x', <<E);\ntab\\there\nE\n",
                "meta::data('x', <<'E', '0123');\nhashed\nE\n",
                "meta::data('x', <<'E'\nbody\nE\n);\n",
                "  meta::data ( 'x' , # why\n\t'spaced' ) ; # because\n\n=pod\n\nmeta::data('x', 'no');\n\n=cut\n",
                "meta::data('y', 1 + 1); meta::data('x', 'after code');\n",
                "meta::data('x', 'real');\nmy $s = <<'T';\nmeta::data('x', 'fake');\nT\n",
                "meta::data('x', 'first');\nmeta::data('x', 'last');\n",
                "meta::data('x', <<'E');\nmeta::data('y', 'inner');\ninternal::main();\n__DATA__\nE\n",
                "meta::data('x', <<'E');\r\nlone\rreturn\r\r\nend\r\nE\r\n",
            })
    void readsAndEditsAStatementAsPerlDoes(String statement) throws Exception {
        files.alter("elder", source -> source.replace(MAIN, statement + MAIN));
        files.alter("elder", source -> source.replaceFirst("# state: .*\n", ""));

        assertThat(files.open("elder").attributes().get("data::x").latin1())
                .isEqualTo(files.perl("elder", "cat", "data::x"));
        for (String value : List.of("now\ntwo lines", "one line", "and\ntwo")) {
            files.set("elder", "data::x", value);
            assertThat(files.perl("elder", "cat", "data::x")).isEqualTo(value);
        }
    }

    @Test
    void readsCrLfAndAByteOrderMarkLikeACleanFile() throws Exception {
        PerlObject clean = files.open("heir");
        files.alter("heir", source -> Prelude.BYTE_ORDER_MARK + source.replace("\n", "\r\n"));

        PerlObject object = files.open("heir");

        assertThat(object.attributes()).isEqualTo(clean.attributes());
        assertThat(object.state()).isEqualTo(files.perl("heir", "state")).isEqualTo(clean.state());
        assertThat(object.problems()).isEmpty();
    }

    @Test
    void refusesTheFileCutAtAnyByte() throws Exception {
        String source = files.read("heir");
        for (int length = 0; length < source.length() - 1; length++) {
            Bytes cut = Bytes.ofLatin1(source.substring(0, length));
            assertThatThrownBy(() -> ObjectFile.parse(files.path("heir"), cut))
                    .as("cut at %d", length)
                    .isInstanceOfSatisfying(
                            RefusedException.class,
                            e -> assertThat(e.problem().line()).isPositive());
        }
    }

    @Test
    void namesTheLineOfAHeredocThatNeverCloses() throws Exception {
        files.alter("heir", source -> source.substring(0, source.indexOf("Second line")));

        assertThatThrownBy(() -> files.open("heir"))
                .hasMessageContaining("heir:" + lineOf("heir", "meta::data('notes'") + ": error")
                .hasMessageContaining("heredoc of data::notes is never closed");
    }

    @Test
    void noticesAHeredocThatRunsIntoTheNextAndNeverWritesToIt() throws Exception {
        files.alter("heir", source -> source.replace("Second line\n__\n", "Second line\n"));
        String damaged = files.read("heir");

        Problem problem = files.open("heir").problems().stream()
                .filter(found -> found.severity() == Problem.Severity.ERROR)
                .findFirst()
                .orElseThrow();

        assertThat(problem.line()).isEqualTo(lineOf("heir", "meta::data('notes'"));
        assertThatThrownBy(() -> files.set("heir", "data::author", "x")).hasMessageContaining("is not closed");
        assertThat(files.read("heir")).isEqualTo(damaged);
    }

    @Test
    void tellsOtherFilesFromObjects() throws Exception {
        files.write("empty", "");
        files.write("script", "#!/usr/bin/perl\nprint 'hello';\n");
        files.write("text", "meta::data('x', 'y');\n");
        files.write("journal", "#!/usr/bin/perl\nprint <<'ALL';\n" + files.read("elder") + "ALL\n");
        files.write("prelude", files.perl("elder", "cat", "bootstrap::initialization"));

        for (String name : List.of("empty", "script", "text", "journal", "prelude")) {
            assertThatThrownBy(() -> files.open(name)).as(name).isInstanceOf(NotAnObjectException.class);
        }
    }

    @Test
    void refusesFormsThatPerlCannotReadByName() throws Exception {
        files.write("mac", files.read("elder").replace('\n', '\r'));
        files.write("padded", files.read("elder").replace("\n", " \n"));
        assertThatThrownBy(() -> files.open("mac")).hasMessageContaining("CR alone");
        assertThatThrownBy(() -> files.open("padded")).hasMessageContaining("spaces after it");
        Files.writeString(files.path("wide"), files.read("elder"), StandardCharsets.UTF_16);
        files.alter("heir", source -> source.replace("meta::data('author'", "<<<<<<< HEAD\nmeta::data('author'"));
        files.alter("elder", source -> source.replaceFirst("# state", "<<<<<<< HEAD\n# state"));

        assertThatThrownBy(() -> files.open("wide")).hasMessageContaining("UTF-16");
        assertThatThrownBy(() -> files.open("heir")).hasMessageContaining("conflict markers");
        assertThatThrownBy(() -> files.open("elder")).hasMessageContaining(":3: error: the file holds git conflict");
    }

    @Test
    void reportsCodeItDoesNotUnderstandAndNeverRunsIt() throws Exception {
        String code = "BEGIN { open my $f, '>', '" + files.path("ran") + "' }\n";
        files.alter("elder", source -> source.replace(MAIN, code + MAIN));

        files.set("elder", "data::author", "Someone");

        assertThat(files.open("elder").problems()).singleElement().asString().contains("not understood");
        assertThat(files.read("elder")).contains(code);
        assertThat(files.path("ran")).doesNotExist();
    }

    @Test
    void reportsANamespaceUsedBeforeItsDefinition() throws Exception {
        files.alter(
                "elder",
                source -> source.replace("meta::meta('type::js'", "meta::js('early', '');\nmeta::meta('type::js'"));

        assertThat(files.open("elder").problems())
                .anySatisfy(problem -> assertThat(problem.toString()).contains("error: namespace js of js::early"));
    }

    @Test
    void saysSoWhenNoKnownAlgorithmGivesTheState() throws Exception {
        files.alter("elder", source -> source.replace("fast_hash(0 + @names)", "fast_hash(1 + @names)"));
        files.perl("elder", "save");

        assertThatThrownBy(() -> files.open("elder").state()).hasMessageContaining("no known algorithm");
        assertThatThrownBy(() -> files.set("elder", "data::author", "x")).hasMessageContaining("no known algorithm");
    }

    @Test
    void readsNamespaceOptionsFromCallsAndFunctorsButNotFromCommentsOrStrings() throws Exception {
        PerlObject object = files.set("elder", "meta::type::many", """
                # meta::configure 'a', inherit => 0;
                sub meta::functor::fixed { meta::configure $_[0], %o, inherit => 1; meta::define_form $_[0], sub {} }
                meta::functor::fixed 'a', extension => ".tex",
                  inherit => 0, default => sub { trim => 1 };
                my $text = "meta::define_form 'c'";
                meta::define_form('b', sub {});
                meta::configure('b', 'trim', 1, extension => sub { extension_for(attribute($_[0])) . '.sdoc' });
                """);

        Namespaces namespaces = object.namespaces();

        assertThat(namespaces.optionsFor("a::x")).isEqualTo(new Namespaces.Options(true, false, false, ".tex", false));
        assertThat(namespaces.optionsFor("b::x").trim()).isTrue();
        assertThat(namespaces.extensionFor("b::js::x")).isEqualTo(".js.sdoc");
        assertThat(object.namespaceNames()).contains("a", "b").doesNotContain("c");
    }

    @Test
    void judgesEachManifestRowByItsOwnKindOfHash() throws Exception {
        files.set("elder", "js::a", "abc");
        files.set("elder", "js::b", "abc");
        files.set("elder", "js::c", "abc");
        files.set("elder", "js::d", "abd");
        PerlObject object = files.set("elder", "parent::old", """
                js::a  ac14159e33469503d095d106a43515c2
                js::b  6e9d778aec16cf3628e67ed053b31770
                js::c
                js::d  ac14159e33469503d095d106a43515c2""");

        assertThat(named(object, Member.Status.INHERITED)).containsExactly("js::a", "js::b", "js::c");
        assertThat(named(object, Member.Status.DIVERGENT)).containsExactly("js::d");
    }

    @Test
    void unpacksWhatPerlCompressed() throws Exception {
        files.write(
                "pack.pl", "use IO::Compress::Bzip2 'bzip2'; bzip2 \\join(',', 1 .. 500), \\my $z; print pack 'u', $z");

        Bytes unpacked = Compressed.unpack(Bytes.ofLatin1(files.perl("pack.pl")));

        assertThat(unpacked.toString()).startsWith("1,2,3,").endsWith(",499,500");
        assertThatThrownBy(() -> Compressed.unpack(Bytes.ofUtf8("plain"))).isInstanceOf(IOException.class);
    }

    private int lineOf(String name, String text) throws IOException {
        return ObjectFile.lineAt(files.read(name), files.read(name).indexOf(text));
    }

    private static List<String> named(PerlObject object, Member.Status status) {
        return object.members().stream()
                .filter(member -> member.status() == status && !member.name().equals(PerlObject.FREE_DATA))
                .map(Member::name)
                .toList();
    }
}
