package heirloom.app.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.image.Image;

/** Light and dark. Our style sheet names colours by role, so one sheet serves both. */
final class Theme {
    private Theme() {}

    static String styleSheet() {
        return asset("styles/heirloom.css");
    }

    /** Call this before making any control, or JavaFX first loads a theme of its own. */
    static void follow(ObservableBooleanValue dark) {
        dark.addListener((observable, old, value) -> choose(value));
        choose(dark.get());
    }

    static Image logo() {
        return new Image(asset("icons/heirloom.png"));
    }

    private static void choose(boolean dark) {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
    }

    private static String asset(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/heirloom/assets/" + name), name)
                .toExternalForm();
    }
}
