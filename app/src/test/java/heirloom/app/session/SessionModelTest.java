package heirloom.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ManualTasks;
import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.engine.Operation;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.objects.EditAttributes;
import heirloom.model.outline.Address;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class SessionModelTest extends ViewModelDriver {
    @Test
    void theProgramWaitsForASaveThatIsUnderWay() throws Exception {
        Operation edit = EditAttributes.set(
                open("heir").member("data::author"), Bytes.ofUtf8("at the last moment"), "Edit", true);
        Semaphore gate = new Semaphore(0);
        models.session.call(session -> {
            gate.acquireUninterruptibly();
            return session.run(edit, true);
        });
        models.stop();

        assertThat(clock.tasks.awaitAll(Duration.ZERO)).isFalse();
        gate.release();
        assertThat(clock.tasks.awaitAll(ManualTasks.PATIENCE)).isTrue();
        assertThat(files.perl("heir", "cat", "data::author")).isEqualTo("at the last moment");
    }

    @Test
    void whatAStepDidBeforeItFailedIsShown() {
        Path key = open("elder").file().key();
        CompletableFuture<?> failing = models.session.change(session -> {
            session.close(List.of(key));
            throw new RefusedException(key, "no");
        });
        clock.settle();

        assertThat(failing).isCompletedExceptionally();
        assertThat(snapshot().files()).isEmpty();
        assertThat(models.selection.address()).isEmpty();
    }

    @Test
    void theSelectionStaysInTheFileOfARenamedClass() throws Exception {
        files.write("K.pm", "package K; sub one {} 1;");
        edit(open("K.pm"), "methods::one").replace("package L; sub one {} 1;");
        clock.passTime();

        assertThat(models.selection.address()).contains(named("L").member(""));
        assertThat(isAvailable("file.save")).isTrue();
    }

    @Test
    void goingToARelativeOpensItsFile() {
        OpenDefinition heir = open("heir");
        act(() -> models.files.close(List.of(named("elder").file()), () -> {}));
        assertThat(snapshot().files()).hasSize(1);
        DefinitionId elder = snapshot().graph().parentsOf(heir.id()).get(0).parent();
        act(() -> models.navigator.show(new Address(elder, "function::free")));

        assertThat(snapshot().files()).hasSize(2);
        assertThat(lastVisited().address()).isEqualTo(named("elder").member("function::free"));
    }
}
