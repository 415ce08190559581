package heirloom.app.history;

import static heirloom.app.ui.Css.styled;

import heirloom.app.dialog.Dialogs;
import heirloom.app.highlight.Language;
import heirloom.app.review.DiffView;
import heirloom.app.task.Failures;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.history.FileVersions;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;

/** Shows the earlier versions of a file or of one part, each beside what there is now. */
public final class TimelineDialog {
    private TimelineDialog() {}

    public static void show(Dialogs dialogs, HistoryActions.Timeline timeline) {
        ListView<FileVersions.Past> list = Controls.list(
                past -> new VBox(Controls.label(past.when()), Controls.label(past.reason(), Css.QUIET, "row-mark")),
                past -> {});
        BorderPane detail = new BorderPane();
        LatestTask comparing = new LatestTask(Tasks.JAVAFX);
        ReadOnlyObjectProperty<FileVersions.Past> selected =
                list.getSelectionModel().selectedItemProperty();
        list.setId("plan");
        list.setAccessibleText("Earlier versions");
        list.getItems().setAll(timeline.versions());
        selected.addListener((observable, old, chosen) -> Optional.ofNullable(chosen)
                .ifPresent(past -> comparing.run(
                        () -> timeline.compare(past),
                        merge -> detail.setCenter(merge.<Node>map(lines -> new DiffView(
                                        lines,
                                        Language.forExtension(timeline.extension()),
                                        "Now",
                                        past.when(),
                                        Optional.empty()))
                                .orElseGet(() -> Controls.label(
                                        "It holds binary data, which cannot be compared by line.", Css.QUIET))),
                        failure -> detail.setCenter(
                                Controls.paragraph(Failures.explain(failure), Css.ERROR, "placeholder-text")))));
        list.getSelectionModel().selectFirst();
        SplitPane pane = styled(new SplitPane(list, detail), "review", "timeline");
        pane.setDividerPositions(0.22);
        SplitPane.setResizableWithParent(list, false);

        Dialog<ButtonType> dialog = dialogs.create("History of " + timeline.name(), List.of(Controls.tall(pane)));
        dialog.getDialogPane().getContent().getStyleClass().add("wide");
        Dialogs.addButton(
                        dialog,
                        "Restore",
                        ButtonData.OK_DONE,
                        () -> dialogs.report(
                                "Nothing was restored",
                                timeline.restore().apply(selected.get()),
                                done -> dialog.close()))
                .disableProperty()
                .bind(selected.isNull());
        Dialogs.addButton(dialog, "Clear This File's History\u2026", ButtonData.LEFT, () -> {
            dialog.close();
            timeline.clear().run();
        });
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
        list.requestFocus();
    }
}
