package heirloom.app.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Paths that come from outside, on any thread and perhaps before there is a window to open them. */
public final class OpenRequests {
    private static final List<List<Path>> WAITING = new ArrayList<>();
    private static @Nullable Consumer<List<Path>> receiver;

    private OpenRequests() {}

    public static synchronized void announce(List<Path> paths) {
        Consumer<List<Path>> present = receiver;
        if (present == null) {
            WAITING.add(paths);
        } else {
            Platform.runLater(() -> present.accept(paths));
        }
    }

    static synchronized void receive(Consumer<List<Path>> window) {
        receiver = window;
        WAITING.forEach(OpenRequests::announce);
        WAITING.clear();
    }
}
