package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Fixtures;
import heirloom.model.templates.Samples;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** In a process of its own: the headless toolkit cannot start a native drag after a drag of any other kind. */
@Tag("thorough")
class FileDropTest extends WindowDriver {
    @Test
    void aFileFromTheDesktopStandsInForAMissingParent() throws Exception {
        files = new Fixtures(Samples.provide(home.resolve("samples")));
        var moved = Files.move(files.path("todo"), home.resolve("tasks"));
        openFolder();
        Node source = find("Inspector");
        interact(() -> source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(moved.toFile())))));

        hover(source, node("todo"));
        see("Use tasks as the missing todo");
        release(MouseButton.PRIMARY);
        click("Apply and Save");

        node("tasks");
        assertThat(files.perl("project-log", "parents")).contains("../tasks");
    }
}
