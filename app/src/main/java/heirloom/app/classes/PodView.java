package heirloom.app.classes;

import static heirloom.app.ui.Css.styled;

import heirloom.app.task.Tasks;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.modules.ModuleFile;
import heirloom.model.perl.Pod;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.StyledSegment;

/** A module's documentation, formatted. */
final class PodView extends BorderPane {
    private static final int DEEPEST_INDENT = 3;

    PodView(ModuleFile module) {
        Tasks.then(
                Tasks.JAVAFX.run(() -> Pod.parse(module.pod())),
                blocks -> setCenter(
                        blocks.isEmpty() ? Controls.label("This file has no POD.", Css.QUIET) : render(blocks)));
    }

    private static Node render(List<Pod.Block> blocks) {
        StyleClassedTextArea area = styled(new StyleClassedTextArea(false), "pod");
        var document = new ReadOnlyStyledDocumentBuilder<Collection<String>, String, Collection<String>>(
                area.getSegOps(), List.of());
        for (Pod.Block block : blocks) {
            String kind = "pod-" + block.kind().name().toLowerCase(Locale.ROOT);
            int indent = Math.min(DEEPEST_INDENT, block.indent() - (block.kind() == Pod.Kind.ITEM ? 1 : 0));
            List<String> paragraph = List.of(kind, "pod-indent-" + indent);
            document.addParagraph("", List.of("pod-gap"), List.of("pod-gap"));
            if (block.kind() == Pod.Kind.CODE) {
                block.text().lines().forEach(line -> document.addParagraph(line, List.of("pod-C"), paragraph));
            } else if (!block.runs().isEmpty()) {
                document.addParagraph(
                        block.runs().stream()
                                .map(run -> new StyledSegment<String, Collection<String>>(
                                        run.text(),
                                        Stream.concat(
                                                        Stream.of(kind),
                                                        run.codes().chars().mapToObj(code -> "pod-" + (char) code))
                                                .toList()))
                                .toList(),
                        paragraph);
            }
        }
        area.replace(document.build());
        area.moveTo(0);
        area.showParagraphAtTop(0);
        area.setEditable(false);
        area.setWrapText(true);
        area.setAccessibleRole(AccessibleRole.TEXT_AREA);
        area.setAccessibleText("Documentation");
        return new VirtualizedScrollPane<>(area);
    }
}
