package heirloom.app.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LineCommentsTest {
    @Test
    void linesAreCommentedInOneColumnAndComeBackAsTheyWere() {
        List<String> lines = List.of("  if ($x) {", "", "    # why", "  }");
        List<String> commented = LineComments.toggled(lines, "#");
        assertThat(commented).containsExactly("  # if ($x) {", "", "  #   # why", "  # }");
        assertThat(LineComments.toggled(commented, "#")).isEqualTo(lines);
    }
}
