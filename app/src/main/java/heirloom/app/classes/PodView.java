package heirloom.app.classes;

import static heirloom.app.ui.Css.styled;

import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.modules.ModuleFile;
import heirloom.model.perl.Pod;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.text.Text;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.StyledSegment;

/** A module's documentation, formatted, with links that a click follows. */
final class PodView extends BorderPane {
    private static final int DEEPEST_INDENT = 3;

    private final StyleClassedTextArea area = styled(new StyleClassedTextArea(false), "pod");
    private final IdentityHashMap<Pod.Block, Integer> paragraphs = new IdentityHashMap<>();
    private final NavigableMap<Integer, Pod.Run> runs = new TreeMap<>();
    private final Consumer<String> notFound;
    private List<Pod.Block> blocks = List.of();
    private String section = "";
    private boolean touched;

    /** The listeners hear of a link that was clicked, and of a section that is not there. */
    PodView(ModuleFile module, Consumer<Pod.Link> follow, Consumer<String> notFound) {
        this.notFound = notFound;
        addEventFilter(
                InputEvent.ANY,
                event -> touched |= event instanceof ScrollEvent
                        || event instanceof KeyEvent
                        || event.getEventType().equals(MouseEvent.MOUSE_PRESSED));
        area.setEditable(false);
        area.setWrapText(true);
        area.setAccessibleRole(AccessibleRole.TEXT_AREA);
        area.setAccessibleText("Documentation");
        area.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY
                    && event.isStillSincePress()
                    && event.getPickResult().getIntersectedNode() instanceof Text) {
                area.hit(event.getX(), event.getY())
                        .getCharacterIndex()
                        .ifPresent(index -> linkAt(index).ifPresent(follow));
            }
        });
        Tasks.then(Tasks.JAVAFX.run(() -> Pod.parse(module.pod())), parsed -> {
            blocks = parsed;
            setCenter(parsed.isEmpty() ? Controls.label("This file has no POD.", Css.QUIET) : render());
            if (isFocused()) {
                area.requestFocus();
            }
            show(section);
        });
    }

    @Override
    public void requestFocus() {
        if (area.getScene() == null) {
            super.requestFocus();
        } else {
            area.requestFocus();
        }
    }

    /** Scrolls to a heading or an item, now or once the text is there. */
    void show(String wanted) {
        section = wanted;
        touched = false;
        if (!blocks.isEmpty()) {
            Optional<Integer> found = wanted.isEmpty()
                    ? Optional.of(0)
                    : Pod.section(blocks, wanted).map(paragraphs::get);
            found.ifPresentOrElse(
                    paragraph -> {
                        area.moveTo(paragraph, 0);
                        area.showParagraphAtTop(paragraph);
                    },
                    () -> notFound.accept(wanted));
        }
    }

    /** Returns the section that it was sent to, or once the user has read on, the heading above the top of the view. */
    String section() {
        if (!touched || getScene() == null || area.getVisibleParagraphs().isEmpty()) {
            return section;
        }
        int top = area.firstVisibleParToAllParIndex();
        return blocks.stream()
                .filter(block -> top > 1
                        && block.kind().compareTo(Pod.Kind.ITEM) <= 0
                        && paragraphs.getOrDefault(block, 0) <= top)
                .reduce((first, second) -> second)
                .map(Pod.Block::text)
                .orElse("");
    }

    /** Returns each link by its words, in the order of the text. */
    Map<String, Pod.Link> links() {
        Map<String, Pod.Link> links = new LinkedHashMap<>();
        runs.values().forEach(run -> run.link().ifPresent(link -> links.putIfAbsent(run.text(), link)));
        return links;
    }

    private Optional<Pod.Link> linkAt(int index) {
        return Optional.ofNullable(runs.floorEntry(index))
                .filter(entry ->
                        index < entry.getKey() + entry.getValue().text().length())
                .flatMap(entry -> entry.getValue().link());
    }

    private Node render() {
        var document = new ReadOnlyStyledDocumentBuilder<Collection<String>, String, Collection<String>>(
                area.getSegOps(), List.of());
        int count = 0;
        int offset = 0;
        for (Pod.Block block : blocks) {
            String kind = "pod-" + block.kind().name().toLowerCase(Locale.ROOT);
            int indent = Math.min(DEEPEST_INDENT, block.indent() - (block.kind() == Pod.Kind.ITEM ? 1 : 0));
            List<String> paragraph = List.of(kind, "pod-indent-" + indent);
            document.addParagraph("", List.of("pod-gap"), List.of("pod-gap"));
            paragraphs.put(block, count++);
            offset++;
            if (block.kind() == Pod.Kind.CODE) {
                for (String line : block.text().lines().toList()) {
                    document.addParagraph(line, List.of("pod-C"), paragraph);
                    count++;
                    offset += line.length() + 1;
                }
            } else if (!block.runs().isEmpty()) {
                document.addParagraph(
                        block.runs().stream().map(run -> segment(run, kind)).toList(), paragraph);
                for (Pod.Run run : block.runs()) {
                    runs.put(offset, run);
                    offset += run.text().length();
                }
                count++;
                offset++;
            }
        }
        area.replace(document.build());
        return new VirtualizedScrollPane<>(area);
    }

    private static StyledSegment<String, Collection<String>> segment(Pod.Run run, String kind) {
        return new StyledSegment<>(
                run.text(),
                Stream.concat(Stream.of(kind), run.codes().chars().mapToObj(code -> "pod-" + (char) code))
                        .toList());
    }
}
