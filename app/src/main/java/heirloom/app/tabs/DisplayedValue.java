package heirloom.app.tabs;

import heirloom.model.Bytes;
import heirloom.model.text.TextForm;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A value made ready for the screen, which takes time in proportion to its size.
 *
 * @param form the value as text, or nothing if it is binary
 * @param folded whether {@code text} has breaks that the value lacks, because a line was too long to edit
 */
public record DisplayedValue(Bytes value, Optional<TextForm> form, String text, boolean folded) {
    /** RichTextFX takes seconds for each key on a longer line. */
    private static final int LONGEST_LINE = 20_000;

    private static final Pattern FOLD = Pattern.compile("([^\n]{120})(?=[^\n])");

    public static DisplayedValue of(Bytes value) {
        Optional<TextForm> form = TextForm.of(value);
        String text = form.map(TextForm::text).orElse("");
        boolean folded = text.lines().anyMatch(line -> line.length() > LONGEST_LINE);
        return new DisplayedValue(value, form, folded ? FOLD.matcher(text).replaceAll("$1\n") : text, folded);
    }

    public boolean isEditable() {
        return form.isPresent() && !folded;
    }

    /** Says why it cannot be edited. */
    public String hindrance() {
        return folded ? "A line is too long to edit here, and is shown folded." : "Binary, shown as hex.";
    }
}
