package heirloom.app.classes;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ClassActionsTest extends ViewModelDriver {
    @BeforeEach
    void library() throws IOException {
        Files.createDirectory(files.path("lib"));
        files.write("lib/Animal.pm", "package Animal;\nsub new { bless {}, shift }\nsub speak { 'noise' }\n1;\n");
        files.write("lib/Dog.pm", "package Dog;\r\nuse parent 'Animal';\r\nsub bark { }\r\n1;\r\n");
        files.write("lib/Pet.pm", "package Pet;\nuse parent 'Exporter';\nsub new { }\nsub owner { }\n1;\n");
        files.write("lib/Odd.pm", "package Odd;\n\nour @ISA = ($ENV{BASE});\n1;\n");
        load(files.path("lib"));
    }

    @Test
    void aLinkAndANewOrderArePreviewedAndCanBeUndone() throws Exception {
        String before = files.read("lib/Dog.pm");
        drop("Dog", "Pet");
        assertThat(user.review().title()).startsWith("Link Dog to Pet");
        user.accept("Apply and Save");
        assertThat(files.read("lib/Dog.pm")).isEqualTo(before.replace("'Animal';", "'Animal', 'Pet';"));

        select("Dog");
        run("class.reorder-parents");
        user.answer("Pet");
        assertThat(user.review().title() + user.review().notes()).contains("1 method would resolve differently");
        user.accept("Apply");
        assertThat(named("Dog").definition().parents()).containsExactly("Pet", "Animal");

        undo(named("Dog"));
        undo(named("Dog"));
        save(named("Dog"));
        assertThat(files.read("lib/Dog.pm")).isEqualTo(before);
    }

    @Test
    void aLibraryFolderFindsAMissingParent() throws Exception {
        files.write("Far.pm", "package Far; sub far {} 1;");
        files.write("lib/Odd.pm", "package Odd; use parent 'Far'; 1;");
        clock.passTime();
        assertThat(named("Odd").definition().problems().toString()).contains("Far was not found");

        run("class.library-folders");
        assertThat(user.submit("not/full")).contains("is not a folder's full path");
        assertThat(user.submit(files.folder() + "\n")).isEmpty();
        assertThat(named("Odd").definition().member("methods::far")).isPresent();
    }

    @Test
    void anUncertainDeclarationTakesTheUserToItsLine() {
        drop("Odd", "Animal");

        assertThat(user.dismiss()).contains("change the parents by hand");
        assertThat(lastVisited().line()).isEqualTo(3);
    }

    @Test
    void aMethodMovesUpToTheAncestorThatIsPicked() throws Exception {
        files.write("Top.pm", "package Top;\n1;\n");
        files.write("Mid.pm", "package Mid;\nuse parent 'Top';\n1;\n");
        files.write("Low.pm", "package Low;\nuse parent 'Mid';\nsub go { 1 }\n1;\n");
        load(files.path("Top.pm"), files.path("Mid.pm"), files.path("Low.pm"));
        select("Low", "methods::go");
        run("class.move-up");
        user.answer("Top");
        user.accept("Apply and Save");

        assertThat(files.read("Top.pm")).contains("sub go");
        assertThat(isAvailable("class.move-up")).isFalse();
    }

    @Test
    void overrideAddsASubThatCallsSuperAndShowsIt() {
        select("Dog", "methods::speak");
        run("class.override");

        assertThat(lastVisited().address().definition()).isEqualTo(named("Dog").id());
        assertThat(edit(named("Dog"), "methods::speak").text()).contains("SUPER::speak");
        assertThat(isAvailable("class.override")).isFalse();
    }
}
