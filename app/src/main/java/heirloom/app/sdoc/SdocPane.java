package heirloom.app.sdoc;

import heirloom.app.editor.CodeEditor;
import heirloom.app.highlight.Language;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import java.util.Collection;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.GenericStyledArea;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.model.StyledSegment;
import org.fxmisc.richtext.model.TwoDimensional;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** An editor of SDoc with the formatted text beside it. Whichever side the user scrolls, the other follows. */
public final class SdocPane extends SplitPane {
    private static final int PAUSE_MILLIS = 120;

    private final CodeEditor editor;
    private final BooleanProperty shown;
    private final Runnable openDerived;
    private final StyleClassedTextArea formatted = Css.styled(new StyleClassedTextArea(false), "sdoc");
    private final ComboBox<SdocLayout.Heading> outline = new ComboBox<>();
    private final BorderPane side = new BorderPane();
    private final LatestTask formatting = new LatestTask(Tasks.JAVAFX);
    private final ChangeListener<Boolean> onToggle = (observable, old, on) -> arrange();
    private Language language = Language.PLAIN;
    private SdocLayout layout = SdocLayout.EMPTY;
    private boolean sourceLeads = true;
    private boolean alignmentDue;
    private boolean updatingOutline;

    /** The name is that of the text which is derived from this one. */
    public SdocPane(CodeEditor editor, BooleanProperty shown, String derivedName, Runnable openDerived) {
        this.editor = editor;
        this.shown = shown;
        this.openDerived = openDerived;
        formatted.setEditable(false);
        formatted.setWrapText(true);
        formatted.setUndoManager(null);
        formatted.setAccessibleRole(AccessibleRole.TEXT_AREA);
        formatted.setAccessibleText("Formatted SDoc");
        side.setTop(Css.styled(
                new HBox(
                        Controls.yielding(outline),
                        Controls.iconButton(Feather.ZAP, "Open " + derivedName, openDerived),
                        Controls.iconButton(Feather.X, "Hide the formatted view", () -> shown.set(false))),
                Css.BAR,
                "sdoc-bar"));
        side.setCenter(new VirtualizedScrollPane<>(formatted));
        setUpOutline();
        lead(editor, editor.area(), true);
        lead(side.getCenter(), formatted, false);
        Runnable soon = Controls.debounced(PAUSE_MILLIS, this::format);
        editor.area().plainTextChanges().subscribe(change -> soon.run());
        getItems().add(editor);
        shown.addListener(new WeakChangeListener<>(onToggle));
        arrange();
    }

    /** Names the language of the code. */
    public void setLanguage(Language next) {
        language = next;
        format();
    }

    public void openDerived() {
        openDerived.run();
    }

    /** Opens the list of headings. */
    public void showOutline() {
        shown.set(true);
        applyCss();
        layout();
        outline.requestFocus();
        outline.show();
    }

    private void arrange() {
        if (shown.get()) {
            getItems().add(side);
            format();
        } else {
            getItems().remove(side);
            editor.area().requestFocus();
        }
    }

