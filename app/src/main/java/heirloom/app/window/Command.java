package heirloom.app.window;

import heirloom.app.ui.Controls;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.Ikon;

/** Something that the user can do, wherever it appears: in a menu, on the toolbar, or on a key. */
final class Command {
    private final String text;
    private final String notation;
    private final KeyCombination key;
    private final BooleanSupplier available;
    private final Runnable action;
    private final BooleanProperty disabled = new SimpleBooleanProperty();

    /** The key is in JavaFX's notation, or empty. */
    Command(String text, String key, BooleanSupplier available, Runnable action) {
        this.text = text;
        this.notation = key;
        this.key = Keys.of(key);
        this.available = available;
        this.action = action;
    }

    String text() {
        return text;
    }

    String notation() {
        return notation;
    }

    boolean isAvailable() {
        return available.getAsBoolean();
    }

    void update() {
        disabled.set(!available.getAsBoolean());
    }

    void run() {
        if (available.getAsBoolean()) {
            action.run();
        }
    }

    MenuItem menuItem() {
        MenuItem item = Controls.item(text, this::run);
        item.disableProperty().bind(disabled);
        item.setAccelerator(key.equals(KeyCombination.NO_MATCH) ? null : key);
        return item;
    }

    /** Gives the key to one pane alone. As a menu's key, macOS would take it from every other pane too. */
    MenuItem menuItemWithKeyIn(Node pane) {
        pane.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (key.match(event)) {
                event.consume();
                run();
            }
        });
        MenuItem item = menuItem();
        item.setAccelerator(null);
        return item;
    }

    /** Without the key, which would otherwise be registered twice; and only there while it can be done. */
    MenuItem contextItem() {
        MenuItem item = Controls.item(text, this::run);
        item.visibleProperty().bind(disabled.not());
        return item;
    }

    Button button(Ikon ikon) {
        Button button = Controls.iconButton(ikon, text.replace("\u2026", "") + " (" + keyText() + ")", this::run);
        button.setFocusTraversable(false);
        button.disableProperty().bind(disabled);
        return button;
    }

    String keyText() {
        return notation.isEmpty() ? "" : key.getDisplayText();
    }
}
