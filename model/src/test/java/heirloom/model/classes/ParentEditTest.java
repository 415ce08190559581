package heirloom.model.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParentEditTest {
    @TempDir
    Path folder;

    private Lib lib;

    @BeforeEach
    void parents() throws IOException {
        lib = new Lib(folder)
                .define("A", "sub m { 'A' }")
                .define("Bb", "sub m { 'Bb' } sub b {}")
                .define("P", "sub p { 'P' }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            use strict;                          | use strict;¶use parent 'P';                      | P
            use parent 'A';                      | use parent 'A', 'P';                             | A P
            use base qw( A );                    | use base qw( A P );                              | A P
            use base qw{¶  A¶  Bb¶};             | use base qw{¶  A¶  Bb¶  P¶};                     | A Bb P
            use A; our @ISA = "A";               | use A; use P (); our @ISA = ("A", "P");          | A P
            use P;¶our @ISA = ();                | use P;¶our @ISA = ('P');                         | P
            use A;¶push(@K::ISA, 'A');           | use A;¶use P ();¶push(@K::ISA, 'A', 'P');        | A P
            use A;¶use parent -norequire, 'A';   | use A;¶use P ();¶use parent -norequire, 'A', 'P'; | A P
            use Moo;                             | use Moo;¶extends 'P';                            | P
            use Moo; extends 'A';                | use Moo; extends 'A', 'P';                       | A P
            use Mojo::Base 'A';                  | use Mojo::Base 'A';¶use parent 'P';              | A P
            """)
    void linkingKeepsTheStyleAndLoadsTheParent(String before, String after, String isa) throws Exception {
        define(before);
        check(ParentEdit.link(lib.get("K"), lib.get("P")), after, isa);
        assertThat(lib.perl("require K; print K->p")).isEqualTo("P");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            use strict;¶use parent 'A';              | use strict;                        | ~~
            use parent qw(A Bb);                     | use parent qw(Bb);                 | Bb
            use parent qw(Bb A);                     | use parent qw(Bb);                 | Bb
            use base 'Bb', 'A';                      | use base 'Bb';                     | Bb
            use base (¶  'A',¶  'Bb', # why¶);       | use base (¶  'Bb', # why¶);        | Bb
            use strict; our @ISA = 'A'; sub f { @ISA } | use strict; our @ISA = (); sub f { @ISA } | ~~
            use parent 'A'; sub f { A->m }           | use A (); sub f { A->m }           | ~~
            use Moo;¶extends 'A';                    | use Moo;                           | Moo::Object
            use Mojo::Base 'A', -signatures;         | use Mojo::Base -base, -signatures; | Mojo::Base
            """)
    void unlinkingRemovesJustTheName(String before, String after, String isa) throws Exception {
        define(before);
        check(ParentEdit.unlink(lib.get("K"), "A"), after, isa);
    }

    @Test
    void reorderingShowsTheMethodsThatMove() throws Exception {
        define("use parent 'A';¶use parent qw(Bb);");
        ParentEdit edit = ParentEdit.reorder(lib.get("K"), List.of("Bb", "A"));
        assertThat(edit.shifts())
                .singleElement()
                .satisfies(shift ->
                        assertThat(shift.after().orElseThrow().fullName()).isEqualTo("Bb::m"));
        check(edit, "use parent 'Bb';¶use parent qw(A);", "Bb A");
        assertThat(lib.perl("require K; print K->m")).isEqualTo("Bb");
    }

    @Test
    void aParentInTheSameFileIsNotLoaded() throws Exception {
        define("use parent 'A';¶package Inner { sub i {} }");
        check(
                ParentEdit.link(lib.get("K"), lib.get("Inner")),
                "use parent 'A';¶use parent -norequire, 'Inner';¶package Inner { sub i {} }",
                "A Inner");
    }

    @Test
    void objectPadTakesAnAttribute() throws Exception {
        assumeTrue(Lib.has("Object::Pad"));
        lib.with("P", "use Object::Pad; class P { } 1;").with("K", "use Object::Pad;\nclass K { }\n1;");
        save(ParentEdit.link(lib.get("K"), lib.get("P")));
        assertThat(lib.isa("K")).isEqualTo("P");
        save(ParentEdit.unlink(lib.get("K"), "P"));
        assertThat(lib.get("K").module().source()).isEqualTo("use Object::Pad;\nclass K { }\n1;");
    }

    @Test
    void encodingMarkAndLineEndsAreKept() throws Exception {
        lib.with("K", "\u00ef\u00bb\u00bfpackage K;\r\n# \u00e2\u00fb\r\n1;");
        save(ParentEdit.link(lib.get("K"), lib.get("P")));
        assertThat(lib.get("K").module().source())
                .isEqualTo("\u00ef\u00bb\u00bfpackage K;\r\nuse parent 'P';\r\n# \u00e2\u00fb\r\n1;");
        assertThat(lib.isa("K")).isEqualTo("P");
    }

    @Test
    void whatCannotBeDoneSafelyIsRefused() throws Exception {
        define("our @ISA = ($ENV{BASE});");
        assertThatThrownBy(() -> ParentEdit.link(lib.get("K"), lib.get("P")))
                .hasMessageContaining("K.pm:2:")
                .hasMessageContaining("uncertain");
        define("use Class::Struct; struct(a => '$');");
        assertThatThrownBy(() -> ParentEdit.link(lib.get("K"), lib.get("P"))).hasMessageContaining("Class::Struct");
        define("use parent 'A'; __PACKAGE__->m;");
        assertThat(ParentEdit.unlink(lib.get("K"), "A").lostAtLoad()).containsExactly("m");
        assertThatThrownBy(() -> ParentEdit.link(lib.get("A"), lib.get("K"))).hasMessageContaining("cycle");
        lib.define("P", "use parent 'A';");
        define("use mro 'c3'; use parent 'A';");
        assertThatThrownBy(() -> ParentEdit.link(lib.get("K"), lib.get("P"))).hasMessageContaining("C3");
    }

    private void define(String body) throws Exception {
        for (String module : List.of("Moo", "Mojo::Base")) {
            assumeTrue(!body.contains("use " + module + (module.equals("Moo") ? ";" : "")) || Lib.has(module));
        }
        lib.define("K", body.replace('¶', '\n'));
    }

    private void save(ParentEdit edit) throws IOException {
        lib.with("K", edit.after().module().source());
    }

    private void check(ParentEdit edit, String body, String isa) throws Exception {
        assertThat(edit.after().module().source()).isEqualTo("package K;\n" + body.replace('¶', '\n') + "\n1;\n");
        save(edit);
        assertThat(lib.isa("K")).isEqualTo(isa);
    }
}
