package heirloom.app.bench;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.classes.PerlClass;
import heirloom.model.runtime.BenchReply;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BenchViewModelTest extends ViewModelDriver {
    @Test
    void anInstanceIsMadeCalledAndReleased() throws Exception {
        files.write(
                "Dog.pm",
                "package Dog; sub new { bless {@_[1, 2]}, $_[0] } sub speak { \"$_[1], says $_[0]{name}\" } sub DESTROY { } 1;");
        open("Dog.pm");
        run("bench.new-instance");
        user.answer("Trust and Run");
        assertThat(user.submit("name => 'Rex'", "Capital")).contains("start with a small letter, as in dog1");
        assertThat(user.submit("name => 'Rex'", "$dog1")).isEmpty();
        assertThat(bench().instances).extracting(BenchReply.Instance::name).containsExactly("dog1");
        assertThat(bench().nameFor("Dog")).isEqualTo("dog2");

        models.bench.call("dog1", "Dog", "speak");
        user.submit("'Woof'");
        assertThat(line("'Woof, says Rex'").kind()).isEqualTo(BenchViewModel.Kind.RESULT);

        act(() -> bench().release("dog1"));
        assertThat(line("Dog::DESTROY ran").kind()).isEqualTo(BenchViewModel.Kind.NOTE);
        assertThat(bench().instances).isEmpty();
    }

    @Test
    void anErrorLeadsToItsLineAndASaveOffersAReload() throws Exception {
        files.write("Odd.pm", "package Odd;\n\nsub new { bless {} }\nsub fail { die 'no' }\n1;\n");
        trust(files.folder());
        OpenDefinition odd = open("Odd.pm");
        run("bench.empty-subclass");
        user.submit();
        assertThat(line("Failed: an empty subclass's new gave an instance of Odd")
                        .kind())
                .isEqualTo(BenchViewModel.Kind.ERROR);

        act(() -> models.bench.evaluate("Odd->fail"));
        act(() -> models.bench.show(
                bench().transcript.get(bench().transcript.size() - 1).place().orElseThrow()));
        assertThat(lastVisited().line()).isEqualTo(4);

        edit(odd, "methods::fail").replace("package Odd; sub more { 6 * 7 } 1;");
        save(odd);
        act(line("has changed since the bench loaded it").offer().orElseThrow().action());
        act(() -> models.bench.evaluate("Odd->more"));
        assertThat(bench().transcript)
                .last()
                .extracting(BenchViewModel.Line::text)
                .isEqualTo("42");
    }

    @Test
    void whatPerlSawInOneProjectIsNotShownInTheNext() throws Exception {
        load(project("first", "Exporter"));
        assertThat(odd().doubts()).isNotEmpty();
        run("bench.confirm");
        assertThat(odd().isObserved()).isTrue();
        assertThat(odd().parents()).containsExactly("Exporter");

        run("file.close-all");
        load(project("second", "Tie::Hash"));
        assertThat(odd().doubts()).isNotEmpty();
        assertThat(odd().isObserved()).isFalse();
    }

    @Test
    void anExpressionNeedsAnOpenClass() {
        act(() -> models.bench.evaluate("1"));

        assertThat(user.dismiss()).startsWith("No class is open");
    }

    /** The class's file is the same in every project. */
    private Path project(String name, String parent) throws Exception {
        Path folder = Files.createDirectory(home.resolve(name));
        trust(folder);
        Files.writeString(folder.resolve("Choice.pm"), "package Choice;\nsub parent { '" + parent + "' }\n1;\n");
        return Files.writeString(
                folder.resolve("Odd.pm"), "package Odd;\nuse Choice;\nour @ISA = Choice->parent;\n1;\n");
    }

    private PerlClass odd() {
        return (PerlClass) named("Odd").definition();
    }

    private BenchViewModel bench() {
        return models.bench.bench();
    }

    private BenchViewModel.Line line(String part) {
        return bench().transcript.stream()
                .filter(line -> line.text().contains(part))
                .findFirst()
                .orElseThrow(() -> new AssertionError(part + " is not in " + bench().transcript));
    }
}
