package heirloom.app.objects;

import heirloom.app.command.CommandRegistry;
import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Prompts;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.app.task.Failures;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.objects.DropClearText;
import heirloom.model.kind.objects.ObjectInfo;
import heirloom.model.objects.PerlObject;
import heirloom.model.secrets.ClearText;
import heirloom.model.secrets.Secrets;
import heirloom.model.text.Words;
import heirloom.model.workspace.Workspace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** Notices that the history or the drafts hold the clear text of the selected object's secrets, and forgets it. */
public final class SecretsViewModel {
    private final SessionModel session;
    private final Selection selection;
    private final Status status;
    private final Prompts prompts;
    private final LatestTask search;
    private final ReadOnlyStringWrapper notice = new ReadOnlyStringWrapper("");
    private final Set<List<Object>> dismissed = new HashSet<>();
    private Optional<Subject> searched = Optional.empty();

    /**
     * An object with secrets, as it is on disk.
     *
     * @param unsaved those of the hidden names that have clear text in this window
     */
    private record Subject(DefinitionId id, PerlObject saved, List<String> hidden, List<String> unsaved) {
        List<Object> key() {
            return List.of(id, hidden);
        }
    }

    public SecretsViewModel(SessionModel session, Selection selection, Tasks tasks, Status status, Prompts prompts) {
        this.session = session;
        this.selection = selection;
        this.status = status;
        this.prompts = prompts;
        search = new LatestTask(tasks);
        session.onChange(this::follow);
        selection.onChange(this::follow);
    }

    public void register(CommandRegistry commands) {
        commands.add("history.forget", "Forget Clear Text of Secrets\u2026", "").on(this::subject, this::offer);
    }

    /** Returns what to tell the user, or the empty string. */
    public ReadOnlyStringProperty notice() {
        return notice.getReadOnlyProperty();
    }

    /** Says what would be forgotten, and asks. */
    public void forget() {
        subject().ifPresent(this::offer);
    }

    /** Hides the notice until the next start, or the object's next secret. */
    public void dismiss() {
        subject().map(Subject::key).ifPresent(dismissed::add);
        notice.set("");
    }

    private Optional<Subject> subject() {
        return selection
                .definition(ObjectInfo.class)
                .flatMap(info -> selection.file().flatMap(file -> {
                    if (!(file.document().saved() instanceof PerlObject saved)) {
                        return Optional.empty();
                    }
                    List<String> hidden = Secrets.hiddenIn(saved);
                    List<String> unsaved = hidden.stream()
                            .filter(name -> session.drafts(file).containsKey(name)
                                    || file.value(name).isPresent())
                            .toList();
                    return hidden.isEmpty()
                            ? Optional.empty()
                            : Optional.of(new Subject(info.id(), saved, hidden, unsaved));
                }));
    }

    private void follow() {
        Optional<Subject> subject = subject().filter(present -> !dismissed.contains(present.key()));
        if (subject.equals(searched)) {
            return;
        }
        if (!subject.map(Subject::key).equals(searched.map(Subject::key))) {
            notice.set("");
        }
        searched = subject;
        search.cancel();
        Workspace workspace = session.snapshot().workspace();
        subject.ifPresent(present -> search.run(
                () -> ClearText.remembered(workspace, present.saved()),
                this::tell,
                failure -> status.say("The history was not searched for clear text: " + Failures.explain(failure))));
    }

    private void tell(List<String> names) {
        boolean one = names.size() == 1;
        notice.set(
                names.isEmpty()
                        ? ""
                        : (one
                                        ? names.get(0) + " is"
                                        : names.get(0) + " and " + Words.count(names.size() - 1L, "other") + " are")
                                + " encrypted now, but Heirloom's history or drafts still hold the clear text.");
    }

    private void offer(Subject subject) {
        prompts.report(
                "Nothing was forgotten",
                session.call(present -> ClearText.find(present.workspace(), subject.saved(), subject.hidden())),
                finding -> {
                    if (finding.isEmpty() && subject.unsaved().isEmpty()) {
                        notice.set("");
                        prompts.ask(
                                "There is nothing to forget",
                                ("No clear text of " + String.join(", ", subject.hidden())
                                                + " is in the history or the drafts.\n\n"
                                                + String.join("\n\n", finding.remarks()))
                                        .strip());
                    } else {
                        prompts.confirm(
                                "Forget the clear text?",
                                explain(subject, finding),
                                new Choice("Forget", () -> carryOut(subject)));
                    }
                });
    }

    private static String explain(Subject subject, ClearText.Finding finding) {
        List<String> sentences = new ArrayList<>();
        if (!finding.isEmpty()) {
            sentences.add("This removes " + String.join(", ", finding.attributes()) + " from " + finding.places()
                    + ", and keeps the rest of each.");
        }
        if (!subject.unsaved().isEmpty()) {
            sentences.add("Your unsaved text of " + String.join(", ", subject.unsaved()) + " is discarded.");
        }
        sentences.addAll(finding.remarks());
        sentences.add("It cannot be undone. Be sure that you can unlock the secret.");
        return String.join("\n\n", sentences);
    }

    private void carryOut(Subject subject) {
        prompts.report(
                "The clear text was not all forgotten",
                session.call(present -> {
                    // The question may have been open for a while, and the secret must still be on disk.
                    PerlObject saved =
                            present.workspace().store().open(subject.saved().file());
                    ClearText.requireHidden(saved, subject.hidden());
                    present.run(new DropClearText(subject.id(), subject.hidden()), false);
                    return ClearText.forget(present.workspace(), saved, subject.hidden());
                }),
                finding -> {
                    search.cancel();
                    notice.set("");
                    status.say("Forgot the clear text of " + String.join(", ", subject.hidden()));
                });
    }
}
