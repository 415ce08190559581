package heirloom.app.tabs;

import heirloom.app.command.CommandRegistry;
import heirloom.app.files.FileActions;
import heirloom.app.graph.GraphPane;
import heirloom.app.session.NavigationHistory;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.ui.Controls;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;

/** The tabs. It keeps them in step with the session, and the selection in step with them. */
public final class Pages extends TabPane implements OpenPages {
    private final SessionModel session;

    private final FileActions files;
    private final Supplier<GraphPane> graph;
    private final BooleanProperty graphShowing;
    private final List<Page.Factory> factories = new ArrayList<>();
    private final Tab graphTab = new Tab("Graph");
    private final Selection selection;
    private final NavigationHistory history;
    private boolean refreshDue;
    private boolean arriving;

    private record PagePlace(Pages pages, Destination.Location location) implements NavigationHistory.Place {
        @Override
        public boolean exists() {
            Address address = location.address();
            Snapshot snapshot = pages.session.snapshot();
            return snapshot.findOpen(address.definition()).isPresent()
                    && (address.isWhole() || snapshot.member(address).isPresent());
        }

        @Override
        public void show() {
            pages.open(location);
            pages.selection.select(location.address());
        }

        @Override
        public boolean isSameAs(NavigationHistory.Place other) {
            return equals(other);
        }
    }

    public Pages(
            SessionModel session,
            Selection selection,
            NavigationHistory history,
            FileActions files,
            Supplier<GraphPane> graph,
            BooleanProperty graphShowing) {
        this.session = session;

        this.selection = selection;
        this.history = history;
        this.files = files;
        this.graph = graph;
        this.graphShowing = graphShowing;
        graphTab.setClosable(false);
        graphTab.setGraphic(Controls.icon(Feather.SHARE_2));
        getSelectionModel().selectedItemProperty().addListener((observable, old, tab) -> {
            graphShowing.set(graphShowing.get() && graphTab.equals(tab));
            Platform.runLater(this::followGraphTab);
        });

        setId("pages");
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        setTabDragPolicy(TabDragPolicy.REORDER);
        session.onChange(() -> {
            if (session.snapshot().files().isEmpty()) {
                getTabs().remove(graphTab);
            } else if (!getTabs().contains(graphTab)) {
                getTabs().add(0, graphTab);
            }
            refreshSoon();
        });
        Runnable follow = () -> active().ifPresent(page -> selection.select(page.address()));
        getSelectionModel().selectedItemProperty().addListener((observable, old, tab) -> {
            follow.run();
            active().filter(page -> !arriving).ifPresent(page -> history.visit(new PagePlace(this, page.location())));
        });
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

    public void addFactory(Page.Factory factory) {
        factories.add(factory);
    }

    public void register(CommandRegistry commands) {
        commands.add("tab.close", "Close Tab", "Shortcut+W").on(this::active, this::requestClose);
        commands.add("tab.next", "Next Tab", "Shortcut+Page Down")
                .when(() -> getTabs().size() > 1, () -> turn(1));
        commands.add("tab.previous", "Previous Tab", "Shortcut+Page Up")
                .when(() -> getTabs().size() > 1, () -> turn(-1));
        commands.add("go.editor", "Editor", "Shortcut+2").on(this::active, Page::focus);
        commands.add("go.graph", "Show the Graph", "Shortcut+G")
                .when(() -> getTabs().contains(graphTab), this::showGraph);
    }

    public Optional<Page> active() {
        return getSelectionModel().getSelectedItem() instanceof Page page ? Optional.of(page) : Optional.empty();
    }

    /** Returns the page in front, if it is of this kind. */
    public <T extends Page> Optional<T> active(Class<T> kind) {
        return active().filter(kind::isInstance).map(kind::cast);
    }

    public Optional<Page> find(Address address) {
        return pages().stream().filter(page -> page.shows(address)).findFirst();
    }

    /** Brings a location to the front, in a new tab if it has none. */
    public void open(Destination.Location location) {
        Address address = location.address();
        arriving = true;
        try {
            Page page = find(address).orElseGet(() -> add(address));
            page.setAddress(address);
            // The line is one of the newest text.
            page.refresh();
            getSelectionModel().select(page);
            // A new tab's content joins the scene at the next layout.
            applyCss();
            page.arriveAt(location);
            page.focus();
            history.visit(new PagePlace(this, page.location()));
        } finally {
            arriving = false;
        }
    }

    /** Returns the graph, if it is in front. */
    public Optional<GraphPane> activeGraph() {
        return graphTab.isSelected() ? Optional.of(graph.get()) : Optional.empty();
    }

    @Override
    public List<Destination.Location> locations() {
        return pages().stream().map(Page::location).toList();
    }

    @Override
    public Optional<Destination.Location> front() {
        return active().map(Page::location);
    }

    private void focus() {
        active().ifPresentOrElse(Page::focus, () -> graph.get().focus());
    }

    /** Goes to a neighbouring tab, round the end. */
    private void turn(int step) {
        getSelectionModel()
                .select(Math.floorMod(
                        getSelectionModel().getSelectedIndex() + step, getTabs().size()));
        followGraphTab();
        applyCss();
        focus();
    }

    @Override
    public void showGraph() {
        getSelectionModel().select(graphTab);
        followGraphTab();
        applyCss();
        graph.get().focus();
    }

    private void requestClose(Page page) {
        if (page instanceof EditorPage editor && editor.model.hasDraft()) {
            files.closeDraft(editor.model.file(), editor.partName(), () -> close(page));
        } else {
            close(page);
        }
    }

    /** Closes a tab, dropping its draft. */
    private void close(Page page) {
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
        graphTab.setContent(graphTab.isSelected() ? graph.get() : null);
        graphShowing.set(graphTab.isSelected());
    }

    private Page add(Address address) {
        DefinitionInfo info = session.snapshot().find(address.definition()).orElseThrow();
        Page page = factories.stream()
                .flatMap(factory -> factory.create(info, address).stream())
                .findFirst()
                .orElseThrow();
        page.setOnCloseRequest(event -> {
            event.consume();
            requestClose(page);
        });
        page.onMove(() -> {
            if (page.isSelected() && !arriving) {
                history.update(new PagePlace(this, page.location()));
                if (Controls.hasFocus(this)) {
                    selection.select(page.address());
                }
            }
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
                    if (!page.refresh()) {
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
