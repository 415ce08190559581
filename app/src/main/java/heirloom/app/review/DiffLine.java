package heirloom.app.review;

import heirloom.app.highlight.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** A line of a diff in its colours, with a tint behind the words that changed. It wraps. */
final class DiffLine extends TextFlow {
    private final List<DiffColumn.Run> runs;
    private final Path tint = new Path();

    DiffLine(List<DiffColumn.Run> runs) {
        this.runs = runs.isEmpty() ? List.of(new DiffColumn.Run(" ", Style.PLAIN, false)) : runs;
        getStyleClass().add("diff-line");
        tint.getStyleClass().add("diff-words");
        tint.setManaged(false);
        getChildren().add(tint);
        for (DiffColumn.Run run : this.runs) {
            Text text = new Text(run.text());
            text.getStyleClass().add("text");
            text.getStyleClass().addAll(run.style().classes());
            getChildren().add(text);
        }
        setAccessibleText(runs.stream().map(DiffColumn.Run::text).collect(Collectors.joining()));
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        List<PathElement> shape = new ArrayList<>();
        int at = 0;
        for (DiffColumn.Run run : runs) {
            if (run.changed()) {
                shape.addAll(List.of(rangeShape(at, at + run.text().length())));
            }
            at += run.text().length();
        }
        tint.getElements().setAll(shape);
        tint.setTranslateX(snappedLeftInset());
        tint.setTranslateY(snappedTopInset());
    }
}
