package heirloom.app.problems;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.FakeEditor;
import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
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
}
