package heirloom.app.editor;

import static heirloom.app.ui.Css.styled;

import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.ui.PatternField;
import heirloom.model.text.LineSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.CodeArea;
import org.kordamp.ikonli.feather.Feather;

/** Find and replace in one editor. Matching runs off the JavaFX thread, so no pattern can freeze the window. */
final class FindBar extends VBox {
    private final CodeArea area;
    private final PatternField query = Controls.growing(new PatternField("Find"));
    private final TextField replacement = Controls.growing(Controls.searchField("Replace with", Feather.EDIT_2));
    private final Label count = Controls.rigid(Controls.label("", Css.QUIET, "find-count"));
    private final HBox replaceRow;
    private final LatestTask searching = new LatestTask(Tasks.JAVAFX);

    private record Match(int start, int end, String replacement) {}

    FindBar(CodeArea area) {
        this.area = area;
        replaceRow = styled(
                new HBox(
                        replacement,
                        Controls.button("Replace", this::replace),
                        Controls.button("Replace All", this::replaceAll)),
                Css.BAR);
        replaceRow.disableProperty().bind(area.editableProperty().not());
        HBox findRow = new HBox(
                query,
                count,
                Controls.iconButton(Feather.CHEVRON_UP, "Previous match (Shift+Enter)", () -> step(false)),
                Controls.iconButton(Feather.CHEVRON_DOWN, "Next match (Enter)", () -> step(true)),
                Controls.iconButton(Feather.X, "Close (Esc)", this::close));
        getStyleClass().add("find-bar");
        getChildren().addAll(styled(findRow, Css.BAR), replaceRow);
        Controls.show(this, false);

        query.text().setId("find");
        replacement.setId("replacement");
        query.onChange(() -> select(area.getSelection().getStart(), true));
        query.text().setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                step(!event.isShiftDown());
            }
        });
        replacement.setOnAction(event -> replace());
        addEventFilter(KeyEvent.KEY_PRESSED, this::closeOnEscape);
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::closeOnEscape);
        // A match found in an older text must not be selected, let alone replaced.
        area.plainTextChanges().subscribe(change -> searching.cancel());
    }

    void open(boolean replacing) {
        Controls.show(this, true);
        Controls.show(replaceRow, replacing);
        String selected = area.getSelectedText();
        if (!selected.isEmpty() && !selected.contains("\n") && !query.isRegex()) {
            query.text().setText(selected);
        }
        query.focus();
    }

    void step(boolean forward) {
        select(forward ? area.getSelection().getEnd() : area.getSelection().getStart(), forward);
    }

    void close() {
        searching.cancel();
        Controls.show(this, false);
        area.requestFocus();
    }

    private void closeOnEscape(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE && isVisible()) {
            close();
            event.consume();
        }
    }

    /** Selects the nearest match in one direction, going round the end. */
    private void select(int from, boolean forward) {
        withMatches(false, matches -> {
            int next =
                    (int) matches.stream().filter(match -> match.start() < from).count();
            int index = Math.floorMod(forward ? next : next - 1, matches.size());
            area.selectRange(matches.get(index).start(), matches.get(index).end());
            area.requestFollowCaret();
            count.setText((index + 1) + " of " + matches.size());
        });
    }

    private void replace() {
        withMatches(true, matches -> {
            matches.stream()
                    .filter(match -> match.start() == area.getSelection().getStart()
                            && match.end() == area.getSelection().getEnd())
                    .findFirst()
                    .ifPresent(match -> area.replaceText(match.start(), match.end(), match.replacement()));
            step(true);
        });
    }

    private void replaceAll() {
        withMatches(true, matches -> {
            String text = area.getText();
            int start = matches.get(0).start();
            int at = start;
            StringBuilder result = new StringBuilder();
            for (Match match : matches) {
                result.append(text, at, match.start()).append(match.replacement());
                at = match.end();
            }
            area.getUndoManager().preventMerge();
            area.replaceText(start, at, result.toString());
            count.setText(matches.size() + " replaced");
        });
    }

    /** Hands on the matches, if there are any. */
    private void withMatches(boolean replacing, Consumer<List<Match>> action) {
        Optional<Pattern> pattern = query.pattern();
        if (pattern.isEmpty()) {
            searching.cancel();
            count.setText(query.complaint());
            return;
        }
        String text = area.getText();
        String typed = replacing ? replacement.getText() : "";
        String template = query.isRegex() ? typed : Matcher.quoteReplacement(typed);
        searching.run(
                () -> matches(pattern.get(), text, template),
                matches -> {
                    if (matches.isEmpty()) {
                        count.setText("No matches");
                    } else {
                        action.accept(matches);
                    }
                },
                failure -> count.setText(
                        failure instanceof StackOverflowError ? "Pattern too complex" : "Not a valid replacement"));
    }

    private static List<Match> matches(Pattern pattern, String text, String template) {
        List<Match> matches = new ArrayList<>();
        Matcher matcher = pattern.matcher(LineSearch.interruptible(text));
        int last = 0;
        while (matcher.find()) {
            StringBuilder expanded = new StringBuilder();
            matcher.appendReplacement(expanded, template);
            matches.add(new Match(matcher.start(), matcher.end(), expanded.substring(matcher.start() - last)));
            last = matcher.end();
        }
        return matches;
    }
}
