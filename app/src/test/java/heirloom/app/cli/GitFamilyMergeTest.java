package heirloom.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Fixtures;
import heirloom.model.GitRepository;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Merges in which a side changed who an object's parents are, or how it stores what they give. */
@Tag("thorough")
class GitFamilyMergeTest {
    @TempDir
    Path home;

    private Fixtures files;
    private GitRepository repository;
    private Shell shell;

    @BeforeEach
    void start() throws Exception {
        repository = GitRepository.init(home.resolve("project"), home);
        files = new Fixtures(repository.folder());
        shell = new Shell(files.folder(), home, List.of());
        succeed("new ~object");
        for (String name : List.of("left", "right", "child")) {
            succeed("child ~object ~" + name);
            files.set(name, "function::" + name.replace("child", "own"), "'" + name + "'");
        }
        succeed("git-setup ~");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachSideLinksAParent(boolean indirect) throws Exception {
        succeed("convert ~child" + (indirect ? " --indirect" : ""));
        merge(() -> succeed("link ~child ~right"), () -> succeed("link ~child ~left"));

        assertThat(files.perl("child", "left") + files.perl("child", "right")).isEqualTo("left\nright\n");
        assertUpToDate();
    }

    @Test
    void bothUpdateAChildThatOverridesItsParentThroughAGrandparent() throws Exception {
        succeed("link ~child ~left");
        files.set("child", "function::left", "'overridden'");
        merge(() -> grow("a"), () -> grow("b"));

        assertThat(files.perl("child", "left")).isEqualTo("overridden\n");
        assertThat(files.perl("child", "cat", "cache::parent-state"))
                .contains(files.header("object", "istate"), files.header("left", "istate"));
        files.set("child", "function::left", "'left'");
        assertUpToDate();
    }

    @Test
    void anUpdateFollowsAParentThatTheOtherSideMoved() throws Exception {
        succeed("link ~child ~left");
        merge(
                () -> {
                    repository.git("mv", "left", "moved");
                    succeed("link ~child ~moved --replace ./left");
                },
                () -> {
                    files.set("left", "function::left", "'newer'");
                    succeed("update ~child");
                });

        assertThat(files.open("child").parents()).containsExactly("./moved", "./object");
        assertThat(files.perl("child", "left")).isEqualTo("newer\n");
        assertUpToDate();
    }

    @Test
    void unlinkingWinsOverAnUpdate() throws Exception {
        succeed("link ~child ~left");
        merge(() -> succeed("unlink ~child ./left"), () -> {
            files.set("left", "function::more", "'more'");
            succeed("update ~child");
        });

        assertThat(files.open("child").parents()).containsExactly("./object");
        assertThat(files.perl("child", "more")).isEqualTo("more\n");
        assertUpToDate();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneSideChangesTheFormAndTheOtherOverridesAndUpdates(boolean toIndirect) throws Exception {
        succeed("link ~child ~left");
        succeed("convert ~child" + (toIndirect ? "" : " --indirect"));
        merge(() -> succeed("convert ~child" + (toIndirect ? " --indirect" : "")), () -> {
            files.set("child", "function::left", "'overridden'");
            grow("a");
        });

        assertThat(files.open("child").isIndirect()).isEqualTo(toIndirect);
        assertThat(files.perl("child", "left") + files.perl("child", "left-a")).isEqualTo("overridden\n1\n");
        assertThat(succeed("ls -d ~child")).isEqualTo("function::left\n");
    }

    private void grow(String mark) throws Exception {
        files.set("object", "function::object-" + mark, "1");
        files.set("left", "function::left-" + mark, "1");
        succeed("update ~");
    }

    private void merge(GitRepository.Work ours, GitRepository.Work theirs) throws Exception {
        repository.diverge(ours, theirs);
        repository.git("merge", "topic");
        assertThat(files.perl("child", "state").strip()).isEqualTo(files.header("child", "state"));
        assertThat(succeed("check ~")).isEmpty();
    }

    private void assertUpToDate() throws Exception {
        String merged = files.read("child");
        succeed("update ~child");
        assertThat(files.read("child")).isEqualTo(merged);
    }

    private String succeed(String line) {
        Shell.Run run = shell.run(line);
        assertThat(run.status()).as("%s: %s", line, run.err()).isZero();
        return run.out();
    }
}
