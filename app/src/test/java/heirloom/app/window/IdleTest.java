package heirloom.app.window;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Cell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Frames are shared by every window that a JVM has had, so this test needs a class, and with it a JVM, to itself. */
@Tag("thorough")
class IdleTest extends WindowDriver {
    @Test
    void theFramesStopOnceADialogHasClosed() {
        open("heir");
        shortcut(KeyCode.N);
        await(
                "a dialog with a caret",
                () -> Window.getWindows().stream()
                        .anyMatch(other ->
                                !other.equals(stage) && other.getScene().getFocusOwner() instanceof TextField));
        type(KeyCode.ESCAPE);
        await("it to close", () -> Window.getWindows().size() == 1);
        AtomicLong lastFrame = new AtomicLong(System.nanoTime());
        interact(() -> {
            stage.getScene().addPostLayoutPulseListener(() -> lastFrame.set(System.nanoTime()));
            // A caret blinks, so the focus goes to something that has none.
            command("go.tree").run();
        });

        await("the frames to stop", () -> System.nanoTime() - lastFrame.get() > TimeUnit.SECONDS.toNanos(1));
    }

    /** A cell that is never satisfied is laid out and painted again in every frame of typing. */
    @Test
    void layingACellOutAgainChangesNothing() throws Exception {
        edit(open("heir"), "function::ls");
        assertSettled();
        interact(command("go.graph"));
        assertSettled();

        files.write("Farm.pm", "package Farm;\nsub new { bless {} }\n1;\n");
        files.write("Barn.pm", "package Barn;\nuse parent 'Exporter';\nsub " + "long_".repeat(20) + " { }\n1;\n");
        interact(() -> models.opener.open(List.of(files.path("Farm.pm"), files.path("Barn.pm"))));
        see("Opened 2 modules");
        interact(command("go.problems"));
        assertSettled();
        interact(command("family.add-parent"));
        fill("#pick", "Farm");
        see("Link Barn to Farm");
        assertSettled();
    }

    private void assertSettled() {
        await("the tree's layout", () -> !((Parent) stage.getScene().lookup("#tree")).isNeedsLayout());
        await("a layout of the cells that resizes nothing", () -> {
            AtomicBoolean resized = new AtomicBoolean();
            for (Window window : Window.getWindows()) {
                for (Node found : window.getScene().getRoot().lookupAll(".cell")) {
                    if (found instanceof Cell<?> cell && cell.getGraphic() != null) {
                        cell.getGraphic().layoutBoundsProperty().addListener((any, old, now) -> resized.set(true));
                        cell.requestLayout();
                        cell.layout();
                    }
                }
            }
            return !resized.get();
        });
    }
}
