package heirloom.app.objects;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.app.review.BatchViewModel;
import heirloom.app.window.OpenDefinition;
import heirloom.model.Member;
import org.junit.jupiter.api.Test;

class InheritanceActionsTest extends ViewModelDriver {
    @Test
    void anOverrideIsRevertedToItsParentsValue() throws Exception {
        useSamples();
        String inherited = files.perl("todo", "cat", "function::done");
        assertThat(files.perl("project-log", "cat", "function::done")).isNotEqualTo(inherited);
        revertDone();

        assertThat(files.perl("project-log", "cat", "function::done")).isEqualTo(inherited);
    }

    @Test
    void revertingToAParentThatHasChangedLeavesTheAttributeInherited() throws Exception {
        useSamples();
        files.set("todo", "function::done", "'newer'");
        revertDone();

        assertThat(files.open("project-log").member("function::done").map(Member::status))
                .contains(Member.Status.INHERITED);
    }

    @Test
    void aNewObjectGetsAChildThatPerlRuns() throws Exception {
        user.willChoose(files.path("root"));
        run("object.new");
        user.willChoose(files.path("kid"));
        run("object.new-child");

        assertThat(models.selection.address()).contains(named("kid").member(""));
        assertThat(files.perl("kid", "parents")).contains("root");
    }

    @Test
    void anUnsavedParentIsSavedBeforeItsDescendantsAreUpdated() throws Exception {
        openFolder();
        edit(named("elder"), "function::free").replace("'newer'");
        run("object.update-descendants");
        user.answer("Save");
        act(user.take(BatchViewModel.class)::apply);

        assertThat(files.perl("heir", "free")).isEqualTo("newer");
    }

    @Test
    void unsavedDescendantsCanBeSavedSoThatTheyAreUpdatedToo() throws Exception {
        openFolder();
        edit(named("elder"), "function::free").replace("'newer'");
        edit(named("heir"), "data::notes").replace("typed");
        select("elder");
        run("object.update-descendants");
        assertThat(user.question().text()).contains("Save 2 objects first?", "elder, heir");
        user.answer("Save");
        act(user.take(BatchViewModel.class)::apply);

        assertThat(files.perl("heir", "free")).isEqualTo("newer");
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("typed");
    }

    private void revertDone() {
        OpenDefinition log = open("project-log");
        select("project-log", "function::done");
        run("attribute.revert");
        user.accept("Apply");
        assertThat(status()).endsWith("not saved yet");
        save(log);
    }
}
