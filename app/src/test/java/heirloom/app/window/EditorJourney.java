package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The editor's help, with the real pointer and keys. */
class EditorJourney extends DesktopDriver {
    private CodeArea editor;

    @BeforeEach
    void openADog() throws Exception {
        Files.createDirectory(files.path("zoo"));
        files.write(
                "zoo/Animal.pm",
                "package Animal;\nsub new { bless {}, shift }\n# Makes a noise.\nsub speak { my ($self, $loud) = @_; 'noise' }\nsub spin {}\nsub name {}\n1;\n");
        files.write(
                "zoo/Dog.pm",
                "package Dog;\nuse parent 'Animal';\nsub name { 'dog' }\nsub bark {\n  my $self = shift;\n  \n}\n1;\n");
        files.write("ask.pl", "use lib 'zoo'; use Dog; print Dog->new->bark");
        openPaths("zoo");
        editor = edit(fx(() -> object("Dog")), "methods::bark");
    }

    @Test
    void aMethodIsCompletedDescribedAndFollowed() throws Exception {
        keys("alt+j");
        enter("#line-number", "6");
        answer("Go");
        await("the line", () -> editor.isFocused() && editor.getCurrentParagraph() == 5);
        keys("End");
        typeText("$self->sp");
        await(
                "the list",
                () -> shows("spin")
                        && lookup(".completions").queryListView().getItems().size() == 2);
        keys("Return");
        await("the completion", () -> editor.getText(5).equals("  $self->speak"));
        menu("File", "Save");
        see("Saved Dog.pm");
        assertThat(files.perl("ask.pl")).isEqualTo("noise");

        int word = fx(() -> editor.getAbsolutePosition(5, 11));
        Bounds bounds =
                fx(() -> editor.getCharacterBoundsOnScreen(word, word + 1).orElseThrow());
        XServer.wiggleAt(new Point2D(bounds.getCenterX(), bounds.getCenterY()));
        see("speak($self, $loud)");
        see("Makes a noise.");
        keys("F12");
        await("its source", () -> tabs().contains("Animal.pm"));
    }

    @Test
    void theMethodAtTheCaretIsRenamedAndThenItsClass() throws Exception {
        interact(() -> {
            editor.insertText(5, 2, "$self->speak");
            editor.moveTo(5, 11);
        });
        menu("Edit", "Find Usages");
        see("Uses of");
        see("$self->speak");
        click(editor);
        interact(() -> editor.moveTo(5, 11));
        rename("talk");
        assertThat(files.read("zoo/Animal.pm")).contains("sub talk");
        assertThat(files.perl("ask.pl")).isEqualTo("noise");

        click(editor);
        interact(() -> editor.moveTo(1, 14));
        rename("Zoo::Beast");
        assertThat(files.path("zoo/Animal.pm")).doesNotExist();
        assertThat(files.read("zoo/Zoo/Beast.pm")).startsWith("package Zoo::Beast;");
        assertThat(files.perl("ask.pl")).isEqualTo("noise");
        click(editor);
        menu("Edit", "Undo");
        until("the file to move back", () -> Files.exists(files.path("zoo/Animal.pm")));
    }

    @Test
    void aMethodIsDraggedOntoItsParent() throws Exception {
        menu("Graph", "Show the Graph");
        drop(row("bark"), box("Animal"));
        answer("Apply and Save");
        see("Saved 2 files");
        assertThat(files.read("zoo/Animal.pm")).contains("sub bark");
        assertThat(files.read("zoo/Dog.pm")).doesNotContain("sub bark");
        files.perl("ask.pl");
    }

    private void rename(String name) {
        menu("Edit", "Rename Everywhere");
        enter("#new-name", name);
        answer("Continue");
        answer("Apply and Save");
        see("Saved 2 files");
        interact(() -> models.status.say(""));
    }

    @Test
    void theGutterLeadsToTheOverriddenMethodAndAProblemIsUnderlined() {
        keys("End", "Return");
        typeText("bless {};");
        await("the underline", () -> editor.lookup(".warning-underline") != null);
        keys("ctrl+slash");
        await(
                "the underline to go",
                () -> editor.getText(4).contains("# bless") && editor.lookup(".warning-underline") == null);
        click(() -> Optional.ofNullable(editor.lookup(".gutter-mark")));
        await(
                "the parent's",
                () -> tabs().contains("Animal.pm")
                        && models.selection.address().orElseThrow().name().equals("methods::name"));
    }
}
