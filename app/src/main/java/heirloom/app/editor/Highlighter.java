package heirloom.app.editor;

import heirloom.app.highlight.Language;
import heirloom.app.highlight.Painted;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.model.Problem;
import heirloom.model.engine.CodeAssist;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.Selection;
import org.fxmisc.richtext.SelectionImpl;
import org.fxmisc.richtext.model.Paragraph;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.model.StyledSegment;
import org.jspecify.annotations.Nullable;

/** Colours an editor once typing pauses, restyling only the stretch that changed, and marks matching brackets. */
final class Highlighter {
    /** RichTextFX lays a whole line out at each key, which is slow for a long one in many colours. */
    private static final int LONGEST_COLOURED_LINE = 2000;

    private static final int PAUSE_MILLIS = 40;

    private final CodeArea area;
    private final Runnable afterPainting;
    private final LatestTask painting = new LatestTask(Tasks.JAVAFX);
    private final Runnable soon = Controls.debounced(PAUSE_MILLIS, this::repaint);
    private final List<Selection<Collection<String>, String, Collection<String>>> marks;
    private Language language = Language.PLAIN;
    private List<CodeAssist.Fault> faults = List.of();

    /** Null while it is behind the text. */
    private @Nullable Painted painted;

    private record Repaint(Painted painted, int from, Optional<StyleSpans<Collection<String>>> spans) {}

    Highlighter(CodeArea area, Runnable afterPainting) {
        this.area = area;
        this.afterPainting = afterPainting;
        marks = List.of(mark("opening"), mark("closing"));
        area.plainTextChanges().subscribe(change -> {
            painting.cancel();
            painted = null;
            // The lines of the faults no longer hold, until the text has been checked again.
            if (change.getInserted().contains("\n") || change.getRemoved().contains("\n")) {
                faults = List.of();
            }
            soon.run();
        });
        area.caretPositionProperty().addListener((observable, old, caret) -> markBrackets());
    }

    void setLanguage(Language next) {
        language = next;
        repaint();
    }

    void underline(List<CodeAssist.Fault> next) {
        if (!next.equals(faults)) {
            faults = next;
            repaint();
        }
    }

    boolean isBehind() {
        return painted == null;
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
        List<CodeAssist.Fault> underlined = faults;
        painting.run(() -> compare(document, chosen, underlined), repaint -> {
            painted = repaint.painted();
            repaint.spans().ifPresent(spans -> area.setStyleSpans(repaint.from(), spans));
            markBrackets();
            afterPainting.run();
        });
    }

    private static Repaint compare(
            StyledDocument<Collection<String>, String, Collection<String>> document,
            Language language,
            List<CodeAssist.Fault> faults) {
        boolean tooLong = document.getParagraphs().stream().anyMatch(line -> line.length() > LONGEST_COLOURED_LINE);
        Painted painted = new Painted(document.getText(), tooLong ? Language.PLAIN : language);
        faults.stream()
                .filter(fault -> fault.line() <= document.getParagraphs().size())
                .forEach(fault -> painted.underline(
                        document.getAbsolutePosition(fault.line() - 1, 0),
                        fault.column(),
                        fault.severity() == Problem.Severity.ERROR));
        int from = -1;
        int to = -1;
        int at = 0;
        for (Paragraph<Collection<String>, String, Collection<String>> line : document.getParagraphs()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            for (StyledSegment<String, Collection<String>> span : line.getStyledSegments()) {
                int agreed = -1;
                for (int end = at + span.getSegment().length(); at < end; at++) {
                    if (painted.isBlankAt(at) || (agreed >= 0 && painted.looksAlike(agreed, at))) {
                        continue;
                    }
                    if (span.getStyle().containsAll(painted.classesAt(at))
                            && (painted.isUnderlinedAt(at) || !Painted.underlines(span.getStyle()))) {
                        agreed = at;
                    } else {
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
            if (at == to
                    || painted.isUnderlinedAt(at) != painted.isUnderlinedAt(start)
                    || (painted.styleAt(at) != painted.styleAt(start) && !painted.isBlankAt(at))) {
                spans.add(painted.classesAt(start), at - start);
                start = at;
            }
        }
        return spans.create();
    }
}
