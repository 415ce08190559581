package heirloom.app.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import heirloom.app.state.Preferences;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Scene;
import javafx.scene.image.Image;

/** Light and dark. Our style sheet names colours by role, so one sheet serves both. */
final class Theme {
    /** Each but the usual one has a style sheet. */
    private static final List<Integer> TEXT_SIZES = List.of(11, Preferences.USUAL_TEXT_SIZE, 15, 17, 20);

    private Theme() {}

    static void dress(Scene scene, IntegerProperty textSize) {
        scene.getStylesheets().add(asset("styles/heirloom.css"));
        Runnable follow = () -> {
            scene.getStylesheets().remove(1, scene.getStylesheets().size());
            if (textSize.get() != Preferences.USUAL_TEXT_SIZE && TEXT_SIZES.contains(textSize.get())) {
                scene.getStylesheets().add(asset("styles/text-" + textSize.get() + ".css"));
            }
        };
        textSize.addListener((observable, old, size) -> follow.run());
        follow.run();
    }

    static void zoom(IntegerProperty textSize, int step) {
        textSize.set(TEXT_SIZES.get(
                Math.max(0, Math.min(TEXT_SIZES.size() - 1, TEXT_SIZES.indexOf(textSize.get()) + step))));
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
