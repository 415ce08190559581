package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import heirloom.app.drawing.Drawing;
import heirloom.app.state.Subject;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.Member;
import heirloom.model.classes.ClassGraph;
import heirloom.model.graph.Graph;
import java.util.Optional;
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

    /** The role is the node's part in the story of the selected member, or empty; the rank, its place in a lookup, or 0. */
    void describe(Graph.Node node, Optional<Subject> open, String role, int rank) {
        boolean unsaved = open.filter(subject -> subject.file().unsaved().get()).isPresent();
        boolean isClass = ClassGraph.classOf(node.id()).isPresent();
        boolean locked = open.map(subject -> subject.file().isLocked())
                .orElse(isClass && node.definition().isPresent());
        String description = node.name() + "\n" + Drawing.caption(node) + (locked ? " \u00b7 locked" : "")
                + (unsaved ? " \u00b7 unsaved" : "") + (role.isEmpty() ? "" : " \u00b7 " + role)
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
        if (Drawing.isUncertain(node)) {
            marks.getChildren().add(Controls.icon(Feather.HELP_CIRCLE, Css.WARNING));
        }
        if (node.outOfDate()) {
            marks.getChildren().add(Controls.icon(Feather.REFRESH_CW, Css.WARNING));
        }
        if (node.divergent()) {
            marks.getChildren().add(Controls.icon(Member.Status.DIVERGENT));
        }
        if (locked) {
            marks.getChildren().add(Controls.icon(Feather.LOCK, Css.QUIET));
        }
        if (unsaved) {
            marks.getChildren().add(Controls.rigid(Controls.label("\u25cf")));
        }
        // They are replaced as the selection changes, and a drag that began on one would end with it.
        name.setMouseTransparent(true);
        marks.setMouseTransparent(true);
        getChildren().setAll(name, marks);
        Css.toggle(this, "missing", node.definition().isEmpty());
        Css.toggle(this, "stale", node.outOfDate());
        tooltip.setText(description + "\n"
                + node.definition().map(found -> found.file().toString()).orElse("Double-click to say where it is"));
        setAccessibleText(description);
    }
}
