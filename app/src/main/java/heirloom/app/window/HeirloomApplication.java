package heirloom.app.window;

import heirloom.app.state.Preferences;
import heirloom.app.state.Workbench;
import heirloom.model.RefusedException;
import heirloom.model.storage.Settings;
import heirloom.model.storage.UserFolders;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Starts and ends the window. */
public final class HeirloomApplication extends Application {
    private static final Logger LOG = Logger.getLogger("heirloom");

    private @Nullable Preferences preferences;

    @Override
    public void init() {
        preferences = new Preferences(Settings.load(UserFolders.config()), UserFolders.data());
    }

    @Override
    public void start(Stage stage) {
        Workbench workbench = new Workbench(Workspace.ofUser(), Objects.requireNonNull(preferences));
        MainWindow window = new MainWindow(stage, workbench);
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            LOG.log(Level.SEVERE, "internal error", failure);
            window.crashed(failure);
        });
        stage.show();
        window.open(getParameters().getRaw().stream().map(Path::of).toList());
    }

    @Override
    public void stop() {
        try {
            Objects.requireNonNull(preferences).save();
        } catch (RefusedException e) {
            LOG.warning(e.getMessage());
        }
    }
}
