package heirloom.model.merging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.engine.Session;
import heirloom.model.kind.Kinds;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.proposal.Proposal;
import heirloom.model.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver on three files, and finishing what it or plain git leaves, with no repository to ask. */
class MergeDriverTest {
    private static final String LINES = "one\ntwo\nthree\nfour\nfive\nsix\nseven";

    @TempDir
    Path home;

    private Fixtures files;
    private Workspace workspace;

    @BeforeEach
    void start() throws IOException {
        files = Fixtures.in(Files.createDirectory(home.resolve("objects")));
        workspace = new Workspace(List.of(), home, home);
    }

    @ParameterizedTest
    @ValueSource(strings = {"heir", "ward", "antique"})
    void eachGenerationIsMergedByAttributeAndByLine(String name) throws Exception {
        files.set(name, "data::text", LINES);
        fork(name);
        files.set("ours", "data::text", LINES.replace("two", "TWO"));
        files.set("ours", "data::new-a", "a");
        files.set("theirs", "data::text", LINES.replace("six", "SIX"));
        files.set("theirs", "data::new-b", "b");
        files.edit("theirs", Change.remove("data::author"));

        assertThat(merge()).isEmpty();

        assertThat(value("data::text")).isEqualTo(LINES.replace("two", "TWO").replace("six", "SIX"));
        assertThat(files.open("ours").storedAttributes())
                .containsKeys("data::new-a", "data::new-b")
                .doesNotContainKey("data::author");
        assertSound();
    }

    @Test
    void twoOverridesInAnIndirectFileStartFromTheParentsValue() throws Exception {
        fork("ward");
        String inherited = value("function::state");
        String code = value("function::serialize");
        files.set("ours", "function::serialize", "# ours\n" + code);
        files.set("theirs", "function::serialize", code + "\n# theirs");

        assertThat(merge()).isEmpty();

        assertThat(value("function::serialize")).isEqualTo("# ours\n" + code + "\n# theirs");
        assertThat(value("function::state")).isEqualTo(inherited);
        assertSound();
    }

    @Test
    void aFileThatBothAddedKeepsAllThatEitherHas() throws Exception {
        fork("heir");
        files.write("base", "");
        files.set("ours", "data::a", "a");
        files.set("theirs", "data::b", "b");

        assertThat(merge()).isEmpty();

        assertThat(value("data::a") + value("data::b")).isEqualTo("ab");
        assertSound();
    }

    @ParameterizedTest
    @EnumSource(Difference.Side.class)
    void aDeletionAgainstAnEditIsAConflict(Difference.Side side) throws Exception {
        fork("heir");
        files.edit("ours", Change.remove("data::notes"));
        files.set("theirs", "data::notes", "kept\nlines");

        assertThat(merge()).containsExactly("data::notes");
        assertThat(files.read("ours")).contains("<<<<<<< ours\n=======\nmeta::data('notes'", "kept\nlines");
        assertThat(finish(side)).containsExactly("data::notes");

        assertThat(files.open("ours").attributes().containsKey("data::notes"))
                .isEqualTo(side == Difference.Side.THEIRS);
        assertSound();
    }

    @Test
    void aNamespaceThatOneSideRemovedStaysIfTheOtherUsesIt() throws Exception {
        files.edit("heir", Change.defineNamespace("recipe", "", false));
        fork("heir");
        files.edit("ours", Change.remove("meta::type::recipe"));
        files.set("theirs", "recipe::soup", "leeks");

        assertThat(merge()).isEmpty();

        assertThat(files.perl("ours", "cat", "recipe::soup")).isEqualTo("leeks");
        assertSound();
    }

    @Test
    void textThatLooksLikeMarkersStaysText() throws Exception {
        String sample = "<<<<<<< a\nx\n=======\ny\n>>>>>>> b";
        files.set("heir", "data::sample", sample);
        fork("heir");
        files.set("ours", "data::notes", "Title\n========\nours");
        files.set("theirs", "data::notes", "Other\n=======\ntheirs");

        assertThat(merge()).containsExactly("data::notes");
        assertThat(finish(Difference.Side.THEIRS)).containsExactly("data::notes");

        assertThat(value("data::sample")).isEqualTo(sample);
        assertThat(value("data::notes")).isEqualTo("Other\n=======\ntheirs");
    }

