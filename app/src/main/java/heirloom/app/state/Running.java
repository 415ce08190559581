package heirloom.app.state;

import heirloom.model.objects.PerlObject;
import heirloom.model.runtime.Perl;
import heirloom.model.runtime.TerminalProcess;
import heirloom.model.storage.SafeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Duration;

/** Trust, and objects that are running. While one runs, the window opens what it makes in its folder. */
public final class Running {
    /** The exit status of a run that has not ended. */
    public static final int ALIVE = Integer.MIN_VALUE;

    private static final Duration PULSE = Duration.millis(400);
    private static final int COLUMNS = 100;
    private static final int ROWS = 12;

    public final ObservableList<Path> trusted = FXCollections.observableArrayList();

    private final Workbench workbench;
    private final Perl perl;

    /** One run, and its exit status once it has one. */
    public record Session(OpenObject object, List<String> arguments, TerminalProcess run, ReadOnlyIntegerProperty status) {}

    public Running(Workbench workbench) {
        this.workbench = workbench;
        this.perl = workbench.workspace().perl();
        Job.run(perl.trust()::list).then(trusted::setAll);
    }

    /** Returns the folder whose trust decides: an object's own, or the one that a module is loaded from. */
    public static Path folderOf(OpenFile<?> file) {
        return file instanceof OpenModule module ? module.root() : file.key().resolveSibling("");
    }

    public boolean isTrusted(OpenFile<?> object) {
        return trusted.contains(folderOf(object));
    }

    /** Looks for Perl, and reads the trusted folders again, as another process may have changed them. */
    public void prepare(Consumer<Boolean> whetherPerlWasFound) {
        Job.run(() -> Map.entry(perl.executable().isPresent(), perl.trust().list()))
                .then(found -> {
                    trusted.setAll(found.getValue());
                    whetherPerlWasFound.accept(found.getKey());
                });
    }

    public Job<List<Path>> setTrusted(Path folder, boolean trust) {
        return Job.run(() -> {
                    perl.trust().set(folder, trust);
                    return perl.trust().list();
                })
                .then(trusted::setAll);
    }

    /** Runs the object's file with these arguments. */
    public Job<Session> start(OpenObject object, List<String> arguments) {
        PerlObject saved = object.document().get().saved();
        ReadOnlyIntegerWrapper status = new ReadOnlyIntegerWrapper(ALIVE);
        Follower follower = new Follower(folderOf(object));
        return Job.run(() -> {
                    follower.seen = follower.look();
                    return new Session(
                            object,
                            arguments,
                            TerminalProcess.start(perl, saved, arguments, COLUMNS, ROWS),
                            status.getReadOnlyProperty());
                })
                .then(session -> {
                    Timeline pulse = new Timeline(new KeyFrame(PULSE, event -> follower.follow()));
                    pulse.setCycleCount(Animation.INDEFINITE);
                    pulse.play();
                    Job.run(session.run()::await).then(exit -> {
                        pulse.stop();
                        follower.follow();
                        status.set(exit);
                    });
                });
    }

    /** Notices which files of one folder have appeared. */
    private final class Follower {
        private final Path folder;
        private final LatestTask looks = new LatestTask();
        private volatile Set<Path> seen = Set.of();

        Follower(Path folder) {
            this.folder = folder;
        }

        void follow() {
            looks.run(this::look)
                    .then(now -> {
                        Set<Path> before = seen;
                        seen = now;
                        workbench.adopt(now.stream()
                                .filter(file -> !before.contains(file))
                                .toList());
                    })
                    .orElse(failure -> workbench.status.set("Cannot follow " + folder + ": " + Job.explain(failure)));
        }

        Set<Path> look() throws IOException {
            try (Stream<Path> files = Files.list(folder)) {
                return files.filter(path -> !SafeFile.isScratch(path) && Files.isRegularFile(path))
                        .collect(Collectors.toSet());
            }
        }
    }
}