    private void setUpOutline() {
        outline.setId("sdoc-outline");
        outline.setAccessibleText("Outline");
        outline.setVisibleRowCount(16);
        outline.setPlaceholder(Controls.label("A heading is a short first line that ends in a full stop.", Css.QUIET));
        outline.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(SdocLayout.@Nullable Heading heading, boolean empty) {
                super.updateItem(heading, empty);
                setText(heading == null || empty ? "Outline" : heading.text());
            }
        });
        outline.setPromptText("Outline");
        outline.valueProperty().addListener((observable, old, heading) -> {
            if (!updatingOutline) {
                goTo(heading);
            }
        });
        outline.setCellFactory(list -> {
            ListCell<SdocLayout.Heading> cell = new ListCell<>() {
                @Override
                protected void updateItem(SdocLayout.@Nullable Heading heading, boolean empty) {
                    super.updateItem(heading, empty);
                    setText(heading == null || empty ? null : heading.toString());
                }
            };
            // A click on the present heading changes no value.
            cell.setOnMousePressed(event -> goTo(cell.getItem()));
            return cell;
        });
        outline.setOnHidden(event -> editor.area().requestFocus());
    }

    private void goTo(SdocLayout.@Nullable Heading heading) {
        if (heading != null) {
            sourceLeads = true;
            int line = Math.min(heading.line(), editor.area().getParagraphs().size() - 1);
            editor.area().moveTo(line, 0);
            editor.area().showParagraphAtTop(line);
            alignSoon();
        }
    }

    /** The side that the user last touched leads, so that following never scrolls it back. */
    private void lead(Node frame, GenericStyledArea<?, ?, ?> area, boolean source) {
        for (var type : List.of(ScrollEvent.SCROLL, KeyEvent.KEY_PRESSED, MouseEvent.MOUSE_PRESSED)) {
            frame.addEventFilter(type, event -> sourceLeads = source);
        }
        area.focusedProperty().addListener((observable, old, focused) -> sourceLeads |= source && focused);
        area.estimatedScrollYProperty().addListener((observable, old, y) -> {
            if (sourceLeads == source) {
                alignSoon();
            }
        });
    }

    private void format() {
        if (shown.get()) {
            var source = editor.area().getContent().snapshot();
            Language code = language;
            formatting.run(() -> SdocLayout.of(source.getText(), code), this::show);
        }
    }

    /** Replaces only the rows that differ, with one on each side, since a paragraph's style goes with its line end. */
    private void show(SdocLayout next) {
        List<SdocLayout.Row> before = layout.rows();
        List<SdocLayout.Row> after = next.rows();
        int shared = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shared && before.get(head).equals(after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shared
                && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        layout = next;
        if (head < Math.max(before.size(), after.size())) {
            int from = Math.max(0, head - 1);
            int kept = Math.max(0, tail - 1);
            int last = before.size() - 1 - kept;
            formatted.replace(
                    from,
                    0,
                    last,
                    formatted.getParagraphLength(last),
                    document(after.subList(from, after.size() - kept)));
        }
        if (!outline.getItems().equals(next.outline())) {
            updatingOutline = true;
            outline.getItems().setAll(next.outline());
            updatingOutline = false;
        }
        alignSoon();
    }

    private StyledDocument<Collection<String>, String, Collection<String>> document(List<SdocLayout.Row> rows) {
        var document = new ReadOnlyStyledDocumentBuilder<Collection<String>, String, Collection<String>>(
                formatted.getSegOps(), List.of());
        for (SdocLayout.Row row : rows) {
            document.addParagraph(
                    row.runs().stream()
                            .map(run -> new StyledSegment<String, Collection<String>>(run.text(), run.classes()))
                            .toList(),
                    List.of(row.styleClass()));
        }
        return document.build();
    }

    /** Not at once: asking what is visible lays the text out, and this may be called from within a layout. */
    private void alignSoon() {
        if (!alignmentDue) {
            alignmentDue = true;
            Platform.runLater(() -> {
                alignmentDue = false;
                if (formatted.getScene() != null && formatted.getHeight() > 0) {
                    align();
                }
            });
        }
    }

    private void align() {
        CodeArea source = editor.area();
        int line;
        if (sourceLeads) {
            line = topOf(source);
            formatted.showParagraphAtTop(line == 0 ? 0 : layout.rowOf(line));
            // Wrapped rows are taller than their source, and what is being typed must not fall off the bottom.
            int caret = source.getCurrentParagraph();
            int bottom = paragraphAt(source, source.getHeight() - 1);
            boolean atEnd = line > 0 && bottom == source.getParagraphs().size() - 1;
            boolean caretShows = caret >= line && caret <= bottom;
            if (caretShows || atEnd) {
                formatted.layout();
                formatted.showParagraphInViewport(layout.rowOf(caretShows ? caret : bottom));
            }
            line = caretShows ? caret : line;
        } else {
            line = layout.lines().get(Math.min(topOf(formatted), layout.lines().size() - 1));
            source.showParagraphAtTop(Math.min(line, source.getParagraphs().size() - 1));
        }
        if (!outline.isShowing()) {
            updatingOutline = true;
            outline.setValue(layout.headingOf(line).orElse(null));
            updatingOutline = false;
        }
    }

    private static int topOf(GenericStyledArea<?, ?, ?> area) {
        return paragraphAt(area, 1);
    }

    private static int paragraphAt(GenericStyledArea<?, ?, ?> area, double y) {
        int offset = area.hit(area.getWidth() / 2, y).getInsertionIndex();
        return area.offsetToPosition(offset, TwoDimensional.Bias.Forward).getMajor();
    }
}
