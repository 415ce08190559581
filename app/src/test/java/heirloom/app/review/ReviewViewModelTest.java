package heirloom.app.review;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.model.Bytes;
import heirloom.model.objects.Change;
import heirloom.model.proposal.Proposal;
import heirloom.model.text.Merge;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ReviewViewModelTest extends ViewModelDriver {
    @Test
    void aConflictMustBeSettledBeforeApply() throws Exception {
        useSamples();
        files.set("snippets", "function::add", "'mine'");
        openFolder();
        drop("snippets", "todo");
        assertThat(user.review().title()).contains("1 conflict");
        assertThat(user.review().blocked.get()).isTrue();
        user.review().choose(conflict(), ReviewViewModel.Way.MINE);
        user.accept("Apply and Save");

        assertThat(status()).startsWith("Saved snippets");
        assertThat(files.perl("snippets", "add")).isEqualTo("mine\n");
    }

    @Test
    void changesOnBothSidesMergeThreeWays() throws Exception {
        useSamples();
        String list = "my @a = (\n'one',\n'two',\n'three',\n); \"@a\"";
        files.set("notes", "function::list", list);
        files.perl("project-log", "update");
        files.set("project-log", "function::list", list.replace("one", "ONE"));
        openFolder();
        edit(named("notes"), "function::list").replace(list.replace("three", "THREE"));
        save(named("notes"));
        select("project-log");
        run("object.update");

        ReviewViewModel.Comparison compared = conflict().compare().orElseThrow();
        Merge merge = compared.merge();
        assertThat(merge.threeWay()).isTrue();
        user.review()
                .merge(
                        conflict(),
                        compared.form(),
                        merge.text(merge.hunks().stream()
                                .map(Merge.Hunk::suggestion)
                                .toList()));
        user.accept("Apply and Save");
        assertThat(files.perl("project-log", "list")).isEqualTo("ONE two THREE\n");
    }

    @Test
    void historySuppliesTheOriginalOfAThreeWayMerge() throws Exception {
        String old = files.open("elder").attributes().get("function::greet").latin1();
        snapshot()
                .workspace()
                .store()
                .edit(files.path("elder"), elder -> Change.set("function::greet", Bytes.ofUtf8("# newer\n" + old)));
        open("heir");
        run("object.update");

        assertThat(conflict().compare().orElseThrow().merge().threeWay()).isTrue();
        user.review().choose(conflict(), ReviewViewModel.Way.THEIRS);
        user.accept("Apply and Save");
        assertThat(files.perl("heir", "cat", "function::greet")).startsWith("# newer");
    }

    @Test
    void aRefusedSaveLeavesTheReviewOpenWithTheReason() throws Exception {
        files.set("elder", "function::added", "'added'");
        String before = files.read("heir");
        open("heir");
        run("object.update");
        Files.createDirectories(files.path(".heir.heirloom-new/in the way"));
        ReviewViewModel review = user.take(ReviewViewModel.class);
        act(() -> review.accept(Proposal.Offer.APPLY_AND_SAVE));

        assertThat(review.refusal.get()).startsWith("Not saved");
        assertThat(review.finished.get()).isFalse();
        assertThat(review.blocked.get()).isFalse();
        assertThat(files.read("heir")).isEqualTo(before);
    }

    @Test
    void thereIsNoReviewOfNothing() throws Exception {
        useSamples();
        open("notes");
        run("object.update");

        assertThat(status()).isEqualTo("notes is up to date");
    }

    private ReviewViewModel.Row conflict() {
        return user.review().rows().stream()
                .filter(ReviewViewModel.Row::needsChoice)
                .findFirst()
                .orElseThrow();
    }
}
