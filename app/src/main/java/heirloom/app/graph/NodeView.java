package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.drawing.Drawing;
import heirloom.model.drawing.NodeLabel;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Fold;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Address;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.text.Text;
import javafx.scene.transform.Scale;
import org.kordamp.ikonli.feather.Feather;

/** One node: its name, how many members are its own, its marks on the top border, and when it is open those members. */
final class NodeView extends Pane {
    private static final double ABOVE = 9;
    private static final double BASELINE = 0.78;

    private final DefinitionId id;
    private final Runnable toggle;
    private final HBox marks = styled(new HBox(), "marks");
    private final Label rank = Controls.label("", "badge");
    private final Map<Node, String> rows = new LinkedHashMap<>();
    private List<Object> built = List.of();
    private String described = "";
    private String explanation = "";

    /** The toggle is for a click on the number of members. */
    NodeView(DefinitionId id, Runnable toggle) {
        this.id = id;
        this.toggle = toggle;
        getStyleClass().add("graph-node");
        setAccessibleRole(AccessibleRole.BUTTON);
        setManaged(false);
        setPickOnBounds(false);
        Stream.of(marks, rank).forEach(part -> part.setMouseTransparent(true));
        Controls.explainOnHover(this, () -> explanation);
    }

    static Label count(int own, boolean open) {
        Label count = Controls.label(own > 999 ? own / 1000 + "k" : Integer.toString(own), Css.QUIET, "count");
        count.setGraphic(Controls.icon(open ? Feather.CHEVRON_UP : Feather.CHEVRON_DOWN, Css.QUIET));
        return count;
    }

    /** Returns the member under the pointer, or else the node itself. */
    Address pointedAt() {
        return new Address(
                id,
                rows.entrySet().stream()
                        .filter(row -> row.getKey().isHover())
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(""));
    }

    void place(Graph.Node node, NodeLabel label, Drawing.Box box) {
        resizeRelocate(box.x(), box.y(), box.width(), box.height());
        List<Object> basis = List.of(label, node.own(), node.definition().isPresent());
        if (!basis.equals(built)) {
            built = basis;
            build(node, label);
        }
    }

    void describe(Graph.Node node, SelectionMarks all, boolean pointed, boolean bright) {
        SelectionMarks.OfNode standing = all.of(id);
        Css.toggle(this, "selected", standing.selected());
        Css.toggle(this, "pointed", pointed);
        Css.toggle(this, "lit", standing.lit());
        Css.toggle(this, "dimmed", !bright);
        rows.forEach((row, name) -> Css.toggle(row, "selected", all.isSelected(new Address(id, name))));
        String description = node.name() + "\n" + Drawing.caption(node) + (standing.locked() ? " \u00b7 locked" : "")
                + (standing.unsaved() ? " \u00b7 unsaved" : "")
                + (standing.role().isEmpty() ? "" : " \u00b7 " + standing.role())
                + (standing.rank() == 0 ? "" : " \u00b7 number " + standing.rank() + " in the lookup order");
        if (description.equals(described)) {
            return;
        }
        described = description;
        marks.getChildren().clear();
        if (!standing.role().isEmpty()) {
            marks.getChildren().add(Controls.label(standing.role(), "role"));
        }
        Legend.marksOf(node, standing).stream()
                .filter(mark -> mark != Legend.Entry.ROLE && mark != Legend.Entry.LOOKUP_ORDER)
                .map(LegendBar::sample)
                .forEach(marks.getChildren()::add);
        marks.setVisible(!marks.getChildren().isEmpty());
        rank.setText(Integer.toString(standing.rank()));
        rank.setVisible(standing.rank() > 0);
        Css.toggle(this, "fold", id instanceof Fold);
        Css.toggle(this, "role-node", node.is(Graph.Mark.ROLE));
        Css.toggle(this, "missing", node.definition().isEmpty() && !(id instanceof Fold));
        Css.toggle(this, "stale", node.is(Graph.Mark.OUT_OF_DATE));
        explanation = id instanceof Fold
                ? "Click to unfold"
                : description + "\n"
                        + node.definition()
                                .map(found -> found.file().toString())
                                .orElse("Double-click to say where it is");
        setAccessibleText(description);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        marks.relocate(getWidth() - marks.getWidth() + 4, -ABOVE);
        rank.relocate(-5, -ABOVE);
    }

