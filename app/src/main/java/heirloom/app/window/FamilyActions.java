package heirloom.app.window;

import heirloom.app.review.Review;
import heirloom.app.state.Address;
import heirloom.app.state.BulkUpdate;
import heirloom.app.state.Job;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Subject;
import heirloom.app.state.Workbench;
import heirloom.app.window.Dialogs.Choice;
import heirloom.app.window.ReviewDialogs.Action;
import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.Document;
import heirloom.model.document.Edit;
import heirloom.model.family.Inheritance;
import heirloom.model.family.Plan;
import heirloom.model.graph.Graph;
import heirloom.model.loading.FileRelatives;
import heirloom.model.objects.Manifest;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.FileVersions;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Child, link, unlink, update and their kin. Each shows its plan first, and is one step to undo. */
final class FamilyActions {
    final TransferActions transfers;

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final ReviewDialogs reviews;

    private interface Planner {
        Plan plan(Inheritance inheritance, PerlObject object) throws RefusedException;
    }

    private record Planned(Plan plan, boolean changesNothing) {}

    FamilyActions(Workbench workbench, Dialogs dialogs) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.reviews = new ReviewDialogs(dialogs);
        this.transfers = new TransferActions(workbench, dialogs, reviews, this::update);
    }

    void drop(Address source, String target) {
        if (source.name().isEmpty()) {
            link(source.object(), Path.of(target));
        } else {
            workbench.withObject(target, object -> transfers.transfer(source, object));
        }
    }

    void dropFile(Path file, String target) {
        if (graph().node(target).flatMap(Graph.Node::definition).isPresent()) {
            workbench.withObject(target, object -> link(object, file));
        } else {
            point(target, file);
        }
    }

    void unlink(Graph.Edge edge) {
        workbench.withObject(
                edge.child(),
                object -> propose(
                        object, "unlinked", (inheritance, child) -> inheritance.unlink(child, edge.reference())));
    }

    void locate(String placeholder) {
        dialogs.chooseFile("Where Is " + graph().nameOf(placeholder) + "?").ifPresent(file -> point(placeholder, file));
    }

    void newChild(OpenObject parent) {
        PerlObject saved = parent.document().get().saved();
        dialogs.chooseTarget("New Child of " + parent.label(), saved.name() + "-child")
                .ifPresent(file -> Job.run(() -> {
                            Plan plan = new Inheritance(workbench.workspace().relatives()).child(saved, file, false);
                            return workbench
                                    .workspace()
                                    .create(
                                            plan.change(Map.of())
                                                    .applyTo(plan.object())
                                                    .object(),
                                            saved.file());
                        })
                        .then(child -> workbench.open(
                                List.of(file),
                                opened -> opened.subjects()
                                        .forEach(object -> workbench.selection.set(Optional.of(Address.of(object))))))
                        .orElse(failure -> dialogs.failed("No child was made", failure)));
    }

    void addParent(OpenObject object) {
        FileOptions files = new FileOptions();
        graph().nodes().stream()
                .filter(node ->
                        workbench.family.judge(Address.of(object), node.id()).allowed())
                .forEach(node -> files.add(
                        workbench.byId(node.id()).map(Subject::label).orElse(node.name()),
                        Path.of(node.id()),
                        () -> link(object, Path.of(node.id()))));
        Map<String, Runnable> options = files.byName();
        options.put(
                "Another file\u2026",
                () -> dialogs.chooseFile("Choose a Parent").ifPresent(file -> link(object, file)));
        dialogs.pick("Add a parent to " + object.label(), options);
    }

    void removeParent(OpenObject object) {
        Map<String, Runnable> options = new LinkedHashMap<>();
        parentsOf(object).forEach(edge -> options.put(edge.reference(), () -> unlink(edge)));
        dialogs.pick("Remove a parent of " + object.label(), options);
    }

    void relocateParent(OpenObject object) {
        Map<String, Runnable> options = new LinkedHashMap<>();
        parentsOf(object)
                .forEach(edge -> options.put(
                        edge.reference(),
                        () -> dialogs.chooseFile("Where Is " + edge.reference() + "?")
                                .ifPresent(file -> point(object, edge.reference(), file))));
        dialogs.pick("Which parent of " + object.label() + " has moved?", options);
    }

    void update(OpenObject object) {
        PerlObject current = object.current();
        Runnable update = () -> propose(object, "updated", Inheritance::update);
        Job.run(() -> new Inheritance(workbench.workspace().relatives()).replacedParents(current))
                .then(replaced -> {
                    if (replaced.isEmpty()) {
                        update.run();
                        return;
                    }
                    dialogs.ask(
                            "A parent of " + object.label() + " was replaced",
                            "Another object is in the place of " + String.join(" and ", replaced)
                                    + ". If you accept it, what only the old one supplied is removed. You see the plan first.",
                            new Choice("Leave It Out", update),
                            new Choice("Accept It", () -> propose(object, "updated", Inheritance::updateAccepting)));
                });
    }

    void updateDescendants(OpenObject object) {
        Runnable start = () -> reviews.bulk(
                "Update the descendants of " + object.label(),
                new BulkUpdate(workbench, workbench.family.descendants(object)));
        if (object.unsaved().get()) {
            dialogs.ask(
                    "Save " + object.label() + " first?",
                    "Its descendants take what is in its file.",
                    new Choice(
                            "Save",
                            () -> workbench
                                    .save(object)
                                    .then(saved -> start.run())
                                    .orElse(failure -> dialogs.failed(object.label() + " was not saved", failure))));
        } else {
            start.run();
        }
    }

    void convert(OpenObject object) {
        propose(object, "converted", (inheritance, current) -> inheritance.convert(current, !current.isIndirect()));
    }

    List<Graph.Edge> parentsOf(Subject object) {
        return graph().parentsOf(object.id());
    }

    private void link(OpenObject object, Path parent) {
        propose(
                object,
                "linked",
                (inheritance, child) ->
                        inheritance.link(child, workbench.workspace().store().open(parent)));
    }

    /** Points the selected child of a missing parent at a file, or else its first. */
    private void point(String placeholder, Path file) {
        String selected = workbench.selectedSubject().map(Subject::id).orElse("");
        graph().edges().stream()
                .filter(edge -> edge.parent().equals(placeholder)
                        && graph().node(edge.child())
                                .flatMap(Graph.Node::definition)
                                .isPresent())
                .reduce((first, second) -> second.child().equals(selected) ? second : first)
                .ifPresent(edge -> workbench.withObject(edge.child(), object -> point(object, edge.reference(), file)));
    }

    private void point(OpenObject object, String reference, Path file) {
        propose(
                object,
                "changed",
                (inheritance, child) -> inheritance.point(
                        child, reference, workbench.workspace().store().open(file)));
    }

    private void propose(OpenObject object, String done, Planner planner) {
        String heading = object.label() + " was not " + done;
        object.takeDrafts()
                .orElse(failure -> dialogs.failed(heading, failure))
                .then(document -> Job.run(() -> {
                            FileRelatives relatives = workbench.workspace().relatives();
                            Plan plan = planner.plan(new Inheritance(relatives), relatives.refresh(document.current()));
                            // A plan that could not apply is refused now, not after the user has gone through it.
                            Bytes result = plan.change(plan.favouring(Difference.Side.MINE))
                                    .applyTo(plan.object())
                                    .object()
                                    .bytes();
                            return new Planned(
                                    plan,
                                    plan.entries().isEmpty()
                                            && !plan.partial()
                                            && result.equals(plan.object().bytes()));
                        })
                        .orElse(failure -> dialogs.failed(heading, failure))
                        .then(planned -> {
                            if (planned.changesNothing()) {
                                workbench.status.set(object.label() + " is up to date");
                            } else {
                                show(object, planned.plan());
                            }
                        }));
    }

    private void show(OpenObject object, Plan plan) {
        Review review = new Review(
                plan.description() + (plan.entries().isEmpty() ? "" : ": " + plan.summary()),
                object.label(),
                plan.entries().stream()
                        .sorted(Comparator.comparing(Difference::type))
                        .toList(),
                plan.notes(),
                originals(object));
        reviews.review(
                review,
                object,
                new Action(
                        "Apply",
                        choices -> object.step(document -> document.apply(Edit.of(plan.change(choices))))
                                .then(document -> workbench.status.set(plan.description() + " \u00b7 not saved yet"))),
                new Action(
                        "Apply and Save",
                        choices -> workbench.save(object, document -> document.apply(Edit.of(plan.change(choices))))));
    }

    /** A manifest holds only the old value's hash, but an open object or a relative's history may hold the value. */
    private Function<Difference, Optional<Bytes>> originals(OpenObject object) {
        List<PerlObject> relatives = Stream.concat(
                        graph().ancestors(object.id()).stream()
                                .flatMap(id -> graph().node(id).flatMap(Graph.Node::definition).stream())
                                .map(PerlObject.class::cast),
                        Stream.of(object.current()))
                .toList();
        List<Document<PerlObject>> documents =
                workbench.objects().stream().map(open -> open.document().get()).toList();
        return entry -> documents.stream()
                .flatMap(document -> document.versions().stream())
                .flatMap(version -> version.member(entry.name()).stream())
                .map(Member::value)
                .filter(value -> Manifest.isHashOf(entry.oldHash(), value))
                .findFirst()
                .or(() -> relatives.stream()
                        .flatMap(relative -> fromHistory(relative, entry).stream())
                        .findFirst());
    }

    private Optional<Bytes> fromHistory(PerlObject relative, Difference entry) {
        try {
            return new FileVersions(workbench.workspace(), relative.file(), relative.bytes())
                    .find(entry.name(), value -> Manifest.isHashOf(entry.oldHash(), value));
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }

    private Graph graph() {
        return workbench.family.graph.get();
    }
}
