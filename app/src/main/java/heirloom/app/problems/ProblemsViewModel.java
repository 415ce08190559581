package heirloom.app.problems;

import heirloom.app.command.CommandRegistry;
import heirloom.app.review.Reviewer;
import heirloom.app.session.Navigator;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Destination;
import heirloom.model.outline.ListedProblem;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The problems of every open definition, what Perl has complained of, and the files that could not be read. */
public final class ProblemsViewModel {
    public final ObservableList<ListedProblem> problems = FXCollections.observableArrayList();
    public final IntegerBinding count = Bindings.size(problems);

    private final SessionModel session;
    private final Navigator navigator;
    private Optional<ListedProblem> selected = Optional.empty();
    private Consumer<Operation> fixer = fix -> {};
    private boolean ahead;

    public ProblemsViewModel(SessionModel session, Navigator navigator) {
        this.session = session;
        this.navigator = navigator;
        session.onChange(this::update);
        session.onEarlyProblems(this::update);
        session.complaints().onChange(this::update);
    }

    /** Adds the command that fixes a problem, and names who shows the fix. */
    public void register(CommandRegistry commands, Selection selection, Reviewer reviewer) {
        fixer = reviewer::review;
        selection.onChange(() -> selected = selected.filter(problem -> isIn(problem, selection)));
        commands.add("problem.fix", "Fix the Problem", "Shortcut+Period")
                .on(
                        () -> selected.filter(problems::contains)
                                .flatMap(this::fixOf)
                                .or(() -> problems.stream()
                                        .filter(problem -> isIn(problem, selection))
                                        .flatMap(problem -> fixOf(problem).stream())
                                        .findFirst()),
                        reviewer::review);
    }

    public void open(ListedProblem problem) {
        problem.destination().ifPresent(navigator::go);
    }

    public void select(Optional<ListedProblem> problem) {
        selected = problem;
    }

    /** Returns what shows the cure for a problem, if it has an obvious one. */
    public Optional<Runnable> fixer(ListedProblem problem) {
        return fixOf(problem).map(fix -> () -> fixer.accept(fix));
    }

    /** Says whether opening a problem asks where a missing parent is. */
    public boolean canLocate(ListedProblem problem) {
        return problem.destination()
                .filter(Destination.Unlocated.class::isInstance)
                .isPresent();
    }

    private Optional<Operation> fixOf(ListedProblem problem) {
        Snapshot snapshot = session.snapshot();
        if (problem.destination().isEmpty()) {
            return Optional.ofNullable(
                    snapshot.unfinishedMerges().get(problem.problem().file()));
        }
        return problem.location()
                .map(Destination.Location::address)
                .filter(place -> !snapshot.isLocked(place.definition()))
                .flatMap(place -> snapshot.kindOf(place.definition()).fix(place, problem.diagnostic()));
    }

    private static boolean isIn(ListedProblem problem, Selection selection) {
        return selection
                .file()
                .filter(file -> file.path().equals(problem.problem().file()))
                .isPresent();
    }

    private void update() {
        List<ListedProblem> all = Stream.concat(session.complaints().listed().stream(), session.problems().stream())
                .sorted(Comparator.comparing(listed -> listed.problem().severity()))
                .toList();
        // A problem that came ahead of its snapshot could offer no fix, so its row is made again.
        boolean wasAhead = ahead;
        ahead = !session.problems().equals(session.snapshot().problems());
        if (!problems.equals(all) || (wasAhead && !ahead)) {
            problems.setAll(all);
        }
    }
}
