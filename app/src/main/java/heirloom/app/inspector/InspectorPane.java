package heirloom.app.inspector;

import static heirloom.app.ui.Css.styled;

import heirloom.app.highlight.Language;
import heirloom.app.session.Navigator;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.ui.PathLabels;
import heirloom.model.outline.Section;
import heirloom.model.text.LongNames;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** Shows the facts about the selection, as a column of titled sections. */
public final class InspectorPane extends ScrollPane {
    /** The padding, and a scroll bar. */
    private static final double SIDES = 38;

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
    private Node heading(String name) {
        int last = name.lastIndexOf("::", name.length() - 3) + 2;
        return last < 2
                ? new VBox(Controls.paragraph(name, Css.HEADING))
                : new VBox(
                        wrapping(Controls.paragraph(name.substring(0, last), Css.QUIET)),
                        Controls.paragraph(name.substring(last), Css.HEADING));
    }

    /** Has a name that is wider than the pane go on in the next line, after a {@code ::}. */
    private Labeled wrapping(Labeled label) {
        String name = label.getText();
        label.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> LongNames.wrapped(
                                name, line -> getWidth() == 0 || PathLabels.widthOf(line, label) <= getWidth() - SIDES),
                        widthProperty(),
                        label.fontProperty()));
        return label;
    }

    private Node nodeOf(Section.Item item) {
        if (item instanceof Section.Link link) {
            Hyperlink node = Controls.link(link.text(), () -> navigator.go(link.destination()));
            node.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            node.setAccessibleText(link.text());
            return wrapping(node);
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
