package heirloom.app.prompt;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** A few fields to fill in. The form stays open, with the reason, until the future of its submission succeeds. */
public record Form(String heading, String verb, List<Field> fields, Supplier<CompletableFuture<?>> submit) {
    /** One row of a form. */
    public sealed interface Field {}

    /** Words that explain the field beneath them, or quietly add to the one above. */
    public record Note(String text, boolean quiet) implements Field {
        public Note(String text) {
            this(text, false);
        }
    }

    /**
     * One line of text. The first of these has the focus.
     *
     * @param selectedFrom where the part that typing replaces starts
     */
    public record Line(String id, String prompt, StringProperty text, int selectedFrom) implements Field {
        public Line(String id, String prompt, String text) {
            this(id, prompt, new SimpleStringProperty(text), 0);
        }

        public String get() {
            return text.get();
        }
    }

    /** Several lines of text, and a button that adds to them. */
    public record Lines(String id, String name, StringProperty text, Choice button) implements Field {}

    /** A line of text with a list to pick it from. */
    public record Suggestions(String name, List<String> options, StringProperty text) implements Field {}

    /** A check box. */
    public record Flag(String text, BooleanProperty on) implements Field {}
}
