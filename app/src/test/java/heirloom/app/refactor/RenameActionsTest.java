package heirloom.app.refactor;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.app.review.ReviewViewModel;
import heirloom.model.outline.Destination;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RenameActionsTest extends ViewModelDriver {
    @BeforeEach
    void samples() throws Exception {
        useSamples();
    }

    @Test
    void usesAreGroupedAndLeadToTheirPlace() throws Exception {
        files.set("project-log", "function::later", "# See keep_tasks.\n1;");
        openFolder();
        select("todo", "internal_function::keep_tasks");
        run("edit.usages");
        assertThat(models.usages.rows)
                .extracting(row -> row.spoken().replaceFirst(": .*", ""))
                .containsExactly(
                        "4 certain uses",
                        "project-log, 1 use",
                        "Certain, function::done:7",
                        "todo, 3 uses",
                        "Certain, function::add:4",
                        "Certain, function::done:7",
                        "Certain, function::tidy:3",
                        "1 possible use",
                        "project-log, 1 use",
                        "Possible, function::later:1");

        act(() -> models.usages.open(models.usages.rows.get(9)));
        assertThat(lastVisited())
                .isEqualTo(new Destination.Location(named("project-log").member("function::later"), 1, 6, 16));

        run("attribute.delete");
        assertThat(models.usages.rows).hasSize(7);
    }

    @Test
    void aMethodItsUsesAndItsFilesAreEachNamedOnceAndPlainly() throws Exception {
        files.write("Top.pm", "package Top;\nsub go { }\n1;\n");
        files.write("Low.pm", "package Low;\nuse parent 'Top';\nsub twice { Low->go; Low->go }\n1;\n");
        load(files.path("Top.pm"), files.path("Low.pm"));
        select("Top", "methods::go");

        run("edit.usages");

        assertThat(models.usages.title.get()).startsWith("Uses of go");
        assertThat(models.usages.rows)
                .extracting(row -> row.spoken().replaceFirst(": .*", ""))
                .contains("Certain, line 3, column 18", "Certain, line 3, column 27");

        run("edit.rename");
        user.submit("walk");

        assertThat(user.take(ReviewViewModel.class).rows())
                .extracting(ReviewViewModel.Row::label)
                .containsOnly("Top.pm", "Low.pm");
    }

    @Test
    void theTickedUsesAreRenamedWithTheCertainOnes() throws Exception {
        files.set("project-log", "function::via", "my $f = 'tasks';\n&$f();");
        files.set("project-log", "note::see", "Read function::tasks.");
        openFolder();
        select("todo", "function::tasks");
        run("edit.rename");
        assertThat(user.submit("no good")).contains("will not do");
        assertThat(user.submit("function::agenda")).isEmpty();

        PossibleUsesViewModel uses = user.take(PossibleUsesViewModel.class);
        assertThat(uses.rows.stream().filter(uses::isTicked)).containsExactly(row(uses, "note::see"));
        uses.toggle(row(uses, "function::via"));
        assertThat(uses.summary.get()).startsWith("1 certain use and 2 of ");
        act(uses::accept);
        assertThat(user.review().files()).isEqualTo(2);
        assertThat(user.review().rows())
                .extracting(ReviewViewModel.Row::label)
                .contains("todo: function::tasks \u2192 function::agenda", "project-log: function::report");
        user.accept("Apply and Save");

        assertThat(files.perl("project-log", "via")).isEqualTo(files.perl("project-log", "agenda"));
        assertThat(files.perl("project-log", "report")).contains(files.perl("project-log", "agenda"));
        assertThat(files.perl("project-log", "cat", "note::see")).contains("function::agenda");
        assertThat(models.selection.address()).contains(named("todo").member("function::agenda"));
    }

    @Test
    void aRefusalThatForceWouldPassOffersToGoOn() throws Exception {
        files.set("todo", "function::pick", "&{\"task_$_[0]\"}();");
        openFolder();
        select("todo", "internal_function::task_list");
        run("edit.rename");
        assertThat(user.submit("task_rows")).isEmpty();
        assertThat(user.question().text()).contains("was not renamed", "task_$_[0]");
        user.answer("Rename Anyway");
        user.accept("Apply and Save");
        assertThat(files.perl("todo", "ls", "-a")).contains("task_rows").doesNotContain("task_list");
        assertThat(files.open("project-log").attributes()).containsKey("internal_function::task_rows");
    }

    @Test
    void whatTheRuntimeNeedsByNameIsNotOffered() {
        openFolder();
        select("todo", "function::save");
        assertThat(isAvailable("edit.rename")).isFalse();
        assertThat(isAvailable("edit.usages")).isTrue();
    }

    private static UsageRow row(PossibleUsesViewModel uses, String place) {
        return uses.rows.stream()
                .filter(row -> row.spoken().contains(place))
                .findFirst()
                .orElseThrow();
    }
}
