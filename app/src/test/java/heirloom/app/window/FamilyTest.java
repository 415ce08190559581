package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Fixtures;
import heirloom.model.Member;
import heirloom.model.drawing.Drawing;
import heirloom.model.graph.DefinitionId;
import heirloom.model.templates.Samples;
import heirloom.model.templates.Templates;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The graph on the samples, with real drags. */
@Tag("thorough")
class FamilyTest extends WindowDriver {
    @BeforeEach
    void makeSamples() throws Exception {
        files = new Fixtures(Samples.provide(home.resolve("samples")));
    }

    @Test
    void aDragLinksAParentAndUndoTakesItBack() throws Exception {
        String before = files.read("snippets");
        openFolder();

        hover(node("snippets"), node("todo"));
        see("Make todo a parent of snippets");
        release(MouseButton.PRIMARY);
        see("Link snippets to todo: 7 added");
        click("Apply");
        await("the edge", () -> object("snippets").current().parents().contains("./todo"));
        clickOn(node("snippets"));
        save(object("snippets"));
        assertThat(files.perl("snippets", "tasks")).startsWith("Nothing to do");

        shortcut(KeyCode.Z);
        await("the undo", object("snippets")::isUnsaved);
        save(object("snippets"));
        assertThat(files.read("snippets")).isEqualTo(before);
    }

    @Test
    void aCycleAParentAndALockedFileAreRefusedWhileHovering() throws Exception {
        Files.setPosixFilePermissions(files.path("snippets"), PosixFilePermissions.fromString("r-xr-xr-x"));
        openFolder();

        for (List<String> drop : List.of(
                List.of("todo", "project-log", "That makes a cycle: todo \u2192 project-log \u2192 todo"),
                List.of("project-log", "object", "object is a parent already"),
                List.of("snippets", "notes", "snippets is locked"))) {
            hover(node(drop.get(0)), node(drop.get(1)));
            see(drop.get(2));
            release(MouseButton.PRIMARY);
        }

        assertThat(fx(() -> shows("Apply"))).isFalse();
        assertThat(fx(models.session::unsavedFiles)).isEmpty();
    }

    @Test
    void aConflictMustBeSettledBeforeApply() throws Exception {
        files.set("snippets", "function::add", "'mine'");
        openFolder();

        hover(node("snippets"), node("todo"));
        release(MouseButton.PRIMARY);
        see("1 conflict");
        assertThat(find("Apply and Save").isDisabled()).isTrue();
        click("Keep Mine");
        click("Apply and Save");

        see("Saved snippets");
        assertThat(files.perl("snippets", "add")).isEqualTo("mine\n");
    }

    @Test
    void savingAParentMarksItsChildrenAndBothSidesChangesMergeThreeWays() throws Exception {
        files.set("notes", "function::list", "my @a = (\n'one',\n'two',\n'three',\n); \"@a\"");
        files.perl("project-log", "update");
        files.set("project-log", "function::list", "my @a = (\n'ONE',\n'two',\n'three',\n); \"@a\"");
        openFolder();
        Drawing before = fx(() -> models.graph.picture.get().drawing());
        var editor = edit(object("notes"), "function::list");
        interact(() -> editor.replaceText(editor.getText().replace("three", "THREE")));
        save(object("notes"));
        shortcut(KeyCode.G);
        await("the mark", () -> node("project-log").getAccessibleText().contains("out of date"));
        assertThat(fx(() -> models.graph.picture.get().drawing())).isEqualTo(before);

        clickOn(node("project-log")).type(KeyCode.F7);
        see("Before either changed");
        click("Merge");
        click("Apply and Save");

        see("Saved project-log");
        assertThat(files.perl("project-log", "list")).isEqualTo("ONE two THREE\n");
    }

    @Test
    void anOverrideIsRevertedToItsParentsValue() throws Exception {
        String inherited = files.perl("todo", "cat", "function::done");
        assertThat(files.perl("project-log", "cat", "function::done")).isNotEqualTo(inherited);
        openFolder();
        edit(object("project-log"), "function::done");

        interact(command("help.palette"));
        fill("#pick", "revert to parent");
        click("Apply");
        see("Inherited from");
        save(object("project-log"));

        assertThat(files.perl("project-log", "cat", "function::done")).isEqualTo(inherited);
    }