    @Test
    void binaryValuesAreNeverMixed() throws Exception {
        files.set("heir", "data::blob", "\0\n" + LINES);
        fork("heir");
        files.set("ours", "data::blob", "\0\n" + LINES.replace("two", "\u00ff"));
        files.set("theirs", "data::blob", "\0\n" + LINES.replace("six", "\u00fe"));

        assertThat(merge()).containsExactly("data::blob");
        finish(Difference.Side.THEIRS);

        assertThat(value("data::blob")).isEqualTo("\0\n" + LINES.replace("six", "\u00fe"));
        assertSound();
    }

    @Test
    void theHeadTheFreeDataAndCommentsAreMergedToo() throws Exception {
        files.set("heir", PerlObject.FREE_DATA, LINES);
        fork("heir");
        files.set("ours", PerlObject.FREE_DATA, LINES.replace("one", "ONE"));
        files.set("theirs", PerlObject.FREE_DATA, LINES + "\neight");
        files.alter("ours", text -> text.replaceFirst("use Digest", "# in our head\nuse Digest"));
        files.alter("theirs", text -> text.replace("meta::data('author'", "# their aside\nmeta::data('author'"));

        assertThat(merge()).isEmpty();

        assertThat(files.read("ours"))
                .contains("# in our head", "# their aside")
                .endsWith(LINES.replace("one", "ONE") + "\neight");
        assertSound();
    }

    @Test
    void commentsFromBothSidesAreMergedByLine() throws Exception {
        fork("heir");
        files.set("ours", "data::author", "us");
        files.set("theirs", "function::motto", "'them'");
        files.alter("ours", text -> text.replace("meta::meta('type::js'", "# our aside\nmeta::meta('type::js'"));
        files.alter("theirs", text -> text.replace("meta::parent(", "# their aside\nmeta::parent("));

        assertThat(merge()).isEmpty();

        assertThat(files.read("ours")).contains("# our aside", "# their aside", "'us'", "them");
        assertThat(files.header("ours", "state")).isEqualTo(files.perl("ours", "state"));
    }

    @Test
    void aSideThatIsDamagedOrNoObjectLosesNothing() throws Exception {
        fork("heir");
        files.set("ours", "function::motto", "'ours wrote this'");
        files.alter("theirs", text -> text.substring(0, text.indexOf("meta::function('ls'")) + "theirs wrote this\n");

        assertThat(merge()).containsExactly("the whole file");
        assertThat(files.read("ours")).contains("ours wrote this", "theirs wrote this");

        files.write("base", LINES);
        files.write("ours", LINES.replace("two", "2"));
        files.write("theirs", LINES.replace("six", "6"));
        assertThat(merge()).isEmpty();
        assertThat(files.read("ours")).isEqualTo(LINES.replace("two", "2").replace("six", "6"));
    }

    @Test
    void aMissingParentLeavesAHeaderThatNoChildTrusts() throws Exception {
        fork("ward");
        files.set("ours", "data::a", "a");
        files.set("theirs", "function::b", "'b'");
        String before = files.header("ours", "istate");
        Files.move(files.path("elder"), home.resolve("away"));

        assertThat(merge()).isEmpty();

        Files.move(home.resolve("away"), files.path("elder"));
        assertThat(files.header("ours", "istate")).isNotEqualTo(before);
        assertThat(files.open("ours").problems()).singleElement().asString().contains("istate is stale");
        assertThat(files.perl("ours", "b")).isEqualTo("b");
    }

    @Test
    void aFileThatChangedSinceTheReviewIsNotReplaced() throws Exception {
        fork("heir");
        files.set("ours", "data::author", "us");
        files.set("theirs", "data::author", "them");
        merge();
        Session session = Kinds.objectSession(workspace);
        Proposal proposal = session.propose(new FinishMerge(files.path("ours")));
        assertThatThrownBy(() -> session.apply(proposal, true)).hasMessageContaining("1 conflict to settle");

        files.alter("ours", text -> text + "by hand\n");

        assertThatThrownBy(() -> session.apply(proposal.favouring(Difference.Side.MINE), true))
                .hasMessageContaining("changed on disk");
        assertThat(files.read("ours")).contains("'us'", "'them'").endsWith("by hand\n");
    }

    @Test
    void noLineThatEitherSideWroteIsLost() throws Exception {
        trySeeds(0, 24);
    }

    @Test
    @Tag("thorough")
    void noLineIsLostWithManySeeds() throws Exception {
        trySeeds(24, 600);
    }

