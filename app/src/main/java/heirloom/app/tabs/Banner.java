package heirloom.app.tabs;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;

/** A strip above an editor that says what is special about its value, and offers what to do. */
public final class Banner extends HBox {
    private static final String URGENT = "urgent";

    Banner() {
        getStyleClass().addAll("banner", Css.BAR);
        clear();
    }

    public void say(Ikon ikon, String message, Node... actions) {
        Label text = Controls.growing(Controls.paragraph(message));
        text.setMaxWidth(Double.MAX_VALUE);
        getChildren().setAll(Controls.icon(ikon), text);
        getChildren().addAll(actions);
        Css.toggle(this, URGENT, false);
        Controls.show(this, true);
    }

    /** Draws the eye, for when the user has just tried what the message rules out. */
    public void insist() {
        Css.toggle(this, URGENT, true);
    }

    public void clear() {
        getChildren().clear();
        Controls.show(this, false);
    }
}
