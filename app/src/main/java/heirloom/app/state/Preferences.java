package heirloom.app.state;

import heirloom.model.RefusedException;
import heirloom.model.storage.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Duration;

/** The settings as properties. */
public final class Preferences {
    public static final int USUAL_TEXT_SIZE = 13;

    private static final int MOST_RECENT = 12;

    public final IntegerProperty textSize;
    public final BooleanProperty dark;
    public final BooleanProperty showInherited;
    public final BooleanProperty showInspector;
    public final BooleanProperty showBottom;
    public final BooleanProperty wrapLines;

    /** Paths, newest first. */
    public final ObservableList<String> recent;

    public final Path samplesFolder;

    private final Settings settings;
    private boolean stopped;

    public Preferences(Settings settings, Path dataFolder) {
        samplesFolder = dataFolder.resolve("samples");
        this.settings = settings;
        textSize = new SimpleIntegerProperty((int) settings.number("textSize", USUAL_TEXT_SIZE));
        textSize.addListener((observable, old, size) -> settings.put("textSize", size.doubleValue()));
        dark = flag("dark", false);
        showInherited = flag("showInherited", true);
        showInspector = flag("showInspector", true);
        showBottom = flag("showBottom", false);
        wrapLines = flag("wrapLines", false);
        recent = FXCollections.observableArrayList(settings.list("recent"));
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
    }

    /** Adds paths to the recent ones, and writes the settings soon. */
    void remember(List<Path> paths, Consumer<String> failed) {
        paths.forEach(this::addRecent);
        // Not at once: the window has just been given something to draw.
        PauseTransition pause = new PauseTransition(Duration.seconds(1));
        pause.setOnFinished(event -> {
            if (!stopped) {
                saveInBackground(failed);
            }
        });
        pause.play();
    }

    /** Calls off a write that is still to come; the program saves the settings as it ends. */
    void stop() {
        stopped = true;
    }

    private void saveInBackground(Consumer<String> failed) {
        Job.run(() -> {
                    save();
                    return this;
                })
                .orElse(failure -> failed.accept(Job.explain(failure)));
    }

    private void addRecent(Path path) {
        recent.remove(path.toString());
        recent.add(0, path.toString());
        recent.remove(Math.min(MOST_RECENT, recent.size()), recent.size());
        settings.put("recent", recent);
    }

    private BooleanProperty flag(String key, boolean otherwise) {
        BooleanProperty property = new SimpleBooleanProperty(settings.flag(key, otherwise));
        property.addListener((observable, old, value) -> settings.put(key, value));
        return property;
    }
}
