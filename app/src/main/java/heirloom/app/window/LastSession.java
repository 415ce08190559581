package heirloom.app.window;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import heirloom.app.tabs.OpenPages;
import heirloom.app.task.Tasks;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Destination;
import heirloom.model.storage.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** Keeps what is open in the settings, and opens it again at a start that names no file. */
public final class LastSession {
    private static final String KEY = "lastSession";
    private static final String RESTORING = "restoringSession";
    private static final int VERSION = 1;

    private final ViewModels models;
    private final Tasks tasks;
    private final OpenPages pages;
    private final Settings settings;
    private boolean restoring;
    private boolean ended;

    public LastSession(ViewModels models, Tasks tasks, OpenPages pages) {
        this.models = models;
        this.tasks = tasks;
        this.pages = pages;
        settings = models.preferences.settings();
        Runnable soon = tasks.debounced(Duration.ofSeconds(1), () -> store(capture()));
        models.session.onChange(soon);
        models.selection.onChange(soon);
        Stream.<ObservableValue<?>>of(models.graph.perspective, models.graph.camera, models.graph.showing)
                .forEach(property -> property.addListener((observable, old, value) -> soon.run()));
    }

    /** Returns the state of this moment. */
    public JsonNode capture() {
        ObjectNode json = SessionJson.object().put("version", VERSION);
        json.set("paths", SessionJson.array(models.opener.openPaths(), SessionJson::of));
        json.set("closed", SessionJson.array(models.opener.closedFiles(), SessionJson::of));
        json.set("tabs", SessionJson.array(pages.locations(), SessionJson::of));
        pages.front().ifPresent(location -> json.set("front", SessionJson.of(location)));
        models.selection
                .address()
                .ifPresent(address -> json.set("selection", SessionJson.of(new Destination.Location(address, 0))));
        return json.set("graph", SessionJson.of(models.graph));
    }

    /** Stores a state as the last. Closing files on the way out then does not change it. */
    public void end(JsonNode state) {
        store(state);
        settings.put(RESTORING, false);
        ended = true;
    }

    /** A restore that never came to its end is not tried again, or one bad folder could stop every start. */
    public void restore() {
        JsonNode state = settings.tree(KEY);
        List<Path> paths = SessionJson.list(state.path("paths"), SessionJson::path);
        if (state.path("version").asInt() != VERSION || paths.isEmpty()) {
            return;
        } else if (settings.flag(RESTORING, false)) {
            setRestoring(false);
            models.status.say("The last start did not finish opening its files, so they were not opened again");
            return;
        }
        setRestoring(true);
        models.status.progress.set(-1);
        Tasks.then(
                tasks.run(() -> paths.stream().filter(Files::exists).toList()),
                present -> models.opener.load(present, named -> prepare(state, paths.size() - present.size())));
    }

    /** Closes what the user had closed, and opens the relatives that had tabs. */
    private void prepare(JsonNode state, int gone) {
        SessionJson json = new SessionJson(models.session.snapshot());
        List<Destination.Location> tabs = SessionJson.list(state.path("tabs"), json::location);
        Runnable show = () -> {
            show(state, json, tabs);
            setRestoring(false);
            if (gone > 0) {
                models.status.say(models.status.text.get() + "; " + gone
                        + " of last time's files and folders no longer " + (gone == 1 ? "exists" : "exist"));
            }
        };
        Tasks.then(
                models.session.change(present -> {
                    present.close(SessionJson.list(state.path("closed"), SessionJson::path));
                    for (Destination.Location tab : tabs) {
                        present.reveal(tab.address().definition());
                    }
                }),
                snapshot -> show.run(),
                failure -> show.run());
    }

    private void show(JsonNode state, SessionJson json, List<Destination.Location> tabs) {
        Snapshot snapshot = models.session.snapshot();
        Predicate<Destination.Location> exists =
                location -> snapshot.findOpen(location.address().definition()).isPresent()
                        && (location.address().isWhole()
                                || snapshot.member(location.address()).isPresent());
        tabs.stream().filter(exists).forEach(models.navigator::go);
        json.location(state.path("front")).filter(exists).ifPresentOrElse(models.navigator::go, () -> {
            if (!snapshot.files().isEmpty()) {
                pages.showGraph();
            }
        });
        json.location(state.path("selection"))
                .filter(exists)
                .ifPresent(location -> models.selection.select(location.address()));
        json.restore(models.graph, state.path("graph"));
        models.navigator.history.forgetOthers();
    }

    private void setRestoring(boolean on) {
        restoring = on;
        settings.put(RESTORING, on);
        models.preferences.store();
    }

    private void store(JsonNode state) {
        if (!restoring && !ended && !state.equals(settings.tree(KEY))) {
            settings.put(KEY, state);
            models.preferences.store();
        }
    }
}
