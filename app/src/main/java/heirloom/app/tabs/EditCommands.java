package heirloom.app.tabs;

import heirloom.app.command.CommandRegistry;
import heirloom.app.editor.CodeEditor;
import heirloom.app.files.FileActions;
import heirloom.app.session.Selection;
import heirloom.app.ui.Controls;
import java.util.Optional;
import java.util.function.Consumer;
import org.fxmisc.richtext.CodeArea;

/** The commands that act on the editor in front. */
public record EditCommands(Pages pages, Selection selection, FileActions files) {
    public void register(CommandRegistry commands) {
        // Undo takes back typing while an editor has the focus and has any; otherwise the file's last change.
        commands.add("edit.undo", "Undo", "Shortcut+Z")
                .on(
                        () -> typing().filter(CodeArea::isUndoAvailable)
                                .<Runnable>map(area -> area::undo)
                                .or(() ->
                                        selection.file().filter(files::canUndo).map(file -> () -> files.undo(file))),
                        Runnable::run);
        commands.add("edit.redo", "Redo", "Shortcut+Shift+Z")
                .on(
                        () -> typing().filter(CodeArea::isRedoAvailable)
                                .<Runnable>map(area -> area::redo)
                                .or(() ->
                                        selection.file().filter(files::canRedo).map(file -> () -> files.redo(file))),
                        Runnable::run);
        commands.add("edit.cut", "Cut", "Shortcut+X").on(() -> typing().filter(CodeArea::isEditable), CodeArea::cut);
        commands.add("edit.copy", "Copy", "Shortcut+C").on(this::typing, CodeArea::copy);
        commands.add("edit.paste", "Paste", "Shortcut+V")
                .on(() -> typing().filter(CodeArea::isEditable), CodeArea::paste);
        commands.add("edit.find", "Find\u2026", "Shortcut+F")
                .on(
                        () -> editor().<Runnable>map(editor -> () -> editor.find(false))
                                .or(() -> pages.activeGraph().map(graph -> graph::find)),
                        Runnable::run);
        commands.add("edit.replace", "Replace\u2026", "Shortcut+R").on(this::editor, editor -> editor.find(true));
        commands.add("edit.find-next", "Find Next", "F3").on(this::finder, finder -> finder.accept(true));
        commands.add("edit.find-previous", "Find Previous", "Shift+F3")
                .on(this::finder, finder -> finder.accept(false));
        commands.add("go.bracket", "Matching Bracket", "Shortcut+M").on(this::editor, CodeEditor::jumpToBracket);
    }

    private Optional<Consumer<Boolean>> finder() {
        return editor().<Consumer<Boolean>>map(editor -> editor::findAgain)
                .or(() -> pages.activeGraph().map(graph -> graph::findAgain));
    }

    private Optional<CodeEditor> editor() {
        return pages.active(EditorPage.class).flatMap(EditorPage::editor);
    }

    private Optional<CodeArea> typing() {
        return editor().filter(Controls::hasFocus).map(CodeEditor::area);
    }
}
