package heirloom.app.tabs;

import atlantafx.base.theme.Styles;
import heirloom.app.editor.CodeEditor;
import heirloom.app.editor.HexView;
import heirloom.app.highlight.Language;
import heirloom.app.state.Address;
import heirloom.app.state.Draft;
import heirloom.app.state.Job;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Preferences;
import heirloom.app.ui.Css;
import heirloom.app.ui.Parts;
import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.Problem;
import heirloom.model.objects.Compressed;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.Names;
import heirloom.model.text.TextForm;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;

/** The editor of one member. What is typed is a draft until the object takes it, at a save or any other change. */
public final class MemberPage extends Page implements Draft {
    private final OpenObject object;
    private final String name;
    private final Navigator navigator;
    private final CodeEditor editor;
    private final Banner banner = new Banner();
    private final BorderPane frame = new BorderPane();
    private final ReadOnlyStringWrapper position = new ReadOnlyStringWrapper("");

    /** The stored value that the editor started from, and its text. */
    private Bytes stored = Bytes.EMPTY;

    private Shown shown = Shown.of(Bytes.EMPTY);
    private Language language = Language.PLAIN;
    private boolean overriding;
    private boolean unpacked;
    private boolean overtaken;
    private boolean loading;

    MemberPage(Address address, Navigator navigator, Preferences preferences) {
        super(address);
        this.object = address.object();
        this.name = address.name();
        this.navigator = navigator;
        editor = new CodeEditor(name, preferences.wrapLines);
        frame.setTop(banner);
        setContent(frame);
        load(address.member().map(Member::value).orElse(Bytes.EMPTY));
        editor.area().plainTextChanges().subscribe(change -> noteDraft());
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
        return object.drafts().containsKey(name);
    }

    /** Says whether the editor is waiting for the user to agree to an override. */
    public boolean awaitsOverride() {
        return !overriding
                && !hasDraft()
                && address()
                        .member()
                        .filter(member -> member.status() == Member.Status.INHERITED)
                        .isPresent();
    }

    public void override() {
        overriding = true;
        refresh();
        focus();
    }

    @Override
    public Snapshot snapshot() {
        String text = editor.area().getText();
        return new Snapshot(shown.form().flatMap(form -> form.encode(text)), value -> {
            stored = value;
            shown = new Shown(value, shown.form(), text, false);
            overtaken = false;
            noteDraft();
        });
    }

    @Override
    boolean refresh() {
        Optional<Member> member = address().member();
        if (member.isEmpty() && !hasDraft()) {
            return false;
        }
        Bytes value = member.map(Member::value).orElse(Bytes.EMPTY);
        if (!value.equals(stored) && hasDraft()) {
            stored = value;
            shown = new Shown(value, shown.form(), Shown.of(value).text(), false);
            overtaken = true;
            noteDraft();
        } else if (!value.equals(stored)) {
            load(value);
        }
        setTitle(name, object.isUnsaved(name));
        setGraphic(Parts.icon(member.map(Member::status).orElse(Member.Status.OWN)));
        explain(member);
        return true;
    }

    @Override
    void focus() {
        (shown.form().isPresent() ? editor.area() : frame.getCenter()).requestFocus();
    }

    @Override
    void dispose() {
        object.drafts().remove(name);
        editor.dispose();
    }

    private void load(Bytes value) {
        stored = value;
        unpacked = false;
        overtaken = false;
        display(Shown.of(value), name);
    }

    private void display(Shown next, String attribute) {
        shown = next;
        language = Language.forExtension(ObjectInternals.extensionFor(object.current(), attribute));
        if (next.text().regionMatches(true, 0, "<html", 0, "<html".length())) {
            // Objects keep their web page among their Perl.
            language = Language.forExtension(".html");
        }
        loading = true;
        editor.load(next.text(), language);
        loading = false;
        frame.setCenter(next.form().isPresent() ? editor : new HexView(next.value()));
        describePosition();
    }

    private void noteDraft() {
        if (loading || editor.holds(shown.text())) {
            object.drafts().remove(name);
        } else if (!hasDraft() && editor.equals(frame.getCenter())) {
            object.drafts().put(name, this);
        }
    }

    /** Decides whether the text can be edited, and says why not. */
    private void explain(Optional<Member> member) {
        Optional<Problem> obstacle = ObjectInternals.obstacle(object.current());
        boolean editable = obstacle.isEmpty() && shown.isEditable() && !awaitsOverride() && !Compressed.holds(name);
        editor.area().setEditable(editable || hasDraft());
        String origin = member.flatMap(Member::origin).orElse("");
        var parent = Parts.link(
                "Open in " + origin.replaceFirst(".*/", ""), () -> navigator.showInParent(address(), origin));
        if (overtaken && hasDraft()) {
            banner.say(
                    Feather.ALERT_TRIANGLE,
                    "This changed on disk while you were editing. Saving replaces it with your text.",
                    Parts.button("Take the Disk's Version", () -> {
                        load(stored);
                        object.drafts().remove(name);
                        refresh();
                    }));
            banner.insist();
        } else if (Compressed.holds(name)) {
            banner.say(
                    Feather.ARCHIVE,
                    unpacked ? "Shown unpacked, for reading." : "Compressed with bzip2.",
                    Parts.button(unpacked ? "Show as Stored" : "Show Unpacked", this::toggleUnpacked));
        } else if (obstacle.isPresent()) {
            banner.say(Feather.X_OCTAGON, "Read-only: " + obstacle.get().message() + ".");
        } else if (!shown.isEditable()) {
            banner.say(
                    Feather.INFO,
                    (shown.folded() ? "A line is too long to edit here, and is shown folded." : "Binary, shown as hex.")
                            + " To change it, use Export and Import in the Attribute menu.");
        } else if (awaitsOverride()) {
            banner.say(
                    Feather.ARROW_UP,
                    "Inherited from " + origin + ". Editing it here will override it in " + object.label() + ".",
                    Parts.rigid(parent),
                    Css.styled(Parts.button("Override", this::override), Styles.ACCENT, Styles.SMALL));
        } else if (object.isLocked()) {
            banner.say(Feather.LOCK, object.label() + " is locked (read-only). Changes can be saved only to a copy.");
        } else if (!origin.isEmpty()) {
            banner.say(Feather.GIT_BRANCH, "Overrides the version in " + origin + ".", Parts.rigid(parent));
        } else if (name.equals(PerlObject.FREE_DATA)) {
            banner.say(Feather.INFO, "Free data: the bytes at the end of the file, which the object can read.");
        } else {
            banner.clear();
        }
    }

    private void toggleUnpacked() {
        Bytes value = stored;
        if (unpacked) {
            load(value);
            refresh();
            return;
        }
        Job.run(() -> Shown.of(Compressed.unpack(value)))
                .then(inner -> {
                    unpacked = true;
                    display(inner, Names.local(name));
                    refresh();
                })
                .orElse(failure -> banner.say(Feather.X_OCTAGON, "It cannot be unpacked: " + failure.getMessage()));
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
