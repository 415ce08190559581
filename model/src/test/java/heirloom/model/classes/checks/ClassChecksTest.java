package heirloom.model.classes.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.PerlClass;
import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.diagnostic.Examples;
import heirloom.model.modules.ModuleFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ClassChecksTest {
    /** Has LevelN, whose parent is the level below, and Garbled, which is in UTF-32. */
    private static Optional<ModuleFile> library(String name, ModuleFile user) throws RefusedException {
        if (name.equals("Garbled")) {
            return Optional.of(
                    ModuleFile.parse(Path.of("Garbled.pm"), Bytes.of("1;".getBytes(Charset.forName("UTF-32")))));
        } else if (!name.startsWith("Level")) {
            return Optional.empty();
        }
        int level = Integer.parseInt(name.substring("Level".length()));
        String source = "package " + name + ";" + (level > 0 ? "use parent 'Level" + (level - 1) + "';" : "");
        return Optional.of(ModuleFile.parse(Path.of(name + ".pm"), Bytes.ofUtf8(source)));
    }

    private static List<PerlClass> classes(Bytes source) throws RefusedException {
        return Hierarchy.of(List.of(ModuleFile.parse(Path.of("Dog.pm"), source)), ClassChecksTest::library, Map.of())
                .classes();
    }

    private static List<Diagnostic> diagnostics(Bytes source) throws RefusedException {
        return classes(source).stream()
                .flatMap(one -> one.diagnostics().stream())
                .toList();
    }

    static List<Check<ClassView>> checks() {
        return ClassChecks.ALL.checks();
    }

    @ParameterizedTest
    @MethodSource("checks")
    void theExampleTriggersItsCheckAndNoOther(Check<ClassView> check) throws Exception {
        assertThat(diagnostics(Bytes.ofUtf8(Examples.of(check))))
                .isNotEmpty()
                .allMatch(found -> found.code().equals(check.code()) && found.column() > 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sub new { bless {} }                       | 11
            use parent qw(Level0 Nowhere);             | 22
            my $sound = 'woof;                         | 13
            sub speak { shift->SUPER::speak }          | 20
            my $s = '\u00e9\u20ac\ud83d\udc15'; bless {}; | 16
            """)
    void aColumnCountsCharacters(String line, int column) throws Exception {
        assertThat(diagnostics(Bytes.ofUtf8("package Dog; # \u00e9\r\n" + line)))
                .extracting(found -> found.problem().line(), Diagnostic::column)
                .containsExactly(tuple(2, column));
    }

    @Test
    void inLatin1EachByteIsACharacter() throws Exception {
        assertThat(diagnostics(Bytes.ofLatin1("package Dog;\nmy $s = '\u00a3\u00a9'; bless {};")))
                .extracting(Diagnostic::column)
                .containsExactly(15);
    }

    @Test
    void aByteOrderMarkTakesNoRoom() throws Exception {
        assertThat(diagnostics(Bytes.ofUtf8("\ufeffpackage Dog; bless {};")))
                .extracting(Diagnostic::column)
                .containsExactly(14);
    }

    @Test
    void problemsAreTheDiagnosticsByLineAndThenByCheck() throws Exception {
        PerlClass dog = classes(Bytes.ofUtf8("package Dog; use parent 'Nowhere'; bless {};\nbless [];"))
                .get(0);
        assertThat(dog.diagnostics())
                .isSameAs(dog.diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("one-argument-bless", "missing-parent", "one-argument-bless");
        assertThat(dog.problems()).isSameAs(dog.problems()).isEqualTo(Diagnostic.problems(dog.diagnostics()));
    }
}
