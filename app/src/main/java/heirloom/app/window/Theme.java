package heirloom.app.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Scene;
import javafx.scene.image.Image;

/** Light and dark. Our style sheet names colours by role, so one sheet serves both. */
final class Theme {
    private Theme() {}

    static void apply(Scene scene, ObservableBooleanValue dark) {
        scene.getStylesheets().add(asset("styles/heirloom.css"));
        dark.addListener((observable, old, value) -> choose(value));
        choose(dark.get());
    }

    static Image logo() {
        return new Image(asset("icons/heirloom.png"));
    }

    private static void choose(boolean dark) {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }

    private static String asset(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/heirloom/assets/" + name), name)
                .toExternalForm();
    }
}
