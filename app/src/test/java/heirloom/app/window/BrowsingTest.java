package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("thorough")
class BrowsingTest extends WindowDriver {
    @Test
    void aFolderOpensPastABadFileAndTheFilterFindsNames() throws Exception {
        files.write("cut", files.read("heir").substring(0, 3000));

        interact(() -> models.opener.open(List.of(files.folder())));
        see("Opened 4 objects; 1 file could not be read");
        see("truncated");

        clickOn("#filter").write("ward function::");
        await("the filter", () -> shows("serialize"));
        click("Show inherited");
        await("only own rows", () -> shows("motto") && !shows("serialize"));
        clickOn("#filter").type(KeyCode.DOWN).type(KeyCode.ENTER);
        await("the first match", () -> tabs().equals(List.of("function::greet")));
    }

    @Test
    void aDroppedFileOpens() {
        Node source = find("Heirloom");
        interact(() -> source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(files.path("heir").toFile())))));

        drag(source).moveBy(-30, 0).dropTo("#tree");

        await("the object", () -> tabs().equals(List.of("heir")));
    }

    @Test
    void searchAndGoToLeadToTheValue() {
        open("heir");

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.F);
        write("second LINE");
        see("data::notes:2");
        type(KeyCode.ENTER).type(KeyCode.ENTER);
        assertThat(fx(editor()::getSelectedText)).isEqualTo("Second line");

        shortcut(KeyCode.P);
        write("uibtn").type(KeyCode.ENTER);
        await("the attribute", () -> tabs().contains("js::ui::button"));
    }

    @Test
    void themeLayoutAndRecentFilesAreRemembered() throws Exception {
        open("heir");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.B);
        interact(window::quit);
        models.preferences.save();

        launch();

        assertThat(models.preferences.dark.get()).isTrue();
        await("the file of last time", () -> tabs().contains("heir"));
        interact(command("file.close-all"));
        click(files.path("heir").toString());
        await("the recent file", () -> tabs().contains("heir"));
        assertThat(fx(() -> shows("Inspector"))).isFalse();
    }
}
