package heirloom.app.ui;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import javafx.beans.Observable;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** A field for something to look for, with switches for case and regular expressions. */
public final class PatternField extends HBox {
    private final TextField text;
    private final ToggleButton matchCase = Controls.toggle("Aa", "Match case");
    private final ToggleButton regex = Controls.toggle(".*", "Regular expression");

    public PatternField(String prompt) {
        text = Controls.growing(Controls.searchField(prompt, Feather.SEARCH));
        getStyleClass().add("pattern-field");
        getChildren().addAll(text, matchCase, regex);
    }

    public TextField text() {
        return text;
    }

    public boolean isRegex() {
        return regex.isSelected();
    }

    public void onChange(Runnable listener) {
        for (Observable part : List.of(text.textProperty(), matchCase.selectedProperty(), regex.selectedProperty())) {
            part.addListener(observable -> listener.run());
        }
    }

    /** Returns the pattern, or nothing while the field is empty or its expression is malformed. */
    public Optional<Pattern> pattern() {
        int flags = Pattern.MULTILINE
                | (isRegex() ? 0 : Pattern.LITERAL)
                | (matchCase.isSelected() ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        try {
            return text.getText().isEmpty() ? Optional.empty() : Optional.of(Pattern.compile(text.getText(), flags));
        } catch (PatternSyntaxException e) {
            return Optional.empty();
        }
    }

    /** Returns what to say while there is no pattern. */
    public String complaint() {
        return text.getText().isEmpty() ? "" : "Not a valid pattern";
    }

    public void focus() {
        text.requestFocus();
        text.selectAll();
    }
}
