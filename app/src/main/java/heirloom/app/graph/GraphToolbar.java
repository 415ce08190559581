package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import atlantafx.base.theme.Styles;
import heirloom.app.command.Command;
import heirloom.app.command.CommandRegistry;
import heirloom.app.command.Keys;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.graph.DefinitionId;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.feather.Feather;

/** Find, focus, what is shown, and zoom. */
final class GraphToolbar extends HBox {
    private static final double NARROW = 600;

    private final CustomTextField search = Controls.growing(Controls.searchField("Find in the graph", Feather.SEARCH));
    private final Label found = Controls.rigid(Controls.label("", Css.QUIET, "match-count"));

    GraphToolbar(GraphViewModel model, GraphActions actions, CommandRegistry commands, Viewport viewport) {
        getStyleClass().addAll(Css.BAR, "graph-bar");
        search.setId("graph-search");
        search.setRight(found);
        search.textProperty().bindBidirectional(actions.query);
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                actions.selectMatch(event.isShiftDown() ? -1 : 1);
            } else if (event.getCode() == KeyCode.ESCAPE) {
                search.clear();
                viewport.requestFocus();
            }
        });
        actions.onMarks(() -> {
            List<DefinitionId> matches = actions.matches();
            int at = actions.selected().map(matches::indexOf).orElse(-1);
            found.setText(
                    search.getText().isBlank()
                            ? ""
                            : at < 0 ? matches.size() + " found" : at + 1 + " of " + matches.size());
        });
        Button focus = textButton(commands.get("graph.focus"), "Focus");
        Button all = textButton(commands.get("graph.overview"), "All");
        getChildren()
                .addAll(
                        search,
                        all,
                        focus,
                        textButton(commands.get("graph.narrow"), "Narrow"),
                        textButton(commands.get("graph.widen"), "Widen"),
                        shown(commands),
                        Controls.iconButton(
                                Feather.ZOOM_OUT, "Zoom out (-)", () -> viewport.zoom(1 / Viewport.ZOOM_STEP)),
                        Controls.iconButton(Feather.ZOOM_IN, "Zoom in (+)", () -> viewport.zoom(Viewport.ZOOM_STEP)),
                        Controls.iconButton(Feather.MAXIMIZE, "Fit (0)", viewport::fit));
        // In a narrow pane the zoom buttons, whose work the keys and the wheel also do, give way to the field.
        widthProperty()
                .addListener((observable, old, width) -> getChildren().stream()
                        .filter(child -> child.getStyleClass().contains(Styles.BUTTON_ICON))
                        .limit(2)
                        .forEach(button -> Controls.show(button, width.doubleValue() > NARROW)));
        model.picture.addListener((observable, old, picture) -> commands.update());
    }

    void find() {
        search.requestFocus();
        search.selectAll();
    }

    private static Button textButton(Command command, String text) {
        Button button = styled(Controls.button(text, command::run), Styles.SMALL);
        button.setFocusTraversable(false);
        button.disableProperty().bind(command.enabled().not());
        return Controls.explained(button, command.text() + " (" + Keys.displayText(command.key()) + ")");
    }

    private static MenuButton shown(CommandRegistry commands) {
        MenuButton button = Controls.rigid(styled(new MenuButton("Show"), Styles.SMALL));
        for (String name : List.of("graph.shared-roots", "graph.roles", "graph.implied", "graph.minimap")) {
            button.getItems()
                    .add(Controls.checkItem(
                            commands.get(name).text(),
                            commands.get(name).checked().orElseThrow()));
        }
        return Controls.explained(button, "Choose what the graph shows");
    }
}
