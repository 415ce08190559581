package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("thorough")
class ClassesTest extends WindowDriver {
    @BeforeEach
    void library() throws IOException {
        Files.createDirectory(files.path("lib"));
        files.write(
                "lib/Animal.pm",
                "package Animal;\nsub new { bless {}, shift }\nsub speak { 'noise' }\n1;\n__END__\n\n=head2 speak\n\nMakes a B<noise>.\n");
        files.write(
                "lib/Dog.pm", "package Dog;\r\nuse parent 'Animal';\r\nsub speak { shift->SUPER::speak() }\r\n1;\r\n");
        files.write("lib/Pet.pm", "package Pet;\nuse parent 'Exporter';\nsub new { }\nsub owner { }\n1;\n");
        files.write("lib/Odd.pm", "package Odd;\n\nour @ISA = ($ENV{BASE});\n1;\n");
        interact(() -> models.opener.open(List.of(files.path("lib"))));
        see("Opened 4 modules");
    }

    @Test
    void aNewEditorShowsAFewLinesAboveTheMethodThatItOpensAt() throws Exception {
        String padding = "# padding\n".repeat(100);
        files.write("Long.pm", "package Long;\n" + padding + "sub middle { }\n" + padding + "1;\n");
        interact(() -> models.opener.open(List.of(files.path("Long.pm"))));
        await("the class", () -> findObject("Long").isPresent());

        CodeArea editor = edit(fx(() -> object("Long")), "methods::middle");

        await("line 98 at the top", () -> editor.firstVisibleParToAllParIndex() == 97);
    }

    @Test
    void theKeysForUndoAndRedoReachTheFileFromAnEditorWithNoTyping() throws Exception {
        edit(fx(() -> object("Dog")), "methods::speak");
        interact(command("family.add-parent"));
        fill("#pick", "Pet");
        click("Apply");
        await("both parents", () -> parentsOfDog().size() == 2);
        CodeArea editor = edit(fx(() -> object("Dog")), "methods::speak");
        await("the new text", () -> editor.getText().contains("Pet"));

        shortcut(KeyCode.Z);
        await("the undo", () -> !editor.getText().contains("Pet"));

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        await("the redo", () -> editor.getText().contains("Pet"));
    }

    @Test
    void draggingLinksAfterAPreviewAndCanBeUndone() throws Exception {
        String before = files.read("lib/Dog.pm");
        drag(find("Dog")).moveBy(0, 12).dropTo(find("Pet"));
        see("Link Dog to Pet");
        find("owner");
        click("Apply and Save");
        see("Saved Dog.pm");
        assertThat(files.read("lib/Dog.pm")).isEqualTo(before.replace("'Animal';", "'Animal', 'Pet';"));

        interact(() -> models.navigator.show(object("Dog").member("")));
        await("both parents", () -> parentsOfDog().size() == 2);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.U);
        fill("#pick", "Pet");
        see("1 method would resolve differently");
        click("Apply");
        await("the new order", () -> parentsOfDog().equals(List.of("Pet", "Animal")));
        click("Overview");
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        await("the undo", () -> parentsOfDog().equals(List.of("Animal")));
        shortcut(KeyCode.S);
        await("the save", () -> files.read("lib/Dog.pm").equals(before));
    }

    @Test
    void aParentIsUnlinkedFromTheOverviewAndALibraryFolderFindsAMissingOne() throws Exception {
        interact(() -> models.navigator.show(object("Dog").member("")));
        clickOn((Node node) -> "Unlink Animal".equals(node.getAccessibleText()));
        click("Apply and Save");
        see("Saved Dog.pm");
        assertThat(files.read("lib/Dog.pm")).doesNotContain("Animal");

        files.write("Far.pm", "package Far; sub far {} 1;");
        files.write("lib/Odd.pm", "package Odd; use parent 'Far'; 1;");
        await(
                "the problem",
                () -> object("Odd").definition().problems().toString().contains("Far was not found"));
        interact(command("help.palette"));
        fill("#pick", "library folders");
        await("the dialog", () -> lookup("#library-folders").tryQuery().isPresent());
        TextArea folders = lookup("#library-folders").query();
        interact(() -> folders.setText("not/full"));
        click("Save");
        see("is not a folder's full path");
        interact(() -> folders.setText(files.folder() + "\n"));
        click("Save");
        await(
                "the parent",
                () -> object("Odd").definition().member("methods::far").isPresent());
    }

    @Test
    void anUncertainDeclarationTakesTheUserToItsLine() {
        drag(find("Odd")).moveBy(0, 12).dropTo(find("Animal"));
        see("change the parents by hand");
        await("its line", () -> shows("Line 3, column 1"));
    }

    @Test
    void superIsFollowedAndTypingUpdatesTheTree() {
        CodeArea dog = edit(fx(() -> object("Dog")), "methods::speak");
        interact(() -> dog.moveTo(dog.getText().indexOf("SUPER")));
        type(KeyCode.F12);
        see("speak is Animal::speak");
        see("Makes a noise.");
        assertThat(fx(this::tabs)).contains("Dog.pm", "Animal.pm");
        write("sub eat {} ");
        await(
                "the new method",
                () -> object("Dog").definition().member("methods::eat").isPresent());
    }

    @Test
    void aLibraryParentIsReadOnly() {
        CodeArea exporter = edit(fx(() -> object("Pet")), "methods::import");
        see("is outside what you opened");
        assertThat(fx(exporter::isEditable)).isFalse();
    }

    private List<String> parentsOfDog() {
        return object("Dog").definition().parents();
    }
}
