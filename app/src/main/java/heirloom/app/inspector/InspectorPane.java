package heirloom.app.inspector;

import static heirloom.app.ui.Css.styled;

import heirloom.app.highlight.Language;
import heirloom.app.session.Navigator;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.outline.Section;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** Shows the facts about the selection, as a column of titled sections. */
public final class InspectorPane extends ScrollPane {
    private final Navigator navigator;
    private final VBox content = styled(new VBox(), "inspector");

    public InspectorPane(InspectorViewModel model, Navigator navigator) {
        this.navigator = navigator;
        setId("inspector");
        setContent(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        model.description.addListener((observable, old, description) -> show(description));
        show(model.description.get());
    }

    public void focus() {
        applyCss();
        Objects.requireNonNullElse(lookup(".hyperlink"), this).requestFocus();
    }

    private void show(Optional<InspectorViewModel.Description> description) {
        content.getChildren()
                .setAll(
                        Controls.label("Inspector", Css.QUIET, "pane-title"),
                        description
                                .map(about -> heading(about.heading()))
                                .orElseGet(() -> Controls.paragraph(
                                        "Select something in the tree to see where it comes from.", Css.QUIET)));
        for (Section section :
                description.map(InspectorViewModel.Description::sections).orElse(List.of())) {
            VBox box = styled(new VBox(Controls.label(section.title(), Css.QUIET)), "section");
            section.items().forEach(item -> box.getChildren().add(nodeOf(item)));
            content.getChildren().add(box);
        }
    }

    /** A long name would break in the middle of a word, so its last part has a line of its own. */
    private static Node heading(String name) {
        int last = name.lastIndexOf("::", name.length() - 3) + 2;
        return last < 2
                ? new VBox(Controls.paragraph(name, Css.HEADING))
                : new VBox(
                        Controls.paragraph(name.substring(0, last), Css.QUIET),
                        Controls.paragraph(name.substring(last), Css.HEADING));
    }

    private Node nodeOf(Section.Item item) {
        if (item instanceof Section.Link link) {
            Hyperlink node = Controls.link(link.text(), () -> navigator.go(link.destination()));
            node.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            return node;
        } else if (item instanceof Section.LanguageOf language) {
            return Controls.paragraph(
                    Language.forExtension(language.extension()).name());
        }
        Section.Text text = (Section.Text) item;
        Label label = Controls.paragraph(text.text());
        text.symbol().ifPresent(symbol -> label.setGraphic(Controls.icon(symbol)));
        return label;
    }
}
