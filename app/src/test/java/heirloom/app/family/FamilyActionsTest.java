package heirloom.app.family;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.app.window.OpenDefinition;
import heirloom.model.Member;
import heirloom.model.engine.Verdict;
import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.Address;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FamilyActionsTest extends ViewModelDriver {
    @BeforeEach
    void samples() throws Exception {
        useSamples();
    }

    @Test
    void aDropLinksAParentAndUndoTakesItBack() throws Exception {
        String before = files.read("snippets");
        openFolder();
        assertThat(drop("snippets", "todo")).isEqualTo(Verdict.allowed("Make todo a parent of snippets"));
        assertThat(user.review().title()).startsWith("Link snippets to todo: 7 added");
        user.accept("Apply");
        assertThat(files.read("snippets")).isEqualTo(before);
        save(named("snippets"));
        assertThat(files.perl("snippets", "tasks")).startsWith("Nothing to do");

        undo(named("snippets"));
        save(named("snippets"));
        assertThat(files.read("snippets")).isEqualTo(before);
    }

    @Test
    void aCycleAParentAndALockedFileAreRefused() throws Exception {
        chmod("snippets", "r-xr-xr-x");
        openFolder();

        assertThat(drop("todo", "project-log").text())
                .contains("That makes a cycle: todo \u2192 project-log \u2192 todo");
        assertThat(drop("project-log", "object").text()).contains("object is a parent already");
        assertThat(drop("snippets", "notes").text()).contains("snippets is locked");
        assertThat(user.dialogs()).isEmpty();
        assertThat(models.session.unsavedFiles()).isEmpty();
    }

    @Test
    void aDroppedAttributeIsCopiedOrMovesUp() throws Exception {
        openFolder();
        Address entry = named("project-log").member("function::entry");
        assertThat(drop(entry, "snippets").text()).contains("Copy function::entry to snippets");
        user.accept("Apply");
        assertThat(named("snippets").current().member("function::entry")).isPresent();

        drop(entry, "notes");
        user.accept("Move Up");
        user.accept("Apply and Save");
        assertThat(status()).startsWith("Saved project-log");
        assertThat(files.open("project-log").member("function::entry").map(Member::status))
                .contains(Member.Status.INHERITED);
        assertThat(files.perl("notes", "is", "function::entry", "-u")).isEqualTo("1\n");
    }

    @Test
    void removingAParentKeepsWhatTheChildOverrode() {
        OpenDefinition log = open("project-log");
        run("family.remove-parent");
        user.answer("./todo");
        assertThat(user.review().title()).startsWith("Unlink project-log from ./todo");
        user.accept("Apply");

        assertThat(log.current().attributes()).containsKey("function::done").doesNotContainKey("function::add");
    }

    @Test
    void addParentOffersBothObjectsOfOneName() throws Exception {
        for (String folder : List.of("home", "work")) {
            Files.copy(
                    files.path("todo"),
                    Files.createDirectory(files.path(folder)).resolve("tasks"));
        }
        load(files.path("home/tasks"), files.path("work/tasks"), files.path("snippets"));
        select("snippets");
        run("family.add-parent");
        assertThat(user.question().answers()).containsKeys("home/tasks", "work/tasks");
        user.answer("home/tasks");
        assertThat(user.review().title()).startsWith("Link snippets to tasks");
        assertThat(user.review().rows())
                .anyMatch(row -> row.difference().source().contains("home/tasks"));
        user.accept("Apply");

        assertThat(named("snippets").current().parents()).anyMatch(parent -> parent.endsWith("home/tasks"));
    }

    @Test
    void aChosenFileStandsInForAMissingParent() throws Exception {
        Path moved = Files.move(files.path("todo"), home.resolve("tasks"));
        OpenDefinition log = open("project-log");
        DefinitionId missing =
                snapshot().graph().parentCalled(log.id(), "./todo").orElseThrow();
        assertThat(models.family.judge(models.family.drop(moved, missing)).text())
                .contains("Use tasks as the missing todo");
        user.willChoose(moved);
        act(() -> models.family.locate(missing));
        user.accept("Apply and Save");

        assertThat(files.perl("project-log", "parents")).contains("../tasks");
    }
}
