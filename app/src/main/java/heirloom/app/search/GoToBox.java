package heirloom.app.search;

import static heirloom.app.ui.Css.styled;

import heirloom.app.state.Address;
import heirloom.app.state.LatestTask;
import heirloom.app.state.Navigator;
import heirloom.app.state.Subject;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.Definition;
import heirloom.model.Member;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Go to anything: a box over the window that finds objects and members by a few letters of their names. */
public final class GoToBox extends VBox {
    private static final int MOST_SHOWN = 60;

    private final Workbench workbench;
    private final Navigator navigator;
    private final TextField query = Controls.searchField("Go to an object, a class or a member", Feather.SEARCH);
    private final ListView<Address> list = Controls.list(GoToBox::row, this::go);
    private final LatestTask jobs = new LatestTask();
    private @Nullable Node previousFocus;
    private boolean searching;
    private boolean goWhenFound;

    private record Ranked(Address address, int cost) {}

    public GoToBox(Workbench workbench, Navigator navigator) {
        this.workbench = workbench;
        this.navigator = navigator;
        getStyleClass().add("go-to");

        setVisible(false);
        list.setFocusTraversable(false);
        list.setPlaceholder(Controls.label("No name matches.", Css.QUIET));
        list.setOnMouseClicked(event -> goToSelected());
        query.setId("go-to");
        query.textProperty().addListener((observable, old, text) -> search());
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        Controls.onFocusMoved(this, () -> setVisible(isVisible() && Controls.hasFocus(this)));
    }

    public void open() {
        previousFocus = isVisible() ? previousFocus : getScene().getFocusOwner();
        if (getChildren().isEmpty()) {
            getChildren().addAll(query, list);
        }
        setVisible(true);
        query.clear();
        query.requestFocus();
        search();
    }

    private void pressed(KeyEvent event) {
        switch (event.getCode()) {
            case DOWN -> list.getSelectionModel().selectNext();
            case UP -> list.getSelectionModel().selectPrevious();
            case ENTER -> goToSelected();
            case ESCAPE -> {
                setVisible(false);
                Optional.ofNullable(previousFocus).ifPresent(Node::requestFocus);
            }
            default -> {
                return;
            }
        }
        list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 5));
        event.consume();
    }

    /** A quick typist's Enter means the best match for what was typed, not for the letters before. */
    private void goToSelected() {
        goWhenFound = searching;
        if (!searching && isVisible() && !list.getSelectionModel().isEmpty()) {
            go(list.getSelectionModel().getSelectedItem());
        }
    }

    private void go(Address address) {
        setVisible(false);
        navigator.show(address);
    }

    private void search() {
        Fuzzy fuzzy = Fuzzy.of(query.getText());
        Optional<Subject> selected = workbench.selectedSubject();
        Map<Subject, Definition> definitions = new HashMap<>();
        workbench.subjects().forEach(object -> definitions.put(object, object.current()));
        searching = true;
        goWhenFound = false;
        jobs.run(() -> rank(fuzzy, definitions, selected)).then(best -> {
            searching = false;
            list.getItems().setAll(best);
            list.getSelectionModel().selectFirst();
            list.scrollTo(0);
            if (goWhenFound) {
                goToSelected();
            }
        });
    }

    /** Among equal matches, objects come first, then the selected object's members, then own before inherited. */
    private static List<Address> rank(Fuzzy fuzzy, Map<Subject, Definition> definitions, Optional<Subject> selected) {
        List<Ranked> found = new ArrayList<>();
        // Most names are in many definitions, and cost the same in each whose own name matches no word.
        Map<String, OptionalInt> costs = new HashMap<>();
        definitions.forEach((object, definition) -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            String label = object.label();
            boolean named = fuzzy.touches(label);
            fuzzy.cost(label, "").ifPresent(cost -> found.add(new Ranked(Address.of(object), cost)));
            for (Member member : definition.members()) {
                int penalty = (selected.equals(Optional.of(object)) ? 1 : 3)
                        + (member.status() == Member.Status.INHERITED ? 1 : 0);
                (named
                                ? fuzzy.cost(member.name(), label)
                                : costs.computeIfAbsent(member.name(), name -> fuzzy.cost(name, "")))
                        .ifPresent(cost -> found.add(new Ranked(new Address(object, member.name()), cost + penalty)));
            }
        });
        int[] ranks =
                found.stream().mapToInt(Ranked::cost).sorted().limit(MOST_SHOWN).toArray();
        return found.stream()
                .filter(ranked -> ranked.cost() <= ranks[ranks.length - 1])
                .sorted(Comparator.comparingInt(Ranked::cost)
                        .thenComparing(ranked -> ranked.address().subject().label())
                        .thenComparing(ranked -> ranked.address().name()))
                .limit(MOST_SHOWN)
                .map(Ranked::address)
                .toList();
    }

    private static Node row(Address address) {
        Node icon = Controls.icon(address);
        boolean object = address.name().isEmpty();
        return styled(
                new HBox(
                        icon,
                        Controls.label(object ? address.subject().label() : address.name()),
                        Controls.label(object ? "" : address.subject().label(), Css.QUIET)),
                "row");
    }
}
