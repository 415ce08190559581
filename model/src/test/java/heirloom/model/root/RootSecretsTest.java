package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Fixtures;
import heirloom.model.templates.Templates;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The shell's own saves, in an object that stores a value sealed and can open it in memory. */
class RootSecretsTest extends RootDriver {
    /** Prints how many files under the folder, which holds the temporary ones too, have the clear text. */
    private static final String LOOK = "perl 'leaks: ' . `grep -rl swordfis[h] . | wc -l` * 1\n";

    private static final String SEALER = """
            meta::configure 'sealed', inherit => 0;
            meta::define_form 'sealed', sub { };
            meta::externalize 'seal', 'function::seal', sub { $data{"sealed::$_"} = reverse delete $data{$_} for @_; () };
            meta::externalize 'reveal', 'function::reveal', sub { $data{$_} = reverse delete $data{"sealed::$_"} for @_; () };""";

    @BeforeEach
    void sealASecret() throws Exception {
        environment.put("TMPDIR", files.folder().toString());
        environment.put("HOME", files.folder().toString());
        files.set("object", "meta::type::sealed", SEALER);
        run("object", "create", "sealed::data::pin", "hsifdrows");
    }

    @Test
    void savingWaitsUntilTheSecretAndItsCopiesAreGone() throws Exception {
        String script = "reveal data::pin\n" + LOOK + "create data::other kept\nchild kid\ncp data::pin data::copy\n"
                + "seal data::pin\n" + LOOK + "rm data::copy\nsh grep -c ^meta::data(.other object\n";

        Result result = finish(start("object"), script);

        assertThat(result.out()).isEqualTo("leaks: 0\nleaks: 0\n1\n");
        assertThat(result.err()).containsOnlyOnce("not saving while data::pin");
        assertThat(files.read("object")).contains("hsifdrows").doesNotContain("swordfish");
    }

    @Test
    @Tag("thorough")
    void aSecretMayTakeThePlaceOfAnotherValue() throws Exception {
        assertThat(feed("create data::pin unset\nreveal data::pin\n" + LOOK + "seal data::pin\n", "object"))
                .isEqualTo("leaks: 0\n");
    }

    @Test
    void neitherACheckNorAFailedSaveHoldsTheSecret() throws Exception {
        String spy =
                "perl my $write = \\&file::write; *file::write = sub { print 'leak' if $_[1] =~ /swordfis[h]/; &$write }; ()\n";

        Result result = finish(
                start("object"), spy + "reveal data::pin\nverify\nlock\ntouch data::x\nunlock\nseal data::pin\n");

        assertThat(result.out()).doesNotContain("leak");
        assertThat(files.open("object").attributes()).containsKeys("data::x", "sealed::data::pin");
    }

    @Test
    void aCommandThatExitsLeavesNoCopyOfTheSecret() throws Exception {
        Result result = finish(start("object"), "reveal data::pin\ncreate function::f 1\nperl exit\n");

        assertThat(result.status()).isNotZero();
        assertThat(run("object", "perl", LOOK.substring("perl ".length()))).isEqualTo("leaks: 0\n");
    }

    @Test
    @Tag("thorough")
    void saveAndLeavingWriteWhatIsThere() throws Exception {
        assertThat(feed("reveal data::pin\nsave\n" + LOOK + "seal data::pin\n" + LOOK + "reveal data::pin\n", "object"))
                .isEqualTo("leaks: 1\nleaks: 0\n");
        assertThat(files.read("object")).contains("swordfish");
    }

    @Test
    @Tag("thorough")
    void hooksThatSealAroundASaveKeepTheShellSaving() throws Exception {
        run("object", "perl", """
                $data{'hook::before-save::seal'} = 'seal("data::pin") if exists $data{"data::pin"}';
                $data{'hook::after-save::reveal'} = 'reveal("data::pin")';
                $data{'sealed::data::unhooked'} = '2hsifdrows'; ()""");

        Result result = finish(
                start("object"),
                "reveal data::pin\ncp id::swordfish9 data::pin\nsh grep -c 9hsifdrows object\nreveal data::unhooked\n"
                        + LOOK + "seal data::unhooked\n");

        assertThat(result.out()).isEqualTo("1\nleaks: 0\n");
        assertThat(result.err()).doesNotContain("error");
        assertThat(result.status()).isZero();
    }

    @Test
    @EnabledIfSystemProperty(named = "upstream", matches = ".+")
    void upstreamsObjectsKeepTheirSecrets() throws Exception {
        files = Fixtures.upstream(files.path("upstream"));
        workingFolder = files.folder();
        Files.delete(files.path("object"));
        Templates.createRoot(files.path("object"));
        files.perlWithInput("key\npassword\ncreate data::pin swordfish\nhide data::pin\n", "encrypted");

        assertThat(files.perlWithInput(
                        "unhide data::pin\npassword\ncat data::pin\n" + LOOK + "hide data::pin\n", "encrypted"))
                .contains("swordfish\nleaks: 0\n");
        assertThat(files.perlWithInput(
                        "key\npassword\ncreate note::pin swordfish\n" + LOOK + "cat note::pin\n",
                        "journal",
                        "secure-shell"))
                .contains("leaks: 0\nswordfish\n");
        assertThat(files.read("journal")).doesNotContain("swordfish");
        assertThat(files.perlWithInput("password\n", "journal", "cat", "note::pin"))
                .contains("swordfish");
    }
}
