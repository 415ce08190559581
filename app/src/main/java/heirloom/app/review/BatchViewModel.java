package heirloom.app.review;

import heirloom.app.prompt.Prompts;
import heirloom.app.session.SessionModel;
import heirloom.app.task.Failures;
import heirloom.app.task.Tasks;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Applied;
import heirloom.model.engine.BatchOperation;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Progress;
import heirloom.model.engine.Snapshot;
import heirloom.model.operation.RevertSaves;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import heirloom.model.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** An operation on many files, with a row for each that says what would happen to it, or what did. */
public final class BatchViewModel {
    public final String title;
    public final ObservableList<Row> rows = FXCollections.observableArrayList();
    public final DoubleProperty progress = new SimpleDoubleProperty();
    public final BooleanProperty busy = new SimpleBooleanProperty();

    /** The other way to plan it, if there is one. */
    public final ObjectProperty<Optional<Operation.Question>> question = new SimpleObjectProperty<>(Optional.empty());

    private final SessionModel session;
    private final Tasks tasks;
    private final Prompts prompts;
    private final Map<Path, Applied.Saved> saved = new LinkedHashMap<>();
    private BatchOperation operation;
    private volatile boolean stopped;

    /** How far a file has got. */
    public enum Outcome {
        PLANNED,
        UNTOUCHED,
        CHANGED,
        FAILED
    }

    /** One file, and what happened to it in words. */
    public record Row(Path key, String label, Outcome outcome, String text) {}

    private record Result(List<Row> rows, List<Applied.Saved> saved) {}

    BatchViewModel(String title, BatchOperation operation, SessionModel session, Tasks tasks, Prompts prompts) {
        this.title = title;
        this.operation = operation;
        this.session = session;
        this.tasks = tasks;
        this.prompts = prompts;
    }

    public long count(Outcome outcome) {
        return rows.stream().filter(row -> row.outcome() == outcome).count();
    }

    public String summary() {
        return count(Outcome.CHANGED) + " changed, " + count(Outcome.PLANNED) + " to change, "
                + count(Outcome.UNTOUCHED) + " as they were, " + count(Outcome.FAILED) + " refused";
    }

    /** Plans again, in the other way. */
    public void takeAlternative() {
        if (question.get().map(Operation.Question::alternative).orElse(operation) instanceof BatchOperation other) {
            operation = other;
            plan();
        }
    }

    public void apply() {
        BatchOperation wanted = operation;
        work(
                present -> {
                    Applied applied = present.runBatch(wanted, listener());
                    return new Result(
                            rowsOf(present.snapshot(), applied.proposal(), Outcome.CHANGED, "Saved with "),
                            applied.saved());
                },
                result -> {
                    show(result.rows());
                    result.saved()
                            .forEach(one -> saved.merge(
                                    one.key(),
                                    one,
                                    (first, last) -> new Applied.Saved(first.unsaved(), last.written())));
                });
    }

    /** Puts back each file that was saved, unless it has changed again since. */
    public void undo() {
        RevertSaves revert = new RevertSaves(List.copyOf(saved.values()), Map.of());
        work(present -> present.runBatch(revert, listener()), applied -> {
            Map<Path, Problem> refused = new HashMap<>();
            for (FileChange change : applied.proposal().changes()) {
                if (change instanceof FileChange.LeftOut out) {
                    refused.put(out.path(), out.reason());
                }
            }
            rows.replaceAll(row -> !saved.containsKey(row.key())
                    ? row
                    : Optional.ofNullable(refused.get(row.key()))
                            .map(reason -> new Row(
                                    row.key(),
                                    row.label(),
                                    Outcome.CHANGED,
                                    "Still changed: " + Failures.causeOf(reason.message())))
                            .orElse(new Row(row.key(), row.label(), Outcome.UNTOUCHED, "Put back as it was")));
            saved.keySet().retainAll(refused.keySet());
        });
    }

    /** Stops the saving, which then puts back what it had written. */
    public void stop() {
        stopped = true;
    }

    /** Works out what would happen, and changes nothing. */
    void plan() {
        BatchOperation wanted = operation;
        work(
                present -> Map.entry(
                        wanted.question(present.snapshot()),
                        rowsOf(present.snapshot(), present.propose(wanted), Outcome.PLANNED, "Will have ")),
                planned -> {
                    question.set(planned.getKey());
                    show(planned.getValue());
                });
    }

    private <T> void work(SessionModel.Call<T> call, Consumer<T> done) {
        stopped = false;
        progress.set(-1);
        busy.set(true);
        Tasks.then(session.call(call).whenComplete((result, failure) -> busy.set(false)), done, failure -> {
            if (!(failure instanceof CancellationException)) {
                prompts.failed(operation.failure(session.snapshot()), failure);
            }
            List<String> warnings = session.snapshot().workspace().takeWarnings();
            if (!warnings.isEmpty()) {
                prompts.ask(
                        "Not everything is as it was",
                        warnings.stream().map(Words::sentence).collect(Collectors.joining("\n")));
            }
        });
    }

    private Progress listener() {
        return new Progress() {
            @Override
            public void reached(double fraction) {
                tasks.onWindowThread(() -> progress.set(fraction));
            }

            @Override
            public boolean isCancelled() {
                return stopped;
            }
        };
    }

    /** A file that was saved earlier goes on saying so, until there is more to do to it. */
    private void show(List<Row> fresh) {
        Map<Path, Row> earlier = rows.stream()
                .filter(row -> saved.containsKey(row.key()))
                .collect(Collectors.toMap(Row::key, row -> row));
        rows.setAll(fresh.stream()
                .map(row -> row.outcome() == Outcome.UNTOUCHED || row.outcome() == Outcome.FAILED
                        ? earlier.getOrDefault(row.key(), row)
                        : row)
                .toList());
    }

    private static List<Row> rowsOf(Snapshot snapshot, Proposal proposal, Outcome ifChanged, String verb)
            throws RefusedException {
        List<Row> rows = new ArrayList<>();
        for (FileChange change : proposal.changes()) {
            OpenFile<?> file = snapshot.require(change.path());
            BiConsumer<Outcome, String> add =
                    (outcome, text) -> rows.add(new Row(file.key(), file.label(), outcome, text));
            Preview preview = change.preview();
            int conflicts = preview.conflicts().size();
            if (change instanceof FileChange.LeftOut out) {
                add.accept(
                        Outcome.FAILED,
                        "Not changed: "
                                + (conflicts > 0
                                        ? Words.count(conflicts, "conflict") + "; update it by itself to choose"
                                        : Failures.causeOf(out.reason().message())));
            } else if (change instanceof Rewrite<?> rewrite && rewrite.changesBytes()) {
                add.accept(
                        ifChanged,
                        verb
                                + Stream.concat(Stream.of(preview.summary()), preview.notes().stream())
                                        .collect(Collectors.joining("; ")));
            } else if (preview.partial()) {
                // Without all of its parents, nobody can say that an object is up to date.
                add.accept(Outcome.FAILED, "Not changed: " + String.join("; ", preview.notes()));
            } else {
                add.accept(Outcome.UNTOUCHED, "Up to date");
            }
        }
        return rows;
    }
}
