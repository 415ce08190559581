package heirloom.model.root;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A save must prove that the new version can still read, change and save an attribute. */
class RootProofTest extends RootDriver {
    private static final String RETRIEVE = "internal_function::retrieve";

    @Test
    @Tag("thorough")
    void removingAnyAttributeLeavesTheFileUnchangedOrWorking() throws Exception {
        removeEach(files.open("object").attributes().keySet());
    }

    @Test
    void removingAnAttributeIsRefusedOnlyIfTheRuntimeNeedsIt() throws Exception {
        removeEach(List.of(RETRIEVE, "data::license"));
    }

    private void removeEach(Collection<String> attributes) throws Exception {
        String original = files.read("object");
        List<Callable<Boolean>> removals = new ArrayList<>();
        for (String attribute : attributes) {
            String copy = "copy" + removals.size();
            Files.copy(files.path("object"), files.path(copy), StandardCopyOption.COPY_ATTRIBUTES);
            removals.add(() -> removes(copy, attribute, original));
        }

        List<Boolean> outcomes = new ArrayList<>();
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            for (Future<Boolean> outcome : pool.invokeAll(removals)) {
                outcomes.add(outcome.get());
            }
        } finally {
            pool.shutdown();
        }

        assertThat(outcomes).contains(true, false);
        assertThat(named(".")).isEmpty();
    }

    private boolean removes(String copy, String attribute, String original) throws Exception {
        Result removal = attempt(copy, "rm", attribute);
        if (removal.status() != 0) {
            assertThat(files.read(copy).equals(original)).as(attribute).isTrue();
            assertThat(named(copy + ".failed-")).as(attribute).hasSize(1);
            return false;
        }
        assertThat(files.read(copy).equals(original)).as(attribute).isFalse();
        assertThat(attempt(copy, "create", "data::x", "kept").status())
                .as(attribute)
                .isZero();
        assertThat(attempt(copy, "cat", "data::x").out()).as(attribute).isEqualTo("kept\n");
        return true;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mv internal_function::retrieve internal_function::fetch",
                "cp id::1 internal_function::retrieve",
                "cp id::1 internal_function::associate",
                "cp id::1 internal_function::save_if_changed",
                "cp id::0 internal_function::has_changed",
                "cp id::1 internal_function::attempt",
                "cp id::1 internal_function::replace_file",
                "cp id::1 function::create",
                "cp id::exit function::serialize",
                "cp id::exit library::terminal",
                "create data::meta::source::slurp 1",
                "import one function::cat",
                "edit function::cat",
                "perl associate('internal_function::check_text','$_[0]',execute=>1);rm('function::cat')"
            })
    @Tag("thorough")
    void aBrokenRuntimeIsRefusedAndKept(String line) throws Exception {
        files.write("one", "1");
        environment.put("EDITOR", "cp one");

        String errors = refused("object", line.split(" "));

        assertThat(named("object.failed-"))
                .singleElement()
                .satisfies(copy -> assertThat(errors).contains(copy.toString()));
        assertThat(named(".")).isEmpty();
    }

    @Test
    void aShellKeepsTheJudgeThatItStartedWith() throws Exception {
        String script = "cp id::$_[0] internal_function::check_text\nrm " + RETRIEVE + "\nname\n";

        Result result = finish(start("object"), script);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEqualTo("object\n");
        assertThat(run("object", "cat", "internal_function::check_text")).isEqualTo("$_[0]\n");
    }

    @Test
    @Tag("thorough")
    void childrenAreHeldToItToo() throws Exception {
        run("object", "child", "direct");
        run("object", "child", "--indirect", "indirect");
        run("object", "clone", "donor");
        files.set("donor", RETRIEVE, "1");

        assertThat(refused("indirect", "cp", "id::1", RETRIEVE)).contains("could not read");
        assertThat(refused("direct", "update-from", "-D", "donor")).contains("could not read");
        assertThat(refused("direct", "update-from", "-D", "-f", "donor")).contains("could not read", "kept as");
    }

    @Test
    void plainDataCostsOneLoadAndCodeCostsMore() throws Exception {
        files.set("object", "library::count", "open my $log, '>>', 'loads'; print {$log} 'x'; close $log;");

        run("object", "create", "data::x", "1");
        assertThat(files.read("loads")).isEqualTo("xx");

        Files.delete(files.path("loads"));
        run("object", "create", "function::f", "1");
        assertThat(files.read("loads")).startsWith("xxx");
    }

    @Test
    void theProofRunsNoHooksAndWritesNothing() throws Exception {
        files.set("object", "hook::after-save::log", "open my $log, '>>', 'hooked'; print {$log} 'x'; close $log;");
        files.alter("object", text -> text.replace("$ENV{OBJECT_CHECK} ? () : sort grep", "sort grep"));
        files.set("object", "function::rm", "file::write('removed', 1); delete @data{@_}; ()");

        run("object", "cp", "id::1", "function::cwd");

        assertThat(files.read("hooked")).isEqualTo("x");
        assertThat(files.folder().toFile().list()).containsExactlyInAnyOrder("object", "hooked");
    }

    @Test
    void aHookSeesTheCodeThatIsBeingSaved() throws Exception {
        files.set("object", "function::render", "'old'");
        files.set("object", "hook::before-save::render", "file::write('rendered', render())");

        run("object", "cp", "id::'new'", "function::render");

        assertThat(files.read("rendered")).isEqualTo("new");
    }

    @Test
    void anObjectWithItsOwnMeaningForACommandStillSavesCode() throws Exception {
        files.set("object", "function::cat", "'meow'");

        run("object", "create", "function::dog", "'woof'");

        assertThat(run("object", "dog")).isEqualTo("woof\n");
    }

    @Test
    @Tag("thorough")
    void aNewWayToHashIsUsedByTheSaveThatBringsIt() throws Exception {
        String salted = "id::require Digest::SHA; Digest::SHA::sha256_base64('salt', @_)";

        feed("cp \"" + salted + "\" internal_function::fast_hash\ncreate data::x 1\n", "object");

        assertThat(run("object", "x")).isEqualTo("1\n");
        assertThat(run("object", "serialize")).isEqualTo(files.read("object"));
    }
}
