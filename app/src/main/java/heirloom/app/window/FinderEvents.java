package heirloom.app.window;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Hears the files that macOS sends as events rather than as arguments, and its request to quit.
 *
 * <p>JavaFX has no public API for them. AWT has, but only if it starts first; and then it owns the application, and
 * ends it at Cmd+Q without a word to the window.
 */
final class FinderEvents extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Consumer<List<Path>> open;
    private final Runnable quit;

    private FinderEvents(Application.EventHandler toolkit, Consumer<List<Path>> open, Runnable quit) {
        this.toolkit = toolkit;
        this.open = open;
        this.quit = quit;
    }

    /** Call it on the JavaFX thread. The files that started the program are then sent again. */
    static void listen(Consumer<List<Path>> open, Runnable quit) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new FinderEvents(glass.getEventHandler(), open, quit));
    }

    /** Started from a terminal, the program is also sent the name of its main class, as if that were a file. */
    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] files) {
        open.accept(Stream.of(files)
                .map(Path::of)
                .filter(path -> path.isAbsolute() && Files.exists(path))
                .filter(path -> !path.toString().endsWith(".jar"))
                .toList());
    }

    @Override
    public void handleQuitAction(Application glass, long time) {
        quit.run();
    }

    @Override
    public boolean handleThemeChanged(String name) {
        return toolkit.handleThemeChanged(name);
    }
}
