package heirloom.app.state;

import heirloom.model.Bytes;
import heirloom.model.Definition;
import heirloom.model.Problem;
import heirloom.model.classes.PerlClass;
import heirloom.model.document.Document;
import heirloom.model.graph.Graph;
import heirloom.model.loading.FileRelatives;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.ObjectFormat;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.util.Duration;

/** The open files, the selection and the status line. */
public final class Workbench {
    private static final Duration BATCH = Duration.millis(150);

    /** Reports an update whenever a file's document or drafts change. */
    public final ObservableList<OpenFile<?>> files = FXCollections.observableArrayList(OpenFile::observables);

    /** The files that could not be read. */
    public final ObservableList<Problem> failures = FXCollections.observableArrayList();

    public final ObjectProperty<Optional<Address>> selection = new SimpleObjectProperty<>(Optional.empty());
    public final StringProperty status = new SimpleStringProperty("");

    /** Between 0 and 1 while files load, or -1 before their number is known; 0 otherwise. */
    public final DoubleProperty progress = new SimpleDoubleProperty();

    public final Preferences preferences;
    public final Classes classes;
    public final Family family;
    public final Recovery recovery;

    private final Workspace workspace;
    private final Watcher watcher;
    private final JobQueue jobs = new JobQueue();
    private final Map<Path, OpenFile<?>> byKey = new HashMap<>();
    private final Map<Path, OpenFile<?>> byPath = new HashMap<>();
    private final List<Loading> loadings = new ArrayList<>();
    private final List<Consumer<OpenFile<?>>> typingListeners = new ArrayList<>();

    public Workbench(Workspace workspace, Preferences preferences) {
        this.workspace = workspace;
        this.preferences = preferences;
        preferences.onFailure(status::set);
        this.classes = new Classes(this);
        this.family = new Family(this);
        this.recovery = new Recovery(this);
        this.watcher = new Watcher(this);
        classes.hierarchy.addListener(
                (observable, old, hierarchy) -> selection.set(selection.get().flatMap(this::surviving)));
    }

    /** Calls the listener whenever a file or a definition comes, goes or changes. */
    public void onChange(Runnable listener) {
        files.addListener((ListChangeListener<OpenFile<?>>) change -> listener.run());
        classes.hierarchy.addListener((observable, old, hierarchy) -> listener.run());
    }

    /** To be called by an editor at each change of its text. */
    public void typed(OpenFile<?> file) {
        typingListeners.forEach(listener -> listener.accept(file));
    }

    void onTyping(Consumer<OpenFile<?>> listener) {
        typingListeners.add(listener);
    }

    /** Loads files and folders. Files join the list as they arrive; one that is open already stays as it is. */
    public void open(List<Path> paths, Consumer<Opened> done) {
        List<Path> roots =
                paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
        Loading loading = new Loading(roots, workspace, jobs);
        List<OpenFile<?>> all = new ArrayList<>();
        Timeline ticker = new Timeline(new KeyFrame(BATCH, event -> {
            all.addAll(admit(loading.take()));
            progress.set(loading.fraction());
            status.set("Loading\u2026 " + describe(all));
        }));
        ticker.setCycleCount(Animation.INDEFINITE);
        ticker.play();
        loadings.add(loading);
        progress.set(-1);
        Runnable ended = () -> {
            loadings.remove(loading);
            progress.set(0);
        };
        Job<List<Path>> job = Job.run(() -> {
            workspace.loader().scan(roots, loading);
            return roots.stream().map(ObjectFiles::canonical).toList();
        });
        job.atEnd(() -> {
            ticker.stop();
            classes.whenCurrent(ended);
        });
        job.then(keys -> {
            all.addAll(admit(loading.take()));
            List<Problem> failed = loading.failures();
            failures.removeIf(old -> roots.stream().anyMatch(old.file()::startsWith));
            failures.addAll(failed);
            List<Problem> refused = failed.stream()
                    .filter(problem -> roots.contains(problem.file()))
                    .toList();
            preferences.remember(roots.stream()
                    .filter(root ->
                            refused.stream().noneMatch(problem -> problem.file().equals(root)))
                    .toList());
            classes.whenCurrent(() -> {
                status.set((loading.isCancelled() ? "Stopped after " : "Opened ")
                        + describe(all)
                        + (failed.isEmpty() ? "" : "; " + count(failed.size(), "file") + " could not be read"));
                done.accept(new Opened(
                        keys.stream()
                                .<OpenFile<?>>flatMap(key -> Stream.ofNullable(byKey.get(key)))
                                .toList(),
                        refused));
            });
        });
    }

