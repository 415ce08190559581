package heirloom.model.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.Draft;
import heirloom.model.document.MergeConflict;
import heirloom.model.kind.objects.EditAttributes;
import heirloom.model.modules.ModuleFile;
import heirloom.model.operation.SettleConflicts;
import heirloom.model.outline.ListedProblem;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.storage.DraftStore;
import heirloom.model.storage.History;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Drafts, snapshots, and what other programs do to an open file. */
class SessionTest {
    private static final String NOTES = "data::notes";

    private Desk desk;
    private Session session;
    private Path heir;

    @BeforeEach
    void openTheFolder(@TempDir Path folder) throws Exception {
        desk = Desk.in(folder);
        desk.define("Tool", "sub one { 1 }\n\n\nsub two { 2 }");
        session = desk.open().session();
        heir = desk.path("heir");
    }

    @Test
    void aChangeTakesADraftInSoARenameCarriesIt() throws Exception {
        desk.type("heir", NOTES, "typed");

        session.run(EditAttributes.transfer(desk.at("heir", NOTES), "data::diary", false), true);

        assertThat(desk.file("heir").drafts()).isEmpty();
        assertThat(desk.files().perl("heir", "cat", "data::diary")).isEqualTo("typed");
        assertThat(desk.files().perl("heir", "ls")).doesNotContain(NOTES);
        session.undo(heir);
        assertThat(desk.value("heir", NOTES)).isEqualTo("typed");
    }

    @Test
    void aRefusedPlanOrSaveKeepsTheDraft() throws Exception {
        Draft draft = desk.type("heir", NOTES, "typed");
        desk.lock("heir");

        assertThatThrownBy(() -> session.run(EditAttributes.create(desk.at("heir", NOTES), Bytes.EMPTY), false))
                .hasMessageContaining("already exists");
        assertThatThrownBy(() -> session.save(heir)).hasMessageContaining("locked");

        assertThat(desk.file("heir").drafts()).isEqualTo(Map.of(NOTES, draft));
        assertThat(desk.file("heir").isChanged()).isFalse();
    }

    @Test
    void whatIsTypedDuringASaveStaysADraft() throws Exception {
        desk.files().set("elder", "function::extra", "1");

        session.runBatch(desk.updating("heir"), fraction -> desk.type("heir", NOTES, "meanwhile"));

        assertThat(desk.file("heir").drafts().get(NOTES).text()).isEqualTo("meanwhile");
        assertThat(desk.files().read("heir")).contains("function::extra").doesNotContain("meanwhile");
    }

