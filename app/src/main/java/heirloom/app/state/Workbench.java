package heirloom.app.state;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.Document;
import heirloom.model.workspace.FileRelatives;
import heirloom.model.workspace.ObjectFiles;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.beans.Observable;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Duration;

/** The open objects, the selection and the status line. */
public final class Workbench {
    private static final Duration BATCH = Duration.millis(150);

    /** Reports an update whenever an object's document or drafts change. */
    public final ObservableList<OpenObject> objects =
            FXCollections.observableArrayList(object -> new Observable[] {object.document(), object.drafts()});

    /** The files that could not be read. */
    public final ObservableList<Problem> failures = FXCollections.observableArrayList();

    public final ObjectProperty<Optional<Address>> selection = new SimpleObjectProperty<>(Optional.empty());
    public final StringProperty status = new SimpleStringProperty("");

    /** Between 0 and 1 while files load, or -1 before their number is known; 0 otherwise. */
    public final DoubleProperty progress = new SimpleDoubleProperty();

    public final Preferences preferences;
    public final Family family;

    private final Workspace workspace;
    private final JobQueue jobs = new JobQueue();
    private final Map<Path, OpenObject> byFile = new HashMap<>();
    private final List<Loading> loadings = new ArrayList<>();

    /**
     * What an opening gave.
     *
     * @param named the objects that were asked for by name, rather than met in a folder
     * @param refused the files that were asked for by name and could not be read
     */
    public record Opened(List<OpenObject> named, List<Problem> refused) {}

    public Workbench(Workspace workspace, Preferences preferences) {
        this.workspace = workspace;
        this.preferences = preferences;
        this.family = new Family(this);
    }

    /** Loads files and folders. Objects join the list as they arrive; one that is open already stays as it is. */
    public void open(List<Path> paths, Consumer<Opened> done) {
        List<Path> roots =
                paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
        Loading loading = new Loading(roots, (object, label) -> new OpenObject(workspace, jobs, object, label));
        List<OpenObject> all = new ArrayList<>();
        Timeline ticker = new Timeline(new KeyFrame(BATCH, event -> {
            all.addAll(admit(loading.take()));
            progress.set(loading.fraction());
            status.set("Loading\u2026 " + count(all.size(), "object"));
        }));
        ticker.setCycleCount(Animation.INDEFINITE);
        ticker.play();
        loadings.add(loading);
        progress.set(-1);
        Job<List<Path>> job = Job.run(() -> {
            workspace.loader().scan(roots, loading);
            return roots.stream().map(ObjectFiles::canonical).toList();
        });
        job.atEnd(() -> {
            ticker.stop();
            loadings.remove(loading);
            progress.set(0);
        });
        job.then(keys -> {
            all.addAll(admit(loading.take()));
            List<Problem> failed = loading.failures();
            failures.removeIf(old -> roots.stream().anyMatch(old.file()::startsWith));
            failures.addAll(failed);
            status.set((loading.isCancelled() ? "Stopped after " : "Opened ")
                    + count(all.size(), "object")
                    + (failed.isEmpty() ? "" : "; " + count(failed.size(), "file") + " could not be read"));
            List<Problem> refused = failed.stream()
                    .filter(problem -> roots.contains(problem.file()))
                    .toList();
            remember(roots.stream()
                    .filter(root ->
                            refused.stream().noneMatch(problem -> problem.file().equals(root)))
                    .toList());
            done.accept(
                    new Opened(keys.stream().flatMap(key -> find(key).stream()).toList(), refused));
        });
    }

    public void stopLoading() {
        loadings.forEach(Loading::cancel);
    }

    /** Saves an object, and has the indirect ones read their parents again. */
    public Job<Document> save(OpenObject object) {
        return save(object, document -> document);
    }

    /** Takes a step and saves. If the save is refused, the step has not happened. */
    public Job<Document> save(OpenObject object, OpenObject.Step step) {
        return object.stepAndSave(step).then(document -> {
            List<String> parts = new ArrayList<>(List.of(
                    "Saved " + object.label(),
                    workspace.wasVerified(document.saved()) ? "verified by Perl" : "only the structure was checked"));
            parts.addAll(document.notes());
            status.set(String.join(" \u00b7 ", parts));
            refreshIndirect();
        });
    }

