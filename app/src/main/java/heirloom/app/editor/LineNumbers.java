package heirloom.app.editor;

import heirloom.app.ui.Css;
import java.util.function.IntFunction;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;
import org.reactfx.collection.LiveList;
import org.reactfx.value.Val;

/**
 * The numbers beside an editor's lines. A line's is made afresh at each key, so it is a bare text, where RichTextFX's own
 * is two labels with their skins.
 */
final class LineNumbers {
    private LineNumbers() {}

    static void addTo(CodeArea area) {
        Val<Integer> digits = LiveList.sizeOf(area.getParagraphs())
                .map(lines -> lines.toString().length());
        digits.addListener((observable, old, count) -> area.setParagraphGraphicFactory(factory(count)));
        area.setParagraphGraphicFactory(factory(digits.getValue()));
    }

    private static IntFunction<Node> factory(int digits) {
        return index -> {
            String number = Integer.toString(index + 1);
            Text text = new Digits(" ".repeat(Math.max(0, digits - number.length())) + number);
            return Css.styled(new HBox(Css.styled(text, "number")), "line-number");
        };
    }

    /** Style sheets go by the class's name, so the theme's rules for Text, which search every ancestor, pass this by. */
    private static final class Digits extends Text {
        Digits(String digits) {
            super(digits);
        }
    }
}
