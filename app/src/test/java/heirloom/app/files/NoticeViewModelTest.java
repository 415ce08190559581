package heirloom.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.FakeEditor;
import heirloom.app.driver.ViewModelDriver;
import heirloom.app.prompt.Choice;
import heirloom.app.review.ReviewViewModel;
import java.nio.file.Files;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NoticeViewModelTest extends ViewModelDriver {
    private static final String MODULE = "package K;\nsub one { 1 }\n\n\nsub two { 2 }\n1;\n";

    @Test
    void theUserIsAskedOnlyWhereBothSidesChanged() throws Exception {
        edit(open("heir"), "data::notes").type("Typed. ");
        files.perlWithInput("from Perl", "heir", "put", "data::author");
        clock.passTime();
        assertThat(status()).contains("your unsaved changes are kept");
        assertThat(notice()).isEmpty();

        files.perlWithInput("theirs", "heir", "put", "data::notes");
        clock.passTime();
        assertThat(notice().orElseThrow().text()).contains("have both changed data::notes");
        run("file.save");
        ReviewViewModel.Row conflict = user.review().rows().get(0);
        assertThat(conflict.compare().orElseThrow().merge().threeWay()).isTrue();
        user.review().choose(conflict, ReviewViewModel.Way.MINE);
        user.accept("Apply");

        assertThat(status()).startsWith("Saved heir");
        assertThat(notice()).isEmpty();
        assertThat(files.perl("heir", "cat", "data::author")).isEqualTo("from Perl");
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("Typed. First line");
    }

    @Test
    void aModuleIsMergedByLineAndOutlivesItsDeletion() throws Exception {
        files.write("K.pm", MODULE);
        FakeEditor editor = edit(open("K.pm"), "methods::one");
        editor.type("# mine\n");
        files.write("K.pm", MODULE.replace("{ 2 }", "{ 22 }"));
        clock.passTime();
        assertThat(editor.text()).contains("# mine", "{ 22 }");

        Files.delete(files.path("K.pm"));
        clock.passTime();
        NoticeViewModel.Notice notice = notice().orElseThrow();
        assertThat(notice.text()).contains("was deleted or renamed");
        assertThat(notice.choices()).extracting(Choice::text).containsExactly("Write This Version", "Save As\u2026");
        act(notice.choices().get(0).action());
        assertThat(status()).isEqualTo("Saved K.pm");
        assertThat(files.read("K.pm")).isEqualTo("# mine\n" + MODULE.replace("{ 2 }", "{ 22 }"));
    }

    @Test
    void aCleanFileThatIsGoneIsMentionedOnlyWhileItIsSelected() throws Exception {
        openFolder();
        Files.delete(files.path("antique"));
        clock.passTime();

        select("heir");
        assertThat(notice()).isEmpty();
        select("antique");
        assertThat(notice()).isPresent();
    }

    private Optional<NoticeViewModel.Notice> notice() {
        return new NoticeViewModel(models.session, models.selection, models.files).notice();
    }
}