    private void trySeeds(int from, int to) throws Exception {
        Set<Boolean> outcomes = new HashSet<>();
        for (int seed = from; seed < to; seed++) {
            files = Fixtures.in(Files.createDirectory(home.resolve("seed" + seed)));
            try {
                outcomes.add(trySeed(
                        new Random(seed), List.of("heir", "ward", "antique").get(seed % 3)));
            } catch (AssertionError | RefusedException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(outcomes).as("both clean merges and conflicts").hasSize(2);
    }

    /** Returns whether the merge was clean. */
    private boolean trySeed(Random random, String name) throws Exception {
        for (int i = 0; i < 3; i++) {
            files.set(name, "data::v" + 2 * i, i == 0 ? "short" : LINES);
        }
        fork(name);
        Map<String, String> ours = scribble("ours", random);
        Map<String, String> theirs = scribble("theirs", random);
        List<String> conflicts = merge();
        String merged = files.read("ours");
        for (Difference.Side side : Difference.Side.values()) {
            files.write("ours", merged);
            if (!conflicts.isEmpty()) {
                assertThat(finish(side)).isEqualTo(conflicts);
            }
            Map<String, String> winner = side == Difference.Side.MINE ? ours : theirs;
            for (Map<String, String> written : List.of(ours, theirs)) {
                for (Map.Entry<String, String> line : written.entrySet()) {
                    assertThat(merged).contains(line.getKey());
                    if (written.equals(winner) || !conflicts.contains(line.getValue())) {
                        assertThat(value(line.getValue()).lines()).containsOnlyOnce(line.getKey());
                    }
                }
            }
            assertSound();
        }
        return conflicts.isEmpty();
    }

    /** Makes random edits, and returns each new line that is left at the end, with its attribute. */
    private Map<String, String> scribble(String side, Random random) throws Exception {
        List<String> awkward = List.of("__", "=======", "<<<<<<< x", "", "__DATA__", "it's \\", "\u00e2\u0080\u0085");
        for (int edit = random.nextInt(4); edit >= 0; edit--) {
            String name = "data::v" + random.nextInt(6);
            Bytes old = files.open(side).storedAttributes().get(name);
            if (old != null && random.nextInt(8) == 0) {
                files.edit(side, Change.remove(name));
                continue;
            }
            List<String> lines = new ArrayList<>(
                    old == null ? List.of() : List.of(old.latin1().split("\n", -1)));
            int at = random.nextInt(lines.size() + 1);
            if (at < lines.size() && random.nextBoolean()) {
                lines.remove(at);
            }
            lines.add(at, side + " wrote " + edit + ".");
            if (random.nextInt(3) == 0) {
                lines.add(at, awkward.get(random.nextInt(awkward.size())));
            }
            files.set(side, name, String.join("\n", lines));
        }
        Map<String, String> written = new HashMap<>();
        files.open(side)
                .storedAttributes()
                .forEach((name, value) -> value.latin1()
                        .lines()
                        .filter(line -> line.startsWith(side + " wrote "))
                        .forEach(line -> written.put(line, name)));
        return written;
    }

    private void fork(String name) throws IOException {
        for (String copy : List.of("base", "ours", "theirs")) {
            Files.copy(files.path(name), files.path(copy));
        }
    }

    private List<String> merge() throws RefusedException {
        return new MergeDriver(workspace)
                .merge(files.path("base"), files.path("ours"), files.path("theirs"), files.path("real"), 7)
                .conflicts();
    }

    /** Gives every conflict to one side, and returns their names. */
    private List<String> finish(Difference.Side side) throws RefusedException {
        Session session = Kinds.objectSession(workspace);
        Proposal proposal = session.propose(new FinishMerge(files.path("ours")));
        session.apply(proposal.favouring(side), true);
        return proposal.changes().get(0).preview().conflicts().stream()
                .map(Difference::name)
                .toList();
    }

    private String value(String name) throws RefusedException {
        return files.open("ours").member(name).orElseThrow().value().latin1();
    }

    /** The first generation has no state, so Perl only has to run it. */
    private void assertSound() throws Exception {
        PerlObject merged = files.open("ours");
        assertThat(merged.problems())
                .noneMatch(problem -> problem.severity() == Problem.Severity.ERROR
                        || problem.message().contains("stale"));
        String printed = files.perl("ours", "state");
        if (merged.attributes().containsKey("function::state")) {
            assertThat(printed).isEqualTo(merged.state()).isEqualTo(files.header("ours", "state"));
        }
    }
}
