package heirloom.app.tabs;

import heirloom.app.editor.CodeEditor;
import heirloom.app.editor.HexView;
import heirloom.app.highlight.Language;
import heirloom.app.state.Address;
import heirloom.app.state.Draft;
import heirloom.app.state.OpenFile;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.model.Bytes;
import heirloom.model.support.Lazy;
import heirloom.model.text.TextForm;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;

/** The editor of one part of a file. What is typed is a draft until the file takes it, at a save or any other change. */
public abstract class EditorPage extends Page implements Draft {
    final OpenFile<?> file;
    final String name;
    final CodeEditor editor;
    final Banner banner = new Banner();

    /** The stored value that the editor started from, and its text. */
    Bytes stored = Bytes.EMPTY;

    DisplayedValue shown = DisplayedValue.of(Bytes.EMPTY);

    private final BorderPane frame = new BorderPane();
    private final ReadOnlyStringWrapper position = new ReadOnlyStringWrapper("");
    private Language language = Language.PLAIN;
    private boolean overtaken;
    private boolean loading;

    EditorPage(Address address, String name, Workbench workbench) {
        super(address);
        this.file = address.subject().file();
        this.name = name;
        editor = new CodeEditor(name, workbench.preferences.wrapLines);
        frame.setTop(banner);
        setBody(frame);
        editor.area().plainTextChanges().subscribe(change -> {
            noteDraft();
            if (!loading) {
                workbench.typed(file);
            }
        });
        editor.area().caretPositionProperty().addListener((observable, old, caret) -> describePosition());
        editor.area().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!editor.area().isEditable() && wouldEdit(event)) {
                banner.insist();
            }
        });
    }

    /** Returns the editor, unless the value is shown as hex. */
    public Optional<CodeEditor> editor() {
        return shown.form().map(form -> editor);
    }

    /** Returns the caret, language and encoding, for the status bar. */
    public ReadOnlyStringProperty position() {
        return position.getReadOnlyProperty();
    }

    public boolean hasDraft() {
        return file.drafts().containsKey(name);
    }

    @Override
    public Snapshot snapshot() {
        Lazy<String> text = new Lazy<>(editor.area().getContent().snapshot()::getText);
        return new Snapshot(text, shown.form(), value -> {
            stored = value;
            shown = new DisplayedValue(value, shown.form(), text.get(), false);
            overtaken = false;
            noteDraft();
        });
    }

    /** Shows a value afresh. */
    abstract void load(Bytes value);

    /** Sets the title, decides whether the text can be edited, and says why not. */
    abstract void explain();

    @Override
    final boolean refresh() {
        Optional<Bytes> present = file.value(name);
        if (present.isEmpty() && !hasDraft()) {
            return false;
        }
        Bytes value = present.orElse(Bytes.EMPTY);
        if (!value.equals(stored) && hasDraft()) {
            shown = new DisplayedValue(value, shown.form(), DisplayedValue.of(value).text(), false);
            overtaken = true;
            noteDraft();
        } else if (!value.equals(stored)) {
            load(value);
        }
        stored = value;
        explain();
        if (overtaken && hasDraft()) {
            banner.say(
                    Feather.ALERT_TRIANGLE,
                    "This changed on disk while you were editing. Saving replaces it with your text.",
                    Controls.button("Take the Disk's Version", () -> {
                        load(stored);
                        file.drafts().remove(name);
                        refresh();
                    }));
            banner.insist();
        }
        return true;
    }

    @Override
    void focus() {
        (shown.form().isPresent() ? editor.area() : frame.getCenter()).requestFocus();
    }

    @Override
    void dispose() {
        file.drafts().remove(name);
        editor.dispose();
    }

    final void display(DisplayedValue next, Language chosen) {
        shown = next;
        language = chosen;
        overtaken = false;
        loading = true;
        editor.load(next.text(), language);
        loading = false;
        frame.setCenter(next.form().isPresent() ? editor : new HexView(next.value()));
        describePosition();
    }

    private void noteDraft() {
        if (loading || editor.holds(shown.text())) {
            file.drafts().remove(name);
        } else if (!hasDraft() && editor.equals(frame.getCenter())) {
            file.drafts().put(name, this);
        }
    }

    private void describePosition() {
        position.set(shown.form()
                .map(TextForm::description)
                .map(encoding -> "Line " + (editor.area().getCurrentParagraph() + 1) + ", column "
                        + (editor.area().getCaretColumn() + 1) + " \u00b7 " + language.name() + " \u00b7 " + encoding)
                .orElse("Binary"));
    }

    private static boolean wouldEdit(KeyEvent event) {
        KeyCode code = event.getCode();
        return event.isShortcutDown()
                ? code == KeyCode.V || code == KeyCode.X
                : (!event.getText().isEmpty() && code != KeyCode.ESCAPE)
                        || code == KeyCode.BACK_SPACE
                        || code == KeyCode.DELETE;
    }
}
