package heirloom.model.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import heirloom.model.RefusedException;
import heirloom.model.classes.Lib;
import heirloom.model.engine.Desk;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Verdict;
import heirloom.model.outline.Address;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Roles are added and removed in each framework's own way, and Perl says whether that worked. */
class RoleOperationsTest {
    private Desk desk;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        desk = Desk.in(folder);
        // With no folders of its own, the library is Perl's.
        desk.workspace().libraryFolders().change(old -> List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Moo | use Moo; has name => (is => 'ro'); | use Moo::Role;
        Moose | use Moose; sub x { require Carp; 1 } __PACKAGE__->meta->make_immutable; | use Moose::Role;
        Mouse | use Mouse; no Mouse; | use Mouse::Role;
        Moo | use strict; sub new { bless {}, shift } | use Role::Tiny;
        Mojolicious | use Mojo::Base -base; has 'name'; | use Mojo::Base -role;
        Moo | use Moo; has name => (is => 'ro'); | use Moo::Role; requires 'name';
        Moo | use Moo; around bark => sub { 'woof' } if 0; | use Role::Tiny;
        """)
    void aDropComposesTheRoleAndUnlinkingTakesItAway(String module, String dog, String role) throws Exception {
        assumeTrue(Lib.has(module), module + " is not installed");
        desk.define("Barks", role.replace("; ", ";\n") + "\nsub bark { 'woof' }");
        desk.define("Dog", dog.replace("; ", ";\n"));
        desk.open();
        assertThat(drop("Dog", "Barks").judge(desk.now())).isEqualTo(Verdict.allowed("Add with 'Barks' to Dog"));
        desk.session().run(drop("Dog", "Barks"), true);
        assertThat(desk.ask("Dog", "Dog->new->bark")).isEqualTo("woof");
        assertThat(desk.now().graphWithRoles().parentsOf(desk.classId("Dog")))
                .anyMatch(edge -> edge.role() && edge.parent().equals(desk.classId("Barks")));
        assertThat(drop("Dog", "Barks").judge(desk.now()).text()).isEqualTo("Dog has the role Barks already");

        unlink("Dog", "Barks");
        assertThat(desk.ask("Dog", "Dog->can('bark') ? 'barks' : 'mute'")).isEqualTo("mute");
    }

    @Test
    void anObjectPadClassGetsDoes() throws Exception {
        assumeTrue(Lib.has("Object::Pad"));
        desk.files().write("Barks.pm", "use Object::Pad;\nrole Barks;\nmethod bark { 'woof' }\n1;\n");
        String dog = "use Object::Pad;\nclass Dog {\n  field $name;\n}\n1;\n";
        desk.files().write("Dog.pm", dog);
        desk.open().session().run(drop("Dog", "Barks"), true);
        assertThat(desk.files().read("Dog.pm")).contains("class Dog :does(Barks) {");
        assertThat(desk.ask("Dog", "Dog->new->bark")).isEqualTo("woof");
        unlink("Dog", "Barks");
        assertThat(desk.files().read("Dog.pm")).isEqualTo(dog);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"with qw(Barks Wags); | with qw(Wags);", "with 'Wags', 'Barks'; | with 'Wags';"})
    void oneOfSeveralRolesIsRemoved(String before, String after) throws Exception {
        desk.define("Barks", "use Moo::Role;");
        desk.define("Wags", "use Moo::Role;");
        desk.define("Dog", "use Moo;\n" + before);
        desk.open();
        unlink("Dog", "Barks");
        assertThat(desk.files().read("Dog.pm")).isEqualTo("package Dog;\nuse Moo;\n" + after + "\n1;\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sub new {} | use Moose::Role; | needs a class that uses Moose
        use Moo; | use Moo::Role; requires 'name'; | Perl would then fail to load it
        use Moo::Role; | use Moo::Role; with 'Dog'; | That makes a cycle
        """)
    void whatPerlWouldNotLoadIsRefused(String dog, String role, String reason) throws Exception {
        assumeTrue(Lib.has("Moo") && Lib.has("Moose"));
        desk.define("Dog", dog);
        desk.define("Barks", role);
        Map<String, String> before = desk.open().disk();
        assertThatThrownBy(() -> desk.session().run(drop("Dog", "Barks"), true)).hasMessageContaining(reason);
        assertThat(desk.disk()).isEqualTo(before);
    }

    private Operation drop(String one, String role) {
        return desk.now().drop(Address.of(desk.classId(one)), desk.classId(role));
    }

    private void unlink(String one, String role) throws RefusedException {
        desk.session().run(desk.now().kindOf(desk.classId(one)).unlink(desk.classId(one), role), true);
    }
}
