package heirloom.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.GitRepository;
import org.junit.jupiter.api.Test;

/** The dialogs of the Git menu, each clicked to its end. */
class GitJourney extends DesktopDriver {
    @Test
    void aRepositoryIsSetUpAConflictSettledAndTheSetupUndone() throws Exception {
        GitRepository repository = GitRepository.init(files.folder(), home);
        openPaths("snippets");
        menu("File", "Git", "Set Up Repository");
        answer("Set Up");
        answer("OK");
        assertThat(files.read(".gitattributes")).contains("/todo diff=heirloom merge=heirloom");

        repository.diverge(
                () -> files.set("todo", "data::owner", "us"), () -> files.set("todo", "data::owner", "them"));
        assertThat(repository.attempt("merge", "topic").output()).contains("conflict in data::owner");
        openPaths("todo");
        dialogWith("Save");
        click("Take Theirs");
        answer("Save");
        assertThat(files.perl("todo", "cat", "data::owner")).startsWith("them");

        menu("File", "Git", "Undo Repository Setup");
        answer("Undo Setup");
        answer("OK");
        assertThat(files.path(".gitattributes")).doesNotExist();
    }
}
