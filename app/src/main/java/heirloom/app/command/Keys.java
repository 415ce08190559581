package heirloom.app.command;

import java.util.Map;
import javafx.scene.input.KeyCombination;

/** Turns a command's key into this platform's. {@code Shortcut} is Ctrl, or on macOS Cmd. */
public final class Keys {
    /** Where macOS has a habit of its own, or keeps a key for itself. */
    private static final Map<String, String> ON_MAC = Map.of(
            "Delete",
            "Meta+Backspace",
            "F3",
            "Meta+G",
            "Shift+F3",
            "Meta+Shift+G",
            "Shortcut+G",
            "Ctrl+G",
            "Shortcut+Shift+G",
            "Ctrl+Shift+G",
            "Shortcut+M",
            "Ctrl+M",
            "Shortcut+H",
            "Meta+Y",
            "Shortcut+Page Down",
            "Meta+Shift+Close Bracket",
            "Shortcut+Page Up",
            "Meta+Shift+Open Bracket");

    private Keys() {}

    public static KeyCombination of(String key) {
        return of(key, isMac());
    }

    public static boolean isMac() {
        return System.getProperty("os.name", "").startsWith("Mac");
    }

    public static KeyCombination of(String key, boolean mac) {
        String chosen = (mac ? ON_MAC.getOrDefault(key, key) : key).replace("Shortcut", mac ? "Meta" : "Ctrl");
        return key.isEmpty() ? KeyCombination.NO_MATCH : KeyCombination.valueOf(chosen);
    }

    /** Returns a key as this platform writes it, or the empty string for none. */
    public static String displayText(String key) {
        return key.isEmpty() ? "" : of(key).getDisplayText();
    }
}