    public Job<Document> reload(OpenObject object) {
        return object.reload().then(document -> {
            status.set("Reloaded " + object.label());
            refreshIndirect();
        });
    }

    /** Has an object take in what a run has written to its file.  */
    Job<Optional<String>> follow(OpenObject object) {
        return object.follow()
                .then(news -> news.ifPresent(text -> {
                    status.set(text);
                    refreshIndirect();
                }));
    }

    /** Opens an object's parents too, wherever they are. */
    public void openParents(OpenObject child) {
        PerlObject object = child.current();
        Job.run(() -> {
                    FileRelatives relatives = workspace.relatives();
                    return object.parents().stream()
                            .flatMap(parent -> relatives.parent(object, parent).object().stream())
                            .map(parent -> new OpenObject(workspace, jobs, parent, parent.name()))
                            .toList();
                })
                .then(this::admit);
    }

    /** Opens files that have appeared, without a word about those that are no objects. */
    void adopt(List<Path> files) {
        Job.run(() -> {
                    List<OpenObject> found = new ArrayList<>();
                    for (Path file : files) {
                        try {
                            new ObjectFiles.Candidate(file, false)
                                    .read()
                                    .map(workspace.loader()::resolve)
                                    .ifPresent(object ->
                                            found.add(new OpenObject(workspace, jobs, object, object.name())));
                        } catch (RefusedException e) {
                            // Half written, or not meant for us.
                        }
                    }
                    return found;
                })
                .then(this::admit);
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Closes objects, dropping whatever is unsaved in them. */
    public void close(List<OpenObject> closing) {
        closing.forEach(object -> byFile.remove(object.key()));
        selection.set(selection
                .get()
                .filter(address -> byFile.containsKey(address.object().key())));
        objects.removeIf(object -> !byFile.containsKey(object.key()));
    }

    /** Finds the file of an object's parent. */
    public Job<Optional<Path>> parentFile(OpenObject child, String reference) {
        PerlObject object = child.current();
        return Job.run(() -> workspace.parentFile(object, reference));
    }

    /** Returns the open object that a node of the graph stands for. */
    public Optional<OpenObject> byId(String id) {
        return family.graph
                .get()
                .node(id)
                .filter(node -> node.definition().isPresent())
                .flatMap(node -> find(Path.of(id)));
    }

    /** Acts on a node's object, after opening it if it is a parent that was only drawn. */
    public void withOpen(String id, Consumer<OpenObject> action) {
        if (family.graph
                .get()
                .node(id)
                .filter(node -> node.definition().isPresent())
                .isPresent()) {
            byId(id).ifPresentOrElse(
                            action,
                            () -> open(
                                    List.of(Path.of(id)),
                                    opened -> opened.named().forEach(action)));
        }
    }

    public Optional<OpenObject> selectedObject() {
        return selection.get().map(Address::object);
    }

    public List<OpenObject> unsavedObjects() {
        return objects.stream().filter(object -> object.unsaved().get()).toList();
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private Optional<OpenObject> find(Path key) {
        return Optional.ofNullable(byFile.get(key));
    }

    private List<OpenObject> admit(List<OpenObject> batch) {
        objects.addAll(batch.stream()
                .filter(object -> byFile.putIfAbsent(object.key(), object) == null)
                .toList());
        return batch;
    }

    /** Has the indirect objects read their parents again. */
    void refreshIndirect() {
        objects.stream().filter(object -> object.current().isIndirect()).forEach(OpenObject::refresh);
    }

    private void remember(List<Path> paths) {
        paths.forEach(preferences::addRecent);
        // Not at once: the window has just been given something to draw.
        PauseTransition later = new PauseTransition(Duration.seconds(1));
        later.setOnFinished(event -> savePreferences());
        later.play();
    }

    private void savePreferences() {
        Job.run(() -> {
                    preferences.save();
                    return preferences;
                })
                .orElse(failure -> status.set(
                        failure instanceof RefusedException
                                ? String.valueOf(failure.getMessage())
                                : Job.explain(failure)));
    }
}
