package heirloom.app.problems;

import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.model.outline.ListedProblem;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The problems of every open definition, and the files that could not be read. */
public final class ProblemsViewModel {
    public final ObservableList<ListedProblem> problems = FXCollections.observableArrayList();
    public final IntegerBinding count = Bindings.size(problems);

    private final Navigator navigator;

    public ProblemsViewModel(SessionModel session, Navigator navigator) {
        this.navigator = navigator;
        session.onChange(() -> {
            if (!problems.equals(session.snapshot().problems())) {
                problems.setAll(session.snapshot().problems());
            }
        });
    }

    public void open(ListedProblem problem) {
        problem.destination().ifPresent(navigator::go);
    }
}
