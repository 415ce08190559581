package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.drawing.Drawing;
import heirloom.model.graph.Graph;
import javafx.geometry.BoundingBox;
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
        setUserData(new BoundingBox(box.x(), box.y(), box.width(), box.height()));
    }

    void describe(Graph.Node node, SelectionMarks.OfNode standing) {
        Css.toggle(this, "selected", standing.selected());
        Css.toggle(this, "lit", standing.lit());
        String role = standing.role();
        int rank = standing.rank();
        String description = node.name() + "\n" + Drawing.caption(node) + (standing.locked() ? " \u00b7 locked" : "")
                + (standing.unsaved() ? " \u00b7 unsaved" : "") + (role.isEmpty() ? "" : " \u00b7 " + role)
                + (rank == 0 ? "" : " \u00b7 number " + rank + " in the lookup order");
        if (description.equals(described)) {
            return;
        }
        described = description;
        Label name = Controls.label(Drawing.title(node), "object-name");
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        String count = Drawing.count(node);
        HBox marks = styled(
                new HBox(Controls.label(role.isEmpty() ? count : role, role.isEmpty() ? Css.QUIET : "role")), "marks");
        if (rank > 0) {
            marks.getChildren().add(0, Controls.rigid(Controls.label(Integer.toString(rank), "badge")));
        }
        node.marks().stream().sorted().forEach(mark -> Controls.icon(mark).ifPresent(marks.getChildren()::add));
        if (standing.locked()) {
            marks.getChildren().add(Controls.icon(Feather.LOCK, Css.QUIET));
        }
        if (standing.unsaved()) {
            marks.getChildren().add(Controls.rigid(Controls.label("\u25cf")));
        }
        // They are replaced as the selection changes, and a drag that began on one would end with it.
        name.setMouseTransparent(true);
        marks.setMouseTransparent(true);
        getChildren().setAll(name, marks);
        Css.toggle(this, "missing", node.definition().isEmpty());
        Css.toggle(this, "stale", node.is(Graph.Mark.OUT_OF_DATE));
        tooltip.setText(description + "\n"
                + node.definition().map(found -> found.file().toString()).orElse("Double-click to say where it is"));
        setAccessibleText(description);
    }
}
