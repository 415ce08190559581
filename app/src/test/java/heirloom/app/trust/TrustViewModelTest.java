package heirloom.app.trust;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.runtime.Perl;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrustViewModelTest extends ViewModelDriver {
    private int runs;

    @Test
    void nothingRunsUntilItsFolderIsTrustedAndTrustCanBeRevoked() {
        OpenDefinition heir = open("heir");
        tryToRun(heir);
        assertThat(user.dismiss()).startsWith("Trust this folder?");
        assertThat(runs).isZero();

        tryToRun(heir);
        user.answer("Trust and Run");
        tryToRun(heir);
        assertThat(runs).isEqualTo(2);

        run("trust.review");
        user.answer("Revoke Trust");
        assertThat(models.trust.isTrusted(heir.file())).isFalse();
        assertThat(snapshot().workspace().perl().trust().list()).isEmpty();
    }

    @Test
    void anUnsavedFileRunsAsSavedOrIsSavedFirst() throws Exception {
        trust(files.folder());
        OpenDefinition heir = open("heir");
        edit(heir, "data::notes").type("Typed. ");
        tryToRun(heir);
        user.answer("Run as Saved");
        assertThat(heir.isUnsaved()).isTrue();

        tryToRun(heir);
        user.answer("Save and Run");
        assertThat(runs).isEqualTo(2);
        assertThat(status()).contains("verified by Perl");
    }

    @Test
    void withoutPerlRunSaysWhatToInstallAndSavingSaysWhatWasChecked() {
        searchPath = List.of();
        restart();
        OpenDefinition heir = open("heir");
        edit(heir, "data::notes").type("x");
        save(heir);
        assertThat(status()).contains("only the structure was checked");

        run("run.shell");
        assertThat(user.dismiss()).contains("Perl was not found", Perl.HOW_TO_INSTALL);
    }

    private void tryToRun(OpenDefinition definition) {
        act(() -> models.trust.whenRunnable(definition.file(), () -> runs++));
    }
}
