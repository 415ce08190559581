package heirloom.app.objects;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.StoredText;
import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.Bytes;
import heirloom.model.objects.Change;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SecretsViewModelTest extends ViewModelDriver {
    private static final String PIN = "swordfish-4711";

    @BeforeEach
    void storeAPin() throws Exception {
        files.edit("heir", Change.defineNamespace("encrypted", "", true));
        files.set("heir", "data::pin", PIN);
    }

    @Test
    void whatTheObjectHasHiddenCanBeForgottenWithItsUnsavedText() throws Exception {
        OpenDefinition heir = open("heir");
        edit(heir, "data::pin").type("Changed ");
        edit(heir, "data::notes").type("Kept. ");
        assertThat(isAvailable("history.forget")).isFalse();
        hide();
        assertThat(models.secrets.notice().get()).startsWith("data::pin is encrypted now");

        run("history.forget");
        assertThat(user.dismiss()).contains("1 version in the history and 1 draft", "unsaved text of data::pin");
        assertThat(stored()).contains(PIN);
        run("history.forget");
        user.answer("Forget");
        clock.passTime();

        assertThat(models.secrets.notice().get()).isEmpty();
        assertThat(stored()).doesNotContain(PIN).contains("Kept. ");
        undo(heir);
        assertThat(heir.current().member("data::pin")).isEmpty();
        act(() -> models.files.redo(heir.file()));
        save(heir);
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("Kept. ");
        assertThat(stored()).doesNotContain(PIN);
    }

    @Test
    void theNoticeCanBePutOffAndReturnsAtTheNextStart() throws Exception {
        open("heir");
        hide();
        act(models.secrets::dismiss);
        select("heir", "data::notes");
        assertThat(models.secrets.notice().get()).isEmpty();

        restart();
        open("heir");
        select("heir");
        assertThat(models.secrets.notice().get()).isNotEmpty();
    }

    @Test
    void nothingIsForgottenOnceTheSecretHasLeftTheFile() throws Exception {
        open("heir");
        hide();
        run("history.forget");
        files.edit("heir", Change.remove("encrypted::data::pin"));

        user.answer("Forget");

        assertThat(user.dismiss()).contains("no attribute encrypted::data::pin");
        assertThat(stored()).contains(PIN);
    }

    @Test
    void makingTheClearNameWarns() throws Exception {
        open("heir");
        hide();
        run("attribute.new");
        user.submit("data::pin");

        assertThat(status()).contains("data::pin sits in clear beside the secret");
    }

    private void hide() throws Exception {
        files.edit(
                "heir",
                Change.all(
                        "Hide",
                        List.of(
                                Change.remove("data::pin"),
                                Change.set("encrypted::data::pin", Bytes.ofUtf8("M3V5X")))));
        act(() -> models.files.follow(List.of(files.path("heir"))));
        select("heir");
        clock.passTime();
    }

    private String stored() throws IOException {
        return StoredText.in(home.resolve("history"))
                + (Files.exists(home.resolve("drafts")) ? StoredText.in(home.resolve("drafts")) : "");
    }
}
