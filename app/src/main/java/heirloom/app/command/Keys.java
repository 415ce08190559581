package heirloom.app.command;

import java.util.Map;
import javafx.scene.input.KeyCombination;

/** Turns a command's key into this platform's. {@code Shortcut} is Ctrl, or on macOS Cmd. */
public final class Keys {
    /** Where macOS has a habit of its own, or keeps a key for itself. */
    private static final Map<String, String> ON_MAC = Map.ofEntries(
            Map.entry("Delete", "Meta+Backspace"),
            Map.entry("F3", "Meta+G"),
            Map.entry("Shift+F3", "Meta+Shift+G"),
            Map.entry("Shortcut+G", "Ctrl+G"),
            Map.entry("Shortcut+Shift+G", "Ctrl+Shift+G"),
            Map.entry("Shortcut+M", "Ctrl+M"),
            Map.entry("Shortcut+H", "Meta+Y"),
            Map.entry("Shortcut+Page Down", "Meta+Shift+Close Bracket"),
            Map.entry("Shortcut+Page Up", "Meta+Shift+Open Bracket"),
            Map.entry("Alt+Left", "Meta+Open Bracket"),
            Map.entry("Alt+Right", "Meta+Close Bracket"));

    private Keys() {}

    public static KeyCombination of(String key) {
        return of(key, isMac());
    }

    public static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    public static KeyCombination of(String key, boolean mac) {
        // On macOS, Option with a letter types a character.
        String chosen = (mac ? ON_MAC.getOrDefault(key, key.replace("Alt+", "Meta+Alt+")) : key)
                .replace("Shortcut", mac ? "Meta" : "Ctrl");
        return key.isEmpty() ? KeyCombination.NO_MATCH : KeyCombination.valueOf(chosen);
    }

    /** Returns a key as this platform writes it, or the empty string for none. */
    public static String displayText(String key) {
        return key.isEmpty() ? "" : of(key).getDisplayText();
    }
}
