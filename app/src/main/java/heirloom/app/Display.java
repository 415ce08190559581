package heirloom.app;

import heirloom.app.window.HeirloomApplication;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;

/** Opens the window if this machine can show one. */
final class Display {
    /** Held here, or it would be collected and its level forgotten. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    enum Outcome {
        SHOWN,
        NO_DISPLAY,
        NO_GTK
    }

    private Display() {}

    /** Returns once the window has closed, or could not open. */
    static Outcome show(List<Path> paths) {
        // It warns that JavaFX is on the class path, which is where our other libraries need it.
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        if (System.getProperty("os.name", "").equals("Linux")
                && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            return Outcome.NO_DISPLAY;
        }
        try {
            Application.launch(
                    HeirloomApplication.class,
                    paths.stream().map(Path::toString).toArray(String[]::new));
            return Outcome.SHOWN;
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
    }
}
