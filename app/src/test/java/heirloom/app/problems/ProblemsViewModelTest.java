package heirloom.app.problems;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.FakeEditor;
import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.ListedProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.collections.ListChangeListener;
import org.junit.jupiter.api.Test;

class ProblemsViewModelTest extends ViewModelDriver {
    @Test
    void aProblemLeadsToItsLineAndGoesOnceItIsMended() throws Exception {
        files.write("K.pm", "package K;\nuse strict;\nsub new { bless {} }\n1;\n");
        OpenDefinition module = open("K.pm");
        assertThat(models.problems.count.get()).isOne();
        act(() -> models.problems.open(models.problems.problems.get(0)));
        assertThat(lastVisited().line()).isEqualTo(3);

        FakeEditor editor = edit(module, "methods::new");
        editor.replace(editor.text().replace("bless {}", "bless {}, shift"));
        clock.passTime();
        assertThat(models.problems.count.get()).isZero();
    }

    @Test
    void anUnreadableFileIsListedUntilAllIsClosed() throws Exception {
        files.write("cut", files.read("heir").substring(0, 3000));
        openFolder();
        assertThat(models.problems.problems)
                .anyMatch(listed -> listed.problem().message().contains("truncated"));

        run("file.close-all");
        assertThat(models.problems.problems).isEmpty();
    }

    @Test
    void theProblemsOfWhatIsTypedComeFirstAndTheOthersCatchUp() throws Exception {
        files.write("K.pm", "package K;\nsub run {}\n1;\n");
        files.write("L.pm", "package L;\nuse parent 'K';\nsub run { shift->SUPER::run }\n1;\n");
        open("L.pm");
        FakeEditor editor = edit(open("K.pm"), "methods::run");
        Snapshot before = snapshot();
        List<String> seen = new ArrayList<>();
        models.problems.problems.addListener((ListChangeListener<ListedProblem>) change ->
                seen.add((snapshot().equals(before) ? "ahead:" : "whole:")
                        + models.problems.problems.stream()
                                .map(listed -> " " + listed.place()
                                        + (models.problems.fixer(listed).isPresent() ? " fix" : ""))
                                .collect(Collectors.joining())));

        editor.replace("package K;\nsub new { bless {} }\n1;\n");
        clock.passTime();

        assertThat(seen).containsExactly("ahead: K.pm:2", "whole: K.pm:2 fix L.pm:3");
        assertThat(models.problems.problems).isEqualTo(snapshot().problems());
    }

    @Test
    void aProblemThatCameAheadIsListedAgainWithItsFix() throws Exception {
        files.write("K.pm", "package K;\nsub run {}\n1;\n");
        FakeEditor editor = edit(open("K.pm"), "methods::run");
        List<Boolean> fixable = new ArrayList<>();
        models.problems.problems.addListener((ListChangeListener<ListedProblem>) change ->
                fixable.add(models.problems.fixer(change.getList().get(0)).isPresent()));

        editor.replace("package K;\nsub new { bless {} }\n1;\n");
        clock.passTime();

        assertThat(fixable).containsExactly(false, true);
    }

    @Test
    void aProblemOfANewClassWaitsForTheSnapshotThatHasIt() throws Exception {
        files.write("K.pm", "package K;\nsub run {}\n1;\n");
        FakeEditor editor = edit(open("K.pm"), "methods::run");
        Snapshot before = snapshot();
        List<Snapshot> shownWith = new ArrayList<>();
        models.problems.problems.addListener((ListChangeListener<ListedProblem>) change -> shownWith.add(snapshot()));

        editor.replace("package K;\nsub run {}\npackage M;\nsub new { bless {} }\n1;\n");
        clock.passTime();

        assertThat(shownWith).hasSize(1).doesNotContain(before);
    }
}
