package heirloom.app.window;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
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
}
