package heirloom.app.ui;

import static heirloom.app.ui.Css.styled;

import atlantafx.base.theme.Styles;
import heirloom.model.Problem;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Symbol;
import heirloom.model.support.Lazy;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.textfield.CustomTextField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes small controls, so that they look and behave alike everywhere. */
public final class Controls {
    private Controls() {}

    public static FontIcon icon(Ikon ikon, String... classes) {
        return styled(new FontIcon(ikon), classes);
    }

    public static FontIcon icon(Symbol symbol) {
        return switch (symbol) {
            case OBJECT -> icon(Feather.BOX);
            case CLASS -> icon(Feather.LAYERS);
            case ROLE -> icon(Feather.PAPERCLIP);
            case NAMESPACE -> icon(Feather.FOLDER, Css.QUIET);
            case OWN -> icon(Feather.FILE_TEXT, Css.ACCENT);
            case INHERITED -> icon(Feather.ARROW_UP, Css.QUIET);
            case DIVERGENT -> icon(Feather.GIT_BRANCH, Css.WARNING);
            case OVERRIDE -> icon(Feather.GIT_BRANCH, Css.ACCENT);
            case ATTRIBUTE -> icon(Feather.TAG, Css.ACCENT);
            case GENERATED -> icon(Feather.ZAP, Css.ACCENT);
            case WRAPPED -> icon(Feather.GIFT, Css.ACCENT);
            case IMPORTED -> icon(Feather.LOG_IN, Css.QUIET);
            case BOOKKEEPING -> icon(Feather.CLIPBOARD, Css.QUIET);
            case LOCKED -> icon(Feather.LOCK, Css.WARNING);
            case GROUP -> icon(Feather.LIST, Css.QUIET);
            case SOURCE -> icon(Feather.CODE, Css.ACCENT);
            case VARIABLE -> icon(Feather.DATABASE, Css.ACCENT);
        };
    }

    /** Returns the icon of a mark that has one. */
    public static Optional<Node> icon(Graph.Mark mark) {
        return switch (mark) {
            case UNCERTAIN -> Optional.of(icon(Feather.HELP_CIRCLE, Css.WARNING));
            case OUT_OF_DATE -> Optional.of(icon(Feather.REFRESH_CW, Css.WARNING));
            case DIVERGENT -> Optional.of(icon(Symbol.DIVERGENT));
            case QUALIFIED, ROLE -> Optional.empty();
        };
    }

    public static FontIcon icon(Problem.Severity severity) {
        return severity == Problem.Severity.ERROR
                ? icon(Feather.X_OCTAGON, Css.ERROR)
                : icon(Feather.ALERT_TRIANGLE, Css.WARNING);
    }

    public static Label label(String text, String... classes) {
        return styled(new Label(text), classes);
    }

    /** Returns a label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... classes) {
        Label label = label(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Keeps a control at its full width when its row is short of room. */
    public static <T extends Region> T rigid(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Makes a control take just the room that the rest of its row leaves. */
    public static <T extends Region> T yielding(T region) {
        region.setMinWidth(0);
        region.setPrefWidth(0);
        region.setMaxWidth(Double.MAX_VALUE);
        return growing(region);
    }

    /** Gives a node the spare height of its column. */
    public static <T extends Node> T tall(T node) {
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Says whether the focus is on or inside a node. JavaFX's own {@code focusWithin} can stay true after it left. */
    public static boolean hasFocus(Node node) {
        Node owner = node.getScene() == null ? null : node.getScene().getFocusOwner();
        while (owner != null && !owner.equals(node)) {
            owner = owner.getParent();
        }
        return owner != null;
    }

    /** Calls the listener whenever the focus moves in the node's scene. */
    public static void onFocusMoved(Node node, Runnable listener) {
        node.sceneProperty().addListener((observable, old, scene) -> {
            if (scene != null) {
                scene.focusOwnerProperty().addListener((owner, before, after) -> listener.run());
            }
        });
    }

    /** Shows or hides a node, which takes no room while hidden. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static Button button(String text, Runnable action) {
        return acting(rigid(new Button(text)), action);
    }

    public static Button iconButton(Ikon ikon, String meaning, Runnable action) {
        return acting(explained(styled(new Button("", icon(ikon)), Styles.BUTTON_ICON, Styles.FLAT), meaning), action);
    }

    public static ToggleButton toggle(String text, String meaning) {
        return explained(rigid(styled(new ToggleButton(text), Styles.SMALL)), meaning);
    }

    public static Hyperlink link(String text, Runnable action) {
        return acting(new Hyperlink(text), action);
    }

    public static TextField field(String id, String text, String prompt) {
        TextField field = new TextField(text);
        field.setId(id);
        field.setPromptText(prompt);
        field.setAccessibleText(id.replace('-', ' '));
        return field;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static MenuItem checkItem(String text, BooleanProperty on) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(on);
        return item;
    }

    public static CustomTextField searchField(String prompt, Ikon ikon) {
        CustomTextField field = new CustomTextField();
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        field.setLeft(icon(ikon, Css.QUIET));
        return field;
    }

    /** Returns something to call on every change, which runs the action once the changes pause. */
    public static Runnable debounced(int millis, Runnable action) {
        PauseTransition pause = new PauseTransition(Duration.millis(millis));
        pause.setOnFinished(event -> action.run());
        return pause::playFromStart;
    }

    /** Returns a list whose rows fit its width, and are opened by a double-click or Enter. */
    public static <T> ListView<T> list(Function<T, Node> row, Consumer<T> open) {
        ListView<T> list = styled(new ListView<>(), Styles.DENSE, "edge-to-edge");
        list.setCellFactory(view -> {
            ListCell<T> cell = new ListCell<>() {
                @Override
                protected void updateItem(@Nullable T item, boolean empty) {
                    super.updateItem(item, empty);
                    setGraphic(item == null || empty ? null : row.apply(item));
                }
            };
            cell.setPrefWidth(0);
            cell.setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && !cell.isEmpty()) {
                    open.accept(cell.getItem());
                }
            });
            return cell;
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && !list.getSelectionModel().isEmpty()) {
                open.accept(list.getSelectionModel().getSelectedItem());
            }
        });
        return list;
    }

    /** Gives a control a tooltip and an accessible name. */
    public static <T extends Labeled> T explained(T control, String meaning) {
        explainOnHover(control, () -> meaning);
        control.setAccessibleText(meaning);
        return control;
    }

    /** A tooltip is a window of its own, and too dear to make for every node before the pointer comes. */
    public static void explainOnHover(Node node, Supplier<String> text) {
        Lazy<Tooltip> tooltip = new Lazy<>(Tooltip::new);
        node.hoverProperty().addListener((observable, old, hovering) -> {
            tooltip.get().setText(text.get());
            if (tooltip.get().getText().isEmpty()) {
                Tooltip.uninstall(node, tooltip.get());
            } else if (hovering) {
                Tooltip.install(node, tooltip.get());
            }
        });
    }

    private static <T extends ButtonBase> T acting(T button, Runnable action) {
        // Names are full of underscores.
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }
}
