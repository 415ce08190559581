package heirloom.app.state;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.classes.ClassGraph;
import heirloom.model.classes.Hierarchy;
import heirloom.model.classes.Library;
import heirloom.model.classes.Observation;
import heirloom.model.classes.PerlClass;
import heirloom.model.graph.Graph;
import heirloom.model.loading.ClassLibrary;
import heirloom.model.modules.ModuleFile;
import heirloom.model.runtime.BenchReply;
import heirloom.model.support.Lazy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ListChangeListener;
import javafx.util.Duration;

/** The hierarchy of the open modules, unsaved text included, kept up to date. */
public final class Classes {
    public final ObjectProperty<Hierarchy> hierarchy = new SimpleObjectProperty<>(Hierarchy.EMPTY);
    final ObjectProperty<Graph> graph = new SimpleObjectProperty<>(Graph.EMPTY);

    private final Workbench workbench;
    private final Map<String, Confirmed> observed = new HashMap<>();
    private final List<Runnable> waiting = new ArrayList<>();
    private final PauseTransition pause = new PauseTransition(Duration.millis(500));
    private Lazy<ClassLibrary> library;
    private List<?> basis = List.of();
    private boolean stale;
    private boolean busy;

    private record Built(Hierarchy hierarchy, Graph graph) {}

    /** What Perl gave depends on the project that it ran in, so it lasts only while the file asked about is open. */
    private record Confirmed(Path asked, Observation observation) {}

    Classes(Workbench workbench) {
        this.workbench = workbench;
        library = findLibrary();
        pause.setOnFinished(event -> invalidate());
        workbench.files.addListener((ListChangeListener<OpenFile<?>>) change -> {
            List<?> now = workbench.modules().stream()
                    .map(module ->
                            List.of(module.document().get(), module.drafts().isEmpty()))
                    .toList();
            if (!now.equals(basis)) {
                basis = now;
                invalidate();
            }
        });
        workbench.onTyping(file -> {
            if (file instanceof OpenModule) {
                pause.playFromStart();
            }
        });
    }

    /** Runs something once the hierarchy has caught up with the files and the editors. */
    public void whenCurrent(Runnable action) {
        if (pause.getStatus() == Animation.Status.RUNNING) {
            pause.stop();
            invalidate();
        }
        if (busy) {
            waiting.add(action);
        } else {
            action.run();
        }
    }

    /** Acts on a class, after opening its file for reading if it is only a relative. */
    public void withOpen(PerlClass wanted, Consumer<OpenClass> action) {
        workbench.withModule(
                wanted.module(), module -> module.named(wanted.name()).ifPresent(action));
    }

    public Optional<OpenClass> find(String name) {
        return hierarchy
                .get()
                .find(name)
                .flatMap(found -> workbench.moduleAt(found.file()))
                .flatMap(module -> module.named(name));
    }

    public Job<List<Path>> libraryFolders() {
        Lazy<ClassLibrary> present = library;
        return Job.run(() -> present.get().folders());
    }

    /** Sets the library folders; with none, they are Perl's own. */
    public Job<List<Path>> setLibraryFolders(List<Path> folders) {
        return Job.run(() -> {
                    for (Path folder : folders) {
                        if (!folder.isAbsolute() || !Files.isDirectory(folder)) {
                            throw new RefusedException(folder, folder + " is not a folder's full path");
                        }
                    }
                    workbench.workspace().libraryFolders().change(old -> folders);
                    return folders;
                })
                .then(set -> {
                    library = findLibrary();
                    invalidate();
                });
    }

    /** Returns the library, whose folders are found only when it is first asked. */
    public Library asLibrary() {
        Lazy<ClassLibrary> present = library;
        return (name, user) -> present.get().find(name, user);
    }

    /** Takes the parents that Perl has given: for one class, and for any other whose own were uncertain. */
    void observe(BenchReply reply, PerlClass asked) {
        reply.parents()
                .forEach((name, real) -> (name.equals(asked.name())
                                ? Optional.of(asked)
                                : hierarchy
                                        .get()
                                        .find(name)
                                        .filter(one -> reply.hasLoaded(one.file()))
                                        .filter(one -> one.isUncertain()
                                                || !one.parents().equals(real)))
                        .ifPresent(one ->
                                observed.put(name, new Confirmed(asked.file(), new Observation(one.module(), real)))));
        invalidate();
    }

    /** Judges a drop of a class on another. */
    Family.Verdict judge(OpenClass source, String target) {
        PerlClass child = source.current();
        Optional<PerlClass> parent = hierarchy.get().find(target);
        String refusal = "";
        if (parent.isEmpty()) {
            refusal = target + " is missing";
        } else if (target.equals(child.name())) {
            refusal = "A class cannot be its own parent";
        } else if (child.linear().contains(target)) {
            refusal = child.name() + " inherits from " + target + " already";
        } else if (parent.get().linear().contains(child.name())) {
            refusal = "That makes a cycle: " + target + " inherits from " + child.name();
        } else if (parent.get().source().isRole() || child.source().isRole()) {
            refusal = "A role is neither a parent nor a child";
        } else if (source.file().isLocked()) {
            refusal = child.name() + " is read-only";
        }
        return new Family.Verdict(
                refusal.isEmpty(), refusal.isEmpty() ? "Make " + target + " a parent of " + child.name() : refusal);
    }

    private Lazy<ClassLibrary> findLibrary() {
        return new Lazy<>(() -> workbench.workspace().library(List.of()));
    }

    /** A build that is under way is not cancelled, or a folder that is loading would show nothing until its end. */
    private void invalidate() {
        stale = true;
        if (!busy) {
            rebuild();
        }
    }

    private void rebuild() {
        stale = false;
        busy = true;
        List<OpenModule> modules = workbench.modules();
        List<ModuleFile> contents = modules.stream().map(OpenModule::content).toList();
        Map<Path, Bytes> typed = new HashMap<>();
        modules.forEach(module -> module.snapshots()
                .values()
                .forEach(draft -> draft.value().ifPresent(value -> typed.put(module.path(), value))));
        observed.values().removeIf(seen -> workbench.moduleAt(seen.asked()).isEmpty());
        Map<String, Observation> parents = new HashMap<>();
        observed.forEach((name, seen) -> parents.put(name, seen.observation()));
        Lazy<ClassLibrary> present = library;
        Job<Built> job = Job.run(() -> build(
                        contents.stream().map(file -> asTyped(file, typed)).toList(), present.get(), parents))
                .then(built -> {
                    modules.forEach(module -> module.adopt(built.hierarchy().classesIn(module.path())));
                    hierarchy.set(built.hierarchy());
                    graph.set(built.graph());
                });
        job.atEnd(() -> {
            busy = false;
            if (stale) {
                rebuild();
            } else {
                List<Runnable> due = List.copyOf(waiting);
                waiting.clear();
                due.forEach(Runnable::run);
            }
        });
    }

    private static ModuleFile asTyped(ModuleFile file, Map<Path, Bytes> typed) {
        try {
            Bytes text = typed.get(file.path());
            return text == null ? file : ModuleFile.parse(file.path(), text);
        } catch (RefusedException e) {
            return file;
        }
    }

    private static Built build(List<ModuleFile> files, Library library, Map<String, Observation> observed) {
        Hierarchy hierarchy = Hierarchy.of(files, library, observed);
        for (PerlClass one : hierarchy.classes()) {
            one.members();
            one.problems();
        }
        return new Built(hierarchy, ClassGraph.of(hierarchy));
    }
}
