package heirloom.app.editor;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.engine.CodeAssist;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;
import org.kordamp.ikonli.feather.Feather;
import org.reactfx.collection.LiveList;
import org.reactfx.value.Val;

/**
 * The numbers beside an editor's lines, and the arrows to what a member overrides and to who overrides it. A line's is
 * made afresh at each key, so it is a bare text, where RichTextFX's own is two labels with their skins.
 */
final class Gutter {
    private final CodeArea area;
    private final Val<Integer> digits;
    private List<CodeAssist.Relatives> relatives = List.of();
    private BiConsumer<CodeAssist.Relatives, Bounds> clicked = (found, place) -> {};

    Gutter(CodeArea area) {
        this.area = area;
        digits = LiveList.sizeOf(area.getParagraphs())
                .map(lines -> lines.toString().length());
        digits.addListener((observable, old, count) -> redraw());
        redraw();
    }

    void show(List<CodeAssist.Relatives> next, BiConsumer<CodeAssist.Relatives, Bounds> listener) {
        clicked = listener;
        if (!next.equals(relatives)) {
            relatives = next;
            redraw();
        }
    }

    private void redraw() {
        int width = digits.getValue();
        Map<Integer, List<CodeAssist.Relatives>> byLine =
                relatives.stream().collect(Collectors.groupingBy(CodeAssist.Relatives::line));
        area.setParagraphGraphicFactory(index -> {
            String number = Integer.toString(index + 1);
            List<CodeAssist.Relatives> here = byLine.getOrDefault(index + 1, List.of());
            HBox box = Css.styled(
                    new HBox(Css.styled(
                            new Digits(" ".repeat(Math.max(0, width - number.length())) + number + "  "), "number")),
                    "line-number");
            for (boolean above : new boolean[] {true, false}) {
                here.stream()
                        .filter(found -> found.above() == above)
                        .findFirst()
                        .ifPresent(found -> box.getChildren().add(arrow(found, box)));
            }
            return box;
        });
    }

    private Node arrow(CodeAssist.Relatives found, HBox box) {
        Node arrow = Controls.icon(found.above() ? Feather.ARROW_UP : Feather.ARROW_DOWN, Css.ACCENT, "gutter-mark");
        String words = (found.above() ? "Overrides " : "Overridden in ")
                + String.join(", ", found.targets().keySet());
        arrow.setManaged(false);
        arrow.setPickOnBounds(true);
        arrow.layoutXProperty().bind(box.widthProperty().subtract(found.above() ? 25 : 14));
        arrow.layoutYProperty().bind(arrow.layoutBoundsProperty().map(bounds -> 3 - bounds.getMinY()));
        arrow.setAccessibleText(words);
        Controls.explainOnHover(arrow, () -> words);
        arrow.setOnMousePressed(Event::consume);
        arrow.setOnMouseClicked(event -> clicked.accept(found, arrow.localToScreen(arrow.getLayoutBounds())));
        return arrow;
    }

    /** Style sheets go by the class's name, so the theme's rules for Text, which search every ancestor, pass this by. */
    private static final class Digits extends Text {
        Digits(String digits) {
            super(digits);
        }
    }
}
