package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Fixtures;
import java.nio.file.Files;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

/** The dialogs of the Family menu and the graph's pop-up, each clicked to its end. */
class FamilyJourney extends DesktopDriver {
    @Test
    void missingParentsAreLocatedFromThePageAndFromTheMenu() throws Exception {
        Fixtures away = new Fixtures(Files.createDirectory(files.path("away")));
        Files.move(files.path("project-log"), away.path("project-log"));
        openPaths("away/project-log");
        see("3 problems");

        menu("Family", "Repair", "Locate Missing Parent");
        pick("./todo");
        chooseFile("Where Is todo", files.path("todo"));
        dialogWith("Only This One");
        answer("Cancel");
        assertThat(away.perl("project-log", "parents")).doesNotContain("../");

        click("Locate\u2026");
        chooseFile("Where Is notes", files.path("notes"));
        answer("Locate All");
        answer("Apply and Save");
        see("Saved project-log");
        see("No problems");

        files.set("notes", "function::fresh", "'arrived'");
        away.perl("project-log", "update");
        assertThat(away.perl("project-log", "fresh")).isEqualTo("arrived\n");
    }

    @Test
    void parentsAreAddedPointedAndRemoved() throws Exception {
        openPaths("");
        rightClick(box("snippets"));
        choose("Add Parent");
        pick("todo");
        answer("Apply and Save");
        assertThat(files.perl("snippets", "parents")).contains("./todo");

        Files.copy(files.path("todo"), files.path("tasks"));
        rightClick(box("snippets"));
        choose("Point Parent at a File");
        pick("./todo");
        chooseFile("Where Is", files.path("tasks"));
        answer("Apply and Save");
        assertThat(files.perl("snippets", "parents")).contains("./tasks");

        node("tasks");
        rightClick(box("snippets"));
        choose("Remove Parent");
        pick("./tasks");
        answer("Apply and Save");
        assertThat(files.perl("snippets", "parents")).doesNotContain("tasks", "todo");
    }

    @Test
    void objectsAreUpdatedComparedAndConverted() throws Exception {
        files.set("object", "function::fresh", "'fresh'");
        openPaths("");
        click(box("notes"));
        menu("Family", "Update");
        answer("Apply and Save");
        click(box("object"));
        menu("Family", "Update All Descendants");
        click("Update and Save");
        see("3 changed");
        assertThat(files.perl("project-log", "fresh")).isEqualTo("fresh\n");
        click("Undo All");
        see("0 changed");
        answer("Close");

        click(box("notes"));
        menu("Family", "Compare With");
        pick("todo");
        answer("Close");
        menu("Family", "Convert", "Make Indirect");
        answer("Apply and Save");
        assertThat(files.open("notes").isIndirect()).isTrue();
        assertThat(files.perl("notes", "fresh")).isEqualTo("fresh\n");
    }

    @Test
    void anOverrideIsCopiedMergedAndReverted() throws Exception {
        openPaths("project-log");
        row("todo");
        edit(fx(() -> object("project-log")), "function::done");
        menu("Attribute", "Merge with Parent's");
        answer("Cancel");
        menu("Attribute", "Revert to Parent's");
        answer("Apply");
        menu("File", "Save");
        see("Saved project-log");
        assertThat(files.perl("project-log", "cat", "function::done"))
                .isEqualTo(files.perl("todo", "cat", "function::done"));
        openMember("function::entry");
        menu("Attribute", "Move Attribute Up");
        pick("notes");
        answer("Move Up");
        answer("Apply and Save");
        assertThat(files.open("notes").attributes()).containsKey("function::entry");
    }

    @Test
    void aSubclassIsMadeAndItsParentsReordered() throws Exception {
        openPaths("lib");
        rightClick(box("Book::Signed"));
        choose("New Subclass");
        enter("#class-name", "Rare");
        enter("#parents", "Book::Signed Book::Illustrated");
        answer("Create");
        await("the class", () -> tabs().contains("Rare"));
        menu("Family", "Reorder Parents");
        pick("Book::Illustrated");
        answer("Apply and Save");
        files.write("ask.pl", "use lib 'lib'; use Rare; print qq(@Rare::ISA)");
        assertThat(files.perl("ask.pl")).startsWith("Book::Illustrated Book::Signed");

        menu("Family", "Library Folders");
        click("Add a Folder\u2026");
        chooseFile("Add a Library Folder", files.path("lib"));
        answer("Save");
        menu("Family", "Library Folders");
        dialogWith("Save");
        assertThat(fx(() -> lookup("#library-folders").queryTextInputControl().getText()))
                .contains(files.path("lib").toString());
        answer("Cancel");
    }

    @Test
    void thePaletteTheKeysAndGoToAnythingTakeClicks() {
        openPaths("");
        menu("Help", "Run a Command");
        enter("#pick", "dark");
        pick("Switch Dark Theme");
        await("the theme", models.preferences.dark::get);
        menu("View", "Dark Theme");
        await("the theme", () -> !models.preferences.dark.get());
        menu("Help", "Keyboard Shortcuts");
        answer("Cancel");
        menu("Go", "Go to Anything");
        await("the box", () -> stage.getScene().getFocusOwner() instanceof TextField);
        typeText("shopping");
        click("note::shopping");
        assertThat(textOf(editor())).isNotEmpty();
    }
}
