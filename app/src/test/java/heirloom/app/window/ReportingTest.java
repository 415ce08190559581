package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Fixtures;
import heirloom.model.Member;
import heirloom.model.graph.DefinitionId;
import heirloom.model.templates.Samples;
import heirloom.model.templates.Templates;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The window says what is so, where files are missing, alike, or changed from outside. */
class ReportingTest extends WindowDriver {
    @BeforeEach
    void makeSamples() throws Exception {
        files = new Fixtures(Samples.provide(home.resolve("samples")));
    }

    @Test
    void aDescendantWithAMissingParentIsNotCalledUpToDate() throws Exception {
        Files.delete(files.path("todo"));
        String before = files.read("project-log");
        updateDescendantsOf("notes");
        see("Not changed: parent ./todo is missing");
        assertThat(fx(() -> shows("Up to date"))).isFalse();
        assertThat(files.read("project-log")).isEqualTo(before);
    }

    @Test
    void undoAllPutsBackOnlyWhatItCanAndSaysSo() throws Exception {
        files.set("object", "function::fresh", "'fresh'");
        String snippets = files.read("snippets");
        updateDescendantsOf("object");
        applyAll("4 changed");
        files.set("notes", "note::shopping", "from outside");
        await("the change", () -> object("notes").current().bytes().toString().contains("from outside"));
        String notes = files.read("notes");

        click("Undo All");
        see("1 changed, 0 to change, 3 as they were");
        see("Still changed: it has changed again since");
        assertThat(files.read("notes")).isEqualTo(notes);
        assertThat(files.read("snippets")).isEqualTo(snippets);
    }

    @Test
    void aReplacedRootIsAcceptedForOneObjectAndThenForItsDescendants() throws Exception {
        Files.delete(files.path("object"));
        Templates.createRoot(files.path("object"));
        files.set("object", "function::fresh", "'fresh'");
        openFolder();
        for (String name : List.of("notes", "todo")) {
            select(name);
            type(KeyCode.F7);
            click("Accept It");
            click("Apply and Save");
            see("Saved " + name);
        }
        push(KeyCode.SHIFT, KeyCode.F7);
        see("is missing");
        Node accept = find("Accept New Parents");
        await("the offer", () -> !accept.isDisabled());
        click("Accept New Parents");
        await("the new plan", () -> shows("Will have") && !shows("is missing"));
        applyAll("1 changed");
        assertThat(files.perl("project-log", "fresh")).isEqualTo("fresh\n");
    }

    @Test
    void addParentOffersBothObjectsOfOneName() throws Exception {
        for (String folder : List.of("home", "work")) {
            Files.copy(
                    files.path("todo"),
                    Files.createDirectory(files.path(folder)).resolve("tasks"));
        }
        interact(() -> models.opener.open(
                List.of(files.path("home/tasks"), files.path("work/tasks"), files.path("snippets"))));
        await(
                "the graph",
                () -> snapshot()
                        .graph()
                        .node(new DefinitionId.OfObject(files.path("work/tasks")))
                        .isPresent());
        select("snippets");
        shortcut(KeyCode.K);
        find("work/tasks");
        find("home/tasks");
        fill("#pick", "home/");
        see("Link snippets to tasks");
        see("home/tasks");
    }

    @Test
    void revertingToAParentThatHasChangedLeavesTheAttributeInherited() throws Exception {
        files.set("todo", "function::done", "'newer'");
        OpenDefinition log = open("project-log");
        edit(log, "function::done");
        interact(command("help.palette"));
        fill("#pick", "revert to parent");
        click("Apply");
        see("not saved yet");
        save(log);
        assertThat(files.open("project-log").member("function::done").map(Member::status))
                .contains(Member.Status.INHERITED);
    }

    @Test
    void whatPerlSawInOneProjectIsNotShownInTheNext() throws Exception {
        Path first = project("first", "Exporter");
        interact(() -> models.opener.open(List.of(first)));
        see("Its parents are uncertain");
        push(KeyCode.SHIFT, KeyCode.F9);
        find("Parents, observed");

        interact(() -> models.files.close(snapshot().files(), () -> {}));
        Path second = project("second", "Tie::Hash");
        interact(() -> models.opener.open(List.of(second)));
        await(
                "the other class",
                () -> models.selection
                        .file()
                        .filter(file -> file.path().equals(second))
                        .isPresent());
        see("Its parents are uncertain");
        assertThat(fx(() -> shows("observed"))).isFalse();
    }

    /** The class's file is the same in every project. */
    private Path project(String name, String parent) throws Exception {
        Path folder = Files.createDirectory(home.resolve(name));
        snapshot().workspace().perl().trust().set(folder, true);
        Files.writeString(folder.resolve("Choice.pm"), "package Choice;\nsub parent { '" + parent + "' }\n1;\n");
        return Files.writeString(
                folder.resolve("Odd.pm"), "package Odd;\nuse Choice;\nour @ISA = Choice->parent;\n1;\n");
    }

    private void updateDescendantsOf(String name) {
        openFolder();
        select(name);
        push(KeyCode.SHIFT, KeyCode.F7);
    }

    private void applyAll(String outcome) {
        Node start = find("Update and Save");
        await("the plan", () -> !start.isDisabled());
        click("Update and Save");
        see(outcome);
        Node undo = find("Undo All");
        await("the end", () -> !undo.isDisabled());
    }

    private void select(String name) {
        interact(() -> models.selection.select(object(name).member("")));
    }
}
