package heirloom.app.editor;

import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.control.ListView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;

/** Shows one card or list over an editor, next to a character. Unlike a pop-up window, it takes no focus and no grab. */
final class Overlay extends Pane {
    private final CodeArea area;

    Overlay(CodeArea area) {
        this.area = area;
        setPickOnBounds(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    /** Puts it beneath the character's line, or above that if there is more room. */
    void show(Region content, int offset) {
        hide(Region.class);
        content.setManaged(false);
        content.setVisible(true);
        if (!getChildren().contains(content)) {
            getChildren().add(content);
            content.applyCss();
        }
        double width = Math.min(getWidth(), Math.min(content.maxWidth(-1), content.prefWidth(-1)));
        double height = content.prefHeight(width);
        boolean onCharacter =
                offset < area.getLength() && !area.getText(offset, offset + 1).equals("\n");
        Bounds line = (onCharacter ? area.getCharacterBoundsOnScreen(offset, offset + 1) : area.getCaretBounds())
                .map(this::screenToLocal)
                .orElse(new BoundingBox(0, 0, 0, 0));
        boolean above = line.getMaxY() + height > getHeight() && line.getMinY() > getHeight() / 2;
        content.resizeRelocate(
                Math.max(0, Math.min(line.getMinX(), getWidth() - width)),
                above ? Math.max(0, line.getMinY() - height - 2) : line.getMaxY() + 2,
                width,
                height);
    }

    /** Returns the size of the editor's font. */
    double textSize() {
        return area.lookup(".number") instanceof Text text
                ? text.getFont().getSize()
                : Font.getDefault().getSize();
    }

    /** A list stays in the scene, as making its cells again would cost more than finding what goes in them. */
    void hide(Class<?> type) {
        getChildren().stream().filter(type::isInstance).forEach(child -> child.setVisible(false));
        getChildren().removeIf(child -> !child.isVisible() && !(child instanceof ListView<?>));
    }

    boolean shows(Class<?> type) {
        return getChildren().stream().anyMatch(child -> child.isVisible() && type.isInstance(child));
    }
}
