package heirloom.app.settings;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreferencesTest extends ViewModelDriver {
    @Test
    void aKillLosesNoSetting() {
        open("heir");
        act(() -> {
            models.preferences.dark.set(true);
            models.preferences.textSize.set(17);
            models.preferences.showInherited.set(false);
        });
        restart();

        assertThat(models.preferences.dark.get()).isTrue();
        assertThat(models.preferences.textSize.get()).isEqualTo(17);
        assertThat(models.preferences.showInherited.get()).isFalse();
        assertThat(models.preferences.recent).containsExactly(files.path("heir").toString());
    }

    @Test
    void aClosedWindowStartsNoMoreWrites() throws Exception {
        act(() -> models.opener.load(List.of(files.path("heir")), opened -> models.stop()));
        Files.deleteIfExists(home.resolve("settings.json"));
        models.preferences.dark.set(true);
        clock.passTime();

        assertThat(home.resolve("settings.json")).doesNotExist();
    }
}
