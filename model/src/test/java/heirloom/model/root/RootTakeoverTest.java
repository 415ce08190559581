package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Our attributes arrive in a run that another root began, and have to finish it. */
class RootTakeoverTest extends RootDriver {
    @Test
    @Tag("thorough")
    void theySaveUnderAnotherMain() throws Exception {
        run("object", "clone", "elder");
        files.set("elder", "internal_function::internal::main", """
                chmod 0600, $0;
                eval `./object serialize -ipu`;
                die $@ if $@;
                verify() and save();
                enable();""");

        run("elder");

        worksOnOurRoot("elder");
    }

    @Test
    void whatWasBrokenUnderAnotherHeadDoesNotStopASave() throws Exception {
        files.set("object", "function::needy", "use No::Such::Module;");
        // Other heads do not note what failed to load.
        files.alter("object", text -> text.replaceFirst("(?s)delete \\$transient\\{broken}.*?= \\$@;", ""));

        assertThat(refused("object", "create", "function::typo", "my = ;")).contains("function::typo does not compile");
        run("object", "create", "data::x", "saved");

        assertThat(run("object", "x")).isEqualTo("saved\n");
    }

    @Test
    @EnabledIfSystemProperty(named = "upstream", matches = ".+")
    void aChildOfUpstreamsRootUpdatesToOurs() throws Exception {
        Files.move(files.path("object"), files.path("ours"));
        copyUpstreamsRoot("object");
        run("object", "child", "./kid");
        run("kid", "rm", "data::save-indirect");
        Files.move(files.path("ours"), files.path("object"), StandardCopyOption.REPLACE_EXISTING);

        run("kid", "update");

        worksOnOurRoot("kid");
    }

    @Test
    @EnabledIfSystemProperty(named = "upstream", matches = ".+")
    void upstreamsRootUpdatesFromOurs() throws Exception {
        copyUpstreamsRoot("theirs");

        run("theirs", "update-from", "./object");

        worksOnOurRoot("theirs");
    }

    private void copyUpstreamsRoot(String name) throws Exception {
        Files.copy(
                Path.of(System.getProperty("upstream"), "object"),
                files.path(name),
                StandardCopyOption.COPY_ATTRIBUTES);
    }

    private void worksOnOurRoot(String name) throws Exception {
        assertThat(named(".")).isEmpty();
        assertThat(run(name, "cat", "function::save")).isEqualTo(run("object", "cat", "function::save"));
        run(name, "create", "function::hi", "'moved'");
        assertThat(run(name, "hi")).isEqualTo("moved\n");
        assertThat(run(name, "state").strip()).isEqualTo(files.header(name, "state"));
    }
}
