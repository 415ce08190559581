package heirloom.app.ui;

import heirloom.app.state.Address;
import heirloom.app.state.Family;
import heirloom.app.state.Family.Verdict;
import heirloom.app.state.Gestures;
import java.io.File;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.image.WritableImage;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;

/** Dragging objects, attributes and files onto objects, the same in the tree and in the graph. */
public record Drags(Family family, Gestures gestures) {
    private static final int OFF_SCREEN = 10_000;
    private static final DataFormat ADDRESS = new DataFormat("application/x-heirloom-address");
    private static final PseudoClass ACCEPTING = PseudoClass.getPseudoClass("accepting");
    private static final PseudoClass REFUSING = PseudoClass.getPseudoClass("refusing");

    public void source(Node node, Supplier<Optional<Address>> address) {
        node.setOnDragDetected(event -> address.get().ifPresent(dragged -> {
            Dragboard board = node.startDragAndDrop(TransferMode.ANY);
            // The arrow is the picture of the drag. X11 shows even an empty one as a blot, so it is kept off the
            // screen.
            board.setDragView(new WritableImage(1, 1), OFF_SCREEN, OFF_SCREEN);
            board.setContent(Map.of(ADDRESS, dragged.name()));
            family.dragged.set(Optional.of(dragged));
            event.consume();
        }));
        node.setOnDragDone(event -> family.dragged.set(Optional.empty()));
    }

    /** Makes a node judge what hovers over it, and tell the listener; which hears nothing once the pointer has left. */
    public void target(
            Node node, Supplier<Optional<String>> id, boolean takesFiles, Consumer<Optional<Verdict>> listener) {
        Consumer<Optional<Verdict>> show = verdict -> {
            node.pseudoClassStateChanged(
                    ACCEPTING, verdict.filter(Verdict::allowed).isPresent());
            node.pseudoClassStateChanged(
                    REFUSING, verdict.filter(found -> !found.allowed()).isPresent());
            listener.accept(verdict);
        };
        node.setOnDragOver(event -> id.get()
                .flatMap(target -> judge(event, target, takesFiles))
                .ifPresent(verdict -> {
                    show.accept(Optional.of(verdict));
                    if (verdict.allowed()) {
                        event.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
                    }
                    event.consume();
                }));
        node.setOnDragExited(event -> show.accept(Optional.empty()));
        node.setOnDragDropped(event -> id.get()
                .ifPresent(target -> judge(event, target, takesFiles).ifPresent(verdict -> {
                    Optional<Address> source = family.dragged.get();
                    Optional<File> file = fileOf(event);
                    event.setDropCompleted(verdict.allowed());
                    event.consume();
                    show.accept(Optional.empty());
                    if (verdict.allowed()) {
                        source.ifPresentOrElse(
                                address -> gestures.drop(address, target),
                                () -> file.ifPresent(found -> gestures.dropFile(found.toPath(), target)));
                    }
                })));
    }

    private Optional<Verdict> judge(DragEvent event, String target, boolean takesFiles) {
        return family.dragged
                .get()
                .map(source -> family.judge(source, target))
                .or(() ->
                        fileOf(event).filter(file -> takesFiles).map(file -> family.judgeFile(file.getName(), target)));
    }

    /** Several files at once are for opening. */
    private static Optional<File> fileOf(DragEvent event) {
        Dragboard board = event.getDragboard();
        return board.hasFiles() && board.getFiles().size() == 1
                ? Optional.of(board.getFiles().get(0))
                : Optional.empty();
    }
}