    @Test
    void deleteOnAnEdgeUnlinks() {
        openFolder();
        DefinitionId child = object("project-log").id();
        Drawing drawing = fx(() -> models.graph.picture.get().drawing());
        List<Drawing.Point> route =
                drawing.routes().get(List.of(child, object("todo").id()));
        Drawing.Point end = route.get(route.size() - 1);
        Node view = node("project-log");

        clickOn(fx(() -> view.getParent().localToScreen(end.x(), end.y() - 8))).type(KeyCode.DELETE);
        see("Unlink project-log from ./todo");
        click("Apply");

        await(
                "the edge to go",
                () -> models.graph.picture.get().drawing().routes().size()
                        == drawing.routes().size() - 1);
        assertThat(fx(() -> object("project-log").current().attributes()))
                .containsKey("function::done")
                .doesNotContainKey("function::add");
    }

    @Test
    void anAttributeDraggedFromTheTreeMovesUpOrIsCopied() throws Exception {
        openFolder();
        interact(() -> models.selection.select(object("project-log").member("function::done")));
        await(
                "the path",
                () -> node("todo").getAccessibleText().contains("defines")
                        && node("project-log").getAccessibleText().contains("overrides"));

        hover(find("entry"), node("snippets"));
        see("Copy function::entry to snippets");
        release(MouseButton.PRIMARY);
        click("Apply");
        await(
                "the copy",
                () -> object("snippets").current().member("function::entry").isPresent());
        hover(find("entry"), node("notes"));
        release(MouseButton.PRIMARY);
        click("Move Up");
        click("Apply and Save");

        see("Saved project-log");
        assertThat(files.open("project-log")
                        .member("function::entry")
                        .orElseThrow()
                        .status())
                .isEqualTo(Member.Status.INHERITED);
        assertThat(files.perl("notes", "is", "function::entry", "-u")).isEqualTo("1\n");
    }

    @Test
    void updatingAllDescendantsSaysWhatFailedAndCanBeUndone() throws Exception {
        files.set("object", "function::fresh", "'fresh'");
        Files.setPosixFilePermissions(files.path("snippets"), PosixFilePermissions.fromString("r-xr-xr-x"));
        String before = files.read("project-log");
        openFolder();

        clickOn(node("object")).push(KeyCode.SHIFT, KeyCode.F7);
        Node start = find("Update and Save");
        await("the plan", () -> !start.isDisabled());
        click("Update and Save");
        see("3 changed, 0 to change, 0 as they were, 1 refused");
        see("Not changed: it is locked");
        assertThat(files.perl("project-log", "fresh")).isEqualTo("fresh\n");

        click("Undo All");
        see("0 changed, 0 to change, 3 as they were");
        assertThat(files.read("project-log")).isEqualTo(before);
    }

    @Test
    void aReplacedRootIsAcceptedForOneObjectAndThenForItsDescendants() throws Exception {
        Files.delete(files.path("object"));
        Templates.createRoot(files.path("object"));
        files.set("object", "function::fresh", "'fresh'");
        openFolder();
        for (String name : List.of("notes", "todo")) {
            interact(() -> models.selection.select(object(name).member("")));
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
        Node start = find("Update and Save");
        await("the plan", () -> !start.isDisabled());
        click("Update and Save");
        see("1 changed");
        assertThat(files.perl("project-log", "fresh")).isEqualTo("fresh\n");
    }

    @Test
    void theKeyboardAddsAParentAndTheGraphExports() throws Exception {
        openFolder();
        clickOn("#graph-search").write("snip").type(KeyCode.ENTER);
        shortcut(KeyCode.K);
        fill("#pick", "notes");
        see("Link snippets to notes");
        click("Cancel");

        interact(() -> window.export.write("png", home.resolve("graph.png")));
        see("Exported the graph");
        assertThat(ImageIO.read(home.resolve("graph.png").toFile()).getWidth()).isGreaterThan(500);
    }
}
