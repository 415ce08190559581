package heirloom.app.settings;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.task.Tasks;
import heirloom.model.Fixtures;
import heirloom.model.storage.Settings;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every preference in the released file differs from its default. */
class ReleasedPreferencesTest {
    @Test
    void eachIsStillFoundUnderItsKey(@TempDir Path folder) throws Exception {
        Preferences preferences = new Preferences(
                Settings.load(Fixtures.released(folder, "config").path("config")), folder, Tasks.JAVAFX);

        assertThat(preferences.textSize.get()).isEqualTo(16);
        assertThat(preferences.dark.get()).isTrue();
        assertThat(preferences.showInherited.get()).isFalse();
        assertThat(preferences.showInspector.get()).isFalse();
        assertThat(preferences.showBottom.get()).isTrue();
        assertThat(preferences.wrapLines.get()).isTrue();
        assertThat(preferences.recent).containsExactly("/heirloom-released/notes", "/heirloom-released/lib");
    }
}
