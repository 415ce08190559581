package heirloom.app.history;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.FakeEditor;
import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.history.FileVersions;
import org.junit.jupiter.api.Test;

class HistoryActionsTest extends ViewModelDriver {
    @Test
    void aCleanFileFollowsTheDiskAndItsHistoryRestoresOneAttribute() throws Exception {
        OpenDefinition heir = open("heir");
        FakeEditor editor = edit(heir, "data::notes");
        files.perlWithInput("from Perl", "heir", "put", "data::notes");
        clock.passTime();
        assertThat(editor.text()).isEqualTo("from Perl");
        assertThat(heir.isUnsaved()).isFalse();

        run("history.member");
        HistoryActions.Timeline timeline = user.take(HistoryActions.Timeline.class);
        FileVersions.Past past = timeline.versions().get(0);
        assertThat(timeline.compare(past).orElseThrow().hunks())
                .hasSize(1)
                .allMatch(hunk -> hunk.theirs().get(0).startsWith("First line"));
        act(() -> timeline.restore().apply(past));
        assertThat(editor.text()).startsWith("First line");
        save(heir);
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("First line");
    }

    @Test
    void clearingAsksAndLeavesNoEarlierVersions() {
        OpenDefinition heir = open("heir");
        edit(heir, "data::notes").type("x");
        save(heir);
        run("history.file");
        assertThat(user.take(HistoryActions.Timeline.class).versions()).hasSize(1);

        run("history.clear");
        user.answer("Clear");
        run("history.file");
        assertThat(user.dismiss()).startsWith("heir has no earlier versions");
    }
}
