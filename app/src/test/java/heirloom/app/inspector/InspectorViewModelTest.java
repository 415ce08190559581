package heirloom.app.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.model.outline.Section;
import org.junit.jupiter.api.Test;

class InspectorViewModelTest extends ViewModelDriver {
    @Test
    void itDescribesTheSelectionUntilItsFileCloses() {
        open("heir");
        select("heir", "function::free");
        InspectorViewModel.Description description =
                models.inspector.description.get().orElseThrow();
        assertThat(description.heading()).contains("free");
        assertThat(description.sections())
                .flatExtracting(Section::items)
                .anyMatch(
                        item -> item instanceof Section.Link link && link.text().contains("elder"));

        run("file.close");
        assertThat(models.inspector.description.get()).isEmpty();
    }
}
