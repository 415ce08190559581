package heirloom.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.kind.classes.ClassKind;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FileOpenerTest extends ViewModelDriver {
    @Test
    void aFolderOpensPastABadFile() throws Exception {
        List<FileOpener.Outcome> outcomes = new ArrayList<>();
        models.opener.onOpened(outcomes::add);
        files.write("cut", files.read("heir").substring(0, 3000));
        user.willChoose(files.folder());
        run("file.open-folder");

        assertThat(status()).isEqualTo("Opened 4 objects; 1 file could not be read");
        assertThat(outcomes).containsExactly(new FileOpener.Outcome(List.of(), true));
        assertThat(models.status.progress.get()).isZero();
    }

    @Test
    void aFileThatIsNoObjectGetsAMessage() throws Exception {
        files.write("script", "#!/bin/sh\necho 1\n");
        load(files.path("script"));

        assertThat(user.dismiss()).contains("script was not opened", "script, line 1");
        assertThat(snapshot().files()).isEmpty();
        assertThat(models.preferences.recent).isEmpty();
    }

    @Test
    void anIndirectChildOpensWithItsParentAndFollowsItsSave() {
        OpenDefinition ward = open("ward");
        assertThat(snapshot().files()).hasSize(2);
        assertThat(lastVisited().address()).isEqualTo(ward.member(""));
        edit(named("elder"), "function::free").type("1; ");
        save(named("elder"));

        assertThat(ward.current().attributes().get("function::free")).hasToString("1; $free;");
        assertThat(ward.isUnsaved()).isFalse();
    }

    @Test
    void theSamplesOpenAndTheirClassesHaveNoProblems() {
        run("file.samples");

        assertThat(status()).startsWith("Opened 5 objects");
        assertThat(home.resolve("samples/project-log")).isExecutable();
        assertThat(snapshot().kind(ClassKind.class).hierarchy().classes())
                .hasSize(6)
                .allMatch(one -> one.problems().isEmpty());
        select("Book::Signed", "methods::title");
        run("class.override");
        assertThat(edit(named("Book::Signed"), "methods::title").text())
                .contains("return $self->SUPER::title(@value);");
    }
}
