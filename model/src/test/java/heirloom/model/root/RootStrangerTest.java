package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.templates.Templates;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An object's own update, when another object has taken the place of one of its ancestors. */
class RootStrangerTest extends RootDriver {
    /** The option of {@code child} that is no option. */
    private static final String SELF_CONTAINED = "--";

    @BeforeEach
    void giveTheRootAGift() throws Exception {
        files.set("object", "function::gift", "'real'");
    }

    private void replaceTheRoot() throws Exception {
        Files.move(files.path("object"), files.path("real"));
        Templates.createRoot(files.path("object"));
    }

    @ParameterizedTest
    @ValueSource(strings = {SELF_CONTAINED, "--indirect"})
    @Tag("thorough")
    void updateStopsUntilUpdateFromNamesTheFile(String form) throws Exception {
        run("object", "child", form, "kid");
        replaceTheRoot();
        files.set("object", "function::strange", "'new'");

        assertThat(refused("kid", "update"))
                .contains("would go: function::gift", "would come: function::strange", "update-from ./object");
        assertThat(refused("kid", "update", "-Dfs")).contains("would go: function::gift");

        run("kid", "update-from", "object");
        run("kid", "update");
        assertThat(run("kid", "ls", "::gift", "::strange")).isEqualTo("function::strange\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {SELF_CONTAINED, "--indirect"})
    @Tag("thorough")
    void eachDescendantMustNameAGrandparent(String form) throws Exception {
        run("object", "child", form, "mid");
        run("mid", "child", form, "leaf");
        replaceTheRoot();

        assertThat(refused("leaf", "update")).contains("would go: function::gift");
        assertThat(refused("leaf", "update-from", "./mid")).contains("would go: function::gift");
        run("mid", "update-from", "./object");
        assertThat(refused("leaf", "update")).contains("update-from ./object");

        run("leaf", "update-from", "./object");
        run("leaf", "update");
        assertThat(run("leaf", "is", "function::gift")).isBlank();
    }

    @ParameterizedTest
    @ValueSource(strings = {SELF_CONTAINED, "--indirect"})
    void theRealParentCanComeBack(String form) throws Exception {
        run("object", "child", "mid");
        files.set("mid", "function::middle", "'real'");
        run("mid", "child", form, "leaf");
        Files.move(files.path("mid"), files.path("real"));
        run("object", "child", "mid");
        files.set("mid", "function::middle", "'fake'");

        assertThat(refused("leaf", "update")).contains("would be replaced: function::middle", "update-from ./mid");

        Files.delete(files.path("mid"));
        Files.move(files.path("real"), files.path("mid"));
        run("leaf", "update");
        assertThat(run("leaf", "middle")).isEqualTo("real\n");
    }

    @Test
    @Tag("thorough")
    void aNewParentBringsNoStrangerIn() throws Exception {
        run("object", "child", "mid");
        replaceTheRoot();
        files.set("object", "function::strange", "'new'");
        Templates.createRoot(files.path("other"));

        assertThat(refused("other", "update-from", "mid")).contains("./object is not", "function::strange");

        run("other", "update-from", "mid", "object");
        assertThat(run("other", "strange")).isEqualTo("new\n");
    }

    @Test
    void anObjectThatOffersTheVerySameIsAccepted() throws Exception {
        run("object", "child", "kid");
        replaceTheRoot();
        files.set("object", "function::gift", "'real'");

        Result result = attempt("kid", "update");

        assertThat(result.status()).isZero();
        assertThat(result.err()).contains("is not the object that it was");
        assertThat(run("kid", "cat", "cache::parent-identification")).contains(run("object", "identity"));
    }

    @Test
    @Tag("thorough")
    void onlyARootTakesThePlaceOfTheOriginalRoot() throws Exception {
        files.set("object", "data::permanent-identity", "99aeabc9ec7fe80b1b39f5e53dc7e49e");
        run("object", "child", "--indirect", "library");
        run("object", "child", "whole");
        Files.delete(files.path("object"));
        Templates.createRoot(files.path("base"));
        run("base", "child", "object");
        assertThat(refused("library", "update")).contains("function::gift");

        Files.delete(files.path("object"));
        Templates.createRoot(files.path("object"));
        run("library", "update");
        assertThat(run("library", "cat", "cache::parent-identification")).contains(run("object", "identity"));
        assertThat(refused("whole", "update")).contains("would go: function::gift");
    }
}
