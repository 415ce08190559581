package heirloom.app.tabs;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.FakeEditor;
import heirloom.app.driver.ManualTasks;
import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.Bytes;
import heirloom.model.objects.PerlObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditorViewModelTest extends ViewModelDriver {
    private static final String NOTES = "First line\nSecond line";

    private OpenDefinition heir;
    private FakeEditor editor;

    @BeforeEach
    void editTheNotes() {
        heir = open("heir");
        editor = edit(heir, "data::notes");
    }

    @Test
    void typingIsADraftUntilItIsTakenBackOrDiscarded() {
        editor.type("x");
        assertThat(models.session.isUnsaved(heir.member("data::notes"))).isTrue();
        assertThat(models.session.isUnsaved(heir.member("data::author"))).isFalse();
        editor.replace(NOTES);
        assertThat(heir.isUnsaved()).isFalse();

        editor.type("x");
        editor.model.discard();
        assertThat(heir.isUnsaved()).isFalse();
    }

    @Test
    void whatIsTypedDuringASaveStaysADraft() throws Exception {
        editor.type("Saved. ");
        CompletableFuture<?> saving =
                models.session.change(session -> session.save(heir.file().key()));
        // The file is written, but the window has not heard of it.
        assertThat(clock.tasks.awaitAll(ManualTasks.PATIENCE)).isTrue();
        editor.type("Later. ");
        clock.settle();

        assertThat(saving).isCompleted();
        assertThat(files.perl("heir", "cat", "data::notes")).isEqualTo("Saved. " + NOTES);
        assertThat(editor.text()).isEqualTo("Later. Saved. " + NOTES);
        assertThat(editor.model.isOvertaken()).isFalse();
        save(heir);
        assertThat(files.perl("heir", "cat", "data::notes")).isEqualTo("Later. Saved. " + NOTES);
    }

    @Test
    void textThatIsTakenBackDuringASaveIsUnsavedAfterIt() {
        editor.type("Saved. ");
        models.session.change(session -> session.save(heir.file().key()));
        assertThat(clock.tasks.awaitAll(ManualTasks.PATIENCE)).isTrue();
        act(() -> editor.replace(NOTES));

        assertThat(editor.text()).isEqualTo(NOTES);
        assertThat(heir.isUnsaved()).isTrue();
    }

    @Test
    void undoTakesBackADraftAndRedoReturnsIt() {
        editor.type("Typed. ");
        assertThat(models.files.canUndo(heir.file())).isTrue();
        assertThat(models.files.canRedo(heir.file())).isFalse();

        undo(heir);
        assertThat(editor.text()).isEqualTo(NOTES);
        assertThat(heir.isUnsaved()).isFalse();

        act(() -> models.files.redo(heir.file()));
        assertThat(editor.text()).isEqualTo("Typed. " + NOTES);
        assertThat(status()).isEqualTo("Redid: Edit data::notes");
    }

    @Test
    void twoQuickUndosTakeBackTwoSteps() {
        editor.type("One. ");
        save(heir);
        editor.type("Two. ");
        models.files.undo(heir.file());
        models.files.undo(heir.file());
        clock.settle();

        assertThat(editor.text()).isEqualTo(NOTES);
        assertThat(editor.model.hasDraft()).isFalse();
        assertThat(models.files.canUndo(heir.file())).isFalse();
        assertThat(models.files.canRedo(heir.file())).isTrue();
    }

    @Test
    void aDraftThatIsOvertakenOnDiskStaysUntilTheUserTakesTheDisksVersion() throws Exception {
        editor.type("Typed. ");
        files.set("heir", "data::notes", "theirs");
        run("file.reload");
        assertThat(editor.model.isOvertaken()).isTrue();
        assertThat(editor.text()).isEqualTo("Typed. " + NOTES);

        act(editor.model::load);
        assertThat(editor.text()).isEqualTo("theirs");
        assertThat(editor.model.isOvertaken()).isFalse();
        assertThat(heir.isUnsaved()).isFalse();
    }

    @Test
    void savingAnOvertakenDraftReplacesTheDisksVersion() throws Exception {
        editor.type("Typed. ");
        files.set("heir", "data::notes", "theirs");
        run("file.reload");
        save(heir);

        assertThat(files.perl("heir", "cat", "data::notes")).isEqualTo("Typed. " + NOTES);
        assertThat(editor.model.isOvertaken()).isFalse();
    }

    @Test
    void freeDataKeepsItsLineEndsAndEncoding() throws Exception {
        files.set("heir", PerlObject.FREE_DATA, "caf\u00e9\r\nend\r\n");
        clock.passTime();
        edit(heir, PerlObject.FREE_DATA).type("new\n");
        save(heir);

        assertThat(files.perl("heir", "free")).isEqualTo("new\r\ncaf\u00e9\r\nend\r\n");
    }

    @Test
    void anEditorEndsWithItsFile() {
        run("file.close");

        assertThat(editor.isOpen()).isFalse();
    }

    @Test
    void aVeryLongLineIsFoldedAndNeitherItNorBinaryCanBeEdited() {
        DisplayedValue folded = DisplayedValue.of(Bytes.ofUtf8("x".repeat(30_000)));
        DisplayedValue binary = DisplayedValue.of(Bytes.ofLatin1("\0\u00ffAB"));

        assertThat(folded.text()).contains("\n").isEqualToIgnoringNewLines("x".repeat(30_000));
        assertThat(folded.hindrance()).contains("too long");
        assertThat(binary.hindrance()).contains("Binary");
        assertThat(List.of(folded, binary)).noneMatch(DisplayedValue::isEditable);
    }
}
