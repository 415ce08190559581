package heirloom.model.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.document.Difference;
import heirloom.model.templates.Templates;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An override of a value that the parent has changed since. */
class OverridesTest {
    private static final String NAME = "function::greet";

    @TempDir
    Path folder;

    private Household home;

    @BeforeEach
    void moveIn() {
        home = new Household(folder);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRevertedAttributeIsInheritedAndFollowsItsParentAgain(boolean indirect) throws Exception {
        home.apply(diverge(indirect).revert(home.open("kid"), NAME));

        assertThat(home.open("kid").member(NAME).orElseThrow().status()).isEqualTo(Member.Status.INHERITED);
        assertThat(home.files().perl("kid", "greet")).isEqualTo("second\n");
        assertThat(home.update("kid").entries()).extracting(Difference::name).containsExactly("function::other");
        home.set("root", NAME, "'third'");
        home.files().perl("kid", "update");
        assertThat(home.files().perl("kid", "greet")).isEqualTo("third\n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("thorough")
    void aMergedAttributeIsNoConflictAtTheNextUpdate(boolean indirect) throws Exception {
        Plan plan = diverge(indirect).merge(home.open("kid"), NAME);
        home.edit(folder.resolve("kid"), plan.change(Map.of(NAME, Optional.of(Bytes.ofUtf8("'both'")))));

        assertThat(home.update("kid").conflicts()).isEmpty();
        home.files().perl("kid", "update");
        assertThat(home.files().perl("kid", "greet")).isEqualTo("both\n");
    }

    @Test
    void aMissingParentIsNamed() throws Exception {
        Overrides overrides = diverge(false);
        Files.delete(folder.resolve("root"));
        assertThatThrownBy(() -> overrides.revert(home.open("kid"), NAME)).hasMessageContaining("root is missing");
    }

    private Overrides diverge(boolean indirect) throws Exception {
        Templates.createRoot(folder.resolve("root"));
        home.set("root", NAME, "'first'");
        home.set("root", "function::other", "1");
        home.child("root", "kid", indirect);
        home.set("kid", NAME, "'mine'");
        home.set("root", NAME, "'second'");
        home.set("root", "function::other", "2");
        return new Overrides(home.workspace().relatives());
    }
}
