package heirloom.app.refactor;

import heirloom.app.command.CommandRegistry;
import heirloom.app.prompt.Form;
import heirloom.app.prompt.Prompts;
import heirloom.app.review.Reviewer;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.task.Tasks;
import heirloom.model.RefusedException;
import heirloom.model.engine.Refactorings;
import heirloom.model.engine.Session;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Address;
import heirloom.model.outline.Usage;
import heirloom.model.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;

/** Takes a rename from its new name, through the possible uses, to its preview. */
public record RenameActions(
        SessionModel session,
        Selection selection,
        Tasks tasks,
        Prompts prompts,
        Reviewer reviewer,
        UsagesViewModel usages,
        Views views) {
    /** What a rename needs of the window. */
    public interface Views {
        void show(PossibleUsesViewModel uses);

        boolean hasPage(Address address);
    }
    /** The uses of what is being renamed. The rows are those of the possible ones. */
    record Survey(int certain, List<Usage> possible, List<Usage> presumed, List<UsageRow> rows) {}

    private record Subject(Address address, String name, Refactorings refactorings) {}

    public void register(CommandRegistry commands) {
        // What the caret is on is too dear to ask whenever the menus are brought up to date.
        commands.add("edit.rename", "Rename Everywhere\u2026", "Shift+F2")
                .when(
                        () -> selection
                                .address()
                                .filter(address -> views.hasPage(address)
                                        || renamable(address).isPresent())
                                .isPresent(),
                        () -> selection
                                .subject()
                                .flatMap(this::renamable)
                                .ifPresentOrElse(
                                        this::askName,
                                        () -> reviewer.status()
                                                .say(
                                                        "Put the caret on a method, a class or an attribute to rename it")));
    }

    private Optional<Subject> renamable(Address address) {
        Refactorings refactorings =
                session.snapshot().kindOf(address.definition()).refactorings();
        return refactorings
                .renamable(session.snapshot(), address)
                .map(name -> new Subject(address, name, refactorings));
    }

    private void askName(Subject subject) {
        int lastPart = subject.address().withName(subject.name()).prefix().length();
        Form.Line line = new Form.Line("new-name", "", new SimpleStringProperty(subject.name()), lastPart);
        prompts.fill(new Form(
                "Rename " + subject.name() + " everywhere",
                "Continue",
                List.of(line, new Form.Note("Nothing changes until you have seen the preview.", true)),
                () -> {
                    String name = line.get().strip();
                    return session.call(present -> survey(present, subject, name))
                            // The form closes first.
                            .thenAccept(survey -> tasks.onWindowThread(() -> goThrough(subject, name, survey)));
                }));
    }

    /** A name that even force would refuse keeps the form open. */
    private static Survey survey(Session present, Subject subject, String name) throws RefusedException {
        Refactorings refactorings = subject.refactorings();
        present.propose(refactorings.rename(subject.address(), name, Optional.of(Set.of()), true));
        Snapshot snapshot = present.snapshot();
        List<Usage> all = refactorings.usages(snapshot, subject.address());
        List<Usage> possible = all.stream().filter(usage -> !usage.certain()).toList();
        return new Survey(
                all.size() - possible.size(),
                possible,
                possible.isEmpty() ? List.of() : refactorings.presumed(snapshot, subject.address()),
                UsageRow.byFile(snapshot, possible));
    }

    private void goThrough(Subject subject, String name, Survey survey) {
        if (survey.possible().isEmpty()) {
            preview(subject, name, Optional.empty());
        } else {
            views.show(new PossibleUsesViewModel(
                    "Possible uses of " + subject.name(),
                    survey,
                    ticked -> preview(subject, name, Optional.of(ticked))));
        }
    }

    private void preview(Subject subject, String name, Optional<Set<Usage>> ticked) {
        Address address = subject.address();
        boolean hadPage = views.hasPage(address);
        reviewer.reviewOrForce(
                subject.refactorings().rename(address, name, ticked, false),
                "Rename Anyway",
                subject.refactorings().rename(address, name, ticked, true),
                () -> {
                    usages.forget(address);
                    follow(address, name, hadPage);
                });
    }

    /** A member's page and its selection take the new name, which may have been typed without its prefix. */
    private void follow(Address old, String name, boolean hadPage) {
        Snapshot snapshot = session.snapshot();
        if (old.isWhole() || snapshot.member(old).isPresent()) {
            return;
        }
        Address renamed = Stream.of(name, old.prefix() + name, Names.namespace(old.name()) + Names.SEPARATOR + name)
                .map(old::withName)
                .filter(address -> snapshot.member(address).isPresent())
                .findFirst()
                .orElse(old.withName(""));
        if (hadPage) {
            reviewer.navigator().show(renamed);
        } else if (selection.address().equals(Optional.of(old))) {
            selection.select(renamed);
        }
    }
}
