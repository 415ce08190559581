package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.state.Address;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Subject;
import heirloom.app.tabs.Pages;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyboardTest extends WindowDriver {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noKeyIsUsedTwiceOrNeedsCtrlAlt(boolean mac) {
        List<KeyCombination> keys = window.commands.all().stream()
                .map(Command::notation)
                .filter(key -> !key.isEmpty())
                .map(key -> Keys.of(key, mac))
                .toList();
        assertThat(keys)
                .hasSizeGreaterThan(50)
                .doesNotHaveDuplicates()
                .noneMatch(key -> key.getAlt() == KeyCombination.ModifierValue.DOWN);
    }

    @Test
    void thePaletteRunsACommandAndTheKeysAreListed() {
        open("heir");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        fill("#pick", "theme dark");
        await("the theme", workbench.preferences.dark::get);

        click("Inspector");
        type(KeyCode.F1);
        see("Keyboard shortcuts");
        find("Add Parent\u2026");
        click("Add Parent\u2026");
        type(KeyCode.ESCAPE);
        await("the list to close", () -> !shows("Keyboard shortcuts"));
        interact(window.palette::choose);
        fill("#pick", "no such command");
        click("Cancel");
        await("the palette to close", () -> !shows("Run a command"));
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
        for (Runnable show :
                List.<Runnable>of(window::showGraph, window.bottom::showSearch, window.bottom::showBench)) {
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

    @Test
    void closedTabsAreForgotten() throws Exception {
        files.write("K.pm", "package K; sub m {} 1;");
        interact(() -> window.open(List.of(files.path("K.pm"))));
        await("the class", () -> tabs().contains("K"));
        Subject module = fx(() -> workbench.selectedSubject().orElseThrow());
        OpenObject heir = open("heir");
        List<Address> places = List.of(
                new Address(heir, "function::motto"),
                new Address(module, "methods::m"),
                Address.of(heir),
                Address.of(module));
        Pages pages = (Pages) stage.getScene().lookup("#pages");
        List<WeakReference<Object>> closed = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            Address place = places.get(i % places.size());
            interact(() -> closed.add(new WeakReference<>(pages.open(place).getContent())));
            interact(() -> pages.close(pages.active().orElseThrow()));
        }
        // JavaFX itself holds on to the last few nodes that had the focus.
        await("the tabs to be collected", () -> {
            System.gc();
            return closed.stream().filter(page -> !page.refersTo(null)).count() <= 4;
        });
    }
}
