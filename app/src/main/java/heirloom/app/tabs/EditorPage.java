package heirloom.app.tabs;

import heirloom.app.editor.Assistant;
import heirloom.app.editor.CodeEditor;
import heirloom.app.editor.HexView;
import heirloom.app.highlight.Language;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.ui.Controls;
import heirloom.model.engine.CodeAssist;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.outline.ListedProblem;
import heirloom.model.text.TextForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;

/** The editor of one part of a file. */
public abstract class EditorPage extends Page implements EditorViewModel.Buffer {
    protected final EditorViewModel model;
    protected final CodeEditor editor;
    final Assistant assistant;
    protected final Banner banner = new Banner();

    private final BorderPane frame = new BorderPane();
    private final ReadOnlyStringWrapper position = new ReadOnlyStringWrapper("");
    private Language language = Language.PLAIN;

    protected EditorPage(
            SessionModel session, Address address, String part, Navigator navigator, BooleanProperty wrapLines) {
        super(session, address);
        model = new EditorViewModel(
                session, session.snapshot().fileOf(address.definition()).orElseThrow(), part, this);
        editor = new CodeEditor(part, wrapLines);
        assistant = new Assistant(
                editor,
                () -> session.snapshot()
                        .find(address().definition())
                        .map(info -> info.assist(session.snapshot(), part)),
                navigator::go);
        frame.setTop(banner);
        setBody(frame);
        editor.area().plainTextChanges().subscribe(change -> model.textChanged());
        editor.area().caretPositionProperty().addListener((observable, old, caret) -> describePosition());
        editor.area().currentParagraphProperty().addListener((observable, old, paragraph) -> moved());
        editor.area().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!editor.area().isEditable() && wouldEdit(event)) {
                banner.insist();
            }
        });
    }

    /** Returns the editor, unless the value is shown as hex. */
    public Optional<CodeEditor> editor() {
        return model.shown().form().map(form -> editor);
    }

    /** Returns the line at which the member that the caret is in starts. */
    int memberLine() {
        return session.snapshot()
                .find(address().definition())
                .map(info -> info.locate(address().name()) instanceof Destination.Location place
                        ? Math.max(1, place.line())
                        : 1)
                .orElse(1);
    }

    /** Underlines those of the problems that are in this text, and brings the gutter up to date. */
    void mark(List<ListedProblem> problems) {
        List<CodeAssist.Fault> faults = new ArrayList<>();
        for (ListedProblem listed : problems) {
            if (listed.destination().orElse(null) instanceof Destination.Location place
                    && place.line() > 0
                    && shows(place.address())) {
                faults.add(new CodeAssist.Fault(
                        place.line(),
                        place.line() == listed.problem().line()
                                ? listed.diagnostic().column()
                                : 0,
                        listed.problem().severity(),
                        listed.problem().message()));
            }
        }
        assistant.refresh(faults);
    }

    /** Returns the caret, language and encoding, for the status bar. */
    public ReadOnlyStringProperty position() {
        return position.getReadOnlyProperty();
    }

    @Override
    public final boolean holds(String text) {
        return editor.holds(text);
    }

    @Override
    public final Supplier<String> freeze() {
        return editor.area().getContent().snapshot()::getText;
    }

    @Override
    public final void show(DisplayedValue value) {
        language = languageOf(value);
        editor.load(value.text(), language);
        frame.setCenter(value.form().isPresent() ? textView() : new HexView(value.value()));
        describePosition();
    }

    @Override
    protected Destination.Location location() {
        return new Destination.Location(address(), editor.area().getCurrentParagraph() + 1);
    }

    @Override
    protected void arriveAt(Destination.Location location) {
        editor().filter(any -> location.line() > 0)
                .ifPresent(shown -> shown.select(location.line(), location.start(), location.end()));
    }

    /** Catches up with the session, and says whether what the page is about still exists. */
    protected boolean hasSubject() {
        return model.refresh();
    }

    /** Returns the node that shows the text: the editor, or something around it. */
    protected Node textView() {
        return editor;
    }

    protected abstract Language languageOf(DisplayedValue value);

    /** Returns what to call the edited part in a question. */
    protected abstract String partName();

    /** Sets the title, decides whether the text can be edited, and says why not. */
    protected abstract void explain();

    @Override
    protected final boolean refresh() {
        if (!hasSubject()) {
            return false;
        }
        explain();
        if (model.isOvertaken()) {
            banner.say(
                    Feather.ALERT_TRIANGLE,
                    "This changed on disk while you were editing. Saving replaces it with your text.",
                    Controls.button("Take the Disk's Version", () -> {
                        model.load();
                        refresh();
                    }));
            banner.insist();
        }
        return true;
    }

    @Override
    protected void focus() {
        (editor().isPresent() ? editor.area() : frame.getCenter()).requestFocus();
    }

    @Override
    final void dispose() {
        model.discard();
        editor.dispose();
    }

    /** Names the encoding and the line ends. */
    protected String describe(TextForm form) {
        return form.description();
    }

    private void describePosition() {
        position.set(model.shown()
                .form()
                .map(form -> "Line " + (editor.area().getCurrentParagraph() + 1) + ", column "
                        + (editor.area().getCaretColumn() + 1) + " \u00b7 " + language.name() + " \u00b7 "
                        + describe(form))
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
