package heirloom.app.tabs;

import heirloom.app.graph.GraphPane;
import heirloom.app.state.Address;
import heirloom.app.state.Gestures;
import heirloom.app.state.Navigator;
import heirloom.app.state.OpenClass;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;

/** The tabs. It keeps them in step with the workbench, and the selection in step with them. */
public final class Pages extends TabPane {
    private final Workbench workbench;
    private final Navigator navigator;
    private final Consumer<Page> closeRequested;
    private final Supplier<GraphPane> graph;
    private final Gestures gestures;
    private final Tab graphTab;
    private boolean refreshDue;

    public Pages(
            Workbench workbench,
            Navigator navigator,
            Consumer<Page> closeRequested,
            Supplier<GraphPane> graph,
            Gestures gestures) {
        this.graph = graph;
        this.gestures = gestures;
        graphTab = new Tab("Graph");
        graphTab.setClosable(false);
        graphTab.setGraphic(Controls.icon(Feather.SHARE_2));
        getSelectionModel()
                .selectedItemProperty()
                .addListener((observable, old, tab) -> Platform.runLater(this::followGraphTab));
        this.workbench = workbench;
        this.navigator = navigator;
        this.closeRequested = closeRequested;
        setId("pages");
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        setTabDragPolicy(TabDragPolicy.REORDER);
        workbench.onChange(() -> {
            if (workbench.files.isEmpty()) {
                getTabs().remove(graphTab);
            } else if (!getTabs().contains(graphTab)) {
                getTabs().add(0, graphTab);
            }
            refreshSoon();
        });
        Runnable follow = () -> active().ifPresent(page -> workbench.selection.set(Optional.of(page.address())));
        getSelectionModel().selectedItemProperty().addListener((observable, old, tab) -> follow.run());
        Controls.onFocusMoved(this, () -> {
            if (Controls.hasFocus(this)) {
                follow.run();
            }
        });
        // A tab pane keeps the focus for itself after a click or a turn, and what was typed next would go nowhere.
        addEventFilter(KeyEvent.KEY_PRESSED, this::turnByKey);
        setOnMouseClicked(event -> {
            if (isFocused() && !getTabs().isEmpty()) {
                turn(0);
            }
        });
    }

    public Optional<Page> active() {
        return getSelectionModel().getSelectedItem() instanceof Page page ? Optional.of(page) : Optional.empty();
    }

    /** Returns the page in front, if it is of this kind. */
    public <T extends Page> Optional<T> active(Class<T> kind) {
        return active().filter(kind::isInstance).map(kind::cast);
    }

    public boolean isGraphInFront() {
        return graphTab.isSelected() && graphTab.getContent() != null;
    }

    public Optional<Page> find(Address address) {
        return pages().stream().filter(page -> page.shows(address)).findFirst();
    }

    /** Brings an address to the front, in a new tab if it has none. */
    public Page open(Address address) {
        Page page = find(address).orElseGet(() -> add(address));
        page.address = address;
        getSelectionModel().select(page);
        workbench.selection.set(Optional.of(address));
        // A new tab's content joins the scene at the next layout.
        applyCss();
        page.focus();
        return page;
    }

    public void focus() {
        active().ifPresentOrElse(Page::focus, () -> graph.get().focus());
    }

    /** Goes to a neighbouring tab, round the end. */
    public void turn(int step) {
        getSelectionModel()
                .select(Math.floorMod(
                        getSelectionModel().getSelectedIndex() + step, getTabs().size()));
        followGraphTab();
        applyCss();
        focus();
    }

    public void showGraph() {
        getSelectionModel().select(graphTab);
        followGraphTab();
        applyCss();
        graph.get().focus();
    }

    /** Closes a tab, dropping its draft. */
    public void close(Page page) {
        boolean focused = Controls.hasFocus(this);
        if (getTabs().remove(page)) {
            page.dispose();
            refreshSoon();
        }
        if (focused) {
            focus();
        }
    }

    private void turnByKey(KeyEvent event) {
        int step = switch (event.getCode()) {
            case PAGE_DOWN -> 1;
            case PAGE_UP -> -1;
            case TAB -> event.isShiftDown() ? -1 : 1;
            default -> 0;
        };
        if (step != 0 && event.isControlDown() && !getTabs().isEmpty()) {
            turn(step);
            event.consume();
        }
    }

    /** The tab is often in front only for a moment, and a start should not pay for the graph then. */
    private void followGraphTab() {
        if (graphTab.isSelected()) {
            graphTab.setContent(graph.get());
        }
        if (graphTab.getContent() instanceof GraphPane pane) {
            pane.setShowing(graphTab.isSelected());
        }
        if (!graphTab.isSelected()) {
            graphTab.setContent(null);
        }
    }

    private Page add(Address address) {
        Page page;
        if (address.subject() instanceof OpenClass one) {
            page = address.name().isEmpty()
                    ? new ClassPage(one, navigator, gestures)
                    : new SourcePage(address, one.file(), workbench, navigator);
        } else {
            page = address.name().isEmpty()
                    ? new OverviewPage(address, workbench, navigator)
                    : new MemberPage(address, workbench, navigator);
        }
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
                    if (!workbench.isOpen(page.address().subject().file()) || !page.refresh()) {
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
