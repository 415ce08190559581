package heirloom.app.tree;

import static heirloom.app.ui.Css.styled;

import heirloom.app.state.Address;
import heirloom.app.state.Family;
import heirloom.app.state.OpenClass;
import heirloom.app.state.Subject;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.Member;
import heirloom.model.Problem;
import java.util.Comparator;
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

    private final Family family;

    RowCell(Family family) {
        this.family = family;
        setPrefWidth(0);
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
        Subject object = address.subject();
        boolean top = address.name().isEmpty();
        boolean unsaved = top
                ? object.file().unsaved().get()
                : branch.member().isPresent() && object.file().isUnsaved(address.name());
        Label name = Controls.label(branch.label() + (unsaved ? " \u25cf" : ""), "row-name");
        Css.toggle(name, Css.QUIET, !top && branch.isInherited());
        Css.toggle(name, "object-name", top);
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        HBox box = styled(
                new HBox(Controls.icon(address), top && !address.isInObject() ? qualified(name) : name, Controls.spacer()),
                "row");
        if (top) {
            object.current().problems().stream()
                    .map(Problem::severity)
                    .min(Comparator.naturalOrder())
                    .ifPresent(severity -> box.getChildren().add(Controls.icon(severity)));
            if (family.isOutOfDate(object)) {
                box.getChildren().add(Controls.icon(Feather.REFRESH_CW, Css.WARNING));
            }
            if (object instanceof OpenClass one && one.current().isUncertain()) {
                box.getChildren().add(Controls.icon(Feather.HELP_CIRCLE, Css.WARNING));
            }
            if (object.file().isLocked()) {
                box.getChildren().add(Controls.icon(Feather.LOCK, Css.QUIET));
            }
        }
        if (address.isInObject() && branch.member().isEmpty() && branch.hasDivergent()) {
            box.getChildren().add(Controls.icon(Member.Status.DIVERGENT));
        }
        String mark = branch.member().map(object::mark).orElse(Long.toString(branch.count()));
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
        setAccessibleText(branch.label() + ", " + mark + (unsaved ? ", unsaved" : ""));
    }

    /** A graphic is otherwise as wide as it likes, which would leave the marks ragged or out of sight. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (getGraphic() instanceof HBox box) {
            box.resize(Math.max(0, getWidth() - box.getLayoutX() - RIGHT_MARGIN), box.getHeight());
        }
    }

    /** The classes of one library differ at the end of their names, so that part is the last to be cut. */
    private static Node qualified(Label name) {
        String text = name.getText();
        int last = text.replaceFirst(" .*", "").lastIndexOf("::") + 2;
        if (last < 2) {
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
