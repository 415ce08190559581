package heirloom.app.refactor;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** Lists the uses that were found, by file. */
public final class UsagesPane extends BorderPane {
    public UsagesPane(UsagesViewModel model) {
        Label title = Controls.label("", Css.QUIET);
        title.textProperty().bind(model.title);
        HBox bar = Css.styled(new HBox(title), Css.BAR);
        bar.visibleProperty().bind(model.title.isNotEmpty());
        bar.managedProperty().bind(bar.visibleProperty());
        Label placeholder = Controls.label("", Css.QUIET);
        placeholder.textProperty().bind(model.placeholder);
        ListView<UsageRow> list = UsageList.of(row -> Optional.empty(), UsageRow::spoken, model::open);
        list.setItems(model.rows);
        list.setId("usages");
        list.setAccessibleText("Usages");
        list.setPlaceholder(placeholder);
        setTop(bar);
        setCenter(list);
    }

    public void focus() {
        getCenter().requestFocus();
    }
}
