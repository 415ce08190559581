package heirloom.app.objects;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.FakeEditor;
import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AttributeActionsTest extends ViewModelDriver {
    private OpenDefinition heir;

    @BeforeEach
    void openTheHeir() {
        heir = open("heir");
    }

    @Test
    void defineANamespaceAndCreateAnAttributeInIt() throws Exception {
        run("attribute.new-namespace");
        assertThat(user.form().heading()).isEqualTo("New namespace in heir");
        assertThat(user.submit("recipe")).isEmpty();
        run("attribute.new");
        assertThat(user.submit("recipe::it's")).contains("without escapes");
        assertThat(user.submit("recipe::soup")).isEmpty();
        assertThat(lastVisited().address()).isEqualTo(heir.member("recipe::soup"));
        edit(heir, "recipe::soup").type("Leeks");
        save(heir);

        assertThat(files.perl("heir", "cat", "recipe::soup")).isEqualTo("Leeks");
    }

    @Test
    void aRenameCarriesTypedTextAndEveryStepCanBeUndone() throws Exception {
        FakeEditor notes = edit(heir, "data::notes");
        notes.type("Typed. ");
        run("attribute.rename");
        user.submit("data::diary");
        assertThat(notes.isOpen()).isFalse();
        assertThat(lastVisited().address()).isEqualTo(heir.member("data::diary"));
        assertThat(edit(heir, "data::diary").text()).startsWith("Typed. First");
        run("attribute.duplicate");
        user.submit("data::twin");
        run("attribute.delete");
        assertThat(heir.current().member("data::twin")).isEmpty();

        for (String step : List.of("Delete data::twin", "Copy data::diary", "Rename data::notes", "Edit data::notes")) {
            undo(heir);
            assertThat(status()).isEqualTo("Undid: " + step);
        }
        assertThat(heir.isUnsaved()).isFalse();
        act(() -> models.files.redo(heir.file()));
        save(heir);
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("Typed. First");
    }

    @Test
    void exportHasWhatIsTypedAndImportAsksBeforeItOverrides() throws Exception {
        edit(heir, "data::notes").replace("'exported'");
        user.willChoose(files.path("out.txt"));
        run("attribute.export");
        assertThat(files.read("out.txt")).isEqualTo("'exported'");

        select("heir", "function::free");
        user.willChoose(files.path("out.txt"));
        run("attribute.import");
        assertThat(user.question().text()).startsWith("function::free is inherited");
        user.answer("Continue");
        user.submit();
        save(heir);
        assertThat(files.perl("heir", "free")).isEqualTo("exported");
    }
}
