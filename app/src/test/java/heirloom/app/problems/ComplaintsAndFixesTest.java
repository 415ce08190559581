package heirloom.app.problems;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.console.ObjectRun;
import heirloom.app.driver.FakeEditor;
import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.outline.ListedProblem;
import heirloom.model.templates.Templates;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ComplaintsAndFixesTest extends ViewModelDriver {
    @Test
    void aRefusedSaveIsListedAtItsLineUntilThatTextChanges() throws Exception {
        FakeEditor editor = edit(root("1"), "function::go");
        editor.replace("my $x = 1;\n$x = = 2;\n$x");
        run("file.save");
        user.dismiss();

        assertThat(places()).containsExactly("object function::go:2");
        assertThat(models.problems.problems.get(0).problem().message()).contains("syntax error");
        act(() -> models.problems.open(models.problems.problems.get(0)));
        assertThat(lastVisited().line()).isEqualTo(2);

        editor.type(";");
        clock.passTime();
        assertThat(places()).isEmpty();
    }

    @Test
    void aRunsErrorIsListedUntilARunIsClean() throws Exception {
        root("my $x = shift;\n\ndie 'too big' if $x > 1;\n''");
        call("2");
        assertThat(places()).containsExactly("object function::go:3");
        assertThat(models.problems.problems.get(0).problem().message()).contains("too big");
        call("1");
        assertThat(places()).isEmpty();
    }

    @Test
    void theBenchsErrorsAndWarningsAreListedUnlessItHasAnOlderVersion() throws Exception {
        files.write("Odd.pm", "package Odd;\nsub fail { warn 'soon';\n die 'no' }\n1;\n");
        trust(files.folder());
        OpenDefinition odd = open("Odd.pm");
        act(() -> models.bench.evaluate("Odd->fail"));
        assertThat(places()).containsExactly("Odd.pm:3", "Odd.pm:2");
        act(() -> models.bench.evaluate("1"));
        assertThat(places()).isEmpty();

        act(() -> models.bench.evaluate("Odd->fail"));
        edit(odd, "methods::fail").replace("package Odd;\n\n\nsub fail { 1 }\n1;\n");
        save(odd);
        assertThat(places()).isEmpty();
        act(() -> models.bench.evaluate("Odd->fail"));
        assertThat(places()).isEmpty();
    }

    @Test
    void theSelectedProblemIsFixedOrElseTheFirstInTheFile() throws Exception {
        files.write("Dog.pm", "package Dog;\nsub new { my $class = shift; bless {} }\nmy @ISA = ();\n1;\n");
        open("Dog.pm");
        models.problems.select(Optional.of(models.problems.problems.get(1)));
        run("problem.fix");
        user.accept("Apply and Save");
        assertThat(files.read("Dog.pm")).contains("our @ISA", "bless {} }");

        run("problem.fix");
        user.accept("Apply and Save");
        assertThat(files.read("Dog.pm")).contains("bless {}, $class }");
        assertThat(isAvailable("problem.fix")).isFalse();
    }

    private OpenDefinition root(String code) throws Exception {
        Templates.createRoot(files.path("object"));
        files.set("object", "function::go", code);
        trust(files.folder());
        return open("object");
    }

    private void call(String argument) throws Exception {
        select("object", "function::go");
        run("run.function");
        user.submit(argument);
        ObjectRun run = models.runs.console().runs.get(0);
        run.screen().transferTo(OutputStream.nullOutputStream());
        clock.until(() -> !run.isAlive());
        clock.settle();
    }

    private List<String> places() {
        return models.problems.problems.stream().map(ListedProblem::place).toList();
    }
}
