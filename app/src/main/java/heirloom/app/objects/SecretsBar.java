package heirloom.app.objects;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** A strip above the tabs, while Heirloom has the clear text of a secret. */
public final class SecretsBar extends HBox {
    public SecretsBar(SecretsViewModel model) {
        setId("secrets");
        getStyleClass().addAll("banner", "urgent", Css.BAR);
        Label text = Controls.growing(Controls.paragraph(""));
        text.setMaxWidth(Double.MAX_VALUE);
        text.textProperty().bind(model.notice());
        visibleProperty().bind(model.notice().isNotEmpty());
        managedProperty().bind(visibleProperty());
        // Most windows never show it.
        Runnable fill = () -> {
            if (isVisible() && getChildren().isEmpty()) {
                getChildren()
                        .addAll(
                                Controls.icon(Feather.UNLOCK, Css.WARNING),
                                text,
                                Controls.button("Forget\u2026", model::forget),
                                Controls.button("Not Now", model::dismiss));
            }
        };
        visibleProperty().addListener((observable, old, visible) -> fill.run());
        fill.run();
    }
}
