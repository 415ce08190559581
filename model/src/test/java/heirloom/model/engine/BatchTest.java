package heirloom.model.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.OpenFile;
import heirloom.model.kind.objects.UpdateFamily;
import heirloom.model.kind.objects.UpdateObject;
import heirloom.model.operation.RevertSaves;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Proposal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The elder has gained a function, which has yet to reach its children and its grandchild. */
class BatchTest {
    private static final String EXTRA = "function::extra";
    private static final String[] FAMILY = {"grand", "heir", "ward", "elder"};

    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void changeTheElder() throws Exception {
        desk = Desk.in(folder);
        desk.child("heir", "grand", false);
        desk.files().set("elder", EXTRA, "'gift'");
    }

    @Test
    void parentsAreSavedFirstAndPerlSeesTheGiftInEach() throws Exception {
        Applied applied = update();

        assertThat(saved(applied))
                .containsExactlyInAnyOrder("heir", "ward", "grand")
                .containsSubsequence("heir", "grand");
        for (String name : FAMILY) {
            assertThat(desk.files().perl(name, "extra")).isEqualTo("gift");
            assertThat(desk.files().perl(name, "state")).isEqualTo(desk.files().header(name, "state"));
        }
        assertThat(desk.session().propose(desk.updating(FAMILY)).tryOut()).isFalse();
    }

