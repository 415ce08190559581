package heirloom.app.review;

import static heirloom.app.ui.Css.styled;

import heirloom.app.highlight.Language;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.text.Merge;
import heirloom.model.text.Merge.Changed;
import heirloom.model.text.Merge.Hunk;
import heirloom.model.text.Merge.Pick;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.controlsfx.control.SegmentedButton;

/** Two texts side by side, with their original between them if it is known. Each hunk can have a pick of its own. */
public final class DiffView extends BorderPane {
    private static final int CONTEXT = 3;

    private final Merge merge;
    private final List<DiffColumn> columns;
    private final List<Pick> picks = new ArrayList<>();
    private final Optional<Consumer<String>> picked;

    /** A line of a hunk; or, below zero, its heading or the gap where unchanged lines are left out. */
    private record Row(int hunk, int line) {}

    /** The listener, if there is one, is given the merged text after each pick. */
    public DiffView(Merge merge, Language language, String left, String right, Optional<Consumer<String>> picked) {
        this.merge = merge;
        columns = DiffColumn.of(merge, language);
        this.picked = picked;
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < merge.hunks().size(); i++) {
            Hunk hunk = merge.hunks().get(i);
            picks.add(hunk.suggestion());
            int height = height(i);
            boolean same = hunk.changed() == Changed.NEITHER;
            if (!same && picked.isPresent()) {
                rows.add(new Row(i, -1));
            }
            for (int line = 0; line < height; line++) {
                if (!same || line < CONTEXT || line >= height - CONTEXT || height == 2 * CONTEXT + 1) {
                    rows.add(new Row(i, line));
                } else if (line == CONTEXT) {
                    rows.add(new Row(i, -1));
                }
            }
        }
        ListView<Row> list = Controls.list(this::row, row -> {});
        list.getStyleClass().add("diff");
        list.getItems().setAll(rows);
        list.setAccessibleText("Differences");
        HBox titles = styled(new HBox(), "diff-titles");
        (merge.threeWay() ? List.of(left, "Before either changed", right) : List.of(left, right))
                .forEach(title -> titles.getChildren().add(cell(Controls.label(title, "object-name"))));
        setTop(titles);
        setCenter(list);
    }

    String text() {
        return merge.text(picks);
    }

    private int height(int hunk) {
        return columns.stream().mapToInt(column -> column.height(hunk)).max().orElse(0);
    }

    private Node row(Row row) {
        Hunk hunk = merge.hunks().get(row.hunk());
        if (row.line() < 0) {
            return hunk.changed() == Changed.NEITHER
                    ? Controls.label("\u22ef", Css.QUIET, "diff-gap")
                    : heading(row.hunk(), hunk);
        }
        HBox box = styled(new HBox(), "diff-row");

        for (int i = 0; i < columns.size(); i++) {
            boolean present = row.line() < columns.get(i).height(row.hunk());
            DiffLine line = cell(new DiffLine(columns.get(i).runs(row.hunk(), row.line())));
            boolean last = i == columns.size() - 1;
            if (present && hunk.changed() != Changed.NEITHER) {
                line.getStyleClass().add(i == 0 ? "diff-mine" : last ? "diff-theirs" : "diff-original");
            }
            box.getChildren().add(line);
        }
        box.prefWidthProperty().bind(widthProperty().subtract(12));
        return box;
    }

    private Node heading(int index, Hunk hunk) {
        SegmentedButton choice = new SegmentedButton();
        for (Pick pick : Pick.values()) {
            ToggleButton button = new ToggleButton(
                    List.of("Mine", "Theirs", "Both").get(List.of(Pick.values()).indexOf(pick)));
            button.setSelected(picks.get(index) == pick);
            button.setOnAction(event -> {
                button.setSelected(true);
                picks.set(index, pick);
                picked.ifPresent(listener -> listener.accept(text()));
            });
            choice.getButtons().add(button);
        }
        String who = switch (hunk.changed()) {
            case MINE -> "Changed only here";
            case THEIRS -> "Changed only there";
            default -> merge.threeWay() ? "Changed on both sides" : "Differs";
        };
        return styled(new HBox(choice, Controls.label(who, Css.QUIET)), "row", "diff-heading");
    }

    private static <T extends Region> T cell(T region) {
        region.setPrefWidth(1);
        region.setMinWidth(0);
        region.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        return Controls.growing(region);
    }
}
