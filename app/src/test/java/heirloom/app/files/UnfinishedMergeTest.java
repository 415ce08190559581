package heirloom.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.driver.ViewModelDriver;
import heirloom.app.review.ReviewViewModel;
import heirloom.model.GitRepository;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UnfinishedMergeTest extends ViewModelDriver {
    private GitRepository repository;

    @BeforeEach
    void diverge() throws Exception {
        repository = GitRepository.init(files.folder(), home);
        repository.diverge(() -> files.set("heir", "data::author", "us"), () -> {
            files.set("heir", "data::author", "them");
            files.set("heir", "function::fresh", "'fresh'");
        });
    }

    @Test
    void aFileWithPlainGitsMarkersOpensInTheMergeView() throws Exception {
        repository.attempt("merge", "topic");

        load(files.path("heir"));
        ReviewViewModel.Row conflict = user.review().rows().get(0);
        assertThat(user.review().rows())
                .extracting(ReviewViewModel.Row::label)
                .containsExactly("data::author", "function::fresh");
        assertThat(conflict.compare().orElseThrow().merge().threeWay()).isTrue();
        assertThat(user.review().blocked.get()).isTrue();
        user.review().merge(conflict, conflict.compare().orElseThrow().form(), "both of us");
        user.accept("Save");

        assertThat(files.perl("heir", "cat", "data::author") + files.perl("heir", "fresh"))
                .isEqualTo("both of usfresh");
        assertThat(files.header("heir", "state")).isEqualTo(files.perl("heir", "state"));
        assertThat(lastVisited().address()).isEqualTo(named("heir").member(""));
        assertThat(snapshot().problems()).isEmpty();
        assertThat(snapshot().workspace().history().versions(files.path("heir")))
                .hasSize(1);
    }

    @Test
    void aMergeThatStopsInAnOpenFileKeepsWhatWasTyped() throws Exception {
        edit(open("heir"), "data::notes").type("Typed. ");
        repository.attempt("merge", "topic");
        clock.passTime();

        NoticeViewModel.Notice notice = notice().orElseThrow();
        assertThat(notice.text()).isEqualTo("Git has left conflict markers in heir.");
        act(notice.choices().get(0).action());
        user.review().choose(user.review().rows().get(0), ReviewViewModel.Way.THEIRS);
        user.accept("Save");
        assertThat(notice()).isEmpty();
        save(named("heir"));

        assertThat(files.perl("heir", "cat", "data::author")).isEqualTo("them");
        assertThat(files.perl("heir", "cat", "data::notes")).startsWith("Typed. ");
    }

    @Test
    void inATrustedFolderPerlRefusesAResultThatDoesNotLoad() throws Exception {
        useSamples();
        repository = GitRepository.init(files.folder(), home);
        repository.diverge(
                () -> files.set("object", "function::f", "'us'"), () -> files.set("object", "function::f", "'them'"));
        repository.attempt("merge", "topic");
        trust(files.folder());
        load(files.path("object"));
        ReviewViewModel review = user.review();
        ReviewViewModel.Row conflict = review.rows().get(0);

        review.merge(conflict, conflict.compare().orElseThrow().form(), "'us' 'them'");
        act(() -> review.accept(review.offers().get(0)));
        assertThat(review.refusal.get()).contains("Perl says");
        assertThat(files.read("object")).contains("<<<<<<< HEAD");

        review.choose(conflict, ReviewViewModel.Way.THEIRS);
        user.accept("Save");
        assertThat(status()).contains("verified by Perl");
    }

    @Test
    void inAFolderTheProblemLeadsToTheMerge() throws Exception {
        repository.attempt("merge", "topic");
        openFolder();
        assertThat(isAvailable("file.finish-merge")).isTrue();

        act(models.problems.fixer(models.problems.problems.get(0)).orElseThrow());
        user.review().choose(user.review().rows().get(0), ReviewViewModel.Way.MINE);
        user.accept("Save");

        assertThat(named("heir").current().member("function::fresh")).isPresent();
        assertThat(isAvailable("file.finish-merge")).isFalse();
    }

    @Test
    void markersThatASavePutThereAreLeftAlone() throws Exception {
        files.set("heir", "data::sample", "<<<<<<< a\n=======\n>>>>>>> b");

        open("heir");

        assertThat(notice()).isEmpty();
    }

    @Test
    void aStaleHeaderHasAFix() throws Exception {
        useSamples();
        files.alter(
                "object",
                text -> text.replace(
                        "internal::main();\n__DATA__", "meta::data('by', 'hand');\ninternal::main();\n__DATA__"));
        open("object");

        run("problem.fix");
        user.accept("Apply and Save");

        assertThat(files.header("object", "state"))
                .isEqualTo(files.perl("object", "state").strip());
        assertThat(snapshot().problems()).isEmpty();
    }

    private Optional<NoticeViewModel.Notice> notice() {
        return new NoticeViewModel(models.session, models.selection, models.files).notice();
    }
}