    public void stopLoading() {
        loadings.forEach(Loading::cancel);
    }

    public <T> Job<Document<T>> save(OpenFile<T> file) {
        return save(file, document -> document);
    }

    /** Takes a step and saves. If the save is refused, the step has not happened. */
    public <T> Job<Document<T>> save(OpenFile<T> file, OpenFile.Step<T> step) {
        return file.stepAndSave(step).then(document -> {
            List<String> parts = new ArrayList<>();
            if (document.saved() instanceof PerlObject object) {
                parts.add(workspace.wasVerified(object) ? "verified by Perl" : "only the structure was checked");
            }
            parts.addAll(document.notes());
            report("Saved " + file.label(), parts);
            refreshIndirect();
        });
    }

    public Job<?> reload(OpenFile<?> file) {
        return file.reload().then(document -> {
            status.set("Reloaded " + file.label());
            refreshIndirect();
        });
    }

    /** Has a file take in what another program has written to it, and then goes on. */
    public void follow(OpenFile<?> file, Runnable then) {
        file.follow(changed -> {
            if (changed) {
                report(
                        file.label() + " changed on disk"
                                + (file.unsaved().get() ? "; your unsaved changes are kept" : ""),
                        List.of());
                refreshIndirect();
            }
            then.run();
        });
    }

    /** Ends the work that goes on in the background: nothing more is written but what is under way. */
    public void stop() {
        stopLoading();
        preferences.stop();
        watcher.stop();
        recovery.stop();
    }

    /** Gives the open file at a path. If there is none, it opens one with these bytes, whatever is on disk. */
    Job<OpenFile<?>> withVersion(Path path, Bytes bytes) {
        String label = String.valueOf(path.getFileName());
        return Job.<OpenFile<?>>run(() -> ObjectFiles.isModule(path, bytes)
                        ? new OpenModule(workspace, jobs, ModuleFile.parse(path, bytes), label, false)
                        : new OpenObject(workspace, jobs, new ObjectFormat(workspace).parse(path, bytes), label))
                .map(file -> {
                    admit(List.of(file));
                    return byKey.getOrDefault(file.key(), file);
                });
    }

    private void report(String news, List<String> notes) {
        status.set(Stream.of(List.of(news), notes, workspace.takeWarnings())
                .flatMap(List::stream)
                .collect(Collectors.joining(" \u00b7 ")));
    }

    /** Opens an object's parents too, wherever they are. */
    public void openParents(OpenObject child) {
        PerlObject object = child.current();
        Job.run(() -> {
                    FileRelatives relatives = workspace.relatives();
                    return object.parents().stream()
                            .flatMap(parent -> relatives.parent(object, parent).object().stream())
                            .<OpenFile<?>>map(parent -> new OpenObject(workspace, jobs, parent, parent.name()))
                            .toList();
                })
                .then(this::admit);
    }

    /** Opens files that have appeared, without a word about those that are nothing of ours. */
    void adopt(List<Path> paths) {
        Loading loading = new Loading(List.of(), workspace, jobs);
        Job.run(() -> {
                    workspace.loader().scan(paths, loading);
                    return loading.take();
                })
                .then(this::admit);
    }

