package heirloom.app.search;

import static heirloom.app.ui.Css.styled;

import heirloom.app.session.Navigator;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.ui.PatternField;
import heirloom.model.search.TextSearch;
import heirloom.model.text.LineSearch;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** The field and the results of a search of every open file. */
public final class SearchPane extends BorderPane {
    private static final int CONTEXT = 40;

    private final PatternField query = Controls.growing(new PatternField("Search in all open files"));

    public SearchPane(SearchViewModel model, Navigator navigator) {
        CheckBox inherited = Controls.rigid(new CheckBox("Inherited too"));
        inherited.selectedProperty().bindBidirectional(model.inherited);
        StringProperty complaint = new SimpleStringProperty("");
        Label count = Controls.rigid(Controls.label("", Css.QUIET, "find-count"));
        count.textProperty()
                .bind(Bindings.when(complaint.isEmpty()).then(model.summary).otherwise(complaint));
        Label placeholder = Controls.label("", Css.QUIET);
        placeholder.textProperty().bind(model.placeholder);
        ListView<TextSearch.Result> list = Controls.list(SearchPane::row, result -> navigator.go(result.destination()));
        list.setItems(model.results);
        list.setId("results");
        list.setAccessibleText("Search results");
        list.setPlaceholder(placeholder);
        setTop(styled(new HBox(query, inherited, count), Css.BAR));
        setCenter(list);
        query.text().setId("search");
        query.onChange(() -> {
            model.pattern.set(query.pattern());
            complaint.set(model.pattern.get().isEmpty() ? query.complaint() : "");
        });
        query.text().setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
                list.getSelectionModel().selectFirst();
                list.requestFocus();
                event.consume();
            }
        });
    }

    public void focus() {
        query.focus();
    }

    private static Node row(TextSearch.Result result) {
        LineSearch.Hit hit = result.hit();
        String text = hit.text();
        int from = Math.max(0, hit.start() - CONTEXT);
        int end = Math.min(hit.end(), hit.start() + 2 * CONTEXT);
        HBox line = new HBox(
                Controls.rigid(code((from > 0 ? "\u2026" : "")
                        + text.substring(from, hit.start()).stripLeading())),
                Controls.rigid(styled(code(text.substring(hit.start(), end)), "match")),
                code(text.substring(end, Math.min(text.length(), end + 4 * CONTEXT))));
        line.setAlignment(Pos.CENTER_LEFT);

        return styled(
                new HBox(
                        Controls.icon(result.info().symbolOf(result.name())),
                        Controls.rigid(Controls.label(result.file(), "object-name")),
                        Controls.rigid(Controls.label(result.info().placeOf(result.name(), hit.line()), Css.QUIET)),
                        line),
                "row");
    }

    private static Label code(String text) {
        return Controls.label(text.replaceAll("\\p{Cntrl}", " "), Css.CODE);
    }
}
