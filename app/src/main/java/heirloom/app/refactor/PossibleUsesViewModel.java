package heirloom.app.refactor;

import heirloom.model.outline.Usage;
import heirloom.model.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The possible uses of something that is being renamed, and which of them the user has ticked. */
public final class PossibleUsesViewModel {
    public final String title;
    public final List<UsageRow> rows;

    /** Says how many uses will change. */
    public final StringProperty summary = new SimpleStringProperty("");

    private final List<Usage> possible;
    private final int certain;
    private final Set<Usage> ticked = new HashSet<>();
    private final Consumer<Set<Usage>> then;

    PossibleUsesViewModel(String title, RenameActions.Survey survey, Consumer<Set<Usage>> then) {
        this.title = title;
        this.then = then;
        rows = survey.rows();
        possible = survey.possible();
        certain = survey.certain();
        tick(survey.presumed().stream().filter(Set.copyOf(possible)::contains).toList(), true);
    }

    /** A file is ticked when all of its uses are. */
    public boolean isTicked(UsageRow row) {
        return ticked.containsAll(usagesOf(row));
    }

    public boolean isPartlyTicked(UsageRow row) {
        return !isTicked(row) && usagesOf(row).stream().anyMatch(ticked::contains);
    }

    public void toggle(UsageRow row) {
        tick(usagesOf(row), !isTicked(row));
    }

    public void tickAll(boolean on) {
        tick(possible, on);
    }

    /** Goes on to the preview. */
    public void accept() {
        then.accept(Set.copyOf(ticked));
    }

    private void tick(List<Usage> usages, boolean on) {
        if (on) {
            ticked.addAll(usages);
        } else {
            usages.forEach(ticked::remove);
        }
        summary.set(Words.count(certain, "certain use") + " and " + ticked.size() + " of "
                + Words.count(possible.size(), "possible use") + " will change.");
    }

    private List<Usage> usagesOf(UsageRow row) {
        if (row instanceof UsageRow.Use use) {
            return List.of(use.usage());
        }
        return row instanceof UsageRow.InFile file ? file.usages() : possible;
    }
}
