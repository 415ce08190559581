package heirloom.model.kind;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Fixtures;
import heirloom.model.engine.Desk;
import heirloom.model.engine.Refactorings;
import heirloom.model.kind.objects.ObjectKind;
import heirloom.model.outline.Address;
import heirloom.model.outline.Usage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Renames in a copy of Spencer Tipping's objects. It runs only with {@code -Dupstream=CLONE}. */
@EnabledIfSystemProperty(named = "upstream", matches = ".+")
class UpstreamRenameTest {
    @Test
    void everyDescendantStillRuns(@TempDir Path folder) throws Exception {
        Fixtures files = Fixtures.upstream(folder.toRealPath().resolve("work"));
        Desk desk = Desk.of(files).open();
        List<String> family = desk.now().kind(ObjectKind.class).descendants(desk.id("object")).stream()
                .map(id -> files.folder().relativize(id.file().orElseThrow()).toString())
                // The others need parents that the clone lacks, or do not run before the rename either.
                .filter(name -> !name.contains("/") && !name.equals("meta") && !name.equals("snip"))
                .toList();
        assertThat(family).hasSizeGreaterThan(20);
        Map<String, String> before = survey(desk, family);

        Refactorings refactorings = desk.now().kindOf(desk.id("object")).refactorings();
        for (String[] names : List.of(
                new String[] {"function::name", "own-name"},
                new String[] {"function::current-state", "present-state"},
                new String[] {"function::snapshot-if-necessary", "snapshot-if-changed"},
                new String[] {"function::parents", "ancestors"},
                new String[] {"internal_function::table_display", "tabulate"},
                new String[] {"internal_function::file::read", "file::slurp"})) {
            Address subject = desk.at("object", names[0]);
            Set<Usage> ticked = Set.copyOf(refactorings.presumed(desk.now(), subject));
            desk.session().run(refactorings.rename(subject, names[1], Optional.of(ticked), false), true);
        }

        assertThat(survey(desk, family)).isEqualTo(before);
        for (String name : family) {
            assertThat(files.perl(name, "own-name")).isEqualTo(name + "\n");
            assertThat(files.perl(name, "ancestors")).contains("object");
            assertThat(files.perl(name, "ls", "-a")).contains("present-state").doesNotContain("function::parents");
            assertThat(files.perl(name, "cat", "README.md")).startsWith("# Self-modifying Perl objects");
            assertThat(files.perl(name, "state").strip()).isEqualTo(files.header(name, "state"));
        }
    }

    /** Returns what each object takes to be divergent, and its marks in the graph. */
    private static Map<String, String> survey(Desk desk, List<String> family) throws Exception {
        Map<String, String> all = new TreeMap<>();
        for (String name : family) {
            String divergent = desk.files().perl(name, "ls", "-ad").replaceAll("\\s+", " ");
            all.put(
                    name,
                    divergent
                            + desk.now()
                                    .graph()
                                    .node(desk.id(name))
                                    .orElseThrow()
                                    .marks());
        }
        return all;
    }
}
