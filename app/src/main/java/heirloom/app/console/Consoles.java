package heirloom.app.console;

import static heirloom.app.ui.Css.styled;

import heirloom.app.settings.Preferences;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;

/** The console tabs in the bottom pane: one for each run, or while there is none, one that says how to start. */
public final class Consoles {
    private final Map<ObjectRun, ConsoleTab> tabs = new HashMap<>();

    public Consoles(TabPane pane, RunActions actions, Preferences preferences) {
        ConsoleViewModel model = actions.console();
        VBox hint = new VBox(
                Controls.label("Run the selected object's own shell here, or a function with Run Function.", Css.QUIET),
                Controls.button("Open Shell", actions::shellOfSelection));
        Tab idle = new Tab("Console", styled(hint, "welcome"));
        idle.setClosable(false);
        pane.getTabs().add(idle);
        pane.getSelectionModel()
                .selectedItemProperty()
                .addListener((observable, old, tab) -> model.inView.set(
                        tab instanceof ConsoleTab console ? Optional.of(console.run()) : Optional.empty()));
        model.runs.addListener((ListChangeListener<ObjectRun>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(run -> pane.getTabs().add(tabOf(run, model, preferences)));
                change.getRemoved().stream().map(tabs::remove).forEach(tab -> {
                    pane.getTabs().remove(tab);
                    tab.dispose();
                });
            }
            pane.getTabs().remove(idle);
            if (tabs.isEmpty()) {
                pane.getTabs().add(idle);
            }
        });
        model.onReveal(run -> Optional.ofNullable(tabs.get(run)).ifPresent(tab -> {
            preferences.showBottom.set(true);
            pane.getSelectionModel().select(tab);
            pane.applyCss();
            tab.focus();
        }));
    }

    private Tab tabOf(ObjectRun run, ConsoleViewModel model, Preferences preferences) {
        ConsoleTab tab = new ConsoleTab(run, preferences.dark);
        tab.setOnCloseRequest(event -> {
            event.consume();
            model.close(run);
        });
        tabs.put(run, tab);
        return tab;
    }
}
