package heirloom.app.window;

import atlantafx.base.theme.Styles;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** Shows whether the selected object's folder is trusted, and lets the user change that. */
final class TrustButton extends Button {
    TrustButton(Workbench workbench, RunActions runs) {
        getStyleClass().addAll(Styles.FLAT, "trust-button");
        setFocusTraversable(false);
        setMinWidth(USE_PREF_SIZE);
        setOnAction(event -> workbench.selectedFile().ifPresent(runs::reviewTrust));
        Runnable update = () -> {
            boolean trusted =
                    workbench.selectedFile().filter(runs.running()::isTrusted).isPresent();
            setText(trusted ? "Trusted" : "Not trusted");
            setGraphic(trusted ? Controls.icon(Feather.SHIELD, Css.ACCENT) : Controls.icon(Feather.SHIELD_OFF, Css.QUIET));
            Controls.show(this, workbench.selectedFile().isPresent());
        };
        workbench.selection.addListener((observable, old, selection) -> update.run());
        runs.running().trusted.addListener((InvalidationListener) observable -> update.run());
        update.run();
    }
}
