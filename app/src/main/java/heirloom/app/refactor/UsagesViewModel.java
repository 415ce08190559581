package heirloom.app.refactor;

import heirloom.app.command.CommandRegistry;
import heirloom.app.session.Navigator;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.task.Failures;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Address;
import heirloom.model.text.Words;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The uses of one member or definition. They follow the files while they are in view. */
public final class UsagesViewModel {
    private static final String IDLE = "Select a member, and choose Find Usages in the Edit menu.";

    public final ObservableList<UsageRow> rows = FXCollections.observableArrayList();

    /** Says whose uses these are. */
    public final StringProperty title = new SimpleStringProperty("");

    /** What to say while there are no rows. */
    public final StringProperty placeholder = new SimpleStringProperty(IDLE);

    public final BooleanProperty inView = new SimpleBooleanProperty(true);

    private final SessionModel session;
    private final Navigator navigator;
    private final LatestTask searching;
    private Optional<Address> subject = Optional.empty();
    private Runnable reveal = () -> {};
    private @Nullable Snapshot searched;

    public UsagesViewModel(SessionModel session, Navigator navigator, Tasks tasks) {
        this.session = session;
        this.navigator = navigator;
        searching = new LatestTask(tasks);
        session.onChange(this::catchUp);
        inView.addListener((observable, old, next) -> catchUp());
    }

    public void register(CommandRegistry commands, Selection selection) {
        commands.add("edit.usages", "Find Usages", "Shift+F12")
                .when(
                        () -> selection.address().isPresent(),
                        () -> selection.subject().ifPresent(this::find));
    }

    /** Names who brings the list into view. */
    public void onReveal(Runnable listener) {
        reveal = listener;
    }

    /** Goes to a use, or to the first in a file. */
    public void open(UsageRow row) {
        if (row instanceof UsageRow.Use use) {
            navigator.go(use.usage().location());
        } else if (row instanceof UsageRow.InFile file) {
            navigator.go(file.usages().get(0).location());
        }
    }

    /** Empties the list if it is of something that has been renamed. */
    void forget(Address renamed) {
        if (subject.equals(Optional.of(renamed))) {
            clear();
        }
    }

    private void find(Address wanted) {
        subject = Optional.of(wanted);
        title.set("Uses of " + nameOf(session.snapshot(), wanted) + " in "
                + session.snapshot().labelOf(wanted.definition()));
        if (wanted.isWhole()) {
            title.set("Uses of " + nameOf(session.snapshot(), wanted));
        }
        show(List.of(), "Searching\u2026");
        search(wanted);
        reveal.run();
    }

    private void catchUp() {
        if (inView.get() && !session.snapshot().equals(searched)) {
            subject.ifPresent(this::search);
        }
    }

    private void search(Address wanted) {
        Snapshot snapshot = session.snapshot();
        searched = snapshot;
        if (snapshot.find(wanted.definition()).isEmpty()) {
            clear();
            return;
        }
        searching.run(
                () -> UsageRow.grouped(
                        snapshot,
                        snapshot.kindOf(wanted.definition()).refactorings().usages(snapshot, wanted)),
                found -> show(found, "No use of " + nameOf(snapshot, wanted) + " was found in the open files."),
                failure -> show(List.of(), Words.sentence(Failures.explain(failure))));
    }

    private void clear() {
        searching.cancel();
        subject = Optional.empty();
        searched = null;
        title.set("");
        show(List.of(), IDLE);
    }

    private void show(List<UsageRow> found, String whenEmpty) {
        if (!found.equals(rows)) {
            rows.setAll(found);
        }
        placeholder.set(whenEmpty);
    }

    private static String nameOf(Snapshot snapshot, Address address) {
        return address.isWhole()
                ? snapshot.labelOf(address.definition())
                : snapshot.find(address.definition())
                        .map(info -> info.headingOf(address.name()))
                        .orElse(address.name());
    }
}
