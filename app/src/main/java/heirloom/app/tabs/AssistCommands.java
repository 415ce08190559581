package heirloom.app.tabs;

import heirloom.app.command.CommandRegistry;
import heirloom.app.editor.CodeEditor;
import heirloom.app.prompt.Form;
import heirloom.app.prompt.Prompts;
import heirloom.app.session.SessionModel;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.model.RefusedException;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.outline.ListedProblem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;

/** The commands that act at the caret, and the upkeep of the marks in the editor that is in front. */
public record AssistCommands(
        Pages pages, SessionModel session, ObservableList<ListedProblem> problems, Prompts prompts) {
    private static final Duration PAUSE = Duration.ofMillis(600);

    public void register(CommandRegistry commands) {
        commands.add("go.definition", "Definition", "F12").on(this::page, page -> page.assistant.follow());
        commands.add("go.overridden", "What This Overrides", "Alt+O")
                .on(this::page, page -> page.assistant.goToRelatives(page.memberLine(), true));
        commands.add("go.overriders", "Who Overrides This", "Alt+Shift+O")
                .on(this::page, page -> page.assistant.goToRelatives(page.memberLine(), false));
        commands.add("go.line", "Line\u2026", "Alt+J").on(this::page, this::askForLine);
        commands.add("edit.complete", "Complete", "Ctrl+Space")
                .on(() -> page().filter(page -> page.editor.area().isEditable()), page -> page.assistant.complete());
        commands.add("edit.describe", "Describe", "Ctrl+Shift+Space").on(this::page, page -> page.assistant.describe());
        commands.add("edit.comment", "Toggle Comment", "Shortcut+Slash")
                .on(() -> page().map(page -> page.editor).filter(CodeEditor::canComment), CodeEditor::toggleComment);
        Runnable mark = () -> page().ifPresent(page -> page.mark(problems));
        Runnable soon = Tasks.JAVAFX.throttled(Duration.ZERO, mark);
        session.onChange(soon);
        session.onTyping(Tasks.JAVAFX.debounced(PAUSE, mark));
        problems.addListener((ListChangeListener<ListedProblem>) change -> soon.run());
        pages.getSelectionModel().selectedItemProperty().addListener((observable, old, tab) -> soon.run());
    }

    /** Returns what the name at the caret means, while an editor has the focus. */
    public Optional<Address> subject() {
        return page().filter(page -> Controls.hasFocus(page.editor)).flatMap(page -> page.assistant.subject());
    }

    private Optional<EditorPage> page() {
        return pages.active(EditorPage.class).filter(page -> page.editor().isPresent());
    }

    private void askForLine(EditorPage page) {
        int lines = page.editor.area().getParagraphs().size();
        Form.Line line = new Form.Line("line-number", "1 to " + lines, "");
        prompts.fill(new Form("Go to line", "Go", List.of(line), () -> {
            if (!line.get().strip().matches("[1-9]\\d{0,8}")) {
                return CompletableFuture.failedFuture(
                        new RefusedException(Path.of(""), "give a number from 1 to " + lines));
            }
            pages.open(new Destination.Location(
                    page.address(), Integer.parseInt(line.get().strip())));
            return CompletableFuture.completedFuture(line);
        }));
    }
}
