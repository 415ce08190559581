package heirloom.app.review;

import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Prompts;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.session.Status;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Applied;
import heirloom.model.engine.BatchOperation;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import heirloom.model.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** Takes any operation from its question, through its preview, to being carried out. */
public record Reviewer(
        SessionModel session, Tasks tasks, Status status, Prompts prompts, Navigator navigator, Views views) {
    /** Who shows the previews. */
    public interface Views {
        void show(ReviewViewModel review);

        void show(BatchViewModel batch);
    }

    private record Planned(Proposal proposal, boolean changesBytes) {}

    public void review(Operation operation) {
        review(operation, () -> {});
    }

    /** Shows what an operation proposes, and goes on if the user has it carried out. */
    public void review(Operation operation, Runnable then) {
        Snapshot snapshot = session.snapshot();
        prompts.report(
                operation.failure(snapshot),
                tasks.run(() -> operation.question(snapshot)),
                question -> question.ifPresentOrElse(
                        open -> prompts.ask(
                                open.heading(),
                                open.message(),
                                new Choice(open.goOn(), () -> propose(operation, then)),
                                new Choice(open.otherwise(), () -> propose(open.alternative(), then))),
                        () -> propose(operation, then)));
    }

    /** Reviews an operation. If it is refused and its forced form is not, the user can go on to review that. */
    public void reviewOrForce(Operation operation, String goOn, Operation forced, Runnable then) {
        String heading = operation.failure(session.snapshot());
        Tasks.then(
                plan(operation),
                planned -> show(operation, planned, then),
                refusal -> Tasks.then(
                        plan(forced),
                        planned -> prompts.confirm(
                                heading,
                                Words.sentence(Failures.explain(refusal)),
                                new Choice(goOn, () -> show(forced, planned, then))),
                        // What force cannot pass is the reason that matters.
                        failure -> prompts.failed(heading, failure)));
    }

    /** Shows what an operation would do to each of many files, and lets the user save that and take it back. */
    public void reviewBatch(String title, BatchOperation operation) {
        BatchViewModel batch = new BatchViewModel(title, operation, session, tasks, prompts);
        views.show(batch);
        batch.plan();
    }

    /** Carries out an operation that needs no preview, and saves nothing that is open. */
    public CompletableFuture<Applied> run(Operation operation) {
        return session.call(present -> present.run(operation, false)).thenApply(applied -> {
            if (applied.proposal().changes().stream().anyMatch(Rewrite.class::isInstance)) {
                List<String> notes = applied.proposal().notes();
                status.say(
                        applied.proposal().description(),
                        List.of(notes.isEmpty() ? "not saved yet" : String.join("; ", notes)));
            }
            return applied;
        });
    }

    /** Does the same, and reports a refusal. */
    public void run(Operation operation, Runnable then) {
        prompts.report(operation.failure(session.snapshot()), run(operation), applied -> then.run());
    }

    /** Says that files were saved, and how they were checked. */
    public void reportSaved(List<Path> keys) {
        Snapshot snapshot = session.snapshot();
        List<OpenFile<?>> files = new ArrayList<>();
        keys.forEach(key -> snapshot.file(key).ifPresent(files::add));
        if (files.isEmpty()) {
            return;
        }
        Set<String> notes = new LinkedHashSet<>();
        for (OpenFile<?> file : files) {
            snapshot.kindOf(file).checksOf(file).ifPresent(notes::add);
            notes.addAll(file.document().notes());
        }
        notes.addAll(snapshot.workspace().takeWarnings());
        status.say(
                "Saved " + (files.size() == 1 ? files.get(0).label() : Words.count(files.size(), "file")),
                List.copyOf(notes));
    }

    private CompletableFuture<Planned> plan(Operation operation) {
        return session.call(present -> {
            Proposal proposal = present.propose(operation);
            // One that could not apply is refused now, not after the user has gone through it.
            return new Planned(
                    proposal, proposal.favouring(Difference.Side.MINE).tryOut());
        });
    }

    private void propose(Operation operation, Runnable then) {
        Tasks.then(plan(operation), planned -> show(operation, planned, then), failure -> {
            if (failure instanceof RefusedException refusal && refusal.problem().line() > 0) {
                navigator.showLine(refusal.problem().file(), refusal.problem().line());
            }
            prompts.failed(operation.failure(session.snapshot()), failure);
        });
    }

    private void show(Operation operation, Planned planned, Runnable then) {
        List<Preview> previews =
                planned.proposal().changes().stream().map(FileChange::preview).toList();
        if (!planned.changesBytes()
                && previews.stream()
                        .allMatch(preview ->
                                preview.counted() && preview.differences().isEmpty() && !preview.partial())) {
            status.say(previews.stream().map(Preview::mine).collect(Collectors.joining(", ")) + " is up to date");
            return;
        }
        views.show(new ReviewViewModel(planned.proposal(), (chosen, offer) -> apply(chosen, offer), () -> {
            operation.next().ifPresent(this::review);
            then.run();
        }));
    }

    private CompletableFuture<?> apply(Proposal proposal, Proposal.Offer offer) {
        return session.call(present -> present.apply(proposal, offer.saves())).thenAccept(applied -> {
            if (!offer.saves()) {
                status.say(proposal.description(), List.of("not saved yet"));
            } else if (proposal.changes().size() == 1) {
                reportSaved(List.of(proposal.changes().get(0).path()));
            } else {
                status.say(
                        "Saved " + Words.count(applied.saved().size(), "file"),
                        session.snapshot().workspace().takeWarnings());
            }
        });
    }
}
