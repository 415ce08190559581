package heirloom.app.settings;

import heirloom.app.command.CommandRegistry;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.model.RefusedException;
import heirloom.model.storage.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The settings as properties. Each change is stored at once. */
public final class Preferences {
    public static final int USUAL_TEXT_SIZE = 13;

    /** Each but the usual one has a style sheet. */
    static final List<Integer> TEXT_SIZES = List.of(11, USUAL_TEXT_SIZE, 15, 17, 20);

    private static final int MOST_RECENT = 12;

    public final IntegerProperty textSize;
    public final BooleanProperty dark;
    public final BooleanProperty showInherited;
    public final BooleanProperty showBookkeeping;
    public final BooleanProperty treeByInheritance;
    public final BooleanProperty showRoles;
    public final BooleanProperty showImplied;
    public final BooleanProperty showMinimap;
    public final BooleanProperty showInspector;
    public final BooleanProperty showBottom;
    public final BooleanProperty wrapLines;
    public final BooleanProperty showFormatted;

    /** Paths, newest first. */
    public final ObservableList<String> recent;

    public final Path samplesFolder;

    private final Settings settings;
    private final Tasks tasks;
    private Consumer<String> failed = reason -> {};
    private boolean stopped;
    private boolean writing;
    private boolean changed;

    public Preferences(Settings settings, Path dataFolder, Tasks tasks) {
        this.tasks = tasks;
        samplesFolder = dataFolder.resolve("samples");
        this.settings = settings;
        textSize = new SimpleIntegerProperty((int) settings.number("textSize", USUAL_TEXT_SIZE));
        textSize.addListener((observable, old, size) -> {
            settings.put("textSize", size.doubleValue());
            store();
        });
        dark = flag("dark", false);
        showInherited = flag("showInherited", true);
        showBookkeeping = flag("showBookkeeping", false);
        treeByInheritance = flag("treeByInheritance", false);
        showRoles = flag("showRoles", true);
        showImplied = flag("showImplied", false);
        showMinimap = flag("showMinimap", true);
        showInspector = flag("showInspector", true);
        showBottom = flag("showBottom", false);
        wrapLines = flag("wrapLines", false);
        showFormatted = flag("showFormatted", true);
        recent = FXCollections.observableArrayList(settings.list("recent"));
    }

    public void register(CommandRegistry commands) {
        commands.add("view.inherited", "Inherited Members", "Shortcut+Shift+I").toggles(showInherited);
        commands.add("view.bookkeeping", "Bookkeeping and Empty Namespaces", "Alt+B")
                .toggles(showBookkeeping);
        commands.add("view.by-inheritance", "Tree by Inheritance", "Shortcut+Shift+T")
                .toggles(treeByInheritance);
        commands.add("graph.roles", "Roles", "Alt+L").toggles(showRoles);
        commands.add("graph.implied", "Implied Edges", "Alt+I").toggles(showImplied);
        commands.add("graph.minimap", "Minimap", "Alt+N").toggles(showMinimap);
        commands.add("view.inspector", "Inspector", "Shortcut+Shift+B").toggles(showInspector);
        commands.add("view.bottom", "Bottom Pane", "Shortcut+J").toggles(showBottom);
        commands.add("view.wrap", "Wrap Lines", "Shortcut+Shift+L").toggles(wrapLines);
        commands.add("view.formatted", "Formatted SDoc", "").toggles(showFormatted);
        commands.add("view.dark", "Dark Theme", "Shortcut+Shift+D").toggles(dark);
        commands.add("view.larger", "Larger Text", "Shortcut+Equals").always(() -> zoom(1));
        commands.add("view.smaller", "Smaller Text", "Shortcut+Minus").always(() -> zoom(-1));
        commands.add("view.usual-size", "Usual Text Size", "Shortcut+0").always(() -> textSize.set(USUAL_TEXT_SIZE));
    }

    public Settings settings() {
        return settings;
    }

    /** Writes the settings; it blocks, so call it off the JavaFX thread or when that has ended. */
    public synchronized void save() throws RefusedException {
        settings.save();
    }

    public void clearRecent() {
        recent.clear();
        settings.put("recent", recent);
        store();
    }

    /** Writes the settings in the background, so that a kill loses none. Changes during a write share the next one. */
    public void store() {
        changed = true;
        if (stopped || writing) {
            return;
        }
        changed = false;
        writing = true;
        Tasks.then(
                tasks.run(() -> {
                    save();
                    return this;
                }),
                saved -> wrote(),
                failure -> {
                    failed.accept(Failures.explain(failure));
                    wrote();
                });
    }

    /** Names who is told when the settings cannot be written. */
    public void onFailure(Consumer<String> listener) {
        failed = listener;
    }

    /** Adds paths to the recent ones. */
    public void remember(List<Path> paths) {
        paths.forEach(this::addRecent);
        store();
    }

    /** Starts no more writes; the program saves the settings as it ends. */
    public void stop() {
        stopped = true;
    }

    private void zoom(int step) {
        textSize.set(TEXT_SIZES.get(
                Math.max(0, Math.min(TEXT_SIZES.size() - 1, TEXT_SIZES.indexOf(textSize.get()) + step))));
    }

    private void wrote() {
        writing = false;
        if (changed) {
            store();
        }
    }

    private void addRecent(Path path) {
        recent.remove(path.toString());
        recent.add(0, path.toString());
        recent.remove(Math.min(MOST_RECENT, recent.size()), recent.size());
        settings.put("recent", recent);
    }

    private BooleanProperty flag(String key, boolean otherwise) {
        BooleanProperty property = new SimpleBooleanProperty(settings.flag(key, otherwise));
        property.addListener((observable, old, value) -> {
            settings.put(key, value);
            store();
        });
        return property;
    }
}
