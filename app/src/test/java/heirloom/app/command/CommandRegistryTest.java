package heirloom.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.app.driver.ScriptedUser;
import heirloom.app.driver.ViewModelDriver;
import org.junit.jupiter.api.Test;

class CommandRegistryTest extends ViewModelDriver {
    @Test
    void aCommandWithoutItsSubjectIsDisabledAndDoesNothing() {
        Command close = models.commands.get("file.close");
        models.commands.update();
        act(close::run);
        assertThat(close.enabled().get()).isFalse();

        open("heir");
        models.commands.update();
        assertThat(close.enabled().get()).isTrue();
    }

    @Test
    void aNameIsTakenOnce() {
        assertThatThrownBy(() -> models.commands.add("file.save", "Save", "").always(() -> {}))
                .hasMessage("two commands are called file.save");
    }

    @Test
    void thePaletteOffersWhatCanBeDoneAndTheListOfKeysHasTheRestToo() {
        String save = "Save\t" + Keys.displayText("Shortcut+S");
        run("help.palette");
        assertThat(user.question().answers()).doesNotContainKey(save);
        user.answer("Switch Dark Theme\t" + Keys.displayText("Shortcut+Shift+D"));
        assertThat(models.preferences.dark.get()).isTrue();

        run("help.keys");
        assertThat(user.take(ScriptedUser.Question.class).answers()).containsKey(save);
    }
}
