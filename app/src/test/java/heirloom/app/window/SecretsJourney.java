package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.StoredText;
import heirloom.model.Bytes;
import heirloom.model.objects.Change;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An object hides an attribute while it is open, and the user has its clear text forgotten. */
class SecretsJourney extends DesktopDriver {
    @Test
    void aSecretIsLockedAndItsClearTextForgotten() throws Exception {
        files.edit("notes", Change.defineNamespace("encrypted", "", true));
        files.set("notes", "data::pin", "swordfish-4711");
        openPaths("notes");
        edit(fx(() -> object("notes")), "data::pin");

        files.edit(
                "notes",
                Change.all(
                        "Hide",
                        List.of(
                                Change.remove("data::pin"),
                                Change.set("encrypted::data::pin", Bytes.ofUtf8("M3V5X")))));
        see("data::pin is encrypted now");
        click("Forget\u2026");
        see("from 1 version in the history");
        answer("Forget");
        see("Forgot the clear text of data::pin");

        assertThat(StoredText.in(home.resolve("history"))).contains("M3V5X").doesNotContain("swordfish");
        edit(fx(() -> object("notes")), "encrypted::data::pin");
        see("Locked: this is data::pin");
    }
}
