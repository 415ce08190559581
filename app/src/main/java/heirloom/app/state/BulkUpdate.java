package heirloom.app.state;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.Document;
import heirloom.model.document.Edit;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.loading.FileRelatives;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.PerlObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** Whether the plan met another object in a parent's place. */
    public final BooleanProperty canAccept = new SimpleBooleanProperty();

    private final Workbench workbench;
    private final Map<OpenObject, Versions> changed = new HashMap<>();
    private boolean cancelled;
    private volatile boolean accepting;

    /** How far an object has got. */
    public enum Outcome {
        PLANNED,
        UNTOUCHED,
        CHANGED,
        FAILED
    }

    /** One object, and what happened to it in words. */
    public record Row(OpenObject object, Outcome outcome, String text) {}

    private record Applied(Plan plan, Bytes before) {}

    private record Versions(Bytes before, Bytes after) {}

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
                if (!accepting
                        && !new Inheritance(relatives).replacedParents(saved).isEmpty()) {
                    Platform.runLater(() -> canAccept.set(true));
                }
                Plan plan = planFor(relatives, saved);
                PerlObject after = requireNoConflict(plan)
                        .change(Map.of())
                        .applyTo(plan.object())
                        .object();
                relatives.assume(after);
                return after.bytes().equals(saved.bytes())
                        ? unchanged(object, plan)
                        : new Row(object, Outcome.PLANNED, "Will have " + describe(plan));
            });
        });
    }

    /** Plans again, with each object that is in a parent's place taken for that parent. */
    public void acceptNewParents() {
        accepting = true;
        canAccept.set(false);
        rows.replaceAll(
                row -> row.outcome() == Outcome.CHANGED ? row : new Row(row.object(), Outcome.PLANNED, "\u2026"));
        plan();
    }

    public void apply() {
        each(Outcome.PLANNED, object -> {
            AtomicReference<Applied> applied = new AtomicReference<>();
            return object.stepAndSave(document -> {
                        FileRelatives relatives = workbench.workspace().relatives();
                        Document<PerlObject> fresh =
                                document.refresh(workbench.workspace().loader()::refresh);
                        Plan plan = requireNoConflict(planFor(relatives, fresh.current()));
                        applied.set(new Applied(plan, fresh.saved().bytes()));
                        return fresh.apply(Edit.of(plan.change(Map.of())));
                    })
                    .map(document -> note(
                            object,
                            Objects.requireNonNull(applied.get()),
                            document.saved().bytes()));
        });
    }

    /** Puts back each file that {@link #apply} changed, unless it has changed again since. */
    public void undo() {
        each(Outcome.CHANGED, object -> {
            Versions both = Objects.requireNonNull(changed.get(object));
            return object.stepAndSave(document -> {
                        Bytes present = ObjectFiles.bytes(object.path());
                        if (!present.equals(both.after())
                                || !document.current().bytes().equals(present)) {
                            throw new RefusedException(
                                    object.path(), "it has changed again since; its history has the earlier version");
                        }
                        return document.replace("Undo the update", both.before());
                    })
                    .map(saved -> new Row(object, Outcome.UNTOUCHED, "Put back as it was"));
        });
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

    private Plan planFor(FileRelatives relatives, PerlObject object) throws RefusedException {
        Inheritance inheritance = new Inheritance(relatives);
        return accepting ? inheritance.updateAccepting(object) : inheritance.update(relatives.refresh(object));
    }

    private Row note(OpenObject object, Applied applied, Bytes after) {
        if (after.equals(applied.before())) {
            return unchanged(object, applied.plan());
        }
        changed.put(object, new Versions(applied.before(), after));
        return new Row(object, Outcome.CHANGED, "Saved with " + describe(applied.plan()));
    }

    /** Without all of its parents, nobody can say that an object is up to date. */
    private static Row unchanged(OpenObject object, Plan plan) {
        return plan.partial()
                ? new Row(object, Outcome.FAILED, "Not changed: " + String.join("; ", plan.notes()))
                : new Row(object, Outcome.UNTOUCHED, "Up to date");
    }

    private static String describe(Plan plan) {
        return Stream.concat(Stream.of(plan.summary()), plan.notes().stream()).collect(Collectors.joining("; "));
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