    private void build(Graph.Node node, NodeLabel label) {
        rows.clear();
        getChildren().setAll(marks, rank);
        double room = label.width() - 2 * NodeLabel.PADDING;
        if (id instanceof Fold) {
            getChildren()
                    .addAll(line(
                            Controls.icon(Feather.PLUS, Css.ACCENT),
                            node.name(),
                            NodeLabel.PADDING,
                            (label.height() - NodeLabel.ROW) / 2,
                            room));
            return;
        }
        double y = NodeLabel.TOP;
        for (String line : label.qualifier()) {
            getChildren()
                    .add(text(line, "qualifier", NodeLabel.PADDING, y + BASELINE * NodeLabel.QUALIFIER_LINE, room));
            y += NodeLabel.QUALIFIER_LINE;
        }
        for (String line : label.title()) {
            getChildren()
                    .add(text(
                            line,
                            "object-name",
                            NodeLabel.PADDING,
                            y + BASELINE * NodeLabel.TITLE_LINE,
                            room - NodeLabel.COUNT + 6));
            y += NodeLabel.TITLE_LINE;
        }
        if (node.definition().isPresent()) {
            addCount(node, label, y - NodeLabel.TITLE_LINE);
        }
        if (!label.members().isEmpty()) {
            getChildren().add(styled(new Line(1, label.head(), label.width() - 2, label.head()), "rule"));
        }
        for (NodeLabel.Cell cell : label.members()) {
            Node row = line(
                    Controls.icon(cell.member().symbol()), cell.member().label(), cell.x(), cell.y(), cell.width());
            row.setMouseTransparent(false);
            row.setAccessibleText(cell.member().label() + (cell.member().overrides() ? ", overrides" : ""));
            rows.put(styled(row, "member"), cell.member().name());
            getChildren().add(row);
        }
        if (label.more() > 0) {
            getChildren()
                    .add(text(
                            "and " + label.more() + " more, in the tree",
                            "qualifier",
                            NodeLabel.PADDING,
                            label.height() - 2 * NodeLabel.TOP,
                            room));
        }
    }

    private void addCount(Graph.Node node, NodeLabel label, double y) {
        boolean open = !label.members().isEmpty();
        Label count = count(node.own(), open);
        count.setMinSize(NodeLabel.COUNT + 4, NodeLabel.TITLE_LINE);
        count.relocate(label.width() - NodeLabel.COUNT - 7, y);
        count.setAccessibleRole(AccessibleRole.BUTTON);
        count.setAccessibleText((open ? "Hide" : "Show") + " the members of " + node.name());
        count.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                event.consume();
                toggle.run();
            }
        });
        getChildren().add(count);
    }

    private static Node line(Node icon, String words, double x, double y, double room) {
        icon.relocate(2, 3);
        Pane row = new Pane(icon, text(words, "member-name", NodeLabel.ICON + 1, 13, room - NodeLabel.ICON + 4));
        row.setManaged(false);
        row.setMouseTransparent(true);
        row.resizeRelocate(x - 2, y, room + 4, NodeLabel.ROW);
        return row;
    }

    /** In a font that is wider than the layout allowed for, the text is squeezed rather than cut. */
    private static Text text(String words, String style, double x, double baseline, double room) {
        Text text = styled(new Text(x, baseline, words), style);
        Scale squeeze = new Scale(1, 1, x, 0);
        squeeze.xProperty()
                .bind(text.layoutBoundsProperty().map(bounds -> Math.min(1, room / Math.max(1, bounds.getWidth()))));
        text.getTransforms().add(squeeze);
        text.setManaged(false);
        // A drag that began on it would end when it is replaced.
        text.setMouseTransparent(true);
        return text;
    }
}
