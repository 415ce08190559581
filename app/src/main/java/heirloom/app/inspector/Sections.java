package heirloom.app.inspector;

import static heirloom.app.ui.Css.styled;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;

/** The inspector's content: a column of titled sections. */
final class Sections extends VBox {
    private static final int MOST_LINKS = 30;

    Sections() {
        getStyleClass().add("inspector");
    }

    /** A long name would break in the middle of a word, so its last part has a line of its own. */
    void addHeading(String name) {
        int last = name.lastIndexOf("::", name.length() - 3) + 2;
        VBox lines = new VBox(Controls.paragraph(last < 2 ? name : name.substring(last), Css.HEADING));
        if (last >= 2) {
            lines.getChildren().add(0, Controls.paragraph(name.substring(0, last), Css.QUIET));
        }
        getChildren().add(lines);
    }

    void add(String title, String value) {
        add(title, List.of(Controls.paragraph(value)));
    }

    void add(String title, List<? extends Node> values) {
        VBox section = styled(new VBox(Controls.label(title, Css.QUIET)), "section");
        section.getChildren().addAll(values);
        getChildren().add(section);
    }

    /** Adds a link for each of the first few things. */
    <T> void addLinks(String title, List<T> things, Function<T, String> name, Consumer<T> open, String whenNone) {
        List<Node> nodes = new ArrayList<>();
        for (T thing : things.subList(0, Math.min(MOST_LINKS, things.size()))) {
            Hyperlink link = Controls.link(name.apply(thing), () -> open.accept(thing));
            link.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            nodes.add(link);
        }
        if (things.isEmpty() || things.size() > MOST_LINKS) {
            nodes.add(Controls.paragraph(things.isEmpty() ? whenNone : "and " + (things.size() - MOST_LINKS) + " more"));
        }
        add(title, nodes);
    }
}
