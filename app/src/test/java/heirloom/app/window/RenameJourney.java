package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Finds an attribute's uses and renames it through its family, with real keys and clicks. */
class RenameJourney extends DesktopDriver {
    @Test
    void anAttributeIsFoundRenamedAndPutBack() throws Exception {
        files.set("project-log", "function::via", "my $command = 'tasks';\n&$command();");
        String before = files.read("project-log");
        openPaths("");
        edit(fx(() -> object("todo")), "function::tasks");
        keys("shift+F12");
        see("1 certain use");
        see("function::report:3");

        keys("shift+F2");
        enter("#new-name", "function::agenda");
        answer("Continue");
        see("1 certain use and 0 of");
        click("Tick All");
        click("Tick None");
        keys("space");
        see("1 certain use and 4 of");
        answer("Preview");
        see("2 files change together");
        answer("Apply and Save");
        see("Saved 2 files");
        await("its editor", () -> tabs().stream().anyMatch(tab -> tab.contains("function::agenda")));
        assertThat(files.perl("project-log", "via")).isEqualTo(files.perl("project-log", "agenda"));

        menu("Edit", "Undo");
        menu("File", "Save All");
        until("the file to be as it was", () -> files.read("project-log").equals(before));
    }
}
