package heirloom.app.search;

import heirloom.app.session.SessionModel;
import heirloom.app.task.Failures;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.model.engine.Snapshot;
import heirloom.model.search.TextSearch;
import heirloom.model.text.Words;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Searches the text of every open file as one types, unsaved text included. */
public final class SearchViewModel {

    public final ObjectProperty<Optional<Pattern>> pattern = new SimpleObjectProperty<>(Optional.empty());
    public final BooleanProperty inherited = new SimpleBooleanProperty(true);
    public final ObservableList<TextSearch.Result> results = FXCollections.observableArrayList();
    public final StringProperty summary = new SimpleStringProperty("");

    /** What to say while there are no results. */
    public final StringProperty placeholder = new SimpleStringProperty("");

    private final SessionModel session;
    private final LatestTask searching;

    public SearchViewModel(SessionModel session, Tasks tasks) {
        this.session = session;
        searching = new LatestTask(tasks);
        Runnable soon = tasks.debounced(Duration.ofMillis(150), this::search);
        pattern.addListener((observable, old, next) -> soon.run());
        inherited.addListener((observable, old, next) -> soon.run());
        session.onChange(soon);
        search();
    }

    private void search() {
        Optional<Pattern> wanted = pattern.get();
        if (wanted.isEmpty()) {
            searching.cancel();
            show(List.of(), "", "Type to search every value. Double-click a result to go there.");
            return;
        }
        Snapshot snapshot = session.snapshot();
        boolean all = inherited.get();
        summary.set("Searching\u2026");
        searching.run(
                () -> TextSearch.find(snapshot, session::drafts, wanted.get(), all),
                found -> show(
                        found,
                        found.size() < TextSearch.MOST_RESULTS
                                ? Words.count(found.size(), "line")
                                : "First " + TextSearch.MOST_RESULTS + " lines",
                        "No line matches."),
                failure -> show(List.of(), "", Words.sentence(Failures.explain(failure))));
    }

    private void show(List<TextSearch.Result> found, String count, String whenEmpty) {
        if (!found.equals(results)) {
            results.setAll(found);
        }
        summary.set(count);
        placeholder.set(whenEmpty);
    }
}
