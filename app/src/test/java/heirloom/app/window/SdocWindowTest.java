package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.sdoc.Literate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("thorough")
class SdocWindowTest extends WindowDriver {
    @Test
    void theFormattedViewAndTheDerivedTextFollowTyping() throws Exception {
        Literate.create(files, "book");
        OpenDefinition book = open("book");
        CodeArea source = edit(book, "sdoc::js::sheep");
        await("the formatted text", () -> formatted().getText().contains("once a night, and never twice."));

        interact(() -> source.replaceText(0, 8, "Shearing"));
        await("the new heading", () -> formatted().getText().startsWith("\nShearing sheep\nThe flock"));
        interact(() -> source.insertText(0, "first();\n\n"));
        await("the new code", () -> formatted().getText().startsWith("\nfirst();\n\nShearing sheep\n"));
        assertThat(fx(() -> formatted().getParagraphs().stream()
                        .limit(5)
                        .flatMap(row -> row.getParagraphStyle().stream())
                        .toList()))
                .containsExactly("sdoc-gap", "sdoc-code", "sdoc-gap", "sdoc-heading-1", "sdoc-prose");
        save(book);
        String printed = files.perl("book", "cat", "js::sheep");

        interact(command("attribute.derived"));
        see("Read-only: derived from sdoc::js::sheep");
        write("x");
        assertThat(textOf(editor())).isEqualTo(printed);
        assertThat(fx(book::isUnsaved)).isFalse();
    }

    @Test
    void bothSidesScrollTogetherAndTheOutlineMovesThem() throws Exception {
        Literate.create(files, "book");
        files.set(
                "book",
                "sdoc::js::sheep",
                IntStream.range(0, 100)
                        .mapToObj(n -> "Part " + n + ".\nSome prose\nabout it.\n\ncode();\n\n")
                        .collect(Collectors.joining()));
        CodeArea source = edit(open("book"), "sdoc::js::sheep");
        ComboBox<?> outline = lookup("#sdoc-outline").query();
        await("the outline", () -> outline.getItems().size() == 100);

        interact(() -> outline.getSelectionModel().select(50));
        await("both to move", () -> shows(source, "Part 50.") && shows(formatted(), "Part 50"));

        clickOn(fx(this::formatted));
        push(KeyCode.SHORTCUT, KeyCode.HOME);
        await("the source to follow", () -> shows(source, "Part 0."));
    }

    private StyleClassedTextArea formatted() {
        return lookup(".sdoc").query();
    }

    private static boolean shows(StyleClassedTextArea area, String row) {
        return area.getVisibleParagraphs().stream()
                .anyMatch(paragraph -> paragraph.getText().equals(row));
    }
}
