package heirloom.app.classes;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.model.kind.classes.ClassInfo;
import heirloom.model.outline.Destination;
import heirloom.model.perl.Pod;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PodLinkActionsTest extends ViewModelDriver {
    private final List<String> browsed = new ArrayList<>();

    @BeforeEach
    void openAClass() throws Exception {
        files.write("Dog.pm", "package Dog; 1;");
        open("Dog.pm");
    }

    @Test
    void aModuleFromTheLibraryOpensForReadingAtItsSection() {
        follow("Text::Wrap", "DESCRIPTION");
        assertThat(lastVisited())
                .isEqualTo(new Destination.Location(named("Text::Wrap").member(""), "DESCRIPTION"));
        assertThat(snapshot().isLocked(named("Text::Wrap").id())).isTrue();
        follow("No::Such", "");
        assertThat(status()).startsWith("No module No::Such was found");
    }

    @Test
    void onlyAWebAddressIsOpenedAndOnlyOnceTheUserHasSeenIt() {
        follow("file:///etc/passwd", "");
        assertThat(status()).startsWith("Heirloom opens only web links");
        follow("https://example.org/", "");
        assertThat(browsed).isEmpty();
        user.answer("Open");
        assertThat(browsed).containsExactly("https://example.org/");
    }

    private void follow(String page, String section) {
        ClassInfo dog = (ClassInfo) snapshot().find(named("Dog").id()).orElseThrow();
        act(() -> new PodLinkActions(models.session, models.navigator, user, browsed::add)
                .follow(dog, new Pod.Link(page, section)));
    }
}
