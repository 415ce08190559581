package heirloom.app.graph;

import static heirloom.app.ui.Css.styled;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.drawing.Drawing;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Symbol;
import heirloom.model.text.Words;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.feather.Feather;

/** Explains each mark on the screen, with a sample of it. */
final class LegendBar extends FlowPane {
    private Optional<Legend> shown = Optional.empty();

    LegendBar() {
        getStyleClass().add("legend");
        setAccessibleText("Legend");
    }

    void show(Legend legend) {
        if (!shown.equals(Optional.of(legend))) {
            shown = Optional.of(legend);
            getChildren().clear();
            legend.entries().forEach(entry -> add(sample(entry), Words.of(entry)));
            legend.symbols().stream()
                    .filter(symbol ->
                            symbol != Symbol.DIVERGENT || !legend.entries().contains(Legend.Entry.DIVERGENT))
                    .forEach(symbol -> add(Controls.icon(symbol), Words.of(symbol)));
        }
    }

    /** Returns a mark as nodes and edges have it. */
    static Node sample(Legend.Entry entry) {
        return switch (entry) {
            case INHERITS -> edge();
            case WITH_ROLE -> styled(edge(), "role-edge");
            case IMPLIED -> styled(edge(), "implied");
            case CYCLE -> styled(edge(), "cyclic");
            case ROLE -> styled(new Region(), "node-sample", "role-node");
            case MISSING -> styled(new Region(), "node-sample", "missing");
            case OWN_MEMBERS -> NodeView.count(3, false);
            case LOOKUP_ORDER -> Controls.label("1", "badge");
            case OUT_OF_DATE -> Controls.icon(Graph.Mark.OUT_OF_DATE).orElseThrow();
            case DIVERGENT -> Controls.icon(Symbol.DIVERGENT);
            case UNCERTAIN -> Controls.icon(Graph.Mark.UNCERTAIN).orElseThrow();
            case LOCKED -> Controls.icon(Feather.LOCK, Css.QUIET);
            case UNSAVED -> styled(new Circle(3.5), "unsaved-dot");
        };
    }

    private static Node edge() {
        Node edge = new EdgeView(List.of(new Drawing.Point(26, 0), new Drawing.Point(0, 0)));
        edge.setMouseTransparent(true);
        return edge;
    }

    private void add(Node sample, String words) {
        Label label = Controls.rigid(Controls.label(words, Css.QUIET));
        label.setGraphic(sample);
        getChildren().add(label);
    }
}
