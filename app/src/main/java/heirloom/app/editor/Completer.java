package heirloom.app.editor;

import static heirloom.app.ui.Css.styled;

import atlantafx.base.theme.Styles;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.engine.CodeAssist;
import heirloom.model.support.Lazy;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.OverrunStyle;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** Offers completions beneath the caret: when asked, and by itself after {@code ->} and the like. */
final class Completer {
    private static final String TRIGGERS = ">:'\"(";
    private static final int MOST_ROWS = 9;
    private static final double ROW_HEIGHT = 1.9;

    private final CodeArea area;
    private final Overlay overlay;
    private final Supplier<Optional<CodeAssist>> assist;
    private final CompletionViewModel model = new CompletionViewModel();
    private final LatestTask finding = new LatestTask(Tasks.JAVAFX);
    private final Lazy<ListView<CodeAssist.Item>> list = new Lazy<>(this::makeList);
    private String narrowedTo = "";

    Completer(CodeArea area, Overlay overlay, Supplier<Optional<CodeAssist>> assist) {
        this.area = area;
        this.overlay = overlay;
        this.assist = assist;
        // On the way to the area, so before the indenter and the find bar have their turn.
        overlay.getParent().addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        area.plainTextChanges().subscribe(change -> {
            boolean typed =
                    change.getInserted().length() == 1 && change.getRemoved().isEmpty();
            if (typed && TRIGGERS.contains(change.getInserted())) {
                ask(change.getInsertionEnd(), false, () -> {});
            } else if (!typed && !model.isOpen()) {
                finding.cancel();
            }
        });
        area.caretPositionProperty().addListener((observable, old, caret) -> {
            if (model.isOpen()) {
                Platform.runLater(this::narrow);
            }
        });
        area.focusedProperty().addListener((observable, old, focused) -> close());
        area.addEventFilter(ScrollEvent.ANY, event -> close());
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> close());
    }

    /** Looks for completions in the background. The user may type on meanwhile. */
    void ask(int caret, boolean asked, Runnable whenNone) {
        var document = area.getContent().snapshot();
        assist.get()
                .filter(any -> area.isEditable() && area.isFocused())
                .ifPresent(help -> finding.run(
                        () -> help.complete(document.subSequence(0, caret).getText(), caret, asked), found -> {
                            model.offer(found);
                            narrow();
                            if (!model.isOpen()) {
                                whenNone.run();
                            }
                        }));
    }

    private void narrow() {
        int caret = area.getCaretPosition();
        if (model.isOpen() && caret >= model.from()) {
            narrowedTo = area.getText(model.from(), caret);
            model.narrow(narrowedTo);
        } else {
            model.close();
        }
        if (model.isOpen()) {
            ListView<CodeAssist.Item> view = list.get();
            view.getSelectionModel().selectFirst();
            view.scrollTo(0);
            view.setFixedCellSize(Math.rint(ROW_HEIGHT * overlay.textSize()));
            view.setPrefHeight(view.getFixedCellSize() * Math.min(MOST_ROWS, model.items.size()) + 4);
            overlay.show(view, model.from());
        } else {
            overlay.hide(ListView.class);
        }
    }

    private void close() {
        finding.cancel();
        model.close();
        overlay.hide(ListView.class);
    }

    private void pressed(KeyEvent event) {
        if (!model.isOpen() || event.isShortcutDown() || event.isAltDown()) {
            // An answer that came after the user had gone on to another line would be for the wrong place.
            if (event.getCode().isNavigationKey() || event.getCode() == KeyCode.ESCAPE) {
                finding.cancel();
            }
            return;
        }
        MultipleSelectionModel<CodeAssist.Item> chosen = list.get().getSelectionModel();
        switch (event.getCode()) {
            case DOWN, UP -> {
                chosen.select(Math.floorMod(
                        chosen.getSelectedIndex() + (event.getCode() == KeyCode.DOWN ? 1 : -1), model.items.size()));
                list.get().scrollTo(Math.max(0, chosen.getSelectedIndex() - MOST_ROWS / 2));
            }
            case ENTER, TAB -> {
                // The keys just before this one may not have narrowed the list yet.
                if (!area.getText(Math.min(model.from(), area.getCaretPosition()), area.getCaretPosition())
                        .equals(narrowedTo)) {
                    narrow();
                }
                if (!model.isOpen()) {
                    return;
                }
                accept(chosen.getSelectedItem());
            }
            case ESCAPE -> close();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void accept(CodeAssist.Item item) {
        int from = model.from();
        close();
        if (from <= area.getCaretPosition()) {
            area.replaceText(from, area.getCaretPosition(), item.text());
        }
    }

    private ListView<CodeAssist.Item> makeList() {
        ListView<CodeAssist.Item> view = styled(new ListView<>(), Styles.DENSE, "completions");
        view.setCellFactory(any -> new Row());
        view.setItems(model.items);
        view.setFocusTraversable(false);
        view.setAccessibleText("Completions");
        // The editor keeps the focus.
        view.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> Stream.iterate(event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                        .filter(ListCell.class::isInstance)
                        .findFirst()
                        .map(cell -> ((ListCell<?>) cell).getItem())
                        .ifPresent(item -> {
                            event.consume();
                            accept((CodeAssist.Item) item);
                        }));
        return view;
    }

    /** It keeps its labels from item to item, which spares styling them at each key. */
    private static final class Row extends ListCell<CodeAssist.Item> {
        private final Label name = Controls.label("", Css.CODE);
        private final Label origin = Controls.yielding(Controls.label("", Css.QUIET));
        private final HBox box = styled(new HBox(new Region(), name, origin), "row", "completion");

        Row() {
            origin.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            origin.setAlignment(Pos.CENTER_RIGHT);
            setPrefWidth(0);
            setGraphic(box);
        }

        @Override
        protected void updateItem(CodeAssist.@Nullable Item item, boolean empty) {
            super.updateItem(item, empty);
            box.setVisible(item != null);
            if (item != null) {
                if (item.symbol() != box.getUserData()) {
                    box.getChildren().set(0, Controls.icon(item.symbol()));
                }
                box.setUserData(item.symbol());
                name.setText(item.text());
                origin.setText(item.origin());
                setAccessibleText(item.text() + ", " + item.origin());
            }
        }
    }
}
