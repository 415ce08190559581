package heirloom.app.console;

import static heirloom.app.ui.Css.styled;

import com.techsenger.jeditermfx.ui.JediTermFxWidget;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import java.util.Set;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableBooleanValue;
import javafx.event.Event;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** A terminal on one run, with its exit status and a way to stop it. */
public final class ConsoleTab extends Tab {
    /** With Ctrl, these stay the window's. */
    private static final Set<KeyCode> WINDOW_KEYS = Set.of(KeyCode.J, KeyCode.P, KeyCode.Q, KeyCode.S);

    private final ObjectRun run;
    private final JediTermFxWidget terminal;
    private final BorderPane frame = new BorderPane();
    private final ObservableBooleanValue dark;
    private final ChangeListener<Boolean> repaint;

    ConsoleTab(ObjectRun run, ObservableBooleanValue dark) {
        this.run = run;
        this.dark = dark;
        terminal = new JediTermFxWidget(new TerminalSettings(dark::get));
        terminal.setTtyConnector(new RunTtyConnector(run.process));
        terminal.start();
        repaint = (observable, old, value) -> terminal.getTerminalPanel().repaint();
        dark.addListener(repaint);

        Label state = Controls.rigid(Controls.label("Running", Css.QUIET));
        Button stop = Controls.button("Stop", run::stop);
        run.status.addListener((observable, old, status) -> {
            state.setText(run.wasStopped() ? "Stopped" : "Exit status " + status);
            Css.toggle(state, Css.ERROR, status.intValue() != 0);
            stop.setDisable(true);
            terminal.getTerminalPanel().setCursorVisible(false);
        });
        String command = run.name + " " + String.join(" ", run.arguments);
        StackPane screen = styled(new StackPane(terminal.getPane()), "console-screen");
        screen.setMinSize(0, 0);
        screen.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        screen.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().isEmpty() || (event.isShortcutDown() && !event.isAltDown())) {
                event.consume();
            }
        });
        frame.setTop(styled(
                new HBox(Controls.label(command, Css.CODE, Css.QUIET), Controls.spacer(), state, stop),
                Css.BAR,
                "console-bar"));
        frame.setCenter(screen);
        setContent(frame);
        setText(run.title());
        setGraphic(Controls.icon(Feather.TERMINAL));
        terminal.getTerminalPanel().getCanvas().setAccessibleText("Terminal of " + command);
    }

    ObjectRun run() {
        return run;
    }

    /** Returns the text on the screen. */
    public String screenText() {
        return terminal.getTerminalTextBuffer().getScreenLines();
    }

    void focus() {
        terminal.getTerminalPanel().getCanvas().requestFocus();
    }

    void dispose() {
        dark.removeListener(repaint);
        terminal.close();
    }

    /** The emulator sends a NUL for any key that has no text, and does not know Ctrl with a letter. */
    private void pressed(KeyEvent event) {
        KeyCode code = event.getCode();
        boolean control = event.isControlDown() && !event.isAltDown();
        boolean clipboard = (code == KeyCode.C || code == KeyCode.V) && (event.isShiftDown() || event.isMetaDown());
        boolean forWindow = event.isMetaDown()
                || code.isFunctionKey()
                || (control
                        && (code.isDigitKey()
                                || WINDOW_KEYS.contains(code)
                                || (event.isShiftDown() && code.isLetterKey())));
        if (clipboard) {
            return;
        } else if (forWindow) {
            Event.fireEvent(frame, event.copyFor(frame, frame));
        } else if (control && code.isLetterKey()) {
            send((byte) (code.getCode() & 0x1f));
        } else if (!event.getText().isEmpty() || terminal.getTerminal().getCodeForKey(code.getCode(), 0) != null) {
            return;
        } else if (code == KeyCode.ESCAPE || code == KeyCode.TAB) {
            send((byte) code.getCode());
        }
        event.consume();
    }

    private void send(byte code) {
        terminal.getTerminalPanel().getTerminalOutputStream().sendBytes(new byte[] {code}, true);
    }
}
