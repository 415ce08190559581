package heirloom.app.review;

import heirloom.app.state.Job;
import heirloom.app.state.LatestTask;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.text.Merge;
import heirloom.model.text.TextForm;
import heirloom.model.workspace.FileVersions;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;

/** The earlier versions of a file or of one part, each beside what there is now. */
public final class TimelinePane extends SplitPane {
    private final ListView<FileVersions.Past> list = Controls.list(TimelinePane::row, past -> {});
    private final BorderPane detail = new BorderPane();
    private final LatestTask jobs = new LatestTask();

    public TimelinePane(FileVersions timeline, List<FileVersions.Past> versions, String part) {
        getStyleClass().addAll("review", "timeline");
        list.setId("plan");
        list.setAccessibleText("Earlier versions");
        list.getItems().setAll(versions);
        selected()
                .addListener((observable, old, past) ->
                        Optional.ofNullable(past).ifPresent(chosen -> show(timeline, chosen, part)));
        list.getSelectionModel().selectFirst();
        getItems().addAll(list, detail);
        setDividerPositions(0.22);
        SplitPane.setResizableWithParent(list, false);
    }

    public ReadOnlyObjectProperty<FileVersions.Past> selected() {
        return list.getSelectionModel().selectedItemProperty();
    }

    public void focus() {
        list.requestFocus();
    }

    private void show(FileVersions timeline, FileVersions.Past past, String part) {
        jobs.run(() -> {
                    Optional<TextForm> then = TextForm.of(timeline.past(past, part));
                    return TextForm.of(timeline.present(part))
                            .flatMap(now -> then.map(form -> Merge.of(Optional.empty(), now.text(), form.text())));
                })
                .then(merge -> detail.setCenter(
                        merge.<Node>map(lines -> new DiffView(lines, "Now", past.when(), Optional.empty()))
                                .orElseGet(() -> Controls.label(
                                        "It holds binary data, which cannot be compared by line.", Css.QUIET))))
                .orElse(failure ->
                        detail.setCenter(Controls.paragraph(Job.explain(failure), Css.ERROR, "placeholder-text")));
    }

    private static Node row(FileVersions.Past past) {
        return new VBox(Controls.label(past.when()), Controls.label(past.reason(), Css.QUIET, "row-mark"));
    }
}
