package heirloom.app.refactor;

import heirloom.app.dialog.Dialogs;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** Lets the user tick the possible uses that a rename is to change. */
public final class PossibleUsesDialog {
    private final PossibleUsesViewModel uses;
    private final ListView<UsageRow> list;

    private PossibleUsesDialog(PossibleUsesViewModel uses) {
        this.uses = uses;
        list = UsageList.of(
                row -> Optional.of(box(row)),
                row -> (uses.isTicked(row) ? "Ticked. " : "Not ticked. ") + row.spoken(),
                row -> {});
    }

    public static void show(Dialogs dialogs, PossibleUsesViewModel uses) {
        new PossibleUsesDialog(uses).show(dialogs);
    }

    private void show(Dialogs dialogs) {
        list.getItems().setAll(uses.rows);
        list.setId("possible-uses");
        list.setAccessibleText("Possible uses");
        list.getSelectionModel().selectFirst();
        Label summary = Controls.label("", Css.QUIET);
        summary.textProperty().bind(uses.summary);
        uses.summary.addListener((observable, old, next) -> list.refresh());
        Dialog<ButtonType> dialog = dialogs.create(
                uses.title,
                List.of(
                        Controls.paragraph("These may mean it, or something else of the same name. "
                                + "Tick those to rename, with a click or Space."),
                        Controls.tall(Css.styled(new VBox(Controls.tall(list), summary), "bulk"))));
        dialog.getDialogPane().getContent().getStyleClass().add("medium");
        Dialogs.addButton(dialog, "Tick All", ButtonData.LEFT, () -> tickAll(true));
        Dialogs.addButton(dialog, "Tick None", ButtonData.LEFT, () -> tickAll(false));
        Button preview = Dialogs.addButton(dialog, "Preview", ButtonData.OK_DONE, () -> {
            dialog.close();
            uses.accept();
        });
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE) {
                event.consume();
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(uses::toggle);
            } else if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                preview.fire();
            }
        });
        dialog.show();
        list.requestFocus();
    }

    private void tickAll(boolean on) {
        uses.tickAll(on);
        list.requestFocus();
    }

    private Node box(UsageRow row) {
        CheckBox box = new CheckBox();
        box.setSelected(uses.isTicked(row));
        box.setIndeterminate(uses.isPartlyTicked(row));
        box.setAccessibleText(row.spoken());
        box.setFocusTraversable(false);
        box.setOnAction(event -> {
            list.getSelectionModel().select(row);
            list.requestFocus();
            uses.toggle(row);
        });
        return Controls.rigid(box);
    }
}
