package heirloom.app.window;

import static heirloom.app.ui.Css.styled;

import atlantafx.base.theme.Styles;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import java.nio.file.Path;
import java.util.List;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** What fills the centre while nothing is open. */
final class WelcomePane extends VBox {
    private static final int LOGO_SIZE = 72;
    private static final int MOST_RECENT = 5;

    private final MainWindow window;
    private final Workbench workbench;
    private final Label hint = Controls.paragraph(
            "Open a self-modifying Perl object, a Perl module or a folder of them, or drop one here. Opening never runs it.",
            Css.QUIET,
            "placeholder-text");
    private final HBox samples = styled(new HBox(), "buttons");
    private final VBox recent = styled(new VBox(), "recent");

    WelcomePane(MainWindow window, Workbench workbench) {
        this.window = window;
        this.workbench = workbench;
        ImageView logo = new ImageView(Theme.logo());
        logo.setFitWidth(LOGO_SIZE);
        logo.setFitHeight(LOGO_SIZE);
        HBox buttons = new HBox(
                styled(Controls.button("Open\u2026", window::chooseFiles), Styles.ACCENT),
                Controls.button("Open Folder\u2026", window::chooseFolder),
                Controls.button("New Object\u2026", window::newObject));
        samples.getChildren()
                .addAll(
                        Controls.label("No objects yet?", Css.QUIET),
                        Controls.link("Open your own copy of the samples", window::openSamples));
        getStyleClass().add("welcome");
        getChildren()
                .addAll(logo, Controls.label("Heirloom", Css.TITLE), hint, styled(buttons, "buttons"), samples, recent);
        workbench.preferences.recent.addListener((ListChangeListener<String>) change -> update());

        update();
    }

    private void update() {

        recent.getChildren().clear();
        if (!workbench.preferences.recent.isEmpty()) {
            recent.getChildren().add(Controls.label("Recent", Css.QUIET));
            workbench.preferences.recent.stream().limit(MOST_RECENT).forEach(path -> {
                Hyperlink link = Controls.link(path, () -> window.open(List.of(Path.of(path))));
                link.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
                recent.getChildren().add(link);
            });
        }
    }
}
