package heirloom.app.review;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.model.objects.Change;
import heirloom.model.templates.Templates;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BatchViewModelTest extends ViewModelDriver {
    private static final List<String> DESCENDANTS = List.of("notes", "todo", "snippets", "project-log");

    @BeforeEach
    void changeTheRoot() throws Exception {
        useSamples();
        files.set("object", "function::fresh", "'fresh'");
    }

    @Test
    void updatingAllDescendantsSaysWhatFailedAndCanBeUndone() throws Exception {
        chmod("snippets", "r-xr-xr-x");
        List<String> before = contents();
        BatchViewModel batch = updateDescendantsOf("object");
        assertThat(contents()).isEqualTo(before);
        act(batch::apply);
        assertThat(batch.summary()).isEqualTo("3 changed, 0 to change, 0 as they were, 1 refused");
        assertThat(texts(batch)).contains("Not changed: it is locked");
        assertThat(files.perl("project-log", "fresh")).isEqualTo("fresh\n");

        act(batch::undo);
        assertThat(batch.summary()).startsWith("0 changed, 0 to change, 3 as they were");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void oneUndoTakesTheUpdateBackInEveryFile() throws Exception {
        List<String> before = contents();
        act(updateDescendantsOf("object")::apply);
        assertThat(DESCENDANTS)
                .allMatch(
                        name -> named(name).current().member("function::fresh").isPresent());

        undo(named("todo"));
        assertThat(DESCENDANTS)
                .noneMatch(
                        name -> named(name).current().member("function::fresh").isPresent());
        assertThat(DESCENDANTS)
                .noneMatch(name -> models.files.canUndo(named(name).file()));
        run("file.save-all");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aDescendantWithAMissingParentIsNotCalledUpToDate() throws Exception {
        Files.delete(files.path("todo"));
        files.edit("object", Change.remove("function::fresh"));
        String before = files.read("project-log");

        assertThat(texts(updateDescendantsOf("notes")))
                .contains("Not changed: parent ./todo is missing")
                .doesNotContain("Up to date");
        assertThat(files.read("project-log")).isEqualTo(before);
    }

    @Test
    void undoAllPutsBackOnlyWhatItCanAndSaysSo() throws Exception {
        String snippets = files.read("snippets");
        BatchViewModel batch = updateDescendantsOf("object");
        act(batch::apply);
        assertThat(batch.summary()).startsWith("4 changed");
        files.set("notes", "note::shopping", "from outside");
        clock.passTime();
        String notes = files.read("notes");

        act(batch::undo);
        assertThat(batch.summary()).startsWith("1 changed, 0 to change, 3 as they were");
        assertThat(texts(batch)).contains("Still changed: it has changed again since");
        assertThat(files.read("notes")).isEqualTo(notes);
        assertThat(files.read("snippets")).isEqualTo(snippets);
    }

    @Test
    void aReplacedRootIsAcceptedForOneObjectAndThenForItsDescendants() throws Exception {
        Files.delete(files.path("object"));
        Templates.createRoot(files.path("object"));
        files.set("object", "function::fresh", "'fresh'");
        openFolder();
        for (String name : List.of("notes", "todo")) {
            select(name);
            run("object.update");
            user.answer("Accept It");
            user.accept("Apply and Save");
            assertThat(status()).startsWith("Saved " + name);
        }

        BatchViewModel batch = updateDescendantsOf("todo");
        assertThat(texts(batch)).contains("is missing");
        act(batch::takeAlternative);
        assertThat(texts(batch)).contains("Will have").doesNotContain("is missing");
        act(batch::apply);
        assertThat(batch.summary()).startsWith("1 changed");
        assertThat(files.perl("project-log", "fresh")).isEqualTo("fresh\n");
    }

    private BatchViewModel updateDescendantsOf(String name) {
        openFolder();
        select(name);
        run("object.update-descendants");
        return user.take(BatchViewModel.class);
    }

    private static String texts(BatchViewModel batch) {
        return batch.rows.stream().map(BatchViewModel.Row::text).collect(Collectors.joining("\n"));
    }

    private List<String> contents() throws IOException {
        List<String> all = new ArrayList<>();
        for (String name : DESCENDANTS) {
            all.add(files.read(name));
        }
        return all;
    }
}
