package heirloom.app.tabs;

import heirloom.app.graph.GraphPane;
import heirloom.app.state.Address;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Parts;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.kordamp.ikonli.feather.Feather;

/** The tabs. It keeps them in step with the workbench, and the selection in step with them. */
public final class Pages extends TabPane {
    private final Workbench workbench;
    private final Navigator navigator;
    private final Consumer<Page> closeRequested;
    private final GraphPane graph;
    private final Tab graphTab;
    private boolean refreshDue;

    public Pages(Workbench workbench, Navigator navigator, Consumer<Page> closeRequested, GraphPane graph) {
        this.graph = graph;
        graphTab = new Tab("Graph");
        graphTab.setClosable(false);
        graphTab.setGraphic(Parts.icon(Feather.SHARE_2));
        getSelectionModel()
                .selectedItemProperty()
                .addListener((observable, old, tab) -> Platform.runLater(this::followGraphTab));
        this.workbench = workbench;
        this.navigator = navigator;
        this.closeRequested = closeRequested;
        setId("pages");
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        setTabDragPolicy(TabDragPolicy.REORDER);
        workbench.objects.addListener((ListChangeListener<OpenObject>) change -> {
            if (workbench.objects.isEmpty()) {
                getTabs().remove(graphTab);
            } else if (!getTabs().contains(graphTab)) {
                getTabs().add(0, graphTab);
            }
            refreshSoon();
        });
        Runnable follow = () -> active().ifPresent(page -> workbench.selection.set(Optional.of(page.address())));
        getSelectionModel().selectedItemProperty().addListener((observable, old, tab) -> follow.run());
        Parts.onFocusMoved(this, () -> {
            if (Parts.hasFocus(this)) {
                follow.run();
            }
        });
    }

    public Optional<Page> active() {
        return getSelectionModel().getSelectedItem() instanceof Page page ? Optional.of(page) : Optional.empty();
    }

    public Optional<MemberPage> activeMember() {
        return active().filter(MemberPage.class::isInstance).map(MemberPage.class::cast);
    }

    public Optional<Page> find(Address address) {
        return pages().stream().filter(page -> page.address().equals(address)).findFirst();
    }

    /** Brings an address to the front, in a new tab if it has none. */
    public Page open(Address address) {
        Page page = find(address).orElseGet(() -> add(address));
        getSelectionModel().select(page);
        workbench.selection.set(Optional.of(address));
        // A new tab's content joins the scene at the next layout.
        applyCss();
        page.focus();
        return page;
    }

    public void focus() {
        active().ifPresentOrElse(Page::focus, graph::focus);
    }

    public void showGraph() {
        getSelectionModel().select(graphTab);
        followGraphTab();
        applyCss();
        graph.focus();
    }

    /** Closes a tab, dropping its draft. */
    public void close(Page page) {
        boolean focused = Parts.hasFocus(this);
        if (getTabs().remove(page)) {
            page.dispose();
            refreshSoon();
        }
        if (focused) {
            focus();
        }
    }

    /** The tab is often in front only for a moment, and a start should not pay for the graph then. */
    private void followGraphTab() {
        if (graphTab.isSelected()) {
            graphTab.setContent(graph);
        }
        graph.setShowing(graphTab.isSelected());
    }

    private Page add(Address address) {
        Page page = address.name().isEmpty()
                ? new OverviewPage(address, workbench, navigator)
                : new MemberPage(address, navigator, workbench.preferences);
        page.refresh();
        page.setOnCloseRequest(event -> {
            event.consume();
            closeRequested.accept(page);
        });
        getTabs().add(page);
        refreshSoon();
        return page;
    }

    /** Not at once: the change may come from within an editor's own update. */
    private void refreshSoon() {
        if (!refreshDue) {
            refreshDue = true;
            Platform.runLater(() -> {
                refreshDue = false;
                for (Page page : pages()) {
                    if (!workbench.objects.contains(page.address().object()) || !page.refresh()) {
                        close(page);
                    }
                }
            });
        }
    }

    private List<Page> pages() {
        return getTabs().stream()
                .filter(Page.class::isInstance)
                .map(Page.class::cast)
                .toList();
    }
}
