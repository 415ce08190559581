package heirloom.app.editor;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.TwoDimensional.Bias;

/** Indents as one types: Enter keeps the indentation, brackets open and close a level, and Tab shifts lines. */
final class Indenter {
    private static final String SPACES = "  ";

    private final CodeArea area;

    Indenter(CodeArea area) {
        this.area = area;
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        area.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
    }

    private void pressed(KeyEvent event) {
        if (!area.isEditable() || event.isControlDown() || event.isMetaDown() || event.isAltDown()) {
            return;
        }
        if (event.getCode() == KeyCode.ENTER) {
            String before = beforeSelection();
            boolean opens = before.stripTrailing().matches("(?s).*[{(\\[]");
            area.replaceSelection("\n" + indentation(before) + (opens ? unit(before) : ""));
        } else if (event.getCode() == KeyCode.TAB && event.isShiftDown()) {
            shiftLines(line -> line.replaceFirst("^(\t| {1,2})", ""));
        } else if (event.getCode() == KeyCode.TAB && area.getSelectedText().contains("\n")) {
            shiftLines(line -> line.isEmpty() ? line : unit(line) + line);
        } else if (event.getCode() == KeyCode.TAB) {
            area.replaceSelection(unit(beforeSelection()));
        } else {
            return;
        }
        area.requestFollowCaret();
        event.consume();
    }

    private void typed(KeyEvent event) {
        if (area.isEditable()
                && event.getCharacter().matches("[})\\]]")
                && area.getSelection().getLength() == 0) {
            String before = beforeSelection();
            if (before.isBlank() && before.endsWith(unit(before))) {
                int caret = area.getCaretPosition();
                area.replaceText(caret - unit(before).length(), caret, event.getCharacter());
                event.consume();
            }
        }
    }

    private void shiftLines(UnaryOperator<String> shift) {
        changeLines(lines -> lines.stream().map(shift).toList());
    }

    /** Replaces the lines that the selection touches. */
    void changeLines(UnaryOperator<List<String>> change) {
        int start = area.getSelection().getStart();
        int first = lineOf(start);
        int last = lineOf(Math.max(start, area.getSelection().getEnd() - 1));
        int from = area.getAbsolutePosition(first, 0);
        String shifted = String.join(
                "\n",
                change.apply(IntStream.rangeClosed(first, last)
                        .mapToObj(area::getText)
                        .toList()));
        area.replaceText(from, area.getAbsolutePosition(last, area.getParagraphLength(last)), shifted);
        if (first < last) {
            area.selectRange(from, from + shifted.length());
        }
    }

    private int lineOf(int offset) {
        return area.offsetToPosition(offset, Bias.Forward).getMajor();
    }

    private String beforeSelection() {
        var position = area.offsetToPosition(area.getSelection().getStart(), Bias.Forward);
        return area.getText(position.getMajor()).substring(0, position.getMinor());
    }

    private static String indentation(String line) {
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    private static String unit(String line) {
        return line.startsWith("\t") ? "\t" : SPACES;
    }
}
