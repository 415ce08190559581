package heirloom.app.command;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;

/**
 * Something that the user can do, wherever it appears: in a menu, on the toolbar, in the palette or on a key.
 *
 * @param name what menus know it by, such as {@code file.save}
 * @param key in JavaFX's notation, or empty
 * @param enabled whether it was available when the registry last looked
 * @param checked for a switch, its state
 */
public record Command(
        String name,
        String text,
        String key,
        BooleanSupplier available,
        Runnable action,
        BooleanProperty enabled,
        Optional<BooleanProperty> checked) {
    public boolean isAvailable() {
        return available.getAsBoolean();
    }

    public void run() {
        if (isAvailable()) {
            action.run();
        }
    }

    /** Returns its name in the palette. */
    public String title() {
        return checked.isPresent() ? "Switch " + text : text;
    }
}
