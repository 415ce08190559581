package heirloom.app.editor;

import static heirloom.app.ui.Css.styled;

import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.engine.CodeAssist;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.fxmisc.richtext.model.TwoDimensional.Bias;

/** An editor's knowledge of the family: following names, hover, completion, gutter marks and underlines. */
public final class Assistant {
    private static final Duration HOVER = Duration.ofMillis(500);

    private final CodeEditor editor;
    private final CodeArea area;
    private final Supplier<Optional<CodeAssist>> assist;
    private final Consumer<Destination> go;
    private final Completer completer;
    private final LatestTask describing = new LatestTask(Tasks.JAVAFX);
    private final LatestTask following = new LatestTask(Tasks.JAVAFX);
    private final LatestTask marking = new LatestTask(Tasks.JAVAFX);
    private List<CodeAssist.Fault> faults = List.of();
    private List<CodeAssist.Relatives> relatives = List.of();

    private record Marks(List<CodeAssist.Relatives> relatives, List<CodeAssist.Fault> faults) {}

    public Assistant(CodeEditor editor, Supplier<Optional<CodeAssist>> assist, Consumer<Destination> go) {
        this.editor = editor;
        this.assist = assist;
        this.go = go;
        area = editor.area();
        completer = new Completer(area, editor.overlay, assist);

        area.setMouseOverTextDelay(HOVER);
        area.addEventHandler(
                MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> describe(event.getCharacterIndex(), () -> {}));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> hideCard());
        Stream.of(KeyEvent.KEY_PRESSED, MouseEvent.MOUSE_PRESSED, ScrollEvent.ANY)
                .forEach(type -> area.addEventFilter(type, event -> hideCard()));
        area.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.isShortcutDown() && event.getButton() == MouseButton.PRIMARY) {
                area.hit(event.getX(), event.getY()).getCharacterIndex().ifPresent(this::follow);
            }
        });
    }

    /** Goes to what the caret is on. */
    public void follow() {
        follow(atCaret());
    }

    public void complete() {
        completer.ask(area.getCaretPosition(), true, () -> say("There is nothing to complete here"));
    }

    public void describe() {
        describe(atCaret(), () -> say("Nothing is known about the word at the caret"));
    }

    /** Returns what the name at the caret means. It lexes the text as far as that. */
    public Optional<Address> subject() {
        return assist.get()
                .flatMap(help -> help.mentionAt(area.getText(), atCaret()))
                .flatMap(CodeAssist.Mention::subject);
    }

    /** Goes to what the member at the caret overrides, or to who overrides it. The member starts at a line. */
    public void goToRelatives(int line, boolean above) {
        relatives.stream()
                .filter(found -> found.line() == line && found.above() == above)
                .findFirst()
                .ifPresentOrElse(
                        found -> choose(
                                found, area.getCaretBounds().orElse(area.localToScreen(new BoundingBox(0, 0, 0, 0)))),
                        () -> say(above ? "It overrides nothing" : "Nothing that is open overrides it"));
    }

    /** Brings the gutter and the underlines up to date, with these problems besides the text's own. */
    public void refresh(List<CodeAssist.Fault> listed) {
        var document = area.getContent().snapshot();
        assist.get()
                .ifPresent(help -> marking.run(
                        () -> new Marks(
                                help.relatives(),
                                Stream.concat(listed.stream(), help.faults(document.getText()).stream())
                                        .toList()),
                        marks -> {
                            faults = marks.faults();
                            relatives = marks.relatives();
                            editor.mark(faults, relatives, this::choose);
                        }));
    }

    private void choose(CodeAssist.Relatives found, Bounds onScreen) {
        if (found.targets().size() == 1) {
            found.targets().values().forEach(go);
        } else {
            ContextMenu menu = new ContextMenu();
            found.targets()
                    .forEach((name, target) -> menu.getItems().add(Controls.item(name, () -> go.accept(target))));
            menu.show(area.getScene().getWindow(), onScreen.getMinX(), onScreen.getMaxY());
        }
    }

    private int atCaret() {
        int caret = area.getCaretPosition();
        boolean onWord = caret < area.getLength()
                && Character.isJavaIdentifierPart(area.getText(caret, caret + 1).charAt(0));
        return onWord ? caret : Math.max(0, caret - 1);
    }

    private void follow(int offset) {
        ask(following, offset, found -> {
            CodeAssist.Mention mention =
                    found.orElse(CodeAssist.Mention.unknown("No method, function, class or attribute is named here"));
            go.accept(mention.destination());
            if (!mention.remark().isEmpty()) {
                say(mention.remark());
            }
        });
    }

    private void describe(int offset, Runnable whenNone) {
        int line = area.offsetToPosition(offset, Bias.Forward).getMajor() + 1;
        ask(describing, offset, found -> {
            VBox card = styled(new VBox(), "hover-card");
            faults.stream()
                    .filter(fault -> fault.line() == line)
                    .forEach(fault -> card.getChildren()
                            .add(styled(
                                    new HBox(Controls.icon(fault.severity()), Controls.paragraph(fault.message())),
                                    "row")));
            List<String> lines = found.map(CodeAssist.Mention::description).orElse(List.of());
            for (int i = 0; i < lines.size(); i++) {
                card.getChildren()
                        .add(Controls.paragraph(lines.get(i), i == 0 ? Css.CODE : i == 1 ? Css.QUIET : "hover-text"));
            }
            card.setMouseTransparent(true);
            if (card.getChildren().isEmpty()) {
                whenNone.run();
            } else if (area.getScene() != null && !editor.overlay.shows(ListView.class)) {
                editor.overlay.show(card, offset);
            }
        });
    }

    private void ask(LatestTask task, int offset, Consumer<Optional<CodeAssist.Mention>> then) {
        var document = area.getContent().snapshot();
        assist.get().ifPresent(help -> task.run(() -> help.mentionAt(document.getText(), offset), then));
    }

    private void hideCard() {
        describing.cancel();
        editor.overlay.hide(VBox.class);
    }

    private void say(String words) {
        go.accept(new Destination.Nowhere(words));
    }
}
