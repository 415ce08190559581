package heirloom.app.settings;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Scene;
import javafx.scene.image.Image;

/** Light and dark. Our style sheet names colours by role, so one sheet serves both. */
public final class Theme {

    private Theme() {}

    public static void dress(Scene scene, IntegerProperty textSize) {
        scene.getStylesheets().add(asset("styles/heirloom.css"));
        Runnable follow = () -> {
            scene.getStylesheets().remove(1, scene.getStylesheets().size());
            if (textSize.get() != Preferences.USUAL_TEXT_SIZE && Preferences.TEXT_SIZES.contains(textSize.get())) {
                scene.getStylesheets().add(asset("styles/text-" + textSize.get() + ".css"));
            }
        };
        textSize.addListener((observable, old, size) -> follow.run());
        follow.run();
    }

    /** Call this before making any control, or JavaFX first loads a theme of its own. */
    public static void follow(ObservableBooleanValue dark) {
        dark.addListener((observable, old, value) -> choose(value));
        choose(dark.get());
    }

    public static Image logo() {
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
