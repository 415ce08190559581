package heirloom.app.objects;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.objects.Change;
import heirloom.model.outline.ListedProblem;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ParentActionsTest extends ViewModelDriver {
    private Fixtures away;

    @BeforeEach
    void takeTheChildAway() throws Exception {
        useSamples();
        away = new Fixtures(Files.createDirectory(home.resolve("away")));
        Files.move(files.path("project-log"), away.path("project-log"));
    }

    @Test
    void locatingOneParentOffersTheOthers() throws Exception {
        load(away.path("project-log"));
        Bytes manifest = away.open("project-log").attributes().get("parent::./todo");
        assertThat(models.problems.problems).hasSize(3).allMatch(models.problems::canLocate);

        user.willChoose(files.path("notes"));
        act(() -> models.problems.open(problem("./notes is missing")));
        assertThat(user.question().text()).contains("2 more missing parents", "object, todo");
        user.answer("Locate All");
        user.accept("Apply and Save");

        assertThat(models.problems.problems).isEmpty();
        assertThat(away.open("project-log").parents())
                .containsExactly("../family/notes", "../family/object", "../family/todo");
        assertThat(away.open("project-log").attributes().get("parent::../family/todo"))
                .isEqualTo(manifest);
        files.set("todo", "function::fresh", "'arrived'");
        away.perl("project-log", "update");
        assertThat(away.perl("project-log", "fresh")).isEqualTo("arrived\n");
    }

    @Test
    void aCancelledLocateLeavesNoTrace() {
        load(away.path("project-log"));

        for (int time = 0; time < 2; time++) {
            user.willChoose(files.path("notes"));
            act(() -> models.problems.open(problem("./notes is missing")));
            assertThat(user.dismiss()).contains("2 more missing parents");
        }
    }

    @Test
    void theOthersCanBeLeftAsTheyAre() throws Exception {
        load(away.path("project-log"));

        run("object.locate-parent");
        user.willChoose(files.path("notes"));
        user.answer("./notes");
        user.answer("Only This One");
        user.accept("Apply and Save");

        assertThat(away.open("project-log").parents()).containsExactly("../family/notes", "./object", "./todo");
    }

    @Test
    void aLibraryFolderServesAtOnceAndChangesNoFile() throws Exception {
        load(away.path("project-log"));

        run("class.library-folders");
        assertThat(user.submit(files.folder().toString())).isEmpty();

        assertThat(models.problems.problems).isEmpty();
        assertThat(snapshot().graph().nodes())
                .hasSize(4)
                .allMatch(node -> node.definition().isPresent());
        assertThat(models.session.unsavedFiles()).isEmpty();
        assertThat(isAvailable("object.locate-parent")).isFalse();
    }

    @Test
    void aSecondNameIsOneParentAndItsFixMergesTheManifests() throws Exception {
        Map<String, Bytes> values = away.open("project-log").attributes();
        away.edit("project-log", Change.set("parent::/home/ann/todo", values.get("parent::./todo")));
        String before = away.read("project-log");
        load(away.path("project-log"));
        assertThat(snapshot().graph().nodes()).hasSize(4);

        act(models.problems.fixer(problem("has 2 manifests")).orElseThrow());
        user.accept("Apply and Save");

        assertThat(away.open("project-log").parents()).containsExactly("./notes", "./object", "./todo");
        assertThat(isAvailable("object.merge-parents")).isFalse();
        undo(named("project-log"));
        save(named("project-log"));
        assertThat(away.read("project-log")).isEqualTo(before);
        assertThat(isAvailable("object.merge-parents")).isTrue();
    }

    private ListedProblem problem(String words) {
        return models.problems.problems.stream()
                .filter(listed -> listed.problem().message().contains(words))
                .findFirst()
                .orElseThrow();
    }
}