    @Test
    void itGivesTheSameBytesAsUpdatingOneAtATime() throws Exception {
        desk.child("heir", "nephew", true);
        desk.child("ward", "foundling", true);
        desk.child("ward", "orphan", false);
        desk.child("nephew", "last", true);
        desk.files().set("heir", "function::own", "'own'");
        desk.files().set("elder", EXTRA, "'better gift'");
        String[] names = {"heir", "ward", "grand", "nephew", "foundling", "orphan", "last"};
        Map<String, String> before = desk.disk();
        for (String name : names) {
            Desk.of(desk.files()).open(name).session().run(new UpdateObject(desk.id(name), false), true);
        }
        Map<String, String> oneAtATime = desk.disk();
        for (String name : names) {
            assertThat(oneAtATime.get(name)).isNotEqualTo(before.get(name));
            desk.files().write(name, before.get(name));
        }

        desk.open().session().runBatch(desk.updating(names), Progress.NONE);

        assertThat(desk.disk()).isEqualTo(oneAtATime);
        assertThat(desk.files().perl("last", "extra")).isEqualTo("better gift");
        assertThat(desk.now().files()).noneMatch(OpenFile::isChanged);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void appliedAsOneProposalARefusalOfAnySaveTakesAllBack(int place) throws Exception {
        Proposal proposal = desk.open().session().propose(desk.updating(FAMILY));
        desk.lock(proposal.changes().get(place).path().getFileName().toString());
        Map<String, String> before = desk.disk();

        assertThatThrownBy(() -> desk.session().apply(proposal, true)).hasMessageContaining("locked");

        assertThat(desk.disk()).isEqualTo(before);
        assertThat(desk.now().files()).noneMatch(OpenFile::isChanged);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1, false", "2, false", "2, true"})
    void stoppingItLeavesEveryFileAsItWas(int saves, boolean interrupting) throws Exception {
        Map<String, String> before = desk.open().disk();

        assertThatThrownBy(() -> desk.session().runBatch(desk.updating(FAMILY), stoppingAfter(saves, interrupting)))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isEqualTo(interrupting);
        assertThat(desk.disk()).isEqualTo(before);
        assertThat(desk.now().files()).noneMatch(OpenFile::isChanged);
    }

    @Test
    void aFileThatCannotBePutBackIsNamed() throws Exception {
        Progress meddling = fraction -> {
            assertThat(desk.path("heir").toFile().setWritable(false, false)).isTrue();
            throw new CancellationException();
        };

        assertThatThrownBy(() -> desk.open().session().runBatch(desk.updating("heir", "grand"), meddling))
                .isInstanceOf(CancellationException.class);

        assertThat(desk.workspace().takeWarnings()).singleElement().asString().contains("heir was not put back");
        assertThat(desk.workspace().history().versions(desk.path("heir"))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"locked", "conflict", "unsaved changes", "Perl"})
    void aFileThatMustBeRefusedIsLeftOutAndItsChildIsPlannedOnItAsItIs(String reason) throws Exception {
        desk.files().set("heir", "function::own", "'own'");
        switch (reason) {
            case "locked" -> desk.lock("heir");
            case "conflict" -> {
                desk.files().set("heir", "function::free", "'mine'");
                desk.files().set("elder", "function::free", "'theirs'");
            }
            case "unsaved changes" -> desk.open().type("heir", "data::notes", "typed");
            default -> {
                desk.files().set("heir", "function::picky", "BEGIN { exit 1 if defined &extra && $0 =~ /heir[.]/ } 1");
                desk.workspace().perl().trust().set(desk.files().folder(), true);
            }
        }
        String before = desk.files().read("heir");

        Applied applied = desk.open().session().runBatch(desk.updating("heir", "grand"), Progress.NONE);

        assertThat(leftOut(applied)).singleElement().asString().contains("heir", reason);
        assertThat(desk.files().read("heir")).isEqualTo(before);
        assertThat(saved(applied)).containsExactly("grand");
        assertThat(desk.files().perl("grand", "own")).isEqualTo("own");
        assertThat(Desk.of(desk.files())
                        .open()
                        .session()
                        .propose(new UpdateObject(desk.id("grand"), false))
                        .tryOut())
                .as("an update from the files as they are has more to do")
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"MINE, 'Good day, you'", "THEIRS, Hi"})
    void aSideSettlesEveryConflict(Difference.Side side, String greeting) throws Exception {
        desk.files().set("elder", "function::greet", "'Hi'");
        UpdateFamily update = new UpdateFamily(List.of(desk.id("heir"), desk.id("ward")), false, Optional.of(side));

        assertThat(leftOut(desk.open().session().runBatch(update, Progress.NONE)))
                .isEmpty();

        assertThat(desk.files().perl("heir", "greet", "you")).isEqualTo(greeting);
        assertThat(desk.files().perl("ward", "greet", "you")).isEqualTo(greeting);
    }

    @Test
    void aFileThatChangedOnDiskIsPlannedAgain() throws Exception {
        desk.open().files().set("heir", "function::late", "'late'");

        assertThat(leftOut(desk.session().runBatch(desk.updating(FAMILY), Progress.NONE)))
                .isEmpty();

        assertThat(desk.files().perl("heir", "ls")).contains(EXTRA, "function::late");
        assertThat(desk.files().perl("grand", "ls")).contains(EXTRA, "function::late");
    }

    @Test
    void aParentThatChangedOnDiskAndNeedsNoSaveIsStillReadAgain() throws Exception {
        update();
        desk.files().set("heir", "function::late", "'late'");

        desk.session().runBatch(desk.updating(FAMILY), Progress.NONE);

        assertThat(desk.files().perl("grand", "ls")).contains("function::late");
    }

    @Test
    void aFileThatIsGoneIsLeftOutAndNotMadeAgain() throws Exception {
        Files.delete(desk.open().path("grand"));

        Applied applied = desk.session().runBatch(desk.updating(FAMILY), Progress.NONE);

        assertThat(leftOut(applied)).singleElement().asString().contains("grand");
        assertThat(saved(applied)).containsExactlyInAnyOrder("heir", "ward");
        assertThat(desk.path("grand")).doesNotExist();
    }

    @Test
    void aFileThatIsGoneIsSaidToBeGone() throws Exception {
        Files.delete(desk.open().path("grand"));

        assertThat(leftOut(desk.session().runBatch(desk.updating("grand"), Progress.NONE)))
                .singleElement()
                .asString()
                .contains("deleted");
    }

    @Test
    void anOpenConflictThatWasTypedAwayDoesNotMakeItGoRoundForEver() throws Exception {
        update();
        desk.edit("grand", "data::x", "mine");
        desk.files().set("grand", "data::x", "theirs");
        desk.session().follow(desk.path("grand"));
        desk.edit("grand", "data::x", "theirs");
        AtomicInteger rounds = new AtomicInteger();
        Progress counting = new Progress() {
            @Override
            public void reached(double fraction) {}

            @Override
            public boolean isCancelled() {
                return rounds.incrementAndGet() > 5;
            }
        };

        assertThat(saved(desk.session().runBatch(desk.updating("grand"), counting)))
                .isEmpty();
    }

    @Test
    void itIsOneStepToUndoFromTheGrandchild() throws Exception {
        Map<String, String> before = desk.disk();
        update();

        desk.session().undo(desk.path("grand"));

        for (String name : FAMILY) {
            assertThat(desk.file(name).editedBytes().latin1()).isEqualTo(before.get(name));
        }
    }

    @Test
    void revertingPutsBackAllButAFileThatHasChangedAgain() throws Exception {
        Map<String, String> before = desk.disk();
        Applied applied = update();
        desk.files().set("grand", "data::x", "later");

        Applied reverted = desk.session().runBatch(new RevertSaves(applied.saved(), Map.of()), Progress.NONE);

        assertThat(leftOut(reverted)).singleElement().asString().contains("grand", "changed again");
        assertThat(desk.files().read("heir")).isEqualTo(before.get("heir"));
        assertThat(desk.files()
                        .open("ward")
                        .storedAttributes()
                        .get("parent::elder")
                        .latin1())
                .doesNotContain(EXTRA);
        assertThat(desk.files().perl("grand", "cat", "data::x")).isEqualTo("later");
    }

    private Applied update() throws RefusedException {
        return desk.open().session().runBatch(desk.updating(FAMILY), Progress.NONE);
    }

    private static List<String> saved(Applied applied) {
        return applied.saved().stream()
                .map(saved -> saved.key().getFileName().toString())
                .toList();
    }

    private static List<String> leftOut(Applied applied) {
        return applied.proposal().changes().stream()
                .filter(FileChange.LeftOut.class::isInstance)
                .map(change -> ((FileChange.LeftOut) change).reason())
                .map(reason -> reason.file().getFileName() + ": " + reason.message())
                .toList();
    }

    private static Progress stoppingAfter(int saves, boolean interrupting) {
        return new Progress() {
            private int done;

            @Override
            public void reached(double fraction) {
                if (++done == saves && interrupting) {
                    Thread.currentThread().interrupt();
                }
            }

            @Override
            public boolean isCancelled() {
                return done >= saves;
            }
        };
    }
}
