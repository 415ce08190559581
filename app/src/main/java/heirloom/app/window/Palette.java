package heirloom.app.window;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Every command by name: to find and run one, or to look its key up. */
record Palette(Commands commands, Dialogs dialogs) {
    private static final Map<String, String> GESTURES = Map.of(
            "Graph: move the selection", "Arrows",
            "Graph: zoom in, out, to fit", "+  -  0",
            "Graph: unlink the selected edge", "Delete",
            "Editor: indent, outdent", "Tab, Shift+Tab",
            "Lists and the tree: open", "Enter",
            "Bench: an instance's methods, release it", "Enter, Delete",
            "Bench: earlier expressions", "Up, Down");

    /** Lists the commands that can be done now. */
    void choose() {
        Map<String, Runnable> options = new TreeMap<>();
        commands.all().stream()
                .filter(Command::isAvailable)
                .forEach(command -> options.put(command.text() + "\t" + command.keyText(), command::run));
        dialogs.pick("Run a command", options);
    }

    void listKeys() {
        Map<String, Runnable> rows = new LinkedHashMap<>();
        commands.all().stream()
                .filter(command -> !command.keyText().isEmpty())
                .sorted(Comparator.comparing(Command::text))
                .forEach(command -> rows.put(command.text() + "\t" + command.keyText(), command::run));
        new TreeMap<>(GESTURES).forEach((what, keys) -> rows.put(what + "\t" + keys, () -> {}));
        dialogs.pick("Keyboard shortcuts", rows);
    }
}
