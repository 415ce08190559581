package heirloom.app.tree;

import static heirloom.app.ui.Css.styled;

import heirloom.app.state.Address;
import heirloom.app.state.Family;
import heirloom.app.state.OpenObject;
import heirloom.app.ui.Css;
import heirloom.app.ui.Parts;
import heirloom.model.Member;
import heirloom.model.Problem;
import java.util.Comparator;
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
        OpenObject object = address.object();
        boolean top = address.name().isEmpty();
        boolean unsaved =
                top ? object.unsaved().get() : branch.member().isPresent() && object.isUnsaved(address.name());
        Label name = Parts.label(branch.label() + (unsaved ? " \u25cf" : ""), "row-name");
        Css.toggle(name, Css.QUIET, !top && branch.isInherited());
        Css.toggle(name, "object-name", top);
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        HBox box = styled(new HBox(icon(branch, top), name, Parts.spacer()), "row");
        if (top) {
            object.current().problems().stream()
                    .map(Problem::severity)
                    .min(Comparator.naturalOrder())
                    .ifPresent(severity -> box.getChildren().add(Parts.icon(severity)));
            if (family.isOutOfDate(object)) {
                box.getChildren().add(Parts.icon(Feather.REFRESH_CW, Css.WARNING));
            }
            if (object.isLocked()) {
                box.getChildren().add(Parts.icon(Feather.LOCK, Css.QUIET));
            }
        }
        if (branch.member().isEmpty() && branch.hasDivergent()) {
            box.getChildren().add(Parts.icon(Member.Status.DIVERGENT));
        }
        String mark = branch.member().map(RowCell::mark).orElse(Long.toString(branch.count()));
        Label note = Parts.label(mark, Css.QUIET, "row-mark");
        // Where room is short, a parent's name gives way to the member's.
        note.setMinWidth(branch.member().isPresent() && branch.isInherited() ? 0 : USE_PREF_SIZE);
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

    private static Node icon(Branch branch, boolean top) {
        if (top) {
            return Parts.icon(Feather.BOX);
        }
        return branch.member()
                .map(member -> Parts.icon(member.status()))
                .orElseGet(() -> Parts.icon(Feather.FOLDER, Css.QUIET));
    }

    private static String mark(Member member) {
        return member.status() == Member.Status.INHERITED
                ? member.origin().orElse("").replaceFirst(".*/", "")
                : Parts.word(member.status());
    }
}
