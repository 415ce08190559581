package heirloom.app.window;

import heirloom.app.review.Review;
import heirloom.app.state.Address;
import heirloom.app.state.Family;
import heirloom.app.state.Job;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Workbench;
import heirloom.app.window.ReviewDialogs.Action;
import heirloom.model.document.Difference;
import heirloom.model.document.Edit;
import heirloom.model.family.Overrides;
import heirloom.model.family.Transfers;
import heirloom.model.loading.FileRelatives;
import heirloom.model.objects.PerlObject;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Comparing objects, and taking one attribute to or from another object. */
record TransferActions(Workbench workbench, Dialogs dialogs, ReviewDialogs reviews, Consumer<OpenObject> update) {
    void compare(OpenObject object) {
        pickObject("Compare " + object.label() + " with", other -> !other.equals(object), other -> {
            PerlObject mine = object.current();
            PerlObject theirs = other.current();
            Job.run(() -> Transfers.between(mine, theirs))
                    .then(entries -> reviews.review(
                            new Review("From " + object.label() + " to " + other.label(), object.label(), entries),
                            object));
        });
    }

    /** Asks where to, among the parents or among the other objects. */
    void send(Address source, boolean up) {
        Family family = workbench.family;
        pickObject(
                (up ? "Move " + source.name() + " up" : "Copy " + source.name()) + " to",
                other -> family.judge(source, other.id()).allowed() && family.movesUp(source, other.id()) == up,
                other -> transfer(source, other));
    }

    /** Copies an attribute. If that is to a parent, saves the parent and updates the child, which then inherits it. */
    void transfer(Address source, OpenObject target) {
        boolean up = workbench.family.movesUp(source, target.id());
        source.object()
                .takeDrafts()
                .orElse(failure -> dialogs.failed("Nothing was copied", failure))
                .then(document -> {
                    PerlObject theirs = target.current();
                    Job.run(() -> Transfers.copying(document.current(), source.name(), theirs))
                            .then(entries -> reviewTransfer(source, target, up, entries));
                });
    }

    private void reviewTransfer(Address source, OpenObject target, boolean up, List<Difference> entries) {
        String title = (up ? "Move " + source.name() + " up" : "Copy " + source.name()) + " to " + target.label();
        if (up) {
            String note = target.label() + " is saved, so that "
                    + source.object().label() + " can then be updated to inherit the attribute";
            reviews.review(
                    new Review(title, target.label(), entries, note),
                    target,
                    new Action(
                            "Move Up",
                            choices -> workbench
                                    .save(
                                            target,
                                            parent -> parent.apply(Edit.of(Transfers.change(title, entries, choices))))
                                    .then(saved -> update.accept(source.object()))));
        } else {
            reviews.review(new Review(title, target.label(), entries), target, applying(target, title, entries));
        }
    }

    /** Shows an override beside its parent's value: to go back to that, or to merge the two. */
    void againstParent(Address address, boolean revert) {
        OpenObject object = address.object();
        Consumer<Throwable> failed = failure -> dialogs.failed("There is nothing to compare with", failure);
        object.takeDrafts()
                .orElse(failed)
                .then(document -> Job.run(() -> {
                            FileRelatives relatives = workbench.workspace().relatives();
                            PerlObject child = relatives.refresh(document.current());
                            Overrides overrides = new Overrides(relatives);
                            return revert
                                    ? overrides.revert(child, address.name())
                                    : overrides.merge(child, address.name());
                        })
                        .orElse(failed)
                        .then(plan -> reviews.review(
                                new Review(plan.description(), object.label(), plan.entries()),
                                object,
                                new Action(
                                        "Apply",
                                        choices -> object.step(present -> present.apply(Edit.of(plan.change(choices))))
                                                .then(applied -> workbench.status.set(
                                                        plan.description() + " \u00b7 not saved yet"))))));
    }

    private Action applying(OpenObject object, String title, List<Difference> entries) {
        return new Action(
                "Apply",
                choices -> object.apply(Transfers.change(title, entries, choices))
                        .then(document -> workbench.status.set(title + " \u00b7 not saved yet")));
    }

    private void pickObject(String heading, Predicate<OpenObject> eligible, Consumer<OpenObject> then) {
        FileOptions options = new FileOptions();
        workbench.objects().stream()
                .filter(eligible)
                .sorted(Comparator.comparing(OpenObject::label))
                .forEach(object -> options.add(object.label(), object.key(), () -> then.accept(object)));
        dialogs.pick(heading, options.byName());
    }
}