    /** Acts on a module, after opening it for reading if it is not open. */
    public void withModule(ModuleFile module, Consumer<OpenModule> action) {
        moduleAt(module.path())
                .ifPresentOrElse(
                        action,
                        () -> Job.run(() -> new OpenModule(
                                        workspace,
                                        jobs,
                                        module,
                                        String.valueOf(module.path().getFileName()),
                                        true))
                                .then(opened -> {
                                    admit(List.of(opened));
                                    classes.whenCurrent(
                                            () -> moduleAt(opened.key()).ifPresent(action));
                                }));
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Closes files, dropping whatever is unsaved in them. */
    public void close(List<? extends OpenFile<?>> closing) {
        closing.forEach(file -> {
            byKey.remove(file.key());
            byPath.remove(file.path());
        });
        selection.set(selection.get().filter(address -> isOpen(address.subject().file())));
        files.removeIf(file -> !isOpen(file));
    }

    public boolean isOpen(OpenFile<?> file) {
        return file.equals(byKey.get(file.key()));
    }

    /** Finds the file of an object's parent. */
    public Job<Optional<Path>> parentFile(OpenObject child, String reference) {
        PerlObject object = child.current();
        return Job.run(() -> workspace.parentFile(object, reference));
    }

    /** Returns the open subject that a node of the graph stands for. */
    public Optional<Subject> byId(String id) {
        return definitionOf(id)
                .flatMap(definition -> definition instanceof PerlClass
                        ? classes.find(definition.name()).map(Subject.class::cast)
                        : Optional.ofNullable(byKey.get(Path.of(id)))
                                .flatMap(file -> file.subjects().stream().findFirst()));
    }

    /** Acts on a node's subject, after opening it if it is a parent that was only drawn. */
    public void withOpen(String id, Consumer<Subject> action) {
        byId(id).ifPresentOrElse(
                        action,
                        () -> definitionOf(id).ifPresent(definition -> {
                            if (definition instanceof PerlClass one) {
                                classes.withOpen(one, action::accept);
                            } else {
                                open(
                                        List.of(Path.of(id)),
                                        opened -> opened.subjects().forEach(action));
                            }
                        }));
    }

    /** Does the same for a node that is an object. */
    public void withObject(String id, Consumer<OpenObject> action) {
        withOpen(id, subject -> action.accept((OpenObject) subject));
    }

    public List<Subject> subjects() {
        return files.stream().flatMap(file -> file.subjects().stream()).toList();
    }

    public List<OpenObject> objects() {
        return files.stream()
                .filter(OpenObject.class::isInstance)
                .map(OpenObject.class::cast)
                .toList();
    }

    public List<OpenModule> modules() {
        return files.stream()
                .filter(OpenModule.class::isInstance)
                .map(OpenModule.class::cast)
                .toList();
    }

    public Optional<OpenModule> moduleAt(Path path) {
        return Optional.<OpenFile<?>>ofNullable(byPath.getOrDefault(path, byKey.get(path)))
                .filter(OpenModule.class::isInstance)
                .map(OpenModule.class::cast);
    }

    public Optional<Subject> selectedSubject() {
        return selection.get().map(Address::subject);
    }

    public Optional<OpenFile<?>> selectedFile() {
        return selectedSubject().map(Subject::file);
    }

    public Optional<OpenObject> selectedObject() {
        return selection.get().filter(Address::isInObject).map(Address::object);
    }

    public Optional<OpenClass> selectedClass() {
        return selectedSubject().filter(OpenClass.class::isInstance).map(OpenClass.class::cast);
    }

    public List<OpenFile<?>> unsavedFiles() {
        return files.stream().filter(file -> file.unsaved().get()).toList();
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    /** Has the indirect objects read their parents again. */
    void refreshIndirect() {
        objects().stream()
                .filter(object -> object.current().isIndirect())
                .forEach(object -> object.refresh(workspace.loader()::refresh));
    }

    private static String describe(List<OpenFile<?>> opened) {
        long modules = opened.stream().filter(OpenModule.class::isInstance).count();
        String objects = count(opened.size() - modules, "object");
        return modules == 0 ? objects : (modules == opened.size() ? "" : objects + " and ") + count(modules, "module");
    }

    private Optional<Definition> definitionOf(String id) {
        return family.graph.get().node(id).flatMap(Graph.Node::definition);
    }

    /** A class that was renamed or deleted in its editor leaves the selection in its file, which Save acts on. */
    private Optional<Address> surviving(Address address) {
        List<Subject> present = address.subject().file().subjects();
        return present.contains(address.subject())
                ? Optional.of(address)
                : present.stream().findFirst().map(Address::of);
    }

    private List<OpenFile<?>> admit(List<OpenFile<?>> batch) {
        List<OpenFile<?>> fresh = new ArrayList<>();
        for (OpenFile<?> file : batch) {
            OpenFile<?> present = byKey.putIfAbsent(file.key(), file);
            if (present == null) {
                byPath.put(file.path(), file);
                fresh.add(file);
            } else if (present instanceof OpenModule module
                    && module.isOutside()
                    && file instanceof OpenModule again
                    && !again.isOutside()) {
                module.bringInside();
                module.refresh(content -> content);
            }
        }
        files.addAll(fresh);
        return batch;
    }
}
