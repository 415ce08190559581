package heirloom.app.ui;

import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** Two columns: what, and its value. */
public final class Facts extends GridPane {
    public Facts() {
        getStyleClass().add("facts");
    }

    public void add(String label, String value) {
        add(label, Controls.paragraph(value));
    }

    public void add(String label, Node value) {
        Node name = Controls.rigid(Controls.label(label, Css.QUIET));
        GridPane.setValignment(name, VPos.TOP);
        GridPane.setValignment(value, VPos.TOP);
        GridPane.setHgrow(value, Priority.ALWAYS);
        addRow(getRowCount(), name, value);
    }
}
