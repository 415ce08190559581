package heirloom.app.history;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.model.storage.DraftStore;
import org.junit.jupiter.api.Test;

class RecoveryTest extends ViewModelDriver {
    private static final String MODULE = "package K;\nsub one { 1 }\n1;\n";

    private int quits;

    @Test
    void typedTextSurvivesACrashAndMeetsWhatChangedMeanwhile() throws Exception {
        edit(open("heir"), "data::notes").type("Typed. ");
        clock.passTime();
        restart();
        files.perlWithInput("from Perl", "heir", "put", "data::author");

        act(() -> models.recovery.offer(false));
        user.answer("Restore");
        assertThat(status()).startsWith("Restored unsaved work in heir");
        assertThat(lastVisited().address().name()).isEqualTo("data::notes");
        assertThat(edit(named("heir"), "data::notes").text()).startsWith("Typed. First line");
        save(named("heir"));
        assertThat(files.perl("heir", "cat", "data::author")).isEqualTo("from Perl");
        clock.passTime();
        assertThat(new DraftStore(home).left(problem -> {})).isEmpty();
    }

    @Test
    void quittingAsksAboutUnsavedText() throws Exception {
        edit(open("heir"), "data::notes").type("Kept. ");
        quit();
        assertThat(user.dismiss()).startsWith("Save before closing?");
        assertThat(quits).isZero();

        quit();
        user.answer("Save");
        assertThat(quits).isOne();
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("Kept. ");
    }

    @Test
    void quittingCanKeepWorkForLaterOrDiscardIt() throws Exception {
        files.write("K.pm", MODULE);
        edit(open("K.pm"), "methods::one").type("# mine\n");
        quit();
        user.answer("Keep for Later");
        restart();

        run("history.recover");
        user.answer("Restore");
        assertThat(edit(named("K"), "methods::one").text()).contains("# mine");
        quit();
        user.answer("Discard");
        assertThat(quits).isEqualTo(2);
        assertThat(new DraftStore(home).left(problem -> {})).isEmpty();
        assertThat(files.read("K.pm")).isEqualTo(MODULE);
    }

    @Test
    void havingNothingToRecoverIsSaidOnlyOnRequest() {
        act(() -> models.recovery.offer(false));
        assertThat(status()).isEmpty();
        run("history.recover");
        assertThat(status()).isEqualTo("There is no unsaved work to recover");
    }

    private void quit() {
        act(() -> models.beforeQuitting(() -> quits++));
    }
}
