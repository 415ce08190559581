package heirloom.app.state;

import heirloom.model.RefusedException;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.Document;
import heirloom.model.workspace.Edit;
import heirloom.model.workspace.FileRelatives;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Updates and saves many objects, parents first. Each file is changed whole or not at all, and a row says which. */
public final class BulkUpdate {
    public final ObservableList<Row> rows = FXCollections.observableArrayList();
    public final DoubleProperty progress = new SimpleDoubleProperty();
    public final BooleanProperty busy = new SimpleBooleanProperty();

    private final Workbench workbench;
    private boolean cancelled;

    /** How far an object has got. */
    public enum Outcome {
        PLANNED,
        UNTOUCHED,
        CHANGED,
        FAILED
    }

    /** One object, and what happened to it in words. */
    public record Row(OpenObject object, Outcome outcome, String text) {}

    public BulkUpdate(Workbench workbench, List<OpenObject> objects) {
        this.workbench = workbench;
        objects.forEach(object -> rows.add(new Row(object, Outcome.PLANNED, "\u2026")));
    }

    public long count(Outcome outcome) {
        return rows.stream().filter(row -> row.outcome() == outcome).count();
    }

    /** Works out what would happen, and changes nothing. */
    public void plan() {
        FileRelatives relatives = workbench.workspace().relatives();
        each(Outcome.PLANNED, object -> {
            PerlObject saved = object.document().get().saved();
            return Job.run(() -> {
                Plan plan = new Inheritance(relatives).update(relatives.refresh(saved));
                PerlObject after = requireNoConflict(plan)
                        .change(Map.of())
                        .applyTo(plan.object())
                        .object();
                relatives.assume(after);
                return after.bytes().equals(saved.bytes())
                        ? new Row(object, Outcome.UNTOUCHED, "Up to date")
                        : new Row(object, Outcome.PLANNED, "Will have " + plan.summary());
            });
        });
    }

    public void apply() {
        each(Outcome.PLANNED, object -> {
            String[] summary = {""};
            return object.stepAndSave(document -> {
                        FileRelatives relatives = workbench.workspace().relatives();
                        Document<PerlObject> fresh =
                                document.refresh(workbench.workspace().loader()::refresh);
                        Plan plan = requireNoConflict(new Inheritance(relatives).update(fresh.current()));
                        Document<PerlObject> updated = fresh.apply(Edit.of(plan.change(Map.of())));
                        summary[0] = updated.equals(fresh) ? "" : plan.summary();
                        return updated;
                    })
                    .map(saved -> summary[0].isEmpty()
                            ? new Row(object, Outcome.UNTOUCHED, "Up to date")
                            : new Row(object, Outcome.CHANGED, "Saved with " + summary[0]));
        });
    }

    /** Puts back every file that {@link #apply} changed. */
    public void undo() {
        each(
                Outcome.CHANGED,
                object -> object.stepAndSave(Document::undo)
                        .map(saved -> new Row(object, Outcome.UNTOUCHED, "Put back as it was")));
    }

    /** Stops after the file that is being worked on. */
    public void cancel() {
        cancelled = true;
    }

    private void each(Outcome wanted, Function<OpenObject, Job<Row>> work) {
        cancelled = false;
        busy.set(true);
        List<Row> todo = new ArrayList<>(rows);
        todo.removeIf(row -> row.outcome() != wanted);
        next(todo, 0, work);
    }

    private void next(List<Row> todo, int index, Function<OpenObject, Job<Row>> work) {
        progress.set(todo.isEmpty() ? 1 : (double) index / todo.size());
        if (index == todo.size() || cancelled) {
            workbench.refreshIndirect();
            busy.set(false);
            return;
        }
        Row row = todo.get(index);
        Consumer<Row> done = result -> {
            rows.set(rows.indexOf(row), result);
            next(todo, index + 1, work);
        };
        boolean undoing = row.outcome() == Outcome.CHANGED;
        Consumer<String> fail = reason -> done.accept(new Row(
                row.object(),
                undoing ? Outcome.CHANGED : Outcome.FAILED,
                (undoing ? "Still changed: " : "Not changed: ") + reason));
        if (row.object().unsaved().get()) {
            Platform.runLater(() -> fail.accept("it has unsaved changes"));
        } else {
            work.apply(row.object())
                    .then(done)
                    .orElse(failure -> fail.accept(Job.explain(failure).replaceFirst("^not saved: ", "")));
        }
    }

    private static Plan requireNoConflict(Plan plan) throws RefusedException {
        if (!plan.conflicts().isEmpty()) {
            throw new RefusedException(
                    plan.object().file(),
                    Workbench.count(plan.conflicts().size(), "conflict") + "; update it by itself to choose");
        }
        return plan;
    }
}
