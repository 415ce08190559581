package heirloom.app.editor;

import heirloom.app.command.Keys;
import heirloom.app.highlight.Language;
import heirloom.app.highlight.LineComments;
import heirloom.app.ui.Controls;
import heirloom.model.engine.CodeAssist;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** A text editor with line numbers, colours, bracket matching, indentation, and find and replace. */
public final class CodeEditor extends BorderPane {
    private static final int LINES_ABOVE = 4;

    private final CodeArea area = new CodeArea();
    private final Highlighter highlighter = new Highlighter(area, this::scrollIfLaidOut);
    private final FindBar findBar = new FindBar(area);
    private final Indenter indenter = new Indenter(area);
    private final Gutter gutter = new Gutter(area);
    private Language language = Language.PLAIN;
    private @Nullable Runnable pendingScroll;

    final Overlay overlay = new Overlay(area);

    public CodeEditor(String name, ObservableBooleanValue wrapLines) {
        // Typed text takes its neighbour's colour, which is mostly right, and then nothing has to be laid out twice.
        area.setUseInitialStyleForInsertion(false);

        area.wrapTextProperty().bind(wrapLines);
        area.setAccessibleRole(AccessibleRole.TEXT_AREA);
        area.setAccessibleText(name);
        area.setContextMenu(contextMenu());
        area.addEventFilter(KeyEvent.ANY, this::passOnAlt);
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::passOnUndo);
        area.heightProperty().addListener((observable, old, height) -> Platform.runLater(this::scrollIfLaidOut));
        area.plainTextChanges().subscribe(change -> pendingScroll = null);
        setTop(findBar);
        setCenter(new StackPane(new VirtualizedScrollPane<>(area), overlay));
    }

    public CodeArea area() {
        return area;
    }

    /** Shows another text, from which undo starts afresh. */
    public void load(String text, Language language) {
        int caret = area.getCaretPosition();
        area.replaceText(text);
        area.getUndoManager().forgetHistory();
        area.moveTo(Math.min(caret, text.length()));
        area.requestFollowCaret();
        setLanguage(language);
    }

    public void setLanguage(Language next) {
        language = next;
        highlighter.setLanguage(next);
    }

    public boolean canComment() {
        return area.isEditable() && LineComments.markerOf(language).isPresent();
    }

    /** Comments the selected lines out, or in again. */
    public void toggleComment() {
        LineComments.markerOf(language)
                .ifPresent(marker -> indenter.changeLines(lines -> LineComments.toggled(lines, marker)));
    }

    /** The listener hears of a click on a mark in the gutter, and where that is on the screen. */
    void mark(
            List<CodeAssist.Fault> faults,
            List<CodeAssist.Relatives> relatives,
            BiConsumer<CodeAssist.Relatives, Bounds> clicked) {
        highlighter.underline(faults);
        gutter.show(relatives, clicked);
    }

    /** Says whether the editor holds this text. While the lengths differ, as they mostly do, that costs nothing. */
    public boolean holds(String text) {
        return area.getLength() == text.length() && area.getText().equals(text);
    }

    /** Selects part of a line, which counts from 1, and scrolls to it. */
    public void select(int line, int start, int end) {
        int index = Math.max(0, Math.min(line, area.getParagraphs().size()) - 1);
        int length = area.getParagraphLength(index);
        area.selectRange(index, Math.min(start, length), index, Math.min(end, length));
        pendingScroll = () -> {
            area.showParagraphAtTop(Math.max(0, index - LINES_ABOVE));
            if (end > 0) {
                area.requestFollowCaret();
            }
        };
        Platform.runLater(this::scrollIfLaidOut);
    }

    /** A new editor has no size until its first layout. That and its first colouring would each scroll it again. */
    private void scrollIfLaidOut() {
        if (pendingScroll != null && area.getHeight() > 0) {
            pendingScroll.run();
            area.layout();
            pendingScroll = highlighter.isBehind() ? pendingScroll : null;
        }
    }

    public void find(boolean replacing) {
        findBar.open(replacing);
    }

    public void findAgain(boolean forward) {
        findBar.step(forward);
    }

    public void jumpToBracket() {
        highlighter.brackets().ifPresent(pair -> area.moveTo(pair.other() + 1));
        area.requestFollowCaret();
    }

    public void dispose() {
        findBar.close();
        area.wrapTextProperty().unbind();
        area.dispose();
    }

    /** RichTextFX would type the letter of Alt+K, and keep it from the menus. On macOS that is how characters are typed. */
    private void passOnAlt(KeyEvent event) {
        if (event.isAltDown() && !event.isControlDown() && !Keys.isMac()) {
            event.consume();
            if (!event.getEventType().equals(KeyEvent.KEY_TYPED)) {
                fireEvent(event.copyFor(this, this));
            }
        }
    }

    /** RichTextFX would keep these keys even with no typing to undo, when they mean the file's last change. */
    private void passOnUndo(KeyEvent event) {
        if (event.getCode() == KeyCode.Z
                && event.isShortcutDown()
                && !event.isAltDown()
                && !(event.isShiftDown() ? area.isRedoAvailable() : area.isUndoAvailable())) {
            event.consume();
            fireEvent(event.copyFor(this, this));
        }
    }

    private ContextMenu contextMenu() {
        MenuItem cut = Controls.item("Cut", area::cut);
        MenuItem paste = Controls.item("Paste", area::paste);
        List.of(cut, paste)
                .forEach(item ->
                        item.disableProperty().bind(area.editableProperty().not()));
        return new ContextMenu(
                cut, Controls.item("Copy", area::copy), paste, Controls.item("Select All", area::selectAll));
    }
}
