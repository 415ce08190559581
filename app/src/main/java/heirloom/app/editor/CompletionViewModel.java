package heirloom.app.editor;

import heirloom.model.engine.CodeAssist;
import java.util.Comparator;
import java.util.Locale;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The list of completions, narrowed as the user types on. */
public final class CompletionViewModel {
    public final ObservableList<CodeAssist.Item> items = FXCollections.observableArrayList();

    private CodeAssist.Completions offered = CodeAssist.Completions.NONE;

    /** Returns where the text that a completion replaces starts. */
    public int from() {
        return offered.from();
    }

    public boolean isOpen() {
        return !offered.items().isEmpty();
    }

    public void offer(CodeAssist.Completions completions) {
        offered = completions;
    }

    public void close() {
        offered = CodeAssist.Completions.NONE;
        items.clear();
    }

    /** Keeps the items that start with what is typed, and after them those that contain it. Closes if there are none. */
    public void narrow(String typed) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        items.setAll(offered.items().stream()
                .filter(item -> item.text().toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparing(
                                (CodeAssist.Item item) -> !item.text().equals(typed))
                        .thenComparing(item -> !item.text().startsWith(typed))
                        .thenComparing(
                                item -> !item.text().toLowerCase(Locale.ROOT).startsWith(wanted)))
                .toList());
        if (items.isEmpty()) {
            close();
        }
    }
}
