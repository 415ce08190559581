package heirloom.app.objects;

import heirloom.app.command.CommandRegistry;
import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Prompts;
import heirloom.app.session.Selection;
import heirloom.app.task.Tasks;
import heirloom.model.merging.GitSetup;
import heirloom.model.merging.Launcher;
import heirloom.model.text.Words;
import java.io.File;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Makes a repository diff and merge its objects through Heirloom, and takes that back. */
public record GitSetupActions(Selection selection, Tasks tasks, Prompts prompts) {
    public void register(CommandRegistry commands) {
        commands.add("git.setup", "Set Up Repository\u2026", "").always(() -> inRepository(this::offerSetup));
        commands.add("git.undo-setup", "Undo Repository Setup\u2026", "").always(() -> inRepository(this::offerUndo));
    }

    /** Goes on with the repository of the selected file, or else of a folder that the user chooses. */
    private void inRepository(Consumer<GitSetup> then) {
        selection
                .file()
                .map(file -> file.key().resolveSibling(""))
                .or(() -> prompts.chooseFolder("Choose a Git Repository"))
                .ifPresent(folder ->
                        prompts.report("No repository was found", tasks.run(() -> GitSetup.of(folder)), then));
    }

    private void offerSetup(GitSetup setup) {
        prompts.ask(
                "Diff and merge objects through Heirloom?",
                "This names each object in .gitattributes, and adds to the repository's own settings. "
                        + "A clone without Heirloom goes on working.\n\n" + setup.top(),
                new Choice(
                        "Set Up",
                        () -> prompts.report(
                                "The repository was not set up",
                                tasks.run(() -> setup.install(Launcher.current())),
                                report -> tell(
                                        report.changes().isEmpty()
                                                ? "It was set up already"
                                                : "Git now uses Heirloom here",
                                        setup,
                                        report))));
    }

    private void offerUndo(GitSetup setup) {
        prompts.ask(
                "Go back to git's own diff and merge?",
                "This takes out the lines and settings that Heirloom wrote, and no others.\n\n" + setup.top(),
                new Choice(
                        "Undo Setup",
                        () -> prompts.report(
                                "The setup was not undone",
                                tasks.run(setup::undo),
                                report -> tell(
                                        report.changes().isEmpty()
                                                ? "It was not set up"
                                                : "Git no longer uses Heirloom here",
                                        setup,
                                        report))));
    }

    private void tell(String heading, GitSetup setup, GitSetup.Report report) {
        String inside = setup.top() + File.separator;
        String changes = report.changes().stream()
                .map(change -> change.startsWith(inside) ? change.substring(inside.length()) : change)
                .collect(Collectors.joining("\n"));
        String notes = report.notes().stream().map(Words::sentence).collect(Collectors.joining(" "));
        prompts.ask(heading, (setup.top() + "\n" + changes).strip() + (notes.isEmpty() ? "" : "\n\n" + notes));
    }
}