    @Test
    void aSnapshotNeverChanges() throws Exception {
        Snapshot old = desk.now();
        assertThat(desk.now()).isSameAs(old);

        desk.edit("heir", NOTES, "new");
        session.save(heir);
        desk.type("Tool.pm", ModuleFile.SOURCE, "package Other; 1;");
        session.close(List.of(desk.path("ward")));

        assertThat(desk.now().isNewerThan(old)).isTrue();
        assertThat(desk.now().definitions())
                .extracting(DefinitionInfo::label)
                .containsExactlyInAnyOrder("antique", "elder", "heir", "Other");
        assertThat(old.definitions())
                .extracting(DefinitionInfo::label)
                .containsExactlyInAnyOrder("antique", "elder", "heir", "ward", "Tool");
        assertThat(old.member(desk.at("heir", NOTES)).orElseThrow().value().toString())
                .startsWith("First line");
        assertThat(old.require(desk.path("Tool.pm")).drafts()).isEmpty();
        assertThatThrownBy(() -> old.files().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> old.problems().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void openingAgainKeepsUnsavedWorkAndListsWhatCannotBeRead() throws Exception {
        desk.edit("heir", NOTES, "mine");

        Opened opened = session.open(List.of(heir, desk.path("absent")), Progress.NONE);

        assertThat(opened.named()).containsExactly(heir);
        assertThat(desk.value("heir", NOTES)).isEqualTo("mine");
        assertThat(desk.now().problems()).extracting(ListedProblem::label).contains("absent");
        assertThat(desk.now().count(List.of(heir, desk.path("ward"), desk.path("Tool.pm"))))
                .isEqualTo("2 objects and 1 module");
    }

    @Test
    void followingMergesWhatPerlSavedWithWhatWasTyped() throws Exception {
        assertThat(session.follow(heir)).isFalse();
        session.wasTouched(desk.file("heir"));
        desk.type("heir", NOTES, "typed");
        desk.files().perlWithInput("theirs", "heir", "put", "data::x");

        assertThat(session.wasTouched(desk.file("heir"))).isTrue();
        assertThat(session.follow(heir)).isTrue();
        session.save(heir);

        assertThat(desk.files().perl("heir", "cat", NOTES)).isEqualTo("typed");
        assertThat(desk.files().perl("heir", "cat", "data::x")).isEqualTo("theirs");
    }

    @Test
    void aModuleIsMergedByLine() throws Exception {
        desk.type("Tool.pm", ModuleFile.SOURCE, desk.files().read("Tool.pm").replace("{ 1 }", "{ 10 }"));
        desk.files().alter("Tool.pm", text -> text.replace("{ 2 }", "{ 20 }"));

        session.follow(desk.path("Tool.pm"));
        session.save(desk.path("Tool.pm"));

        assertThat(desk.ask("Tool", "Tool->one + Tool->two")).isEqualTo("30");
    }

    @ParameterizedTest
    @CsvSource({"MINE, mine", "THEIRS, theirs"})
    void aConflictBarsASaveUntilItIsSettled(Difference.Side side, String kept) throws Exception {
        conflict();
        assertThatThrownBy(() -> session.save(heir)).hasMessageContaining("changed on disk too");

        Proposal proposal = session.propose(new SettleConflicts(heir));
        Preview preview = proposal.changes().get(0).preview();
        assertThat(preview.originals().apply(preview.conflicts().get(0)))
                .contains(Bytes.ofUtf8("First line\nSecond line"));
        session.apply(proposal.favouring(side), true);

        assertThat(desk.files().perl("heir", "cat", NOTES)).isEqualTo(kept);
    }

    @Test
    void overwritingSettlesAConflictAndKeepsTheOtherSideInTheHistory() throws Exception {
        conflict();
        String theirs = desk.files().read("heir");

        session.overwrite(heir);

        assertThat(desk.files().perl("heir", "cat", NOTES)).isEqualTo("mine");
        History history = desk.workspace().history();
        assertThat(history.read(history.versions(heir).get(0)).latin1()).isEqualTo(theirs);
        desk.edit("heir", "data::x", "1");
        session.save(heir);
        assertThat(desk.files().perl("heir", "cat", "data::x")).isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"was deleted", "cannot be followed"})
    void aFileThatIsGoneOrDamagedKeepsItsWorkAndCanBeWrittenAgain(String trouble) throws Exception {
        desk.type("heir", NOTES, "typed");
        if (trouble.equals("was deleted")) {
            Files.delete(heir);
        } else {
            desk.files().write("heir", "rubbish");
        }

        assertThat(session.follow(heir)).isFalse();
        assertThat(desk.file("heir").standing().trouble()).contains(trouble);
        assertThatThrownBy(() -> session.reload(heir)).isInstanceOf(RefusedException.class);
        session.overwrite(heir);

        assertThat(desk.file("heir").standing().trouble()).isEmpty();
        assertThat(desk.files().perl("heir", "cat", NOTES)).isEqualTo("typed");
    }

    @Test
    void anIndirectChildFollowsItsParentsFile() throws Exception {
        desk.edit("elder", "function::extra", "1");
        assertThat(desk.value("ward", "function::extra")).isEqualTo("(none)");

        session.save(desk.path("elder"));
        assertThat(desk.value("ward", "function::extra")).isEqualTo("1");

        Files.delete(desk.path("elder"));
        session.follow(desk.path("elder"));
        assertThat(desk.value("ward", "function::extra")).isEqualTo("(none)");
    }

    @Test
    void reloadingDropsStepsAndKeepsDrafts() throws Exception {
        desk.edit("heir", "data::x", "mine");
        Draft draft = desk.type("heir", NOTES, "typed");
        desk.files().set("heir", "data::y", "theirs");

        session.reload(heir);

        assertThat(desk.value("heir", "data::x")).isEqualTo("(none)");
        assertThat(desk.value("heir", "data::y")).isEqualTo("theirs");
        assertThat(desk.file("heir").drafts()).isEqualTo(Map.of(NOTES, draft));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void keptWorkIsRecoveredOnTopOfWhatIsOnDiskNow(boolean openAlready) throws Exception {
        desk.edit("heir", "data::x", "stepped");
        keep(new DraftKeeper(desk.workspace()), Map.of(NOTES, desk.type("heir", NOTES, "typed")));
        desk.files().set("heir", "data::y", "theirs");
        Desk next = openAlready ? Desk.of(desk.files()).open() : Desk.of(desk.files());

        next.session().follow(next.session().recover(leftByADeadRun()));
        next.session().save(heir);

        assertThat(desk.files().perl("heir", "serialize")).contains("'stepped'", "'typed'", "'theirs'");
    }

    @Test
    void aConflictIsStillOneAfterRecovery() throws Exception {
        conflict();
        keep(new DraftKeeper(desk.workspace()), Map.of());
        Desk next = Desk.of(desk.files()).open();

        next.session().recover(leftByADeadRun());

        assertThat(next.file("heir").document().conflicts())
                .extracting(MergeConflict::name)
                .containsExactly(NOTES);
    }

    @Test
    void recoveryNeverReplacesOtherUnsavedWork() throws Exception {
        Bytes saved = desk.file("heir").savedBytes();
        desk.edit("heir", NOTES, "mine");

        assertThatThrownBy(() -> session.recover(new DraftStore.Work(heir, saved, saved, Map.of(NOTES, Bytes.EMPTY))))
                .hasMessageContaining("other unsaved changes");
        assertThat(desk.value("heir", NOTES)).isEqualTo("mine");
    }

    @Test
    void workIsKeptOnlyWhileItIsUnsaved() throws Exception {
        DraftKeeper keeper = new DraftKeeper(desk.workspace());
        desk.edit("heir", NOTES, "mine");
        keep(keeper, Map.of());
        assertThat(stored()).hasSize(1);
        assertThat(keeper.left(problem -> {}))
                .as("a live run's work is not offered")
                .isEmpty();

        session.save(heir);
        keep(keeper, Map.of());

        assertThat(stored()).isEmpty();
    }

    private void conflict() throws Exception {
        desk.edit("heir", NOTES, "mine");
        desk.files().set("heir", NOTES, "theirs");
        session.follow(heir);
    }

    private void keep(DraftKeeper keeper, Map<String, Draft> drafts) throws RefusedException {
        keeper.keep(desk.now(), Map.of(heir, drafts));
    }

    private List<Path> stored() throws IOException {
        try (Stream<Path> files = Files.list(desk.workspace().dataFolder().resolve("drafts"))) {
            return files.filter(file -> file.toString().endsWith(".json")).toList();
        }
    }

    /** Takes the one piece of stored work, as if this run had died. */
    private DraftStore.Work leftByADeadRun() throws Exception {
        Path file = stored().get(0);
        Files.writeString(
                file, Files.readString(file).replaceFirst("(\"process\"\\s*:\\s*\"\\d+) [^\"]*", "$1 long ago"));
        DraftKeeper keeper = new DraftKeeper(desk.workspace());
        List<DraftStore.Left> left = keeper.left(problem -> {});
        assertThat(left).hasSize(1);
        keeper.discard(left);
        assertThat(stored()).isEmpty();
        return left.get(0).work();
    }
}
