package heirloom.app.files;

import static heirloom.app.ui.Css.styled;

import atlantafx.base.theme.Styles;
import heirloom.app.command.CommandRegistry;
import heirloom.app.settings.Preferences;
import heirloom.app.settings.Theme;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.ui.PathLabels;
import java.nio.file.Path;
import java.util.List;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** What fills the centre while nothing is open. */
public final class WelcomePane extends VBox {
    private static final int LOGO_SIZE = 72;
    private static final int MOST_RECENT = 5;

    private final Preferences preferences;
    private final FileOpener opener;
    private final Label hint = Controls.paragraph(
            "Open your lib folder, a module or a self-modifying object. Opening runs nothing.",
            Css.QUIET,
            "placeholder-text");
    private final HBox samples = styled(new HBox(), "buttons");
    private final VBox recent = styled(new VBox(), "recent");

    public WelcomePane(CommandRegistry commands, Preferences preferences, FileOpener opener) {
        this.preferences = preferences;
        this.opener = opener;
        ImageView logo = new ImageView(Theme.logo());
        logo.setFitWidth(LOGO_SIZE);
        logo.setFitHeight(LOGO_SIZE);
        HBox buttons = new HBox(
                styled(Controls.button("Open\u2026", commands.get("file.open")::run), Styles.ACCENT),
                Controls.button("Open Folder\u2026", commands.get("file.open-folder")::run),
                Controls.button("New Object\u2026", commands.get("object.new")::run));
        samples.getChildren()
                .addAll(
                        Controls.label("No objects yet?", Css.QUIET),
                        Controls.link("Open your own copy of the samples", commands.get("file.samples")::run));
        getStyleClass().add("welcome");
        getChildren()
                .addAll(logo, Controls.label("Heirloom", Css.TITLE), hint, styled(buttons, "buttons"), samples, recent);
        preferences.recent.addListener((ListChangeListener<String>) change -> update());

        update();
    }

    private void update() {

        recent.getChildren().clear();
        if (!preferences.recent.isEmpty()) {
            recent.getChildren().add(Controls.label("Recent", Css.QUIET));
            preferences.recent.stream().limit(MOST_RECENT).forEach(path -> {
                recent.getChildren()
                        .add(PathLabels.fitted(Controls.link(path, () -> opener.open(List.of(Path.of(path))))));
            });
        }
    }
}
