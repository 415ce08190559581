package heirloom.app.driver;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.app.classes.NewClassViewModel;
import heirloom.app.history.HistoryActions;
import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Form;
import heirloom.app.prompt.Prompts;
import heirloom.app.refactor.PossibleUsesViewModel;
import heirloom.app.review.BatchViewModel;
import heirloom.app.review.ReviewViewModel;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.app.window.ViewModels;
import heirloom.model.outline.Address;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Stands in for the dialogs. Each stays open until the test answers it, and an answer waits for all that it starts. */
public final class ScriptedUser implements Prompts, ViewModels.Views {
    private final ManualTasks clock;
    private final Predicate<Address> hasPage;
    private final Deque<Object> open = new ArrayDeque<>();
    private final Deque<Path> chosen = new ArrayDeque<>();

    /** A message, a question or a list to pick from. */
    public record Question(String text, Map<String, Runnable> answers) {}

    ScriptedUser(ManualTasks clock, Predicate<Address> hasPage) {
        this.clock = clock;
        this.hasPage = hasPage;
    }

    /** Returns the dialogs that are open, the one in front first. */
    public List<Object> dialogs() {
        return List.copyOf(open);
    }

    public Question question() {
        return front(Question.class);
    }

    public ReviewViewModel review() {
        return front(ReviewViewModel.class);
    }

    public Form form() {
        return front(Form.class);
    }

    /** Closes the dialog in front without an answer, and returns it. */
    public <T> T take(Class<T> type) {
        T dialog = front(type);
        open.pop();
        return dialog;
    }

    /** Cancels the question in front, and returns what it said. */
    public String dismiss() {
        return take(Question.class).text();
    }

    public void answer(String text) {
        Question question = take(Question.class);
        assertThat(question.answers()).as(question.text()).containsKey(text);
        question.answers().get(text).run();
        clock.settle();
    }

    /** Accepts the review in front, which must then succeed. */
    public void accept(String verb) {
        ReviewViewModel review = take(ReviewViewModel.class);
        assertThat(review.blocked.get()).as("blocked").isFalse();
        review.accept(review.offers().stream()
                .filter(offer -> offer.verb().equals(verb))
                .findFirst()
                .orElseThrow());
        clock.settle();
        assertThat(review.finished.get()).as(review.refusal.get()).isTrue();
    }

    /** Fills in the first lines of the form in front. Returns why it stays open, or the empty string. */
    public String submit(String... texts) {
        Form form = form();
        Iterator<String> rest = List.of(texts).iterator();
        for (Form.Field field : form.fields()) {
            if (field instanceof Form.Line line && rest.hasNext()) {
                line.text().set(rest.next());
            } else if (field instanceof Form.Lines lines && rest.hasNext()) {
                lines.text().set(rest.next());
            }
        }
        StringBuilder reason = new StringBuilder();
        Tasks.then(form.submit().get(), done -> open.remove(form), failure -> reason.append(Failures.explain(failure)));
        clock.settle();
        return reason.toString();
    }

    /** Says what the next file chooser gives. Otherwise it is cancelled. */
    public void willChoose(Path path) {
        chosen.add(path);
    }

    @Override
    public void ask(String heading, String message, Choice... choices) {
        Map<String, Runnable> answers = new LinkedHashMap<>();
        Stream.of(choices).forEach(choice -> answers.put(choice.text(), choice.action()));
        open.push(new Question(heading + "\n" + message, answers));
    }

    @Override
    public void confirm(String heading, String message, Choice choice) {
        ask(heading, message, choice);
    }

    @Override
    public void pick(String heading, Map<String, Runnable> options) {
        open.push(new Question(heading, options));
    }

    @Override
    public void fill(Form form) {
        open.push(form);
    }

    @Override
    public List<Path> chooseFiles(String title) {
        return chooseFile(title).stream().toList();
    }

    @Override
    public Optional<Path> chooseFile(String title) {
        return Optional.ofNullable(chosen.poll());
    }

    @Override
    public Optional<Path> chooseTarget(String title, String name) {
        return chooseFile(title);
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        return chooseFile(title);
    }

    @Override
    public void show(ReviewViewModel review) {
        open.push(review);
    }

    @Override
    public void show(BatchViewModel batch) {
        open.push(batch);
    }

    @Override
    public void show(NewClassViewModel form) {
        open.push(form);
    }

    @Override
    public void show(HistoryActions.Timeline timeline) {
        open.push(timeline);
    }

    @Override
    public void show(PossibleUsesViewModel uses) {
        open.push(uses);
    }

    @Override
    public boolean hasPage(Address address) {
        return hasPage.test(address);
    }

    private <T> T front(Class<T> type) {
        assertThat(open.peek()).as("the dialog in front").isInstanceOf(type);
        return type.cast(open.peek());
    }
}
