package heirloom.app.window;

import static heirloom.app.window.XServer.xdotool;
import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.storage.Settings;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/** The window and its dialogs, as the window manager has them. */
class WindowJourney extends DesktopDriver {
    @Test
    void aMaximisedWindowStaysSoThroughDialogsAndChoosers() throws Exception {
        openPaths("");
        XServer.run("wmctrl", "-ir", mainWindow, "-b", "add,maximized_vert,maximized_horz");
        await("the full width", () -> stage.isMaximized() && stage.getScene().getWidth() > 1390);
        drop(box("snippets"), box("todo"));
        dialogWith("Cancel");
        assertThat(XServer.isMaximised(mainWindow)).isTrue();
        answer("Apply and Save");
        menu("File", "Save a Copy");
        chooseFile("Save a Copy", home.resolve("copy"));
        see("Saved a copy");
        assertThat(XServer.isMaximised(mainWindow)).isTrue();
        assertThat(files.perl("snippets", "parents")).contains("./todo");

        until("the setting", () -> Settings.load(home).flag("maximized", false));
        restart();
        until("the new window to be maximised", () -> XServer.isMaximised(mainWindow));
    }

    @Test
    void theWindowOpensInTheMiddleAndThenWhereItWasLeft() {
        Rectangle2D middle = new Rectangle2D(60, 50, 1280, 800);
        until("the middle", () -> XServer.frameOf(mainWindow).equals(middle));
        resize("200,120,1000,600");
        until(
                "the setting",
                () -> Settings.load(home).number("width", 0) < 1100
                        && Settings.load(home).number("x", 0) > 100);
        Rectangle2D left = XServer.frameOf(mainWindow);
        for (int start = 0; start < 3; start++) {
            restart();
            until("the same place", () -> XServer.frameOf(mainWindow).equals(left));
        }
    }

    @Test
    void aDialogStaysOutOfTheCornerWhenTheWindowManagerIsLate() {
        String manager = System.getenv("WINDOW_MANAGER_PID");
        for (int round = 0; round < 8; round++) {
            // A maximised window has another frame, so JavaFX guesses the dialog's wrongly.
            XServer.run("wmctrl", "-ir", mainWindow, "-b", "remove,maximized_vert,maximized_horz");
            await("the usual size", () -> !stage.isMaximized());
            XServer.run("wmctrl", "-ir", mainWindow, "-b", "add,maximized_vert,maximized_horz");
            await("the full size", stage::isMaximized);
            XServer.run("kill", "-STOP", manager);
            interact(command("help.about"));
            XServer.run("kill", "-CONT", manager);
            Window about = dialogWith("OK");
            until("the middle", () -> XServer.frameOf(XServer.activeWindow()).getMinX() > 100);
            interact(about::hide);
        }
    }

    @Test
    void aLargeDialogOfASmallWindowInTheCornerIsOnTheScreen() {
        openPaths("");
        resize("0,0,870,490");
        menu("File", "New Class");
        Stage form = (Stage) dialogWith("Cancel");
        await("the form to be free to shrink", () -> form.getMinWidth() == 0);
        enter("#class-name", "Wide");
        assertThat(XServer.frameOf(XServer.activeWindow()).getWidth()).isGreaterThan(950);
        answer("Cancel");
    }

    @Test
    void theWindowBeneathADialogTakesNoClickNoKeyAndNoClose() {
        openPaths("");
        Point2D beneath = pointAt(row("todo"));
        menu("Help", "About Heirloom");
        Window about = dialogWith("OK");
        String dialog = XServer.activeWindow();
        Object selection = fx(() -> models.selection.address());
        xdotool("mousemove", (int) beneath.getX(), (int) beneath.getY(), "click", 1, "key", "ctrl+shift+d");
        XServer.run("wmctrl", "-ic", mainWindow);
        until("the focus to come back", () -> XServer.activeWindow().equals(dialog));
        answer("OK");
        assertThat(fx(() -> stage.isShowing() && !about.isShowing())).isTrue();
        assertThat(fx(() -> models.selection.address())).isEqualTo(selection);
        assertThat(fx(models.preferences.dark::get)).isFalse();

        keys("ctrl+shift+d");
        until("the theme to be stored", () -> Settings.load(home).flag("dark", false));
        XServer.run("wmctrl", "-ic", mainWindow);
        await("the window to close", () -> !stage.isShowing());
    }

    /** Asks again and again, as a new window refuses to shrink for a moment. */
    private void resize(String bounds) {
        until("a smaller window", () -> {
            XServer.run("wmctrl", "-ir", mainWindow, "-e", "0," + bounds);
            return fx(() -> stage.getWidth() < 1100);
        });
    }
}
