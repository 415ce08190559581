package heirloom.app.tree;

import static heirloom.app.ui.Css.styled;

import heirloom.app.session.SessionModel;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.ui.PathLabels;
import heirloom.model.Problem;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Branch;
import heirloom.model.outline.Symbol;
import heirloom.model.text.LongNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TreeCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Draws a row. Status is given by an icon and a word as well as by colour. */
final class RowCell extends TreeCell<String> {
    private final SessionModel session;
    // Styling a new node costs far more than changing its text, so a cell keeps its nodes from row to row.
    private final Label note = Controls.rigid(Controls.label("", Css.QUIET, "row-mark"));
    private final Label prefix = Controls.rigid(Controls.label("", Css.QUIET));
    private final Label name = Controls.label("", "row-name");
    private final HBox names = Controls.growing(new HBox(prefix, name));
    private final HBox box = styled(new HBox(), "row", "tree-row");
    private String qualifier = "";
    private String fullName = "";

    RowCell(SessionModel session) {
        this.session = session;
        setPrefWidth(0);
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        names.setAlignment(Pos.CENTER_LEFT);
        // A row of a new tree can have the value of the row that it replaces.
        treeItemProperty().addListener((observable, old, item) -> {
            if (old != null && item != null && old.getValue().equals(item.getValue())) {
                redraw();
            }
        });
        Controls.explainOnHover(this, () -> isCramped() ? String.valueOf(getAccessibleText()) : "");
    }

    Optional<Row> row() {
        return !isEmpty() && getTreeItem() instanceof Row row ? Optional.of(row) : Optional.empty();
    }

    @Override
    protected void updateItem(@Nullable String path, boolean empty) {
        super.updateItem(path, empty);
        redraw();
    }

    /** Catches up with its row and the session. */
    void redraw() {
        if (isEmpty() || !(getTreeItem() instanceof Row row)) {
            setGraphic(null);
            setAccessibleText(null);
            return;
        }
        Entry entry = row.entry();
        Optional<DefinitionInfo> info =
                entry.address().flatMap(address -> session.snapshot().find(address.definition()));
        boolean unsaved = entry.sort() != Entry.Sort.GROUP
                && entry.address().filter(session::isUnsaved).isPresent();
        fullName = entry.label() + (unsaved ? " \u25cf" : "");
        qualifier = entry.qualifier();
        name.setText(fullName);
        Css.toggle(name, Css.QUIET, entry.branch().filter(Branch::isInherited).isPresent());
        Css.toggle(name, "object-name", entry.isDefinition());
        prefix.setText(qualifier);
        String mark = entry.branch()
                .map(branch -> branch.member()
                        .flatMap(member -> info.map(found -> found.markOf(member)))
                        .orElseGet(() -> Long.toString(branch.leaves().count())))
                .orElse("");
        note.setText(mark);
        List<Node> parts = new ArrayList<>(List.of(Controls.icon(entry.symbol()), names));
        info.ifPresent(found -> parts.addAll(icons(entry, found)));
        parts.add(note);
        if (!looksOf(parts).equals(looksOf(box.getChildren()))) {
            box.getChildren().setAll(parts);
        }
        setGraphic(box);
        requestLayout();
        boolean observed =
                entry.isDefinition() && info.filter(DefinitionInfo::isObserved).isPresent();
        setAccessibleText(entry.qualifier()
                + entry.label()
                + (mark.isEmpty() ? "" : ", " + mark)
                + (observed ? ", observed" : "")
                + (unsaved ? ", unsaved" : ""));
    }

    /** Where room is short, the word at the right goes first, as the icon says the same; and then the name's start. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (getGraphic() != null) {
            // The skin has given the box the rest of the row. Resizing it here would ask for a layout in every frame.
            double room = Math.max(0, box.getWidth() - box.snappedRightInset());
            double spare = room
                    - box.getChildren().stream()
                            .filter(FontIcon.class::isInstance)
                            .mapToDouble(icon -> icon.prefWidth(-1) + box.getSpacing())
                            .sum();
            double nameWidth = PathLabels.widthOf(fullName, name);
            Controls.show(
                    note,
                    !note.getText().isEmpty()
                            && nameWidth + box.getSpacing() + PathLabels.widthOf(note.getText(), note) <= spare);
            prefix.setText(
                    LongNames.shortened(qualifier, text -> PathLabels.widthOf(text, prefix) + nameWidth <= spare));
            name.setText(LongNames.shortened(fullName, text -> PathLabels.widthOf(text, name) <= spare));
        }
    }

    private static List<Object> looksOf(List<Node> parts) {
        return parts.stream()
                .<Object>map(part ->
                        part instanceof FontIcon icon ? List.of(icon.getIconCode(), icon.getStyleClass()) : part)
                .toList();
    }

    private boolean isCramped() {
        return !isEmpty()
                && (!(prefix.getText() + name.getText()).equals(qualifier + fullName)
                        || name.getWidth() < name.prefWidth(-1)
                        || (!note.isVisible() && !note.getText().isEmpty()));
    }

    private List<Node> icons(Entry entry, DefinitionInfo info) {
        List<Node> icons = new ArrayList<>();
        if (entry.isDefinition()) {
            return warnings(info);
        }
        entry.branch()
                .flatMap(Branch::member)
                .ifPresent(member -> info.furtherSymbolsOf(member).forEach(symbol -> icons.add(Controls.icon(symbol))));
        if (entry.sort() == Entry.Sort.GROUP
                && entry.branch().stream().flatMap(Branch::members).anyMatch(info::warnsOf)) {
            icons.add(Controls.icon(Symbol.DIVERGENT));
        }
        return icons;
    }

    private List<Node> warnings(DefinitionInfo info) {
        List<Node> icons = new ArrayList<>();
        info.definition().problems().stream()
                .map(Problem::severity)
                .min(Comparator.naturalOrder())
                .ifPresent(severity -> icons.add(Controls.icon(severity)));
        if (session.snapshot().graph().has(info.node(), Graph.Mark.OUT_OF_DATE)) {
            Controls.icon(Graph.Mark.OUT_OF_DATE).ifPresent(icons::add);
        }
        if (info.isUncertain()) {
            Controls.icon(Graph.Mark.UNCERTAIN).ifPresent(icons::add);
        }
        if (info.isObserved()) {
            icons.add(Controls.icon(Feather.EYE, Css.QUIET));
        }
        if (session.snapshot().isLocked(info.id())) {
            icons.add(Controls.icon(Feather.LOCK, Css.QUIET));
        }
        return icons;
    }
}
