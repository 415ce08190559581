package heirloom.app.search;

import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.search.NameSearch;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Finds definitions and members by a few letters of their names. */
public final class GoToViewModel {

    public final ObservableList<NameSearch.Match> matches = FXCollections.observableArrayList();

    private final SessionModel session;
    private final Selection selection;
    private final LatestTask ranking;
    private @Nullable Runnable whenFound;
    private boolean searching;

    public GoToViewModel(SessionModel session, Selection selection, Tasks tasks) {
        this.session = session;
        this.selection = selection;
        ranking = new LatestTask(tasks);
    }

    public void search(String query) {
        Snapshot snapshot = session.snapshot();
        Optional<DefinitionInfo> selected = selection.definition();
        searching = true;
        whenFound = null;
        ranking.run(() -> NameSearch.find(snapshot, query, selected), best -> {
            searching = false;
            matches.setAll(best);
            Optional.ofNullable(whenFound).ifPresent(Runnable::run);
        });
    }

    /** A quick typist's Enter means the best match for what was typed, not for the letters before. */
    public void whenCurrent(Runnable action) {
        if (searching) {
            whenFound = action;
        } else {
            action.run();
        }
    }
}
