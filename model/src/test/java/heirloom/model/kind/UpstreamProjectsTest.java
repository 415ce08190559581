package heirloom.model.kind;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Fixtures;
import heirloom.model.document.Difference;
import heirloom.model.engine.Desk;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Session;
import heirloom.model.kind.objects.MergeParents;
import heirloom.model.kind.objects.UpdateObject;
import heirloom.model.proposal.Proposal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Updates copies of the objects in Spencer Tipping's projects, with his perl-objects as a library folder. It runs only
 * with {@code -Dupstream=CLONE -Dprojects=FOLDER}, where the folder holds clones of caterwaul, canard and figment.
 */
@EnabledIfSystemProperty(named = "upstream", matches = ".+")
@EnabledIfSystemProperty(named = "projects", matches = ".+")
class UpstreamProjectsTest {
    /** In each of these conflicts the object holds a value that none of its manifests has the hash of. */
    @ParameterizedTest
    @CsvSource({
        "caterwaul/caterwaul, function::sdoc",
        "caterwaul/waul-object,",
        "caterwaul/src/caterwaul, function::sdoc",
        "caterwaul/src/std,",
        "caterwaul/src/ui, function::sdoc",
        "caterwaul/doc/caterwaul-by-example, function::rmparent",
        "caterwaul/doc/caterwaul-in-ten-minutes, vim_highlighter::cltex",
        "caterwaul/doc/caterwaul-reference-manual,",
        "canard/canard,",
        "canard/doc/hackery/reasm,",
        "figment/figment,"
    })
    void updatesWithOnlyRealConflictsAndThenSavesItself(String name, String conflict, @TempDir Path folder)
            throws Exception {
        Path library = Fixtures.upstream(folder.toRealPath().resolve("library")).folder();
        Fixtures files = new Fixtures(folder.toRealPath().resolve("work"));
        copy(name, files);
        copy("caterwaul/waul-object", files);
        Desk desk = Desk.of(files);
        desk.workspace().libraryFolders().change(old -> List.of(library));
        Session session = desk.open(name).session();
        Operation update = new UpdateObject(desk.id(name), false);
        List<String> expected = Stream.ofNullable(conflict).toList();

        assertThat(conflicts(session.propose(update))).isEqualTo(expected);
        session.run(new MergeParents(desk.id(name)), true);
        Proposal proposal = session.propose(update);
        assertThat(conflicts(proposal)).isEqualTo(expected);
        session.apply(proposal.favouring(Difference.Side.MINE), true);

        assertThat(files.perl(name, "state").strip()).isEqualTo(files.header(name, "state"));
        files.perl(name, "create", "data::proof", "saved");
        assertThat(files.perl(name, "cat", "data::proof").strip()).isEqualTo("saved");
        assertThat(files.open(name).state()).isEqualTo(files.header(name, "state"));
        assertThat(Desk.of(files)
                        .open(name)
                        .session()
                        .propose(update)
                        .changes()
                        .get(0)
                        .preview()
                        .differences())
                .allMatch(difference -> difference.type() == Difference.Type.KEPT);
    }

    private static void copy(String name, Fixtures files) throws IOException {
        Files.createDirectories(files.path(name).getParent());
        Files.write(files.path(name), Files.readAllBytes(Path.of(System.getProperty("projects"), name)));
        Files.setPosixFilePermissions(files.path(name), PosixFilePermissions.fromString("rwx------"));
    }

    private static List<String> conflicts(Proposal proposal) {
        return proposal.changes().get(0).preview().conflicts().stream()
                .map(Difference::name)
                .toList();
    }
}
