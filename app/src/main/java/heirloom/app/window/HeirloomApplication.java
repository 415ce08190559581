package heirloom.app.window;

import heirloom.app.command.Keys;
import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.app.settings.Preferences;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.model.RefusedException;
import heirloom.model.kind.objects.ObjectSummary;
import heirloom.model.storage.Settings;
import heirloom.model.storage.UserFolders;
import heirloom.model.text.Words;
import heirloom.model.workspace.ObjectStore;
import heirloom.model.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.logging.Logger;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.kordamp.ikonli.IkonHandler;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Starts and ends the window. */
public final class HeirloomApplication extends Application {
    /** The system property that has the window visit its main parts and close, for an archive of their classes. */
    public static final String TRAINING = "heirloom.training";

    private static final Logger LOG = Logger.getLogger("heirloom");

    private static final FutureTask<Preferences> PREFERENCES = new FutureTask<>(
            () -> new Preferences(Settings.load(UserFolders.config()), UserFolders.data(), Tasks.JAVAFX));

    /** Reads the settings, and wakes the code that reads objects, on the other core while the toolkit starts. */
    public static void prepare(List<Path> paths) {
        Thread thread = new Thread(
                () -> {
                    PREFERENCES.run();

                    // The icons are found by a search that opens every jar.
                    ServiceLoader.load(IkonHandler.class).forEach(IkonHandler::getFontFamily);

                    paths.stream().filter(Files::isRegularFile).limit(1).forEach(HeirloomApplication::tryOut);
                },
                "heirloom-prepare");
        thread.setDaemon(true);
        thread.start();
    }

    private static void tryOut(Path file) {
        try {
            ObjectSummary.facts(new ObjectStore().open(file));
        } catch (RefusedException e) {
            // The window will say so.
        }
    }

    /** The icons' font, and with it the system's fonts, load on the other core while the window is put together. */
    @Override
    public void init() {
        Tasks.then(Tasks.JAVAFX.run(() -> new FontIcon(Feather.BOX)), icon -> {});
    }

    @Override
    public void start(Stage stage) throws ExecutionException, InterruptedException {

        MainWindow window = new MainWindow(
                stage,
                Workspace.ofUser(),
                PREFERENCES.get(),
                getParameters().getRaw().stream().map(Path::of).toList());
        window.browser = address -> getHostServices().showDocument(address);
        Status status = window.models.status;
        Thread.currentThread()
                .setUncaughtExceptionHandler(
                        (thread, failure) -> status.say(Words.capitalised(Failures.explain(failure))));

        showWhenFilled(stage, status, window.models.session);
        OpenRequests.receive(paths -> {
            stage.setIconified(false);
            stage.toFront();
            stage.requestFocus();
            window.models.opener.open(paths);
        });
        if (Keys.isMac()) {
            FinderEvents.listen(OpenRequests::announce, window::quit);
        }
        if (Boolean.getBoolean(TRAINING)) {
            train(window.models);
        }
    }

    /** Laying out and drawing an empty window first would only delay the full one. A folder is not waited for. */
    private static void showWhenFilled(Stage stage, Status status, SessionModel session) {
        PauseTransition patience = new PauseTransition(Duration.millis(status.progress.get() == 0 ? 0 : 400));
        patience.setOnFinished(event -> stage.show());
        Runnable show = () -> {
            if (patience.getStatus() == Animation.Status.RUNNING) {
                patience.stop();
                stage.show();
            }
        };
        status.progress.addListener((observable, old, progress) -> {
            if (progress.doubleValue() == 0 && patience.getStatus() == Animation.Status.RUNNING) {
                // A file's parents are opened just after it, and the tree would be laid out again for them.
                Tasks.then(session.refresh(), withParents -> show.run());
            }
        });
        patience.play();
    }

    private static void train(ViewModels models) {
        List<Runnable> steps = List.of(
                () -> models.selection
                        .address()
                        .ifPresent(address -> models.navigator.show(address.withName("function::ls"))),
                models.commands.get("go.graph")::run,
                models.commands.get("go.anything")::run,
                models.commands.get("window.quit")::run);
        Timeline tour = new Timeline();
        steps.forEach(step -> tour.getKeyFrames()
                .add(new KeyFrame(Duration.seconds(5 + 2 * steps.indexOf(step)), event -> step.run())));
        tour.play();
    }

    @Override
    public void stop() throws ExecutionException, InterruptedException {
        try {
            PREFERENCES.get().save();
        } catch (RefusedException e) {
            LOG.warning(e.getMessage());
        }
    }
}
