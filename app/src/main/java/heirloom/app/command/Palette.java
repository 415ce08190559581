package heirloom.app.command;

import heirloom.app.prompt.Prompts;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Every command by name: to find and run one, or to look its key up. */
public record Palette(CommandRegistry commands, Prompts prompts) {
    private static final Map<String, String> GESTURES = Map.of(
            "Graph: move the selection", "Arrows",
            "Graph: zoom in, out, to fit", "+  -  0",
            "Graph: unlink the selected edge", "Delete",
            "Editor: indent, outdent", "Tab, Shift+Tab",
            "Lists and the tree: open", "Enter",
            "Bench: an instance's methods, release it", "Enter, Delete",
            "Bench: earlier expressions", "Up, Down");

    public void register() {
        commands.add("help.palette", "Run a Command\u2026", "Shortcut+Shift+P").always(this::choose);
        commands.add("help.keys", "Keyboard Shortcuts", "F1").always(this::listKeys);
    }

    /** Lists the commands that can be done now. */
    private void choose() {
        Map<String, Runnable> options = new TreeMap<>();
        commands.all().stream()
                .filter(Command::isAvailable)
                .forEach(
                        command -> options.put(command.title() + "\t" + Keys.displayText(command.key()), command::run));
        prompts.pick("Run a command", options);
    }

    private void listKeys() {
        Map<String, Runnable> rows = new LinkedHashMap<>();
        commands.all().stream()
                .filter(command -> !command.key().isEmpty())
                .sorted(Comparator.comparing(Command::title))
                .forEach(command -> rows.put(command.title() + "\t" + Keys.displayText(command.key()), command::run));
        new TreeMap<>(GESTURES).forEach((what, keys) -> rows.put(what + "\t" + keys, () -> {}));
        prompts.pick("Keyboard shortcuts", rows);
    }
}
