package heirloom.app.window;

import static heirloom.app.window.XServer.xdotool;
import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.drawing.Drawing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import org.junit.jupiter.api.Test;

/** Every drag, through its dialog, to what Perl then sees. */
class DraggingJourney extends DesktopDriver {
    @Test
    void objectsAreLinkedInTheGraphFromTheTreeAndInTheTree() throws Exception {
        openPaths("");
        dragOver(box("snippets"), box("todo"));
        see("Make todo a parent of snippets");
        assertThat(fx(this::showsArrow)).isTrue();
        xdotool("mouseup", 1);
        answer("Apply and Save");
        assertThat(files.perl("snippets", "parents")).contains("./todo");
        assertThat(fx(this::showsArrow)).isFalse();

        // The tree makes its rows anew in the middle of this drag.
        dragOver(row("notes"), box("object"));
        files.set("notes", "note::shopping", "changed outside");
        await("the change", () -> object("notes").current().bytes().toString().contains("changed outside"));
        hoverForVerdict(box("todo"));
        xdotool("mouseup", 1);
        answer("Cancel");
        drop(row("snippets"), row("notes"));
        answer("Apply");
        menu("File", "Save All");
        see("Saved snippets");
        assertThat(files.perl("snippets", "parents")).contains("./notes");
    }

    @Test
    void escapeARefusalAndEmptySpaceEachEndADragWithNothingDone() {
        openPaths("");
        dragOver(box("snippets"), box("todo"));
        keys("Escape");
        await("the drag to end", () -> !shows("Make todo a parent") && !showsArrow());
        xdotool("mouseup", 1);

        dragOver(box("todo"), box("project-log"));
        see("That makes a cycle");
        xdotool("mouseup", 1);
        await("the drag to end", () -> !shows("That makes a cycle"));

        dragOver(box("snippets"), box("todo"));
        XServer.moveTo(new Point2D(2, 2));
        xdotool("mouseup", 1);
        await("the drag to end", () -> window.drags.dragged.get().isEmpty());

        menu("Help", "About Heirloom");
        answer("OK");
        assertThat(fx(() -> shows("Apply") || !models.session.unsavedFiles().isEmpty()))
                .isFalse();
    }

    @Test
    void anAttributeIsCopiedAndMovedUp() throws Exception {
        openPaths("");
        filter("function::entry");
        drop(row("entry"), box("snippets"));
        answer("Apply");
        assertThat(fx(() -> object("snippets").current().attributes())).containsKey("function::entry");
        drop(row("entry"), box("notes"));
        answer("Move Up");
        answer("Apply and Save");
        assertThat(files.perl("notes", "is", "function::entry", "-u")).isEqualTo("1\n");
    }

    @Test
    void anAttributeIsDraggedFromAnOpenNode() {
        openPaths("");
        click(box("project-log"));
        menu("Graph", "Show or Hide Members");
        drop(member("project-log", "function::entry"), box("snippets"));
        answer("Apply");
        assertThat(fx(() -> object("snippets").current().attributes())).containsKey("function::entry");
    }

    @Test
    void aClassIsDroppedOnARole() throws Exception {
        Files.createDirectory(files.path("zoo"));
        files.write("zoo/Barks.pm", "package Barks;\nuse Moo::Role;\nsub bark { 'woof' }\n1;\n");
        files.write("zoo/Dog.pm", "package Dog;\nuse Moo;\n1;\n");
        files.write("ask.pl", "use lib 'zoo'; use Dog; print Dog->bark");
        openPaths("zoo");
        dragOver(box("Dog"), box("Barks"));
        see("Add with 'Barks' to Dog");
        xdotool("mouseup", 1);
        answer("Apply and Save");
        assertThat(files.perl("ask.pl")).isEqualTo("woof");
        see("with role");
    }

    @Test
    void aClassIsLinkedAndItsEdgeDeleted() throws Exception {
        Files.createDirectory(files.path("zoo"));
        files.write("zoo/Animal.pm", "package Animal;\nsub speak { 'hello' }\n1;\n");
        files.write("zoo/Dog.pm", "package Dog;\nuse strict;\nsub fetch { 1 }\n1;\n");
        files.write("ask.pl", "use lib 'zoo'; use Dog; print Dog->can('speak') ? Dog->speak : 'mute'");
        openPaths("zoo");
        drop(box("Dog"), box("Animal"));
        answer("Apply and Save");
        assertThat(files.perl("ask.pl")).isEqualTo("hello");

        Callable<List<List<Drawing.Point>>> routes =
                () -> List.copyOf(models.graph.picture.get().drawing().routes().values());
        await("the edge", () -> routes.call().size() == 1);
        Node dog = node("Dog");
        pointAt(box("Dog"));
        Drawing.Point end = fx(routes).get(0).get(fx(routes).get(0).size() - 1);
        XServer.moveTo(fx(() -> dog.getParent().localToScreen(end.x(), end.y() - 8)));
        xdotool("click", 1);
        see("Press Delete to unlink");
        keys("Delete");
        answer("Apply and Save");
        assertThat(files.perl("ask.pl")).isEqualTo("mute");
    }

    @Test
    void aFileFromAnotherProgramIsOpenedOrMadeAParent() throws Exception {
        dropFile(files.path("snippets"), find("No objects yet?"), () -> true);
        await("the file", () -> tabs().contains("snippets"));
        menu("Graph", "Show the Graph");
        dropFile(files.path("todo"), node("snippets"), () -> shows("Make todo a parent of snippets"));
        answer("Apply and Save");
        assertThat(files.perl("snippets", "parents")).contains("./todo");
    }

    private boolean showsArrow() {
        return stage.getScene().lookup(".drop-label") != null
                && stage.getScene().lookup(".drop-label").getParent().isVisible();
    }

    private void dropFile(Path file, Node onto, Callable<Boolean> judged) throws Exception {
        Path log = Files.createTempFile(home, "manager", ".log");
        Process manager = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dprism.order=sw",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FileManager.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Point2D icon = new Point2D(10, 10);
            until(
                    "the file manager",
                    () -> wiggle(icon) && Files.readString(log).contains("ready"));
            xdotool("mousedown", 1);
            until(
                    "its drag",
                    () -> wiggle(icon.add(20, 20)) && Files.readString(log).contains("dragging"));
            boolean[] over = {false};
            interact(() -> stage.addEventFilter(DragEvent.DRAG_OVER, event -> over[0] = true));
            until("the verdict", () -> wiggle(fx(() -> centreOf(onto))) && fx(() -> over[0] && judged.call()));
            boolean[] dropped = {false};
            interact(() -> stage.addEventFilter(DragEvent.DRAG_DROPPED, event -> dropped[0] = true));
            wiggle(fx(() -> centreOf(onto)));
            xdotool("mouseup", 1);
            await("the drop", () -> dropped[0]);
        } finally {
            manager.destroy();
            manager.waitFor();
        }
    }

    private static boolean wiggle(Point2D point) {
        XServer.wiggleAt(point);
        return true;
    }
}
