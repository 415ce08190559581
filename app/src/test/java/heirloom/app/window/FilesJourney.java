package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.storage.DraftStore;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The dialogs of the File and Attribute menus, each clicked to its end. */
class FilesJourney extends DesktopDriver {
    @Test
    void theChoosersMakeOpenAndSaveFiles() throws Exception {
        click("New Object\u2026");
        chooseFile("New Object", files.path("fresh"));
        await("the object", () -> tabs().contains("fresh"));
        menu("Family", "New Child");
        chooseFile("New Child", files.path("kid"));
        row("kid");
        menu("File", "Save As");
        chooseFile("Save As", files.path("twin"));
        see("Saved as");
        assertThat(files.perl("twin", "parents")).contains("fresh");

        files.write("plain.txt", "no object");
        menu("File", "Open");
        chooseFile("Open Objects", files.path("plain.txt"));
        see("plain.txt was not opened");
        answer("OK");
        menu("File", "Open Folder");
        chooseFile("Open a Folder", files.path("lib"));
        row("Shelf");
        menu("Graph", "Show the Graph");
        node("Shelf");
        menu("Graph", "Export", "Graph as SVG");
        chooseFile("Export the Graph", home.resolve("graph.svg"));
        see("Exported the graph");
        assertThat(home.resolve("graph.svg")).content().contains("Shelf");
        menu("File", "Close All");
        menu("File", "Open Recent", files.path("fresh").toString());
        await("the object", () -> tabs().contains("fresh"));
    }

    @Test
    void attributesAreMadeRenamedCopiedImportedExportedAndDeleted() throws Exception {
        openPaths("snippets");
        menu("Attribute", "New Namespace");
        enter("#namespace-name", "recipe");
        answer("Define");
        menu("Attribute", "New Attribute");
        enter("#attribute-name", "nowhere::soup");
        click("Create");
        await("the reason", () -> lookup(".form-error").query().isVisible());
        enter("#attribute-name", "recipe::soup");
        answer("Create");
        click(editor());
        typeText("leeks");
        await("the text", () -> models.session.drafts(selected().file()).size() == 1);

        rightClick(row("soup"));
        choose("Rename");
        enter("#attribute-name", "recipe::broth");
        answer("Rename");
        rightClick(row("broth"));
        choose("Duplicate");
        answer("Copy");
        menu("Attribute", "Export to File");
        chooseFile("Export recipe::broth-copy", home.resolve("stew"));
        see("Exported");
        menu("Attribute", "Import from File");
        chooseFile("Import a File", home.resolve("stew"));
        enter("#attribute-name", "recipe::stew");
        answer("Import");
        click(row("broth-copy"));
        keys("Delete");
        see("Delete recipe::broth-copy");
        menu("File", "Save");
        see("Saved snippets");
        assertThat(files.perl("snippets", "ls", "-a")).contains("broth").doesNotContain("broth-copy", "soup");
        assertThat(files.perl("snippets", "cat", "recipe::stew")).startsWith("leeks");
    }

    @Test
    void unsavedWorkIsAskedAboutAtEveryWayOut() throws Exception {
        openPaths("notes");
        typeInto("note::shopping", "figs ");
        menu("File", "Close Tab");
        answer("Save");
        see("Saved notes");

        typeInto("note::shopping", "lost ");
        menu("File", "Close File");
        answer("Discard");
        await("the file to close", () -> !tabs().contains("notes"));

        openPaths("notes");
        typeInto("note::shopping", "kept ");
        XServer.run("wmctrl", "-ic", mainWindow);
        answer("Cancel");
        menu("File", "Quit");
        answer("Keep for Later");
        await("the window to close", () -> !stage.isShowing());
        assertThat(new DraftStore(home).left(problem -> {})).hasSize(1);

        launch();
        answer("Restore");
        awaitWindow();
        see("Restored unsaved work");
        menu("File", "Quit");
        answer("Save");
        await("the window to close", () -> !stage.isShowing());
        assertThat(files.perl("notes", "cat", "note::shopping"))
                .contains("figs ", "kept ")
                .doesNotContain("lost");
    }

    @Test
    void aClashIsSettledAndHistoryRestoredAndCleared() throws Exception {
        String first = files.perl("notes", "cat", "note::shopping");
        openPaths("notes");
        menu("File", "History", "History of This File");
        see("has no earlier versions");
        answer("OK");
        typeInto("note::shopping", "mine ");
        files.set("notes", "note::shopping", "theirs");
        click("Choose\u2026");
        click("Keep Mine");
        answer("Apply");
        menu("File", "Reload from Disk");
        answer("Reload");
        await("the disk's text", () -> !object("notes").isUnsaved());

        menu("File", "History", "History of This Member");
        answer("Restore");
        Path obstacle = Files.createDirectories(files.path(".notes.heirloom-new/in the way"));
        menu("File", "Save");
        see("notes was not saved");
        answer("Cancel");
        Files.delete(obstacle);
        menu("File", "Save");
        see("Saved notes");
        assertThat(files.perl("notes", "cat", "note::shopping")).isEqualTo(first);

        menu("File", "History", "History of This File");
        answer("Clear This File's History\u2026");
        answer("Clear");
        see("Cleared the history");
        assertThat(snapshot().workspace().history().versions(files.path("notes")))
                .isEmpty();
        menu("File", "History", "Clear All History");
        answer("Clear");
    }

    private void typeInto(String member, String text) {
        openMember(member);
        var editor = editor();
        typeText(text);
        await("the text", () -> editor.getText().contains(text));
    }
}
