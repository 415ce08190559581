package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("thorough")
class AttributesTest extends WindowDriver {
    @Test
    void defineANamespaceAndCreateAnAttributeInIt() throws Exception {
        OpenDefinition heir = open("heir");

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
        see("New namespace in heir");
        clickOn("#namespace-name").write("recipe");
        click("Define");
        await("the form to close", () -> !shows("New namespace in"));
        click("recipe");
        shortcut(KeyCode.N);
        answer("it's");
        see("without escapes");
        shortcut(KeyCode.A);
        answer("recipe::soup");
        await("its editor", () -> tabs().contains("recipe::soup \u25cf"));
        clickOn(editor()).write("Leeks");
        save(heir);

        assertThat(files.perl("heir", "cat", "recipe::soup")).isEqualTo("Leeks");
    }

    @Test
    void aRenameCarriesTypedTextAndEveryStepCanBeUndone() throws Exception {
        OpenDefinition heir = open("heir");
        edit(heir, "data::notes");
        write("Typed. ");

        type(KeyCode.F2);
        answer("diary");
        await("the tab to follow", () -> tabs().contains("data::diary \u25cf") && tabs().size() == 2);
        assertThat(textOf(editor())).startsWith("Typed. First");
        clickOn(editor());
        shortcut(KeyCode.D);
        answer("twin");
        await("the copy", () -> tabs().contains("data::twin \u25cf"));
        click("twin \u25cf");
        type(KeyCode.DELETE);
        await("the deletion", () -> heir.current().member("data::twin").isEmpty() && tabs().size() == 2);

        for (String step :
                new String[] {"Delete data::twin", "Copy data::diary", "Rename data::notes", "Edit data::notes"}) {
            shortcut(KeyCode.Z);
            await("undo of " + step, () -> models.status.text.get().equals("Undid: " + step));
        }
        assertThat(fx(heir::isUnsaved)).isFalse();
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        await("the redo", heir::isUnsaved);
        save(heir);
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("Typed. First");
    }

    @Test
    void theDeleteKeyInAnEditorDeletesNoAttribute() {
        OpenDefinition heir = open("heir");
        edit(heir, "function::free");

        type(KeyCode.DELETE);
        edit(heir, "data::notes");
        write("x");
        save(heir);

        assertThat(fx(() -> heir.current().member("function::free"))).isPresent();
    }

    private void answer(String text) {
        fill("#attribute-name", text);
    }
}
