package heirloom.app.review;

import static heirloom.app.ui.Css.styled;

import heirloom.app.state.BulkUpdate;
import heirloom.app.state.BulkUpdate.Outcome;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The objects of an update of many, and what has become of each. */
public final class BulkPane extends VBox {
    public BulkPane(BulkUpdate update) {
        ListView<BulkUpdate.Row> list = Controls.list(BulkPane::row, row -> {});
        list.setItems(update.rows);
        list.setAccessibleText("Descendants");
        VBox.setVgrow(list, Priority.ALWAYS);
        ProgressBar bar = new ProgressBar();
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.progressProperty().bind(update.progress);
        bar.visibleProperty().bind(update.busy);
        Label summary = Controls.label("", Css.QUIET);
        summary.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> update.count(Outcome.CHANGED) + " changed, " + update.count(Outcome.PLANNED)
                                + " to change, " + update.count(Outcome.UNTOUCHED) + " as they were, "
                                + update.count(Outcome.FAILED) + " refused",
                        update.rows));
        getStyleClass().add("bulk");
        getChildren().addAll(list, bar, summary);
    }

    private static Node row(BulkUpdate.Row row) {
        Node icon = switch (row.outcome()) {
            case PLANNED -> Controls.icon(Feather.REFRESH_CW, Css.WARNING);
            case UNTOUCHED -> Controls.icon(Feather.MINUS, Css.QUIET);
            case CHANGED -> Controls.icon(Feather.CHECK, Css.ACCENT);
            case FAILED -> Controls.icon(Feather.X_OCTAGON, Css.ERROR);
        };
        Label text = Controls.label(row.text());
        text.setTooltip(new Tooltip(row.text()));
        return styled(new HBox(icon, Controls.rigid(Controls.label(row.object().label(), "object-name")), text), "row");
    }
}
