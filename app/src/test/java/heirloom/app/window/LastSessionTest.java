package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.app.graph.Camera;
import heirloom.app.tabs.OpenPages;
import heirloom.model.document.OpenFile;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LastSessionTest extends ViewModelDriver implements OpenPages {
    @Override
    public List<Destination.Location> locations() {
        return visited.stream().distinct().toList();
    }

    @Override
    public Optional<Destination.Location> front() {
        return visited.stream().reduce((first, second) -> second);
    }

    @Override
    public void showGraph() {
        models.graph.showing.set(true);
    }

    @Test
    void filesTabsSelectionAndViewComeBackAfterAKill() throws Exception {
        files.write("Dog.pm", "package Dog;\nuse parent 'Exporter';\nsub bark {}\n1;\n");
        new LastSession(models, clock.tasks, this);
        models.graphActions.onWanted(this::showGraph);
        openFolder();
        select("antique");
        run("file.close");
        for (Address address : List.of(
                named("Dog").member("methods::import"),
                named("heir").member("data::notes"),
                named("Dog").member("methods::bark"))) {
            act(() -> models.navigator.show(address));
        }
        select("ward", "function::motto");
        run("graph.focus");
        act(() -> models.graph.toggleMembers(named("ward").id()));
        models.graph.camera.set(Optional.of(new Camera(2, -10, -20)));
        List<Object> before = state();
        clock.passTime();

        restore();
        assertThat(state()).isEqualTo(before);
        assertThat(snapshot().files())
                .extracting(OpenFile::label)
                .contains("Exporter.pm")
                .doesNotContain("antique");
    }

    @Test
    void whatHasGoneIsLeftOutWithoutAQuestion() throws Exception {
        new LastSession(models, clock.tasks, this);
        open("antique");
        open("elder");
        clock.passTime();
        Files.delete(files.path("antique"));
        restore();
        assertThat(locations())
                .containsExactly(new Destination.Location(named("elder").member(""), 0));
        assertThat(status()).contains("1 of last time's files and folders no longer exists");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7",
                "{\"version\":2,\"paths\":[\"FOLDER\"]}",
                "{\"version\":1,\"paths\":[3,\"a\\u0000\"]}",
                "{\"version\":1,\"paths\":[\"FOLDER\"]},\"restoringSession\":true"
            })
    void aStateThatIsDamagedNewerOrNeverFinishedOpensNothing(String state) throws Exception {
        Files.writeString(
                home.resolve("settings.json"),
                "{\"lastSession\":" + state.replace("FOLDER", files.folder().toString()) + "}");
        restore();
        assertThat(snapshot().files()).isEmpty();
    }

    private void restore() {
        restart();
        act(new LastSession(models, clock.tasks, this)::restore);
    }

    private List<Object> state() {
        return List.of(
                locations(),
                front(),
                models.selection.address(),
                models.graph.perspective.get(),
                models.graph.camera.get());
    }
}
