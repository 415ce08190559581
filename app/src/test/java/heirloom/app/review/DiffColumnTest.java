package heirloom.app.review;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.highlight.Language;
import heirloom.app.highlight.Style;
import heirloom.model.text.Merge;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DiffColumnTest {
    @Test
    void onlyTheWordsThatChangedAreMarkedAndAStringKeepsItsColourAcrossLines() {
        Merge merge = Merge.of(Optional.empty(), "my $s = 'a\nlong old text';", "my $s = 'a\nlong new text';");
        DiffColumn after = DiffColumn.of(merge, Language.forExtension(".pm")).get(1);

        assertThat(after.runs(0, 0)).startsWith(new DiffColumn.Run("my", Style.KEYWORD, false));
        assertThat(after.runs(1, 0))
                .containsExactly(
                        new DiffColumn.Run("long ", Style.STRING, false),
                        new DiffColumn.Run("new", Style.STRING, true),
                        new DiffColumn.Run(" text'", Style.STRING, false),
                        new DiffColumn.Run(";", Style.PLAIN, false));
    }

    @Test
    void linesWithNothingInCommonHaveNoMarks() {
        DiffColumn after = DiffColumn.of(Merge.of(Optional.empty(), "one", "two"), Language.PLAIN)
                .get(1);
        assertThat(after.runs(0, 0)).containsExactly(new DiffColumn.Run("two", Style.PLAIN, false));
    }
}
