package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import com.sun.jna.Platform;
import heirloom.app.task.Tasks;
import heirloom.model.templates.Templates;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The window with macOS's keys and events, as far as another platform can show them. */
@Tag("thorough")
class MacTest extends WindowDriver {
    @Override
    void launch() {
        // Native libraries must go on knowing the real platform, which they look up once.
        Platform.isMac();
        String real = System.setProperty("os.name", "Mac OS X");
        try {
            super.launch();
        } finally {
            System.setProperty("os.name", real);
        }
    }

    @Test
    void commandBackspaceDeletesAnAttributeInTheTreeAlone() throws Exception {
        Templates.createRoot(files.path("object"));
        files.set("object", "data::notes", "kept");
        OpenDefinition object = open("object");
        command(KeyCode.T);
        click("Trust and Run");
        await("the prompt", () -> screen().contains("object>"));
        interact(() -> models.selection.select(object.member("data::notes")));
        clickOn(".console-screen");
        command(KeyCode.BACK_SPACE);
        AtomicBoolean drained = new AtomicBoolean();
        interact(() -> Tasks.then(models.session.refresh(), document -> drained.set(true)));
        await("any change before this one", drained::get);
        assertThat(fx(() -> object.current().attributes())).containsKey("data::notes");

        command(KeyCode.DIGIT1);
        command(KeyCode.BACK_SPACE);
        await("the deletion", () -> object.current().member("data::notes").isEmpty());
    }

    @Test
    void finderOpensAFileAndQuitAsksAboutUnsavedWork() {
        interact(() -> FinderEvents.listen(models.opener::open, window::quit));
        Application glass = Application.GetApplication();
        String[] sent = {"heirloom.app.Main", files.path("heir").toString()};
        interact(() -> glass.getEventHandler().handleOpenFilesAction(glass, 0, sent));
        await("the file", () -> tabs().contains("heir"));
        assertThat(fx(() -> snapshot().failures().isEmpty())).isTrue();

        edit(fx(() -> object("heir")), "data::notes");
        write("Typed. ");
        interact(() -> glass.getEventHandler().handleQuitAction(glass, 0));
        see("Save before closing?");
        assertThat(fx(stage::isShowing)).isTrue();
    }

    /** The test toolkit's keyboard has no Cmd key. */
    private void command(KeyCode key) {
        interact(() -> stage.getScene()
                .getFocusOwner()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, true)));
    }
}
