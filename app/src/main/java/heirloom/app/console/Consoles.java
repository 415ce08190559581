package heirloom.app.console;

import static heirloom.app.ui.Css.styled;

import heirloom.app.state.Running.Session;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;

/** The console tabs in the bottom pane: one for each run, or while there is none, one that says how to start. */
public final class Consoles {
    private final TabPane pane;
    private final ObservableBooleanValue dark;
    private final Consumer<ConsoleTab> closeRequested;
    private final Tab idle;

    public Consoles(
            TabPane pane, ObservableBooleanValue dark, Runnable openShell, Consumer<ConsoleTab> closeRequested) {
        this.pane = pane;
        this.dark = dark;
        this.closeRequested = closeRequested;
        VBox hint = new VBox(
                Controls.label("Run the selected object's own shell here, or a function with Run Function.", Css.QUIET),
                Controls.button("Open Shell", openShell));
        idle = new Tab("Console", styled(hint, "welcome"));
        idle.setClosable(false);
        pane.getTabs().add(idle);
    }

    public List<ConsoleTab> all() {
        return pane.getTabs().stream()
                .filter(ConsoleTab.class::isInstance)
                .map(ConsoleTab.class::cast)
                .toList();
    }

    /** Returns the run that Stop would stop: the one in view, or else the newest. */
    public Optional<ConsoleTab> stoppable() {
        return all().stream()
                .filter(ConsoleTab::isAlive)
                .reduce((first, second) -> first.isSelected() ? first : second);
    }

    /** Shows a new run, in place of the same object's runs that have ended. */
    public void add(Session session) {
        List<ConsoleTab> ended = all().stream()
                .filter(old -> !old.isAlive() && old.session().object().equals(session.object()))
                .toList();
        ConsoleTab tab = new ConsoleTab(session, dark);
        tab.setOnCloseRequest(event -> {
            event.consume();
            closeRequested.accept(tab);
        });
        pane.getTabs().add(tab);
        pane.getTabs().remove(idle);
        ended.forEach(this::close);
        show(tab);
    }

    public void show(ConsoleTab tab) {
        pane.getSelectionModel().select(tab);
        pane.applyCss();
        tab.focus();
    }

    public void closeAll() {
        all().forEach(this::close);
    }

    /** Closes a tab and kills its run, unless it is closed already. */
    public void close(ConsoleTab tab) {
        if (!pane.getTabs().remove(tab)) {
            return;
        }
        tab.dispose();
        if (all().isEmpty()) {
            pane.getTabs().add(idle);
        }
    }
}
