package heirloom.app.trust;

import atlantafx.base.theme.Styles;
import heirloom.app.session.Selection;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** Shows whether the selected file's folder is trusted, and lets the user change that. */
public final class TrustButton extends Button {
    public TrustButton(TrustViewModel trust, Selection selection) {
        getStyleClass().addAll(Styles.FLAT, "trust-button");
        setFocusTraversable(false);
        setMinWidth(USE_PREF_SIZE);
        setOnAction(event -> selection.file().ifPresent(trust::review));
        Runnable update = () -> {
            boolean trusted = selection.file().filter(trust::isTrusted).isPresent();
            setText(trusted ? "Trusted" : "Not trusted");
            setGraphic(
                    trusted ? Controls.icon(Feather.SHIELD, Css.ACCENT) : Controls.icon(Feather.SHIELD_OFF, Css.QUIET));
            Controls.show(this, selection.file().isPresent());
        };
        selection.onChange(update);
        trust.folders.addListener((InvalidationListener) observable -> update.run());
        update.run();
    }
}
