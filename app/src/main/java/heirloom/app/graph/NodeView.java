package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import heirloom.app.drawing.Drawing;
import heirloom.app.state.OpenObject;
import heirloom.app.ui.Css;
import heirloom.app.ui.Parts;
import heirloom.model.Member;
import heirloom.model.family.Graph;
import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One node: its name, how much is its own, and its marks. */
final class NodeView extends VBox {
    private final Tooltip tooltip = new Tooltip();
    private String described = "";

    NodeView() {
        getStyleClass().add("graph-node");

        setAccessibleRole(AccessibleRole.BUTTON);
        Tooltip.install(this, tooltip);
    }

    void place(Drawing.Box box) {
        setPrefSize(box.width(), box.height());
        setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        relocate(box.x(), box.y());
    }

    /** The role is the node's part in the story of the selected attribute, or empty. */
    void describe(Graph.Node node, Optional<OpenObject> open, String role) {
        boolean unsaved = open.filter(object -> object.unsaved().get()).isPresent();
        boolean locked = open.filter(OpenObject::isLocked).isPresent();
        String description = node.name() + "\n" + Drawing.caption(node) + (locked ? " \u00b7 locked" : "")
                + (unsaved ? " \u00b7 unsaved" : "") + (role.isEmpty() ? "" : " \u00b7 " + role);
        if (description.equals(described)) {
            return;
        }
        described = description;
        Label name = Parts.label(Drawing.title(node), "object-name");
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        String count = node.definition().isPresent() ? node.own() + " own" : "missing";
        HBox marks = styled(
                new HBox(Parts.label(role.isEmpty() ? count : role, role.isEmpty() ? Css.QUIET : "role")), "marks");
        if (node.outOfDate()) {
            marks.getChildren().add(Parts.icon(Feather.REFRESH_CW, Css.WARNING));
        }
        if (node.divergent()) {
            marks.getChildren().add(Parts.icon(Member.Status.DIVERGENT));
        }
        if (locked) {
            marks.getChildren().add(Parts.icon(Feather.LOCK, Css.QUIET));
        }
        if (unsaved) {
            marks.getChildren().add(Parts.rigid(Parts.label("\u25cf")));
        }
        // They are replaced as the selection changes, and a drag that began on one would end with it.
        name.setMouseTransparent(true);
        marks.setMouseTransparent(true);
        getChildren().setAll(name, marks);
        Css.toggle(this, "missing", node.definition().isEmpty());
        Css.toggle(this, "stale", node.outOfDate());
        tooltip.setText(
                description + "\n" + (node.definition().isPresent() ? node.id() : "Double-click to say where it is"));
        setAccessibleText(description);
    }
}
