package heirloom.app.window;

import heirloom.app.bench.BenchActions;
import heirloom.app.bench.BenchPane;
import heirloom.app.command.CommandRegistry;
import heirloom.app.problems.ProblemsPane;
import heirloom.app.problems.ProblemsViewModel;
import heirloom.app.refactor.UsagesPane;
import heirloom.app.refactor.UsagesViewModel;
import heirloom.app.search.SearchPane;
import heirloom.app.settings.Preferences;
import heirloom.model.support.Lazy;
import java.util.function.Supplier;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** The tabs beneath the editors: problems, search, usages, the bench and the consoles. */
final class BottomPane extends TabPane {
    private final ProblemsPane problems;

    private final Preferences preferences;
    private final Tab problemsTab = new Tab();
    private final Tab searchTab = new Tab("Search");
    private final Tab usagesTab = new Tab("Usages");
    private final Tab benchTab = new Tab("Bench");
    private final Lazy<SearchPane> search;
    private final Lazy<BenchPane> bench;

    /** The search, the usages and the bench are built when first shown. */
    BottomPane(
            Preferences preferences,
            ProblemsViewModel listed,
            Supplier<SearchPane> newSearch,
            UsagesViewModel found,
            BenchActions benchActions) {
        this.preferences = preferences;
        problems = new ProblemsPane(listed);
        search = new Lazy<>(newSearch);
        bench = new Lazy<>(() -> new BenchPane(benchActions));
        benchActions.bench().onReveal(() -> reveal(benchTab));
        problemsTab.setContent(problems);
        problemsTab
                .textProperty()
                .bind(listed.count.map(count -> count.intValue() == 0 ? "Problems" : "Problems (" + count + ")"));
        searchTab.setOnSelectionChanged(event -> searchTab.setContent(search.get()));
        benchTab.setOnSelectionChanged(event -> benchTab.setContent(bench.get()));
        Lazy<UsagesPane> usages = new Lazy<>(() -> new UsagesPane(found));
        usagesTab.setOnSelectionChanged(event -> usagesTab.setContent(usages.get()));
        found.inView.bind(usagesTab.selectedProperty().and(preferences.showBottom));
        found.onReveal(() -> {
            reveal(usagesTab);
            usages.get().focus();
        });
        getTabs().addAll(problemsTab, searchTab, usagesTab, benchTab);
        getTabs().forEach(tab -> tab.setClosable(false));
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        setId("bottom");
    }

    void register(CommandRegistry commands) {
        commands.add("go.problems", "Problems", "Shortcut+3").always(() -> {
            reveal(problemsTab);
            problems.focus();
        });
        commands.add("go.search", "Search All Files\u2026", "Shortcut+Shift+F").always(() -> {
            reveal(searchTab);
            search.get().focus();
        });
        commands.add("go.bench", "Bench", "Shortcut+4").always(() -> {
            reveal(benchTab);
            bench.get().focus();
        });
    }

    private void reveal(Tab tab) {
        preferences.showBottom.set(true);
        getSelectionModel().select(tab);
        // A file that is named at the start can fail before the window's first layout has put this in the scene.
        if (getScene() != null) {
            getScene().getRoot().applyCss();
        }
    }
}
