package heirloom.app.review;

import static heirloom.app.ui.Css.styled;

import heirloom.app.editor.CodeEditor;
import heirloom.app.highlight.Language;
import heirloom.app.review.ReviewViewModel.Comparison;
import heirloom.app.review.ReviewViewModel.Row;
import heirloom.app.review.ReviewViewModel.Way;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.document.Difference;
import heirloom.model.text.TextForm;
import heirloom.model.text.Words;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** A list of parts beside the differences in each. For conflicts and overrides, the user picks what to keep. */
final class ReviewPane extends SplitPane {
    private static final Map<Way, String> BUTTONS =
            Map.of(Way.MINE, "Keep Mine", Way.THEIRS, "Take Theirs", Way.MERGED, "Merge");

    private final ReviewViewModel review;
    private final ListView<Row> list = Controls.list(this::row, row -> {});
    private final BorderPane detail = new BorderPane();
    private final LatestTask comparing = new LatestTask(Tasks.JAVAFX);

    ReviewPane(ReviewViewModel review) {
        this.review = review;
        getStyleClass().add("review");
        list.setId("plan");
        list.setAccessibleText("What is concerned");
        list.getItems().setAll(review.rows());
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener((observable, old, row) -> Optional.ofNullable(row).ifPresent(this::show));
        list.getSelectionModel().selectFirst();
        getItems().addAll(list, detail);
        // With many files, each row starts with its file's name.
        setDividerPositions(review.files() > 1 ? 0.36 : 0.27);
        SplitPane.setResizableWithParent(list, false);
    }

    private Node row(Row row) {
        Optional<Way> way = review.decision(row).map(ReviewViewModel.Decision::way);
        Node icon = switch (row.difference().type()) {
            case CONFLICT ->
                way.isPresent()
                        ? Controls.icon(Feather.CHECK, Css.ACCENT)
                        : Controls.icon(Feather.ALERT_TRIANGLE, Css.ERROR);
            case ADDED -> Controls.icon(Feather.PLUS, Css.ACCENT);
            case CHANGED -> Controls.icon(Feather.EDIT_2, Css.ACCENT);
            case REMOVED -> Controls.icon(Feather.MINUS, Css.ERROR);
            case KEPT -> Controls.icon(Feather.GIT_BRANCH, Css.WARNING);
        };
        String word = way.map(Words::of).orElse(Words.of(row.difference().type()));
        Label name = Controls.label(row.label());
        Controls.explainOnHover(name, row::label);
        return styled(new HBox(icon, name, Controls.rigid(Controls.label(word, Css.QUIET, "row-mark"))), "row");
    }

    private void show(Row row) {
        detail.setTop(null);
        detail.setCenter(null);
        comparing.run(row::compare, compared -> {
            String remark = row.difference().remark();
            HBox bar = styled(
                    new HBox(
                            Controls.growing(Controls.paragraph(row.label() + (remark.isEmpty() ? "" : ": " + remark))),
                            Controls.spacer()),
                    Css.BAR);
            if (row.allowsChoice()) {
                bar.getChildren().add(ways(row, compared));
            }
            detail.setTop(bar);
            display(row, compared);
        });
    }

    private Node ways(Row row, Optional<Comparison> compared) {
        Optional<Way> current = review.decision(row)
                .map(ReviewViewModel.Decision::way)
                .or(() -> Optional.of(Way.MINE).filter(way -> !row.needsChoice()));
        SegmentedButton ways = Controls.rigid(new SegmentedButton());
        for (Way way : Way.values()) {
            ToggleButton button = new ToggleButton(BUTTONS.get(way));
            button.setSelected(current.equals(Optional.of(way)));
            button.setDisable(way == Way.MERGED && compared.isEmpty());
            button.setOnAction(event -> {
                button.setSelected(true);
                review.choose(row, way);
                display(row, compared);
                list.refresh();
            });
            ways.getButtons().add(button);
        }
        return ways;
    }

    private void display(Row row, Optional<Comparison> compared) {
        if (compared.isEmpty()) {
            detail.setCenter(Controls.label("A binary value, which cannot be compared by line.", Css.QUIET));
            return;
        }
        Difference difference = row.difference();
        String left = row.change().preview().mine() + (difference.mine().isEmpty() ? " (has none)" : "");
        String right = difference.source() + (difference.theirs().isEmpty() ? " (has none)" : "");
        Optional<ReviewViewModel.Decision> merged =
                review.decision(row).filter(decision -> decision.way() == Way.MERGED);
        if (merged.isEmpty()) {
            detail.setCenter(new DiffView(
                    compared.get().merge(), Language.forExtension(row.extension()), left, right, Optional.empty()));
            return;
        }
        CodeEditor result = new CodeEditor("Merged text", new SimpleBooleanProperty(false));
        result.setId("merged");
        DiffView diff = new DiffView(
                compared.get().merge(),
                Language.forExtension(row.extension()),
                left,
                right,
                Optional.of(text -> result.area().replaceText(text)));
        Runnable keep =
                () -> review.merge(row, compared.get().form(), result.area().getText());
        result.load(
                merged.get().value().flatMap(TextForm::of).map(TextForm::text).orElseGet(diff::text),
                Language.forExtension(row.extension()));
        result.area().plainTextChanges().subscribe(change -> keep.run());
        keep.run();
        BorderPane below = new BorderPane(result);
        below.setTop(styled(
                new HBox(Controls.label("Result. Pick hunks first: each pick writes it afresh.", Css.QUIET)), Css.BAR));
        SplitPane both = new SplitPane(diff, below);
        both.setOrientation(Orientation.VERTICAL);
        both.setDividerPositions(0.58);
        detail.setCenter(both);
    }
}
