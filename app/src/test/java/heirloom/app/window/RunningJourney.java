package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/** Trust, the console and the bench. */
class RunningJourney extends DesktopDriver {
    @Test
    void aStrayEnterOrSpaceTrustsNothing() {
        openPaths("todo");
        for (String key : new String[] {"Return", "space"}) {
            menu("Run", "Open Shell");
            Window dialog = dialogWith("Trust and Run");
            keys(key);
            await("the dialog to close", () -> !dialog.isShowing());
        }
        click("Not trusted");
        answer("Trust");
        click("Trusted");
        answer("Revoke Trust");
        see("Not trusted");
        assertThat(fx(this::screen)).isEmpty();
    }

    @Test
    void theShellTakesKeysAndControlC() throws Exception {
        openPaths("todo");
        menu("Run", "Open Shell");
        answer("Trust and Run");
        await("the prompt", () -> screen().contains(">"));
        click(() -> lookup(".console-screen").tryQuery());
        typeText("junk");
        await("the echo", () -> screen().contains("junk"));
        keys("ctrl+c");
        await("a new prompt", () -> screen().strip().endsWith(">"));
        typeText("add water the figs\n");
        await(
                "the window to follow",
                () -> object("todo")
                        .current()
                        .attributes()
                        .get("data::tasks")
                        .toString()
                        .contains("figs"));
        assertThat(files.perl("todo", "tasks")).contains("water the figs");

        menu("File", "Quit");
        answer("Cancel");
        menu("File", "Quit");
        answer("Stop and Quit");
        await("the window to close", () -> !stage.isShowing());
    }

    @Test
    void aFunctionIsSavedAndRun() throws Exception {
        files.set("todo", "function::echo", "qq(<@_>)");
        openPaths("todo");
        openMember("function::echo");
        keys("End");
        typeText(".'!'");
        await("the change", object("todo")::isUnsaved);
        rightClick(row("echo"));
        choose("Run Function");
        answer("Trust and Run");
        answer("Save and Run");
        enter("#arguments", "a b");
        answer("Run");
        see("Exit status 0");
        await("the output", () -> screen().contains("<a b>!"));
    }

    @Test
    void anInstanceIsMadeCalledAndReleased() throws Exception {
        files.write("Dog.pm", "package Dog;\nsub new { bless {}, shift }\nsub speak { \"Woof @_[1..$#_]\" }\n1;\n");
        openPaths("Dog.pm");
        rightClick(row("Dog"));
        choose("New Instance");
        answer("Trust and Run");
        answer("Create");
        click("Call\u2026");
        choose("Dog", "speak");
        enter("#arguments", "'twice'");
        answer("Call");
        see("= 'Woof twice'");
        click("Release");
        menu("Run", "Empty Subclass Test");
        answer("Test");
        see("Passed");
        enter("#expression", "6 * 7");
        keys("Return");
        see("= 42");
    }
}
