package heirloom.app.problems;

import static heirloom.app.ui.Css.styled;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.Problem;
import heirloom.model.outline.ListedProblem;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** Lists the problems, errors first. */
public final class ProblemsPane extends BorderPane {
    public ProblemsPane(ProblemsViewModel model) {
        ListView<ListedProblem> list = Controls.list(listed -> row(listed, model), model::open);
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener((observable, old, listed) -> model.select(Optional.ofNullable(listed)));
        list.setItems(model.problems);
        list.setId("problems");
        list.setAccessibleText("Problems");
        list.setPlaceholder(Controls.label("No problems in the open files.", Css.QUIET));
        setCenter(list);
    }

    public void focus() {
        getCenter().requestFocus();
    }

    private static Node row(ListedProblem listed, ProblemsViewModel model) {
        Problem problem = listed.problem();
        Label place = Controls.rigid(Controls.label(listed.place(), "object-name"));
        Label message = Controls.label(problem.message());
        message.setTooltip(new Tooltip(problem + " [" + listed.diagnostic().code() + "]"));
        HBox row = styled(new HBox(Controls.icon(problem.severity()), place, message), "row");
        model.fixer(listed).ifPresent(fix -> row.getChildren().add(Controls.rigid(Controls.link("Fix", fix))));
        if (model.canLocate(listed)) {
            row.getChildren().add(Controls.rigid(Controls.link("Locate\u2026", () -> model.open(listed))));
        }
        return row;
    }
}
