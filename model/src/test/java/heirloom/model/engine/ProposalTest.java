package heirloom.model.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.modules.ModuleFile;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.runtime.PerlRefusal;
import heirloom.model.storage.SafeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One proposal that changes a module, makes a file and changes an object, in that order. */
class ProposalTest {
    private static final String TOOL = "Tool.pm";
    private static final String MOTTO = "function::motto";

    private Desk desk;
    private Session session;

    @BeforeEach
    void openTheFolder(@TempDir Path folder) throws Exception {
        desk = Desk.in(folder);
        desk.define("Tool", "sub name { 'old' }");
        session = desk.open().session();
    }

    static Proposal mixed(Desk desk) throws RefusedException {
        return Proposal.of(
                "Rename",
                List.of(
                        desk.setting(TOOL, ModuleFile.SOURCE, "package Tool; sub name { 'new' } 1;"),
                        desk.creating("fresh", "print 'made'"),
                        desk.setting("heir", MOTTO, "'new'")));
    }

    @Test
    void everyFileIsSavedAndPerlRunsEach() throws Exception {
        String before = desk.files().read("heir");

        Applied applied = session.apply(mixed(desk), true);

        assertThat(desk.ask("Tool", "Tool->name")).isEqualTo("new");
        assertThat(desk.files().perl("fresh")).isEqualTo("made");
        assertThat(desk.files().perl("heir", "motto")).isEqualTo("new");
        assertThat(applied.saved()).extracting(Applied.Saved::key).containsExactly(desk.path(TOOL), desk.path("heir"));
        assertThat(applied.saved().get(1).before().latin1()).isEqualTo(before);
        assertThat(desk.now().files()).noneMatch(OpenFile::isChanged);
        assertThat(desk.workspace().dataFolder().resolve("journal")).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "second is in the way, already exists",
        "last is locked, locked",
        "last has changed, changed on disk",
        "last is gone, deleted"
    })
    void oneRefusedSaveLeavesEveryFileAndTheSessionAsTheyWere(String trouble, String message) throws Exception {
        Proposal proposal = mixed(desk);
        switch (trouble) {
            case "second is in the way" -> desk.files().write("fresh", "print 'made'");
            case "last is locked" -> desk.lock("heir");
            case "last has changed" -> desk.files().set("heir", "data::x", "1");
            default -> Files.delete(desk.path("heir"));
        }
        Map<String, String> before = desk.disk();

        assertThatThrownBy(() -> session.apply(proposal, true)).hasMessageContaining(message);

        assertNothingHappened(before);
    }

    @Test
    void perlsRefusalOfTheLastTakesTheOthersBack() throws Exception {
        desk.workspace().perl().trust().set(desk.files().folder(), true);
        Map<String, String> before = desk.disk();
        List<FileChange> changes = new ArrayList<>(mixed(desk).changes());
        changes.set(2, desk.setting("heir", MOTTO, "BEGIN { exit 1 }"));

        assertThatThrownBy(() -> session.apply(Proposal.of("Break", changes), true))
                .isInstanceOf(PerlRefusal.class);

        assertNothingHappened(before);
    }

    @Test
    void theFoldersMadeForANewFileGoWithIt() throws Exception {
        Files.createDirectory(desk.path("Old"));
        FileChange deep = new FileChange.Write(
                desk.path("Old/New/Newer/K.pm"),
                Bytes.EMPTY,
                SafeFile.Access.PLAIN,
                FileChange.Write.Mode.CREATE_WITH_FOLDERS,
                Preview.NONE);

        assertThatThrownBy(() -> session.apply(Proposal.of("Make", List.of(deep, desk.creating("heir", ""))), true))
                .hasMessageContaining("already exists");

        assertThat(desk.path("Old")).isEmptyDirectory();
    }

    @Test
    void aHardLinkIsPutBackUnderBothNames() throws Exception {
        Files.createLink(desk.path("twin"), desk.path(TOOL));
        desk.lock("heir");
        Map<String, String> before = desk.disk();

        assertThatThrownBy(() -> session.apply(mixed(desk), true)).hasMessageContaining("locked");

        assertNothingHappened(before);
        assertThat(Files.isSameFile(desk.path("twin"), desk.path(TOOL))).isTrue();
    }

    @Test
    void aStaleProposalIsRefusedWhole() throws Exception {
        Proposal proposal = mixed(desk);
        Map<String, String> before = desk.disk();
        desk.edit("heir", "data::x", "1");

        assertThatThrownBy(() -> session.apply(proposal, true)).hasMessageContaining("changed since this was planned");
        assertThat(desk.disk()).isEqualTo(before);
        assertThat(desk.file(TOOL).isChanged()).isFalse();

        session.undo(desk.path("heir"));
        session.apply(proposal, true);
        assertThat(desk.files().perl("heir", "motto")).isEqualTo("new");
    }

    @Test
    void typingOrClosingMakesAProposalStale() throws Exception {
        Proposal proposal = mixed(desk);

        desk.type("heir", "data::notes", "typed");
        assertThatThrownBy(() -> session.apply(proposal, true)).hasMessageContaining("changed since this was planned");
        session.close(List.of(desk.path("heir")));
        assertThatThrownBy(() -> session.apply(proposal, true)).hasMessageContaining("not open");
        assertThat(desk.path("fresh")).doesNotExist();
    }

    @Test
    void twoChangesToOneFileAreRefusedRatherThanOneLost() throws Exception {
        Proposal twice = Proposal.of(
                "Twice", List.of(desk.setting("heir", "data::a", "1"), desk.setting("heir", "data::b", "2")));
        Map<String, String> before = desk.disk();

        assertThatThrownBy(() -> session.apply(twice, false)).hasMessageContaining("twice");

        assertNothingHappened(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {TOOL, "heir"})
    void itIsOneStepToUndoAndRedoFromAnyOfItsFiles(String from) throws Exception {
        session.apply(mixed(desk), true);

        assertThat(session.undo(desk.path(from))).contains("Set, with 1 other file");
        saveBoth();
        assertThat(desk.ask("Tool", "Tool->name")).isEqualTo("old");
        assertThat(desk.files().perl("heir", "motto")).isEqualTo("keep it well");
        assertThat(session.undo(desk.path(from))).isEmpty();

        assertThat(session.redo(desk.path(from))).contains("Set, with 1 other file");
        saveBoth();
        assertThat(desk.ask("Tool", "Tool->name")).isEqualTo("new");
        assertThat(desk.files().perl("heir", "motto")).isEqualTo("new");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void undoWaitsForALaterStepInAnotherFile(boolean onlyTyped) throws Exception {
        session.apply(mixed(desk), false);
        if (onlyTyped) {
            desk.type("heir", "data::notes", "later");
        } else {
            desk.edit("heir", "data::notes", "later");
        }

        assertThatThrownBy(() -> session.undo(desk.path(TOOL))).hasMessageContaining("heir", "first undo");
        assertThat(desk.value(TOOL, ModuleFile.SOURCE)).contains("'new'");

        session.undo(desk.path("heir"));
        session.undo(desk.path(TOOL));
        assertThat(desk.now().files()).noneMatch(OpenFile::isChanged);
    }

    @Test
    void redoWaitsForAnEarlierStepInAnotherFile() throws Exception {
        desk.edit("heir", "data::notes", "earlier");
        session.apply(mixed(desk), false);
        session.undo(desk.path("heir"));
        session.undo(desk.path("heir"));

        assertThatThrownBy(() -> session.redo(desk.path(TOOL))).hasMessageContaining("heir", "first redo");
        assertThat(desk.now().files()).noneMatch(OpenFile::isChanged);
    }

    @Test
    void undoNamesAFileThatItCanNoLongerReach() throws Exception {
        session.apply(mixed(desk), true);
        session.close(List.of(desk.path("heir")));

        assertThat(session.undo(desk.path(TOOL))).contains("Set, except in heir (closed or changed since)");
    }

    private void saveBoth() throws RefusedException {
        session.save(desk.path(TOOL));
        session.save(desk.path("heir"));
    }

    private void assertNothingHappened(Map<String, String> before) throws Exception {
        assertThat(desk.disk()).isEqualTo(before);
        assertThat(desk.now().files())
                .allMatch(
                        file -> !file.isChanged() && file.document().undoable().isEmpty());
        assertThat(desk.workspace().takeWarnings()).isEmpty();
        assertThat(desk.workspace().recoverTransactions()).isEmpty();
    }
}
