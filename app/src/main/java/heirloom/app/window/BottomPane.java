package heirloom.app.window;

import heirloom.app.bench.BenchPane;
import heirloom.app.problems.ProblemsPane;
import heirloom.app.search.SearchPane;
import heirloom.app.state.Navigator;
import heirloom.app.state.Preferences;
import heirloom.app.state.Workbench;
import heirloom.model.support.Lazy;
import java.util.function.Supplier;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** The tabs beneath the editors: problems, search, the bench and the consoles. */
final class BottomPane extends TabPane {
    final ProblemsPane problems;

    private final Preferences preferences;
    private final Tab problemsTab = new Tab();
    private final Tab searchTab = new Tab("Search");
    private final Tab benchTab = new Tab("Bench");
    private final Lazy<SearchPane> search;
    private final Lazy<BenchPane> bench;

    /** The search and the bench are built when first shown. */
    BottomPane(Workbench workbench, Navigator navigator, Supplier<BenchPane> newBench) {
        preferences = workbench.preferences;
        problems = new ProblemsPane(workbench, navigator);
        search = new Lazy<>(() -> new SearchPane(workbench, navigator));
        bench = new Lazy<>(newBench);
        problemsTab.setContent(problems);
        problemsTab
                .textProperty()
                .bind(problems.count().map(count -> count.intValue() == 0 ? "Problems" : "Problems (" + count + ")"));
        searchTab.setOnSelectionChanged(event -> searchTab.setContent(search.get()));
        benchTab.setOnSelectionChanged(event -> benchTab.setContent(bench.get()));
        getTabs().addAll(problemsTab, searchTab, benchTab);
        getTabs().forEach(tab -> tab.setClosable(false));
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        setId("bottom");
    }

    void showProblems() {
        reveal(problemsTab);
        problems.focus();
    }

    void showSearch() {
        reveal(searchTab);
        search.get().focus();
    }

    void showBench() {
        revealBench();
        bench.get().focus();
    }

    /** Leaves the focus where it is. */
    void revealBench() {
        reveal(benchTab);
    }

    private void reveal(Tab tab) {
        preferences.showBottom.set(true);
        getSelectionModel().select(tab);
        getScene().getRoot().applyCss();
    }
}
