package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("thorough")
class KeyboardTest extends WindowDriver {
    @Test
    void thePaletteRunsACommandAndTheKeysAreListed() {
        open("heir");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        fill("#pick", "theme dark");
        await("the theme", models.preferences.dark::get);

        click("Inspector");
        type(KeyCode.F1);
        see("Keyboard shortcuts");
        find("Add Parent\u2026");
        click("Add Parent\u2026");
        type(KeyCode.ESCAPE);
        await("the list to close", () -> !shows("Keyboard shortcuts"));
        interact(command("help.palette"));
        fill("#pick", "no such command");
        click("Cancel");
        await("the palette to close", () -> !shows("Run a command"));
    }

    @Test
    void theKeyboardFollowsATurnOfTheTabs() {
        OpenDefinition heir = open("heir");
        CodeArea notes = edit(heir, "data::notes");
        CodeArea motto = edit(heir, "function::motto");

        for (KeyCode key : List.of(KeyCode.PAGE_DOWN, KeyCode.TAB)) {
            push(KeyCode.CONTROL, key);
            await(
                    "the graph",
                    () -> "graph".equals(stage.getScene().getFocusOwner().getId()));
            push(KeyCode.CONTROL, key);
            see("Own attributes");
            push(KeyCode.CONTROL, key);
            assertThat(editor()).isSameAs(notes);
            push(KeyCode.CONTROL, key);
            assertThat(editor()).isSameAs(motto);
        }
        push(KeyCode.CONTROL, KeyCode.PAGE_UP);
        assertThat(editor()).isSameAs(notes);
        push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.TAB);
        see("Own attributes");
        clickOn(fx(() -> lookup(".tab-label")
                .match((Labeled tab) -> tab.getText().equals("data::notes"))
                .<Node>query()));
        assertThat(editor()).isSameAs(notes);

        assertThat(fx(models.session::unsavedFiles)).isEmpty();
    }

    @Test
    void textZooms() {
        open("heir");
        Labeled label = (Labeled) find("Show inherited");
        shortcut(KeyCode.EQUALS);
        await("larger text", () -> label.getFont().getSize() == 15);
        shortcut(KeyCode.DIGIT0);
        await("the usual text", () -> label.getFont().getSize() == 13);
    }

    @Test
    void everyControlWithoutWordsHasAnAccessibleName() {
        edit(open("heir"), "data::notes");
        shortcut(KeyCode.F);
        for (Runnable show : List.<Runnable>of(command("go.graph"), command("go.search"), command("go.bench"))) {
            interact(show);
        }
        List<Node> silent = fx(() -> stage.getScene().getRoot().lookupAll("*").stream()
                .filter(node -> node instanceof TextInputControl
                        || node instanceof ListView<?>
                        || node instanceof TreeView<?>
                        || node instanceof CodeArea
                        || (node instanceof Button button && button.getText().isEmpty()))
                .toList());
        assertThat(silent)
                .hasSizeGreaterThan(15)
                .allSatisfy(node ->
                        assertThat(node.getAccessibleText()).as("%s", node).isNotBlank());
    }
}
