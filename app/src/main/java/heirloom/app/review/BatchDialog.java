package heirloom.app.review;

import static heirloom.app.ui.Css.styled;

import heirloom.app.dialog.Dialogs;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows the files of an operation on many, and what has become of each. */
public final class BatchDialog {
    private BatchDialog() {}

    public static void show(Dialogs dialogs, BatchViewModel batch) {
        ListView<BatchViewModel.Row> list = Controls.tall(Controls.list(BatchDialog::row, row -> {}));
        list.setItems(batch.rows);
        list.setAccessibleText("Descendants");
        ProgressBar bar = new ProgressBar();
        bar.setMaxWidth(Double.MAX_VALUE);
        // An endless bar goes on drawing while it is hidden.
        bar.progressProperty()
                .bind(Bindings.when(batch.busy).then(batch.progress).otherwise(0));
        bar.visibleProperty().bind(batch.busy);
        Label summary = Controls.label("", Css.QUIET);
        summary.textProperty().bind(Bindings.createStringBinding(batch::summary, batch.rows));
        Dialog<ButtonType> dialog =
                dialogs.create(batch.title, List.of(Controls.tall(styled(new VBox(list, bar, summary), "bulk"))));
        dialog.getDialogPane().getContent().getStyleClass().add("medium");
        Dialogs.addButton(dialog, "Update and Save", ButtonData.OK_DONE, batch::apply)
                .disableProperty()
                .bind(lacks(batch, BatchViewModel.Outcome.PLANNED));
        Dialogs.addButton(dialog, "Undo All", ButtonData.LEFT, batch::undo)
                .disableProperty()
                .bind(lacks(batch, BatchViewModel.Outcome.CHANGED));
        Dialogs.addButton(dialog, "Accept New Parents", ButtonData.LEFT, batch::takeAlternative)
                .disableProperty()
                .bind(batch.busy.or(batch.question.isEqualTo(Optional.empty())));
        Dialogs.addButton(dialog, "Stop", ButtonData.OTHER, batch::stop)
                .disableProperty()
                .bind(batch.busy.not());
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        // It stays until the user can be told what was changed.
        dialog.setOnCloseRequest(event -> {
            if (batch.busy.get()) {
                batch.stop();
                event.consume();
            }
        });
        dialog.show();
    }

    private static BooleanBinding lacks(BatchViewModel batch, BatchViewModel.Outcome outcome) {
        return Bindings.createBooleanBinding(
                () -> batch.busy.get() || batch.count(outcome) == 0, batch.busy, batch.rows);
    }

    private static Node row(BatchViewModel.Row row) {
        Node icon = switch (row.outcome()) {
            case PLANNED -> Controls.icon(Feather.REFRESH_CW, Css.WARNING);
            case UNTOUCHED -> Controls.icon(Feather.MINUS, Css.QUIET);
            case CHANGED -> Controls.icon(Feather.CHECK, Css.ACCENT);
            case FAILED -> Controls.icon(Feather.X_OCTAGON, Css.ERROR);
        };
        Label text = Controls.label(row.text());
        text.setTooltip(new Tooltip(row.text()));
        return styled(new HBox(icon, Controls.rigid(Controls.label(row.label(), "object-name")), text), "row");
    }
}
