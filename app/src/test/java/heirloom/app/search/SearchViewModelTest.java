package heirloom.app.search;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.outline.Destination;
import heirloom.model.search.TextSearch;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SearchViewModelTest extends ViewModelDriver {
    @Test
    void aResultLeadsToItsPlace() {
        OpenDefinition heir = open("heir");
        search("Second line");
        assertThat(models.search.summary.get()).isEqualTo("1 line");
        act(() -> models.navigator.go(models.search.results.get(0).destination()));

        assertThat(lastVisited()).isEqualTo(new Destination.Location(heir.member("data::notes"), 2, 0, 11));
    }

    @Test
    void unsavedTextIsFoundAndInheritedTextCanBeLeftOut() {
        edit(open("heir"), "data::notes").type("$free;\n");
        search("^\\$free;$");
        assertThat(models.search.results)
                .filteredOn(result -> result.file().equals("heir"))
                .extracting(TextSearch.Result::name)
                .containsExactly("data::notes", "function::free");

        models.search.inherited.set(false);
        clock.passTime();
        assertThat(models.search.results)
                .filteredOn(result -> result.file().equals("heir"))
                .extracting(TextSearch.Result::name)
                .containsExactly("data::notes");
    }

    @Test
    void aPatternThatIsTooComplexIsNoInternalError() throws Exception {
        files.set("heir", "data::notes", "ab".repeat(100_000));
        open("heir");
        search("(a|b)*c");

        assertThat(models.search.placeholder.get()).startsWith("The pattern is too complex");
        assertThat(models.search.results).isEmpty();
    }

    private void search(String pattern) {
        models.search.pattern.set(Optional.of(Pattern.compile(pattern)));
        clock.passTime();
    }
}
