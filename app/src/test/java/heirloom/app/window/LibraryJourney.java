package heirloom.app.window;

import static heirloom.app.window.XServer.xdotool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import heirloom.model.storage.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TreeCell;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

/** Finding one's way in a real library, with the pointer. */
class LibraryJourney extends DesktopDriver {
    @Test
    void fourClicksLeadFromAFreshCatalystToAnInheritedMethod() throws Exception {
        openCatalyst();
        int[] clicks = {0};
        interact(() -> stage.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> clicks[0]++));
        click(arrowOf("Controller"));
        click(arrowOf("from Catalyst::Component"));
        doubleClick(row("COMPONENT"));
        await("its source", () -> tabs().equals(List.of("Component.pm")));
        CodeArea editor = editor();
        assertThat(fx(() -> editor.getText(editor.getCurrentParagraph()))).startsWith("sub COMPONENT");
        assertThat(fx(() -> clicks[0])).isEqualTo(4);

        xdotool("click", 8);
        await("the graph again", models.graph.showing::get);
        xdotool("click", 9);
        await("the source again", () -> !models.graph.showing.get());
    }

    @Test
    void aFamilyIsFocusedWidenedAndLeftAndComesBackAtTheNextStart() throws Exception {
        openCatalyst();
        click(box("Catalyst::Controller"));
        await(
                "the selection",
                () -> models.commands.get("graph.focus").enabled().get());
        click("Focus");
        see("The family of Catalyst::Controller");
        click("Widen");
        node("Catalyst::Model");
        click(() -> Optional.ofNullable(node("Catalyst::Component").lookup(".count")));
        doubleClick(member("Catalyst::Component", "config"));
        await("its source", () -> tabs().equals(List.of("Component.pm")));
        await(
                "the state to be stored",
                () -> Settings.load(home).tree("lastSession").path("tabs").size() == 1);

        restart();
        await("the tab of last time", () -> tabs().equals(List.of("Component.pm")));
        menu("Graph", "Show the Graph");
        see("The family of Catalyst::Controller");
        await(
                "the open node",
                () -> member("Catalyst::Component", "config").call().isPresent());
        click("All");
        see("Hidden: Moose::Object");
    }

    @Test
    void aLinkInTheDocumentationIsFollowed() throws Exception {
        Files.createDirectory(files.path("zoo"));
        files.write("zoo/Animal.pm", "package Animal;\n1;\n__END__\n\n=head1 FEEDING\n\nTwice a day.\n");
        files.write(
                "zoo/Dog.pm",
                "package Dog;\nuse parent 'Animal';\n1;\n__END__\n\n=head1 CARE\n\nSee L<Animal/FEEDING>.\n");
        openPaths("zoo/Dog.pm");
        click("Documentation");
        click(() -> Optional.ofNullable(stage.getScene().lookup(".pod-L")));
        await(
                "the other page",
                () -> tabs().contains("Animal")
                        && stage.getScene().getRoot().lookupAll(".pod-text").stream()
                                .anyMatch(node -> node instanceof Text text
                                        && text.getText().equals("Twice a day.")));
        keys("alt+Left");
        await("the first page", () -> stage.getScene().lookup(".pod-L") != null);
    }

    private void openCatalyst() throws Exception {
        Path catalyst = Path.of(XServer.run("perl", "-e", "print grep { -e } map { qq($_/Catalyst.pm) } @INC"));
        assumeTrue(Files.isRegularFile(catalyst), "Catalyst is not installed");
        interact(() -> models.opener.open(List.of(catalyst.resolveSibling("Catalyst"))));
        see("Opened");
        node("Catalyst::Controller");
    }

    private Target arrowOf(String text) {
        Target row = row(text);
        return () -> row.call()
                .flatMap(label -> Stream.iterate(label, Objects::nonNull, Node::getParent)
                        .filter(TreeCell.class::isInstance)
                        .findFirst())
                .map(cell -> cell.lookup(".tree-disclosure-node"));
    }
}
