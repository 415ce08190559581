package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.storage.DraftStore;
import heirloom.model.storage.History;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Outside changes, history and drafts, each caused for real. */
@Tag("thorough")
class SafetyTest extends WindowDriver {
    private static final String MODULE = "package K;\nsub one { 1 }\n\n\nsub two { 2 }\n1;\n";

    @Test
    void aCleanFileFollowsTheDiskAndItsHistoryRestoresOneAttribute() throws Exception {
        OpenDefinition heir = open("heir");
        CodeArea editor = edit(heir, "data::notes");
        files.perlWithInput("from Perl", "heir", "put", "data::notes");
        await("the reload", () -> editor.getText().equals("from Perl"));
        assertThat(fx(heir::isUnsaved)).isFalse();

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.H);
        see("before an outside change");
        see("First line");
        click("Restore");
        await("the old text", () -> editor.getText().startsWith("First line"));
        save(heir);
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("First line");
    }

    @Test
    void ourOwnSaveAndAChangeOfModeAreNoOutsideChange() throws Exception {
        OpenDefinition heir = open("heir");
        edit(heir, "data::notes");
        write("Typed. ");
        save(heir);
        Files.setPosixFilePermissions(files.path("heir"), PosixFilePermissions.fromString("r-x------"));
        see("is locked");

        assertThat(fx(models.status.text::get)).startsWith("Saved");
        assertThat(fx(() -> heir.file().document().undoable())).isPresent();
        assertThat(snapshot().workspace().history().versions(files.path("heir")))
                .extracting(History.Version::reason)
                .containsExactly(History.Reason.REPLACED);
    }

    @Test
    void aModuleIsMergedByLineAndOutlivesItsDeletion() throws Exception {
        CodeArea editor = editModule();
        write("# mine\n");
        files.write("K.pm", MODULE.replace("{ 2 }", "{ 22 }"));
        await("the merge", () -> editor.getText().contains("{ 22 }"));

        Files.delete(files.path("K.pm"));
        see("was deleted or renamed");
        click("Write This Version");
        see("Saved K.pm");
        assertThat(files.read("K.pm"))
                .isEqualTo(MODULE.replace("{ 2 }", "{ 22 }").replace("sub one", "# mine\nsub one"));
    }

    @Test
    void quittingCanKeepWorkForLaterOrDiscardIt() throws Exception {
        editModule();
        write("# mine\n");
        shortcut(KeyCode.Q);
        click("Keep for Later");
        await("the window to close", () -> !stage.isShowing());

        launch();
        click("Restore");
        see("Restored unsaved work in K.pm");
        assertThat(textOf(editor())).contains("# mine");
        shortcut(KeyCode.Q);
        click("Discard");
        await("the window to close", () -> !stage.isShowing());
        assertThat(new DraftStore(home).left(problem -> {})).isEmpty();
        assertThat(files.read("K.pm")).isEqualTo(MODULE);
    }

    @Test
    void aLineOfAMegabyteOpens() throws Exception {
        files.set("heir", "data::notes", "x".repeat(1 << 20));
        assertThat(textOf(edit(open("heir"), "data::notes")).replace("\n", "")).hasSize(1 << 20);
    }

    private CodeArea editModule() throws IOException {
        files.write("K.pm", MODULE);
        interact(() -> models.opener.open(List.of(files.path("K.pm"))));
        await("the class", () -> tabs().contains("K"));
        return edit(fx(() -> selected()), "methods::one");
    }
}
