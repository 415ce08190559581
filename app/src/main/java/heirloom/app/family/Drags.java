package heirloom.app.family;

import heirloom.model.engine.Verdict;
import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.Address;
import java.io.File;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseDragEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.stage.Window;

/**
 * Dragging definitions, attributes and files onto definitions, the same in the tree and in the graph.
 *
 * <p>Only files use the desktop's drag and drop. Under GTK a native drag that starts here keeps its grab on the pointer
 * after the drop, and the dialog that follows gets no clicks.
 */
public final class Drags {
    private static final PseudoClass ACCEPTING = PseudoClass.getPseudoClass("accepting");
    private static final PseudoClass REFUSING = PseudoClass.getPseudoClass("refusing");
    private static final PseudoClass DRAGGING = PseudoClass.getPseudoClass("dragging");

    /** What is being dragged. */
    public final ObjectProperty<Optional<Address>> dragged = new SimpleObjectProperty<>(Optional.empty());

    private final FamilyActions family;

    public Drags(FamilyActions family) {
        this.family = family;
    }

    public void source(Node node, Supplier<Optional<Address>> address) {
        // A tree's cell may show another row by the time that the pointer has moved far enough.
        node.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            Optional<Address> pressed = press.getButton() == MouseButton.PRIMARY ? address.get() : Optional.empty();
            node.setOnDragDetected(event -> pressed.ifPresent(source -> {
                node.startFullDrag();
                begin(node.getScene().getWindow(), source);
                event.consume();
            }));
        });
    }

    /** Makes a node judge what hovers over it, and tell the listener; which hears nothing once the pointer has left. */
    public void target(
            Node node, Supplier<Optional<DefinitionId>> id, boolean takesFiles, Consumer<Optional<Verdict>> listener) {
        Consumer<Optional<Verdict>> show = verdict -> {
            node.pseudoClassStateChanged(
                    ACCEPTING, verdict.filter(Verdict::allowed).isPresent());
            node.pseudoClassStateChanged(
                    REFUSING, verdict.filter(found -> !found.allowed()).isPresent());
            listener.accept(verdict);
        };
        takeAddresses(node, id, show);
        if (takesFiles) {
            takeFiles(node, id, show);
        }
    }

    /** The drag lasts until the button is let go, or Escape is pressed. Other keys wait, as they could open a dialog. */
    private void begin(Window window, Address source) {
        Node root = window.getScene().getRoot();
        EventHandler<Event> watch = event -> {
            if (event instanceof KeyEvent key) {
                key.consume();
                if (key.getCode() == KeyCode.ESCAPE) {
                    dragged.set(Optional.empty());
                }
            } else if (event.getEventType().equals(MouseEvent.MOUSE_RELEASED)
                    || event.getEventType().equals(MouseEvent.MOUSE_MOVED)) {
                dragged.set(Optional.empty());
            }
        };
        dragged.set(Optional.of(source));
        root.pseudoClassStateChanged(DRAGGING, true);
        window.addEventFilter(Event.ANY, watch);
        atEnd(() -> {
            root.pseudoClassStateChanged(DRAGGING, false);
            window.removeEventFilter(Event.ANY, watch);
        });
    }

    private void takeAddresses(Node node, Supplier<Optional<DefinitionId>> id, Consumer<Optional<Verdict>> show) {
        node.setOnMouseDragEntered(event -> {
            if (dragged.get().isPresent()) {
                atEnd(() -> show.accept(Optional.empty()));
            }
        });
        node.setOnMouseDragOver(event -> dragged.get()
                .ifPresent(source -> show.accept(id.get().map(target -> family.judge(family.drop(source, target))))));
        node.setOnMouseDragExited(event -> dragged.get().ifPresent(source -> show.accept(Optional.empty())));
        node.addEventHandler(MouseDragEvent.MOUSE_DRAG_RELEASED, event -> {
            Optional<Address> released = dragged.get();
            dragged.set(Optional.empty());
            released.ifPresent(source -> id.get().ifPresent(target -> family.release(family.drop(source, target))));
        });
    }

    private void takeFiles(Node node, Supplier<Optional<DefinitionId>> id, Consumer<Optional<Verdict>> show) {
        node.setOnDragOver(event -> id.get()
                .ifPresent(target -> fileOf(event).ifPresent(file -> {
                    Verdict verdict = family.judge(family.drop(file.toPath(), target));
                    show.accept(Optional.of(verdict));
                    if (verdict.allowed()) {
                        event.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
                    }
                    event.consume();
                })));
        node.setOnDragExited(event -> show.accept(Optional.empty()));
        node.setOnDragDropped(event -> id.get()
                .ifPresent(target -> fileOf(event).ifPresent(file -> {
                    event.consume();
                    show.accept(Optional.empty());
                    event.setDropCompleted(family.release(family.drop(file.toPath(), target)));
                })));
    }

    /** Runs something once, when the present drag ends. */
    private void atEnd(Runnable action) {
        dragged.addListener(new ChangeListener<>() {
            @Override
            public void changed(
                    ObservableValue<? extends Optional<Address>> observable,
                    Optional<Address> old,
                    Optional<Address> now) {
                observable.removeListener(this);
                action.run();
            }
        });
    }

    /** Several files at once are for opening. */
    private static Optional<File> fileOf(DragEvent event) {
        Dragboard board = event.getDragboard();
        return board.hasFiles() && board.getFiles().size() == 1
                ? Optional.of(board.getFiles().get(0))
                : Optional.empty();
    }
}
