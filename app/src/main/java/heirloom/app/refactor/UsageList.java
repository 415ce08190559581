package heirloom.app.refactor;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.util.Callback;
import org.kordamp.ikonli.feather.Feather;

/** Draws a list of uses, for the pane and for the rename's dialog. */
final class UsageList {
    private static final Insets INDENT = new Insets(0, 0, 0, 22);

    private UsageList() {}

    /** Each row starts with the node that {@code lead} gives it, if any. */
    static ListView<UsageRow> of(
            Function<UsageRow, Optional<Node>> lead, Function<UsageRow, String> spoken, Consumer<UsageRow> open) {
        ListView<UsageRow> list = Controls.list(row -> draw(row, lead.apply(row)), open);
        Callback<ListView<UsageRow>, ListCell<UsageRow>> cells = list.getCellFactory();
        list.setCellFactory(view -> {
            ListCell<UsageRow> cell = cells.call(view);
            // The graphic is made afresh whenever the row or its tick changes.
            cell.graphicProperty()
                    .addListener((observable, old, next) ->
                            cell.setAccessibleText(cell.getItem() == null ? "" : spoken.apply(cell.getItem())));
            return cell;
        });
        return list;
    }

    private static Node draw(UsageRow row, Optional<Node> lead) {
        HBox box = Css.styled(new HBox(), "row");
        lead.ifPresent(box.getChildren()::add);
        if (row instanceof UsageRow.Use use) {
            box.setPadding(INDENT);
            box.getChildren()
                    .addAll(
                            Controls.rigid(Controls.label(use.place(), Css.QUIET)),
                            Controls.label(use.usage().text().replaceAll("\\p{Cntrl}", " "), Css.CODE));
            Controls.explainOnHover(box, () -> use.usage().text());
        } else if (row instanceof UsageRow.InFile file) {
            box.getChildren()
                    .addAll(
                            Controls.icon(Feather.FILE_TEXT, Css.QUIET),
                            Controls.label(file.label(), "object-name"),
                            Controls.rigid(
                                    Controls.label(String.valueOf(file.usages().size()), Css.QUIET, "row-mark")));
        } else if (row instanceof UsageRow.Group group) {
            String colour = group.certain() ? Css.ACCENT : Css.WARNING;
            box.getChildren()
                    .addAll(
                            Controls.icon(group.certain() ? Feather.CHECK_CIRCLE : Feather.HELP_CIRCLE, colour),
                            Controls.label(group.spoken(), "object-name", colour));
        }
        return box;
    }
}
