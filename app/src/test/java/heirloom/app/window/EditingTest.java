package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Member;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("thorough")
class EditingTest extends WindowDriver {
    @Test
    void findAnAttributeInTheTreeEditItSaveAndPerlRunsIt() throws Exception {
        OpenDefinition ward = open("ward");
        see("ward-0003");

        doubleClickOn(find("function"));
        doubleClickOn(find("motto"));
        CodeArea editor = editor();
        await("colours", () -> editor.getStyleOfChar(0).contains("syntax-comment"));
        shortcut(KeyCode.END);
        type(KeyCode.ENTER).write("'typed';").type(KeyCode.ENTER);
        await("the unsaved mark", () -> tabs().contains("function::motto \u25cf"));
        save(ward);

        await("the mark to go", () -> tabs().equals(List.of("ward", "function::motto")));
        assertThat(files.perl("ward", "motto")).isEqualTo("typed");
        assertThat(files.header("ward", "state")).isEqualTo(files.perl("ward", "state"));
    }

    @Test
    void anInheritedAttributeSaysWhereItComesFromBeforeItCanBeEdited() throws Exception {
        OpenDefinition heir = open("heir");
        CodeArea editor = edit(heir, "function::free");

        write("x");
        see("Inherited from elder. Editing it here will override it in heir.");
        assertThat(textOf(editor)).isEqualTo("$free;");

        click("Override");
        write("'mine' . ");
        save(heir);

        assertThat(files.perl("heir", "free")).isEqualTo("mine");
        assertThat(fx(() -> heir.current().member("function::free"))
                        .orElseThrow()
                        .status())
                .isEqualTo(Member.Status.DIVERGENT);
        click("Open in elder");
        await("the parent's version", () -> selected().file().label().equals("elder"));
        assertThat(textOf(editor())).isEqualTo("$free;");
    }

    @Test
    void quittingAsksAboutUnsavedText() throws Exception {
        edit(open("heir"), "data::notes");
        write("Kept. ");

        shortcut(KeyCode.Q);
        click("Cancel");
        assertThat(fx(stage::isShowing)).isTrue();
        interact(window::quit);
        click("Save");

        await("the window to close", () -> !stage.isShowing());
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("Kept. ");
    }

    @Test
    void indentsFindsReplacesAndUndoes() {
        CodeArea editor = edit(open("heir"), "js::ui::button");
        shortcut(KeyCode.A);
        write("if (a) {").type(KeyCode.ENTER).write("a++;").type(KeyCode.ENTER).write("}");
        assertThat(textOf(editor)).isEqualTo("if (a) {\n  a++;\n}");

        shortcut(KeyCode.R);
        write("a");
        see("1 of 2");
        clickOn("#replacement").write("$b");
        click("Replace All");
        see("2 replaced");
        assertThat(textOf(editor)).isEqualTo("if ($b) {\n  $b++;\n}");

        type(KeyCode.ESCAPE);
        shortcut(KeyCode.Z);
        assertThat(textOf(editor)).isEqualTo("if (a) {\n  a++;\n}");
    }

    @Test
    void lineNumbersWidenWithTheText() throws Exception {
        files.set("heir", "data::notes", "x\n".repeat(8) + "x");
        CodeArea editor = edit(open("heir"), "data::notes");
        Callable<List<String>> numbers = () -> editor.lookupAll(".number").stream()
                .map(node -> ((Text) node).getText().stripTrailing())
                .sorted()
                .toList();
        await("nine numbers", () -> String.join("", numbers.call()).equals("123456789"));

        type(KeyCode.ENTER);

        await("ten numbers", () -> String.join("", numbers.call()).equals(" 1 2 3 4 5 6 7 8 910"));
    }

    @Test
    void binaryShowsAsHexAndCompressedCanBeReadUnpacked() throws Exception {
        files.write("pack.pl", "use IO::Compress::Bzip2 'bzip2'; bzip2 \\'the inside', \\my $z; print pack 'u', $z");
        files.set("heir", "meta::type::bzip2", "meta::define_form 'bzip2', sub {};");
        files.set("heir", "bzip2::data::big", files.perl("pack.pl"));
        files.set("heir", "data::blob", "\0\u00ffAB");
        OpenDefinition heir = open("heir");

        click("data::blob");
        see("00000000  00 ff 41 42");
        CodeArea editor = edit(heir, "bzip2::data::big");
        click("Show Unpacked");

        await("the unpacked text", () -> editor.getText().equals("the inside"));
        assertThat(fx(heir::isUnsaved)).isFalse();
    }
}
