package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.console.ConsoleTab;
import heirloom.app.console.ObjectRun;
import heirloom.model.Bytes;
import heirloom.model.kind.objects.EditAttributes;
import heirloom.model.templates.Templates;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("thorough")
class RunningTest extends WindowDriver {
    @BeforeEach
    void createRoot() throws Exception {
        Templates.createRoot(files.path("object"));
        files.set("object", "function::greet", "\"Hello, @{[ join '|', @_ ]}\"");
        files.set("object", "data::notes", "old");
    }

    @Test
    void runningAFunctionAsksForTrustThenArgumentsAndShowsTheOutcome() {
        edit(open("object"), "function::greet");
        see("Not trusted");

        type(KeyCode.F9);
        click("Trust and Run");
        fill("#arguments", "\"a b\" $HOME;c");

        see("Exit status 0");
        await("the output", () -> screen().contains("Hello, a b|$HOME;c"));
        click("Trusted");
        click("Revoke Trust");
        see("Not trusted");
    }

    @Test
    void theWindowFollowsTheShellAndKeepsUnsavedEdits() throws Exception {
        OpenDefinition object = open("object");
        CodeArea editor = edit(object, "function::greet");
        interact(() -> models.reviewer.run(
                EditAttributes.create(object.member("data::mine"), Bytes.ofUtf8("unsaved")), () -> {}));
        await("the change", object::isUnsaved);
        write("1; ");
        shortcut(KeyCode.T);
        click("Trust and Run");
        click("Run as Saved");
        await("the prompt", () -> screen().contains("object>"));

        write("junk").push(KeyCode.CONTROL, KeyCode.C);
        write("not")
                .type(KeyCode.TAB)
                .write("= new")
                .type(KeyCode.ENTER)
                .write("child kid")
                .type(KeyCode.ENTER);

        await(
                "the new value",
                () -> object.current()
                        .attributes()
                        .get("data::notes")
                        .toString()
                        .equals("new"));
        await("the child", () -> snapshot().files().size() == 2);
        click("Stop");
        see("Stopped");
        clickOn(editor);
        save(object);
        see("verified by Perl");
        assertThat(files.perl("object", "cat", "data::mine", "data::notes", "function::greet"))
                .startsWith("unsaved\nnew\n1; ");
    }

    @Test
    void aFloodOfOutputCanBeStopped() throws Exception {
        files.set("object", "function::flood", "print 'x' x 70, \"\\n\" while 1");
        edit(open("object"), "function::flood");
        type(KeyCode.F9);
        click("Trust and Run");
        fill("#arguments", "");
        await("the flood", () -> screen().contains("xxxx"));

        click("Stop");

        see("Stopped");
    }

    @Test
    void quittingAsksBeforeItKillsAShell() throws Exception {
        snapshot().workspace().perl().trust().set(files.folder(), true);
        open("object");
        openShell();

        shortcut(KeyCode.Q);
        see("Stop what is still running?");
        click("Cancel");
        await("the question to go", () -> !shows("still running"));
        assertThat(fx(() ->
                        stage.isShowing() && models.runs.console().runs.get(0).isAlive()))
                .isTrue();

        interact(window::quit);
        click("Stop and Quit");
        await("the window to close", () -> !stage.isShowing());
    }

    @Test
    void closingAConsoleAsksOnlyWhileItRuns() throws Exception {
        snapshot().workspace().perl().trust().set(files.folder(), true);
        open("object");
        ConsoleTab first = openShell();
        ObjectRun run = fx(() -> models.runs.console().runs.get(0));
        clickOn("#bottom .tab:selected .tab-close-button");
        click("Stop and Close");
        await("the shell to be killed", () -> first.getTabPane() == null && !run.isAlive());

        ConsoleTab second = openShell();
        push(KeyCode.CONTROL, KeyCode.D);
        see("Exit status 0");
        clickOn("#bottom .tab:selected .tab-close-button");
        await("the tab to close", () -> second.getTabPane() == null);
    }

    @Test
    void perlsErrorLeadsToTheLineAndTheDraftStays() throws Exception {
        snapshot().workspace().perl().trust().set(files.folder(), true);
        String before = files.read("object");
        CodeArea editor = edit(open("object"), "function::greet");
        write("1;").type(KeyCode.ENTER).write("my $x = ;").type(KeyCode.ENTER);

        shortcut(KeyCode.S);
        click("Go to Line 2");

        await("the line", () -> editor.getSelectedText().equals("my $x = ;"));
        assertThat(files.read("object")).isEqualTo(before);
    }

    @Test
    void theWelcomePageOffersTheSamples() {
        click("Open your own copy of the samples");

        see("Opened 5 objects");
        assertThat(home.resolve("samples/project-log")).isExecutable();
    }

    private ConsoleTab openShell() {
        targetWindow(stage);
        shortcut(KeyCode.T);
        await("the prompt", () -> screen().contains("object>"));
        return fx(() -> (ConsoleTab) window.bottom.getSelectionModel().getSelectedItem());
    }
}
