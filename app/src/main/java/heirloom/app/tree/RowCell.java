package heirloom.app.tree;

import static heirloom.app.ui.Css.styled;

import heirloom.app.session.SessionModel;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.Problem;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Address;
import heirloom.model.outline.Branch;
import heirloom.model.outline.Symbol;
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

/** Draws a row. Status is given by an icon and a word as well as by colour. */
final class RowCell extends TreeCell<Address> {
    private static final int RIGHT_MARGIN = 8;
    private static final int LONGEST_WHOLE = 20;

    private final SessionModel session;

    RowCell(SessionModel session) {
        this.session = session;
        setPrefWidth(0);
    }

    Optional<Row> row() {
        return !isEmpty() && getTreeItem() instanceof Row row ? Optional.of(row) : Optional.empty();
    }

    @Override
    protected void updateItem(@Nullable Address address, boolean empty) {
        super.updateItem(address, empty);
        if (address == null || empty || !(getTreeItem() instanceof Row row)) {
            setGraphic(null);
            setAccessibleText(null);
            return;
        }
        Branch branch = row.branch();
        DefinitionInfo info = row.info();
        boolean top = address.isWhole();
        boolean unsaved = (top || branch.member().isPresent()) && session.isUnsaved(address);
        Label name = Controls.label(branch.label() + (unsaved ? " \u25cf" : ""), "row-name");
        Css.toggle(name, Css.QUIET, !top && branch.isInherited());
        Css.toggle(name, "object-name", top);
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        HBox box = styled(
                new HBox(
                        Controls.icon(info.symbolOf(address.name())),
                        top ? qualified(name, info.qualifierLength()) : name,
                        Controls.spacer()),
                "row");
        if (top) {
            box.getChildren().addAll(warnings(info));
        }
        if (branch.member().isEmpty() && branch.members().stream().anyMatch(info::warnsOf)) {
            box.getChildren().add(Controls.icon(Symbol.DIVERGENT));
        }
        String mark = branch.member().map(info::markOf).orElse(Long.toString(branch.count()));
        Label note = Controls.label(mark, Css.QUIET, "row-mark");
        note.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        // Where room is short, a parent's name gives way to the member's.
        if (branch.member().isPresent() && branch.isInherited()) {
            Controls.yielding(note).setAlignment(Pos.CENTER_RIGHT);
            box.getChildren().remove(2);
        } else {
            Controls.rigid(note);
        }
        box.getChildren().add(note);
        setGraphic(box);
        String observed = top && info.isObserved() ? ", observed" : "";
        setAccessibleText(branch.label() + ", " + mark + observed + (unsaved ? ", unsaved" : ""));
    }

    /** A graphic is otherwise as wide as it likes, which would leave the marks ragged or out of sight. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (getGraphic() instanceof HBox box) {
            box.resize(Math.max(0, getWidth() - box.getLayoutX() - RIGHT_MARGIN), box.getHeight());
        }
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

    /** The classes of one library differ at the end of their names, so that part is the last to be cut. */
    private static Node qualified(Label name, int last) {
        String text = name.getText();
        if (last == 0) {
            return name;
        }
        Label prefix = Controls.label(text.substring(0, last), Css.QUIET);
        prefix.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        name.setText(text.substring(last));
        name.setMinWidth(text.length() - last > LONGEST_WHOLE ? 0 : USE_PREF_SIZE);
        HBox both = new HBox(prefix, name);
        both.setAlignment(Pos.CENTER_LEFT);
        return both;
    }
}
