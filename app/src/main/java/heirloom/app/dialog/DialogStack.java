package heirloom.app.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.control.Dialog;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Makes dialogs modal: while one is open, the windows beneath it take no input.
 *
 * <p>On Linux this is done here rather than by JavaFX, which blocks a window by fixing its size. Openbox answers that
 * by un-maximising the window.
 */
final class DialogStack {
    private static final boolean NATIVE = !System.getProperty("os.name", "").equals("Linux");

    /** The main window, and then each open dialog. */
    private final List<Stage> windows = new ArrayList<>();

    private final EventHandler<Event> block = this::block;
    private final InvalidationListener passFocusUp = observable -> Platform.runLater(this::passFocusUp);

    DialogStack(Stage main) {
        windows.add(main);
    }

    /** Call it before the dialog is shown. */
    void makeModal(Dialog<?> dialog) {
        dialog.initOwner(windows.get(0));
        if (NATIVE) {
            return;
        }
        dialog.initModality(Modality.NONE);
        stackWhileShowing((Stage) dialog.getDialogPane().getScene().getWindow());
    }

    /**
     * Shows a native file chooser, given its owner. JavaFX fixes the size of that owner and of all that own it in turn,
     * so a window of one pixel, which nothing owns, stands in for a maximised one.
     */
    <T> T showChooser(Function<Window, T> chooser) {
        Stage main = windows.get(0);
        if (NATIVE || !main.isMaximized()) {
            return chooser.apply(top());
        }
        Stage pixel = new Stage(StageStyle.UNDECORATED);
        pixel.setTitle(main.getTitle());
        pixel.setScene(new Scene(new Group(), 1, 1));
        pixel.setX(main.getX() + main.getWidth() / 2);
        pixel.setY(main.getY() + main.getHeight() / 2);
        stackWhileShowing(pixel);
        pixel.show();
        try {
            return chooser.apply(pixel);
        } finally {
            pixel.hide();
        }
    }

    private void stackWhileShowing(Stage stage) {
        stage.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> {
            setBlocked(top(), true);
            windows.add(stage);
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            setBlocked(stage, false);
            windows.remove(stage);
            setBlocked(top(), false);
            top().requestFocus();
        });
    }

    private Stage top() {
        return windows.get(windows.size() - 1);
    }

    private void setBlocked(Stage stage, boolean blocked) {
        stage.removeEventFilter(Event.ANY, block);
        stage.focusedProperty().removeListener(passFocusUp);
        if (blocked) {
            stage.addEventFilter(Event.ANY, block);
            stage.focusedProperty().addListener(passFocusUp);
        }
        // So that nothing lights up under the pointer. A closed dialog has no scene.
        if (stage.getScene() != null) {
            stage.getScene().getRoot().setMouseTransparent(blocked);
        }
    }

    private void block(Event event) {
        boolean leaving = event.getEventType().equals(MouseEvent.MOUSE_EXITED_TARGET);
        if ((event instanceof InputEvent && !leaving)
                || event.getEventType().equals(WindowEvent.WINDOW_CLOSE_REQUEST)) {
            event.consume();
        }
    }

    private void passFocusUp() {
        if (windows.stream().anyMatch(stage -> stage.isFocused() && !stage.equals(top()))) {
            top().toFront();
            top().requestFocus();
        }
    }
}
