package heirloom.app.search;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.outline.Address;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GoToViewModelTest extends ViewModelDriver {
    @Test
    void aQuickEnterMeansTheBestMatchForAllThatWasTyped() {
        OpenDefinition heir = open("heir");
        List<Address> chosen = new ArrayList<>();
        act(() -> models.goTo.search("notes"));
        models.goTo.search("uibtn");
        act(() -> models.goTo.whenCurrent(
                () -> chosen.add(models.goTo.matches.get(0).address())));

        assertThat(chosen).containsExactly(heir.member("js::ui::button"));
    }
}
