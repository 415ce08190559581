package heirloom.model.usages;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.modules.ModuleFile;
import heirloom.model.text.TextForm;
import java.util.Optional;

/**
 * One place where a name is written.
 *
 * @param doubt why renaming may break the program here, or the empty string
 */
public record Mention(ModuleFile file, int start, int end, Weight weight, String doubt) {
    /** How sure it is that the name means the subject. */
    public enum Weight {
        CERTAIN,
        /** Nothing else in sight could be meant, so a rename takes it. */
        PRESUMED,
        POSSIBLE
    }

    public int line() {
        return file.lineAt(start);
    }

    /** Returns its line, without the space around it. */
    public String text() {
        Bytes line = Bytes.ofLatin1(file.source()
                .substring(file.lines().startOf(line()), file.lines().startOf(line() + 1)));
        return TextForm.strictUtf8(line).orElseGet(line::latin1).strip();
    }

    /** Returns its doubt, with the line that raises it. */
    public Optional<Problem> hazard() {
        return doubt.isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.error(file.path(), line(), doubt + ": " + LongLines.shorten(text())));
    }
}
