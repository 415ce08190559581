package heirloom.app;

import heirloom.app.task.Tasks;
import heirloom.app.window.HeirloomApplication;
import heirloom.app.window.OpenRequests;
import heirloom.model.storage.SingleInstanceSocket;
import heirloom.model.storage.UserFolders;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;

/** Opens the window if this machine can show one. */
final class Display {
    /** Held here, or it would be collected and its level forgotten. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private static final Duration PATIENCE = Duration.ofSeconds(4);

    private static final Duration LAST_WRITES = Duration.ofSeconds(30);

    enum Outcome {
        SHOWN,
        NO_DISPLAY,
        NO_GTK
    }

    private Display() {}

    /** Returns once the window has closed, or could not open, or a window that was open already has the paths. */
    static Outcome show(List<Path> paths) {
        // It warns that JavaFX is on the class path, which is where our other libraries need it.
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        if (System.getProperty("os.name", "").equals("Linux")
                && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            return Outcome.NO_DISPLAY;
        }
        try (SingleInstanceSocket socket = new SingleInstanceSocket(socket(), PATIENCE)) {
            if (socket.handOverOrListen(paths, OpenRequests::announce)) {
                return Outcome.SHOWN;
            }
            HeirloomApplication.prepare(paths);
            Application.launch(
                    HeirloomApplication.class,
                    paths.stream().map(Path::toString).toArray(String[]::new));
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                String message = String.valueOf(cause.getMessage());
                if (message.contains("Unable to open DISPLAY")) {
                    return Outcome.NO_DISPLAY;
                } else if (message.contains("GTK") || message.contains("glassgtk") || message.contains("libX")) {
                    return Outcome.NO_GTK;
                }
            }
            throw e;
        }
        // Only now that the socket is closed, so that a double-click meanwhile gets a window of its own.
        if (!Tasks.JAVAFX.awaitAll(LAST_WRITES)) {
            Logger.getLogger("heirloom").warning("ended with work still under way");
        }
        return Outcome.SHOWN;
    }

    /** One instance for each display and each set of settings. */
    private static Path socket() {
        int place = Objects.hash(System.getenv("DISPLAY"), UserFolders.config().toString());
        return UserFolders.runtime().resolve(Integer.toHexString(place));
    }
}
