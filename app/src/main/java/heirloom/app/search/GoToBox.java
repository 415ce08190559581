package heirloom.app.search;

import static heirloom.app.ui.Css.styled;

import heirloom.app.session.Navigator;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.search.NameSearch;
import java.util.Optional;
import javafx.collections.ListChangeListener;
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

    private final GoToViewModel model;
    private final Navigator navigator;
    private final TextField query = Controls.searchField("Go to an object, a class or a member", Feather.SEARCH);
    private final ListView<NameSearch.Match> list = Controls.list(GoToBox::row, this::go);

    private @Nullable Node previousFocus;

    public GoToBox(GoToViewModel model, Navigator navigator) {
        this.model = model;
        list.setItems(model.matches);
        model.matches.addListener((ListChangeListener<NameSearch.Match>) change -> {
            list.getSelectionModel().selectFirst();
            list.scrollTo(0);
        });
        this.navigator = navigator;
        getStyleClass().add("go-to");

        setVisible(false);
        list.setFocusTraversable(false);
        list.setPlaceholder(Controls.label("No name matches.", Css.QUIET));
        list.setOnMouseClicked(event -> goToSelected());
        query.setId("go-to");
        query.textProperty().addListener((observable, old, text) -> model.search(text));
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
        model.search("");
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

    private void goToSelected() {
        model.whenCurrent(() -> {
            if (isVisible() && !list.getSelectionModel().isEmpty()) {
                go(list.getSelectionModel().getSelectedItem());
            }
        });
    }

    private void go(NameSearch.Match match) {
        setVisible(false);
        navigator.show(match.address());
    }

    private static Node row(NameSearch.Match match) {
        String owner = match.info().label();
        boolean whole = match.name().isEmpty();
        return styled(
                new HBox(
                        Controls.icon(match.info().symbolOf(match.name())),
                        Controls.label(match.info().headingOf(match.name())),
                        Controls.label(whole ? "" : owner, Css.QUIET)),
                "row");
    }
}
