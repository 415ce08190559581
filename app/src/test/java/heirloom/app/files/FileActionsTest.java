package heirloom.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.FakeEditor;
import heirloom.app.driver.ViewModelDriver;
import heirloom.app.review.ReviewViewModel;
import heirloom.app.window.OpenDefinition;
import heirloom.model.document.OpenFile;
import heirloom.model.outline.Destination;
import heirloom.model.storage.History;
import heirloom.model.templates.Templates;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FileActionsTest extends ViewModelDriver {
    @Test
    void perlRunsWhatWasTypedAndSaved() throws Exception {
        OpenDefinition ward = open("ward");
        assertThat(isAvailable("file.save")).isFalse();
        edit(ward, "function::motto").replace("'typed';\n");
        save(ward);

        assertThat(files.perl("ward", "motto")).isEqualTo("typed");
        assertThat(files.header("ward", "state")).isEqualTo(files.perl("ward", "state"));
    }

    @Test
    void saveAllIsOneChangeThatTakesInOutsideEdits() throws Exception {
        edit(open("heir"), "data::notes").replace("one");
        edit(open("ward"), "function::motto").replace("'two'");
        files.set("ward", "data::author", "outside");
        files.set("heir", "data::author", "outside");

        run("file.save-all");

        assertThat(status()).startsWith("Saved 2 files");
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("one");
        assertThat(files.perl("ward", "motto")).isEqualTo("two");
        assertThat(List.of(files.perl("heir", "cat", "data::author"), files.perl("ward", "cat", "data::author")))
                .allMatch(author -> author.startsWith("outside"));
    }

    @Test
    void saveAllStopsAtALaterFileThatConflictsOrCannotBeWritten() throws Exception {
        for (String name : List.of("A", "B", "C")) {
            files.write(name + ".pm", "package " + name + ";\n1;\n");
            load(files.path(name + ".pm"));
            edit(named(name), "source").replace("package " + name + ";\n'typed';\n");
        }
        Path obstacle = Files.createDirectories(files.path(".B.pm.heirloom-new/in the way"));

        run("file.save-all");

        assertThat(user.dismiss()).startsWith("B.pm was not saved");
        assertThat(files.read("A.pm")).contains("typed");
        assertThat(files.read("C.pm")).doesNotContain("typed");

        Files.delete(obstacle);
        files.write("C.pm", "package C;\n'outside';\n");
        run("file.save-all");

        assertThat(files.read("B.pm")).contains("typed");
        assertThat(files.read("C.pm")).contains("outside");
        assertThat(user.take(ReviewViewModel.class).blocked.get()).isTrue();
    }

    @Test
    void aSaveTakesInWhatWasWrittenJustBeforeIt() throws Exception {
        OpenDefinition heir = open("heir");
        edit(heir, "data::notes").type("Typed. ");
        files.perlWithInput("from Perl", "heir", "put", "data::author");
        save(heir);

        assertThat(files.perl("heir", "cat", "data::author")).isEqualTo("from Perl");
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("Typed. First line");
    }

    @Test
    void ourOwnSaveAndAChangeOfModeAreNoOutsideChange() throws Exception {
        OpenDefinition heir = open("heir");
        edit(heir, "data::notes").type("Typed. ");
        save(heir);
        chmod("heir", "r-x------");
        clock.passTime();

        assertThat(heir.file().isLocked()).isTrue();
        assertThat(status()).startsWith("Saved");
        assertThat(heir.file().document().undoable()).isPresent();
        assertThat(snapshot().workspace().history().versions(files.path("heir")))
                .extracting(History.Version::reason)
                .containsExactly(History.Reason.REPLACED);
    }

    @Test
    void aBlockedSaveKeepsTheOriginalAndTheDraftAndOffersSaveAs() throws Exception {
        files.write("K.pm", "package K; sub one { 1 } 1;\n");
        FakeEditor editor = edit(open("K.pm"), "methods::one");
        editor.type("# mine\n");
        Files.createDirectories(files.path(".K.pm.heirloom-new/in the way"));
        run("file.save");
        assertThat(user.question().text()).startsWith("K.pm was not saved");
        assertThat(editor.text()).contains("# mine");

        user.willChoose(files.path("L.pm"));
        user.answer("Save As\u2026");
        assertThat(files.read("K.pm")).isEqualTo("package K; sub one { 1 } 1;\n");
        assertThat(files.read("L.pm")).isEqualTo("# mine\n" + files.read("K.pm"));
        assertThat(snapshot().files()).extracting(OpenFile::key).containsExactly(files.path("L.pm"));
    }

    @Test
    void perlsErrorLeadsToTheLineAndTheDraftStays() throws Exception {
        Templates.createRoot(files.path("object"));
        files.set("object", "function::greet", "'hello'");
        trust(files.folder());
        String before = files.read("object");
        OpenDefinition object = open("object");
        FakeEditor editor = edit(object, "function::greet");
        editor.type("1;\nmy $x = ;\n");
        run("file.save");
        user.answer("Go to Line 2");

        assertThat(lastVisited())
                .isEqualTo(new Destination.Location(object.member("function::greet"), 2, 0, Integer.MAX_VALUE));
        assertThat(editor.text()).contains("my $x = ;");
        assertThat(files.read("object")).isEqualTo(before);
    }

    @Test
    void closingAsksAboutUnsavedFilesAndCanSaveThemAll() throws Exception {
        edit(open("elder"), "function::free").replace("'elder'");
        edit(open("heir"), "data::notes").replace("heir");
        run("file.close");
        assertThat(user.dismiss()).contains("unsaved changes in heir.");
        assertThat(models.session.unsavedFiles()).hasSize(2);

        run("file.close-all");
        user.answer("Save All");
        assertThat(snapshot().files()).isEmpty();
        assertThat(files.perl("elder", "free") + files.perl("heir", "cat", "data::notes"))
                .isEqualTo("elderheir");
    }

    @Test
    void reloadingAsksBeforeItDropsAChange() {
        OpenDefinition heir = open("heir");
        select("heir", "data::notes");
        run("attribute.delete");
        run("file.reload");
        user.answer("Reload");

        assertThat(heir.current().member("data::notes")).isPresent();
        assertThat(heir.isUnsaved()).isFalse();
    }
}
