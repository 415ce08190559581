package heirloom.model.objects;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks against Spencer Tipping's objects. They run only with {@code -Dupstream=CLONE}, and only on copies. */
@EnabledIfSystemProperty(named = "upstream", matches = ".+")
class UpstreamTest {
    private static final String CLONE = System.getProperty("upstream", "");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"object", "js", "todo", "tex-document", "meta", "journal"})
    void perlRunsAnEditedObject(String name) throws Exception {
        Fixtures files = Fixtures.upstream(folder);

        files.set(name, "data::author", "Someone else\nwith 'two' lines");
        files.edit(name, Change.defineNamespace("aside", ".txt", true));
        files.set(name, "aside::first", "one");
        files.set(name, "function::cc", "'overridden';");
        PerlObject object = files.set(name, "function::fresh", "'fresh ' . 6 * 7;\n");
        String saved = files.read(name);

        assertThat(files.perl(name, "cat", "data::author")).isEqualTo("Someone else\nwith 'two' lines\n");
        assertThat(files.perl(name, "fresh")).isEqualTo("fresh 42\n");
        assertThat(files.perl(name, "cc")).isEqualTo("overridden\n");
        assertThat(files.perl(name, "state").strip()).isEqualTo(object.state());
        if (object.header().has(Header.Field.STATE)) {
            assertThat(files.header(name, "state")).isEqualTo(object.state());
            assertThat(files.header(name, "istate"))
                    .isEqualTo(files.perl(name, "state", "-iPG").strip());
        }
        assertThat(files.read(name)).isEqualTo(saved);
    }

    @Test
    void everyObjectInHistoryRoundTripsAndSurvivesAnEditAndItsUndoing() throws Exception {
        List<PerlObject> objects = history();
        int edited = 0;
        for (PerlObject object : objects) {
            assertThat(object.bytes()).isEqualTo(Bytes.of(Files.readAllBytes(object.file())));
            if (object.problems().isEmpty()) {
                PerlObject more = Change.create("data::heirloom", Bytes.ofUtf8("a\nb"))
                        .applyTo(object)
                        .object();
                assertThat(Change.remove("data::heirloom")
                                .applyTo(more)
                                .object()
                                .bytes())
                        .as("%s", object.file())
                        .isEqualTo(object.bytes());
                edited++;
            }
        }
        System.out.println(objects.size() + " objects round-trip; " + edited + " also after an edit and its undoing");
        assertThat(objects).hasSizeGreaterThanOrEqualTo(2657);
    }

    @Test
    void oneObjectOfEachKindOfCodeAgreesWithPerlAfterAnEdit() throws Exception {
        Set<List<String>> kinds = new HashSet<>();
        Map<String, Integer> compared = new TreeMap<>();
        Fixtures files = new Fixtures(folder);
        for (PerlObject object : history()) {
            List<String> kind = List.of(
                            "function::state",
                            "function::serialize_single",
                            "function::serialize",
                            "internal_function::fast_hash",
                            "bootstrap::initialization")
                    .stream()
                    .map(name -> Fingerprint.of(object.attributes().getOrDefault(name, Bytes.EMPTY)))
                    .toList();
            String name = object.name();
            if (!object.problems().isEmpty() || !kinds.add(kind) || !answers(files, name)) {
                continue;
            }
            PerlObject changed = files.set(name, "data::zz", "it's \\ two\n__ lines");
            assertThat(files.perl(name, "cat", "data::zz")).as(name).startsWith("it's \\ two\n__ lines");
            if (changed.scheme().isPresent()) {
                assertThat(files.perl(name, "state").strip()).as(name).isEqualTo(changed.state());
            }
            compared.merge(changed.scheme().map(Object::toString).orElse("value only"), 1, Integer::sum);
        }
        System.out.println("compared with Perl: " + compared);
        assertThat(compared).hasSizeGreaterThan(8);
    }

    /** A few objects in the history were committed broken. */
    private static boolean answers(Fixtures files, String name) throws Exception {
        String before = files.read(name);
        try {
            return files.perl(name, "cat", "data::default-action").matches("[a-z-]+\\s*")
                    && files.read(name).equals(before);
        } catch (AssertionError e) {
            return false;
        }
    }

    private List<PerlObject> history() throws Exception {
        shell("""
                git -C "$1" cat-file --batch-all-objects --batch-check | while read -r id type size; do
                  [ "$type" != blob ] || git -C "$1" cat-file blob "$id" > "$2/$id"
                done""");
        List<PerlObject> objects = new ArrayList<>();
        try (var paths = Files.list(folder)) {
            for (Path path : paths.sorted().toList()) {
                try {
                    objects.add(Fixtures.STORE.open(path));
                } catch (RefusedException e) {
                    assertThat(e).isInstanceOf(NotAnObjectException.class);
                }
            }
        }
        return objects;
    }

    private void shell(String script) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("sh", "-c", script, "sh", CLONE, folder.toString()).start();
        assertThat(process.waitFor()).isZero();
    }
}
