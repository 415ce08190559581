package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.tabs.Pages;
import heirloom.model.outline.Address;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The window holds on to nothing that the user cannot see. */
@Tag("thorough")
class ThriftTest extends WindowDriver {
    @Test
    void aTabBehindLeavesTheSceneAndComesBackAsItWas() throws Exception {
        files.set("heir", "data::notes", "line\n".repeat(500));
        OpenDefinition heir = open("heir");
        CodeArea notes = edit(heir, "data::notes");
        shortcut(KeyCode.END);
        write("last");
        await("the end to show", () -> notes.getEstimatedScrollY() > 0);
        int top = fx(notes::firstVisibleParToAllParIndex);

        edit(heir, "function::motto");
        assertThat(fx(notes::getScene)).isNull();
        click("data::notes \u25cf");
        await("its return", () -> notes.getScene() != null && notes.firstVisibleParToAllParIndex() == top);

        edit(heir, "function::motto");
        save(heir);
        assertThat(files.perl("heir", "cat", "data::notes")).endsWith("line\nlast");
    }

    @Test
    void closedTabsAreForgotten() throws Exception {
        files.write("K.pm", "package K; sub m {} 1;");
        interact(() -> models.opener.open(List.of(files.path("K.pm"))));
        await("the class", () -> tabs().contains("K"));
        OpenDefinition module = fx(() -> selected());
        OpenDefinition heir = open("heir");
        List<Address> places = List.of(
                heir.member("function::motto"), module.member("methods::m"), heir.member(""), module.member(""));
        Pages pages = (Pages) stage.getScene().lookup("#pages");
        List<WeakReference<Object>> closed = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            Address place = places.get(i % places.size());
            interact(() -> {
                models.navigator.show(place);
                closed.add(new WeakReference<>(pages.active().orElseThrow().getContent()));
            });
            interact(command("tab.close"));
        }
        // JavaFX itself holds on to the last few nodes that had the focus.
        await("the tabs to be collected", () -> {
            System.gc();
            return closed.stream().filter(page -> !page.refersTo(null)).count() <= 4;
        });
    }
}
