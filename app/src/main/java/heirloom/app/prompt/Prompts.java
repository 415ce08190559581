package heirloom.app.prompt;

import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.model.RefusedException;
import heirloom.model.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** How a feature asks the user something. The window answers with dialogs, and a test with a script. */
public interface Prompts {
    /** Asks the user to choose, or cancel. The first choice is the default; without any, it only tells. */
    void ask(String heading, String message, Choice... choices);

    /** Asks before something that cannot be taken back. Cancel is the default, so that a stray Enter does no harm. */
    void confirm(String heading, String message, Choice choice);

    /** Lets the user pick one of a list. In an option, what follows a tab is set to the right. */
    void pick(String heading, Map<String, Runnable> options);

    void fill(Form form);

    List<Path> chooseFiles(String title);

    Optional<Path> chooseFile(String title);

    Optional<Path> chooseTarget(String title, String name);

    Optional<Path> chooseFolder(String title);

    /** Says what failed, in which file and why, and offers ways on. */
    default void failed(String heading, Throwable failure, Choice... choices) {
        String place = failure instanceof RefusedException refusal
                ? "\n\n" + refusal.problem().file()
                        + (refusal.problem().line() > 0
                                ? ", line " + refusal.problem().line()
                                : "")
                : "";
        ask(heading, Words.sentence(Failures.causeOf(Failures.explain(failure))) + place, choices);
    }

    /** Goes on when some work has succeeded, or says under this heading why it has not. */
    default <T> void report(String heading, CompletableFuture<T> work, Consumer<? super T> done) {
        Tasks.then(work, done, failure -> failed(heading, failure));
    }
}
