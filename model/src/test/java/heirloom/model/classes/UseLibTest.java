package heirloom.model.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import heirloom.model.Bytes;
import heirloom.model.loading.ClassLibrary;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A script in {@code bin} needs a parent that is in both {@code vendor} and {@code other}. Perl says which it gets. */
class UseLibTest {
    @TempDir
    Path folder;

    private void assertFindsWhatPerlDoes(String code, String expected) throws Exception {
        Path top = folder.toRealPath();
        new Lib(top.resolve("vendor")).define("Field", "");
        new Lib(top.resolve("other")).define("Field", "");
        Path script = Files.createDirectories(top.resolve("bin")).resolve("run.pl");
        Files.createFile(top.resolve("cpanfile"));
        Files.writeString(script, code + "\nprint Cwd::abs_path($INC{'Field.pm'}); use Cwd ();\n");
        ModuleFile file = ModuleFile.parse(script, ObjectFiles.bytes(script));
        String found = new ClassLibrary(List.of())
                .find("Field", file)
                .map(module -> module.path().toString())
                .orElse("");
        assertThat(found)
                .isEqualTo(
                        expected.isEmpty()
                                ? ""
                                : top.resolve(expected).resolve("Field.pm").toString());
        Process perl = new ProcessBuilder("perl", script.toString())
                .directory(top.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String loaded = Bytes.of(perl.getInputStream().readAllBytes()).toString();
        assertThat(Path.of(loaded)).isEqualTo(Path.of(found));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "use lib 'vendor';",
                "use lib qw(none ./vendor other);",
                "use lib 'other'; use lib ('vendor');",
                "use lib 'other', 'vendor'; no lib 'other';",
                "use FindBin; use lib \"$FindBin::Bin/../vendor\";",
                "use FindBin '$RealBin'; use lib qq{${RealBin}/../vendor};",
                "use FindBin '$Bin'; use lib $Bin . '/../vendor';",
                "use File::Basename; use lib dirname(dirname __FILE__) . '/vendor';",
                "use File::Basename; use Cwd 'abs_path'; use lib dirname(abs_path($0)) . '/../vendor';",
                "use FindBin; use File::Spec; use lib File::Spec->catdir($FindBin::Bin, File::Spec->updir, 'vendor');",
                "use FindBin '$Bin'; use File::Spec::Functions; use lib catdir $Bin, updir, qw(bin .. vendor);",
                "use FindBin '$Bin'; BEGIN { unshift @INC, \"$Bin/../vendor\"; push(@INC, 'other') }",
                "use FindBin '$Bin'; my $top; BEGIN { $top = \"$Bin/..\" } use lib \"$top/vendor\";",
                "use constant PLACE => 'vendor'; use lib PLACE;",
                "BEGIN { @INC = ('vendor', @INC) }",
                "BEGIN { push @INC, 'vendor', 'other' }"
            })
    void theUsualForms(String code) throws Exception {
        assertFindsWhatPerlDoes(code + " use parent 'Field';", "vendor");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Path::Tiny    | use lib path(__FILE__)->parent->parent->child('vendor')->stringify;
            Path::Tiny    | use lib '' . path($0)->absolute->parent(2)->child('vendor');
            Path::Tiny    | use lib path(__FILE__)->realpath->parent->sibling('vendor')->canonpath;
            Mojo::File    | use Mojo::File 'curfile'; use lib curfile->dirname->sibling('vendor')->to_string;
            lib::relative | use lib::relative '../vendor';
            """)
    void formsThatNeedAModule(String module, String code) throws Exception {
        assumeTrue(Lib.has(module));
        assertFindsWhatPerlDoes("use " + module + "; " + code + " use parent 'Field';", "vendor");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "use parent 'Field'; use lib 'vendor';",
                "unshift @INC, 'vendor'; use parent 'Field';",
                "my $place = 'vendor'; use lib $place; use parent 'Field';",
                "sub later { unshift @INC, 'vendor' } require Field;",
                "use lib 'vendor' x 2; use parent 'Field';"
            })
    void whatComesTooLateOrIsComputedIsNotLookedIn(String code) throws Exception {
        assertFindsWhatPerlDoes(code, "");
    }

    @Test
    void aRequireSeesWhatRanBeforeIt() throws Exception {
        assertFindsWhatPerlDoes("unshift @INC, 'vendor'; use lib 'other'; require Field;", "vendor");
    }
}
