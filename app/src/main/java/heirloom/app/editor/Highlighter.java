package heirloom.app.editor;

import heirloom.app.highlight.Language;
import heirloom.app.highlight.Painted;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.Selection;
import org.fxmisc.richtext.SelectionImpl;
import org.fxmisc.richtext.model.Paragraph;
import org.fxmisc.richtext.model.StyleSpan;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.StyledDocument;
import org.jspecify.annotations.Nullable;

/** Colours an editor once typing pauses, restyling only the stretch that changed, and marks matching brackets. */
final class Highlighter {
    /** RichTextFX lays a whole line out at each key, which is slow for a long one in many colours. */
    private static final int LONGEST_COLOURED_LINE = 2000;

    private static final int PAUSE_MILLIS = 40;

    private final CodeArea area;
    private final LatestTask painting = new LatestTask(Tasks.JAVAFX);
    private final Runnable soon = Controls.debounced(PAUSE_MILLIS, this::repaint);
    private final List<Selection<Collection<String>, String, Collection<String>>> marks;
    private Language language = Language.PLAIN;

    /** Null while it is behind the text. */
    private @Nullable Painted painted;

    private record Repaint(Painted painted, int from, Optional<StyleSpans<Collection<String>>> spans) {}

    Highlighter(CodeArea area) {
        this.area = area;
        marks = List.of(mark("opening"), mark("closing"));
        area.plainTextChanges().subscribe(change -> {
            painting.cancel();
            painted = null;
            soon.run();
        });
        area.caretPositionProperty().addListener((observable, old, caret) -> markBrackets());
    }

    void setLanguage(Language next) {
        language = next;
        repaint();
    }

    /** Returns the brackets at the caret. */
    Optional<Painted.Pair> brackets() {
        return painted == null ? Optional.empty() : painted.bracketsAt(area.getCaretPosition());
    }

    private Selection<Collection<String>, String, Collection<String>> mark(String name) {
        var mark = new SelectionImpl<>(name, area, path -> path.getStyleClass().setAll("matching-bracket"));
        area.addSelection(mark);
        return mark;
    }

    private void markBrackets() {
        Optional<Painted.Pair> pair =
                brackets().filter(found -> Math.max(found.one(), found.other()) < area.getLength());
        if (pair.isPresent()) {
            marks.get(0).selectRange(pair.get().one(), pair.get().one() + 1);
            marks.get(1).selectRange(pair.get().other(), pair.get().other() + 1);
        } else {
            marks.stream().filter(mark -> mark.getLength() > 0).forEach(mark -> mark.selectRange(0, 0));
        }
    }

    private void repaint() {
        var document = area.getContent().snapshot();
        Language chosen = language;
        painting.run(() -> compare(document, chosen), repaint -> {
            painted = repaint.painted();
            repaint.spans().ifPresent(spans -> area.setStyleSpans(repaint.from(), spans));
            markBrackets();
        });
    }

    private static Repaint compare(
            StyledDocument<Collection<String>, String, Collection<String>> document, Language language) {
        boolean tooLong = document.getParagraphs().stream().anyMatch(line -> line.length() > LONGEST_COLOURED_LINE);
        Painted painted = new Painted(document.getText(), tooLong ? Language.PLAIN : language);
        int from = -1;
        int to = -1;
        int at = 0;
        for (Paragraph<Collection<String>, String, Collection<String>> line : document.getParagraphs()) {
            for (StyleSpan<Collection<String>> span : line.getStyleSpans()) {
                for (int end = at + span.getLength(); at < end; at++) {
                    if (!painted.isBlankAt(at)
                            && !span.getStyle().containsAll(painted.styleAt(at).classes())) {
                        from = from < 0 ? at : from;
                        to = at + 1;
                    }
                }
            }
            at++;
        }
        return new Repaint(painted, from, from < 0 ? Optional.empty() : Optional.of(spans(painted, from, to)));
    }

    private static StyleSpans<Collection<String>> spans(Painted painted, int from, int to) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int start = from;
        for (int at = from + 1; at <= to; at++) {
            // Each span is a node to style and lay out, so a blank joins the one before it.
            if (at == to || (painted.styleAt(at) != painted.styleAt(start) && !painted.isBlankAt(at))) {
                spans.add(painted.styleAt(start).classes(), at - start);
                start = at;
            }
        }
        return spans.create();
    }
}
