package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.model.Bytes;
import heirloom.model.kind.objects.EditAttributes;
import heirloom.model.storage.Settings;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import org.junit.jupiter.api.Test;

/** What goes on, and what does not, once the window has closed. */
class ClosingTest extends WindowDriver {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    @Test
    void aClosedWindowStartsNoMoreWrites() throws Exception {
        files.write("K.pm", "package K; 1;");
        interact(() -> models.opener.load(List.of(files.path("K.pm")), opened -> stage.hide()));
        await("the window to close", () -> !stage.isShowing() && Tasks.JAVAFX.isIdle());
        Files.deleteIfExists(home.resolve("settings.json"));

        // It ends after any timer of the window's, however slow the machine is.
        PauseTransition longer = new PauseTransition(javafx.util.Duration.seconds(1.5));
        interact(longer::play);
        await("the timers", () -> longer.getStatus() == Animation.Status.STOPPED && Tasks.JAVAFX.isIdle());

        assertThat(home.resolve("settings.json")).doesNotExist();
    }

    @Test
    void aKillLosesNoSetting() {
        interact(() -> {
            models.preferences.dark.set(true);
            models.preferences.textSize.set(17);
            models.preferences.showInherited.set(false);
        });
        await("the writes", Tasks.JAVAFX::isIdle);

        Settings stored = Settings.load(home);
        assertThat(stored.flag("dark", false)).isTrue();
        assertThat(stored.number("textSize", 0)).isEqualTo(17);
        assertThat(stored.flag("showInherited", true)).isFalse();
    }

    @Test
    void theProgramWaitsForASaveThatIsUnderWay() throws Exception {
        OpenDefinition heir = open("heir");
        Semaphore gate = new Semaphore(0);
        interact(() -> Tasks.then(
                models.session.call(session -> {
                    gate.acquireUninterruptibly();
                    return session.run(
                            EditAttributes.set(
                                    heir.member("data::author"), Bytes.ofUtf8("at the last moment"), "Edit", true),
                            true);
                }),
                applied -> {}));
        await("the save to begin", gate::hasQueuedThreads);
        interact(stage::hide);
        assertThat(Tasks.JAVAFX.awaitAll(Duration.ZERO)).isFalse();

        gate.release();

        assertThat(Tasks.JAVAFX.awaitAll(AMPLE)).isTrue();
        assertThat(files.perl("heir", "cat", "data::author")).isEqualTo("at the last moment");
    }

    @Test
    void theProgramDoesNotWaitForWorkThatWritesNothing() {
        Semaphore gate = new Semaphore(0);
        interact(() -> new LatestTask(Tasks.JAVAFX)
                .run(
                        () -> {
                            gate.acquire();
                            return gate;
                        },
                        done -> {}));
        await("the work to begin", gate::hasQueuedThreads);
        interact(stage::hide);

        assertThat(Tasks.JAVAFX.awaitAll(AMPLE)).isTrue();
        assertThat(gate.hasQueuedThreads()).isTrue();
        gate.release();
    }
}
