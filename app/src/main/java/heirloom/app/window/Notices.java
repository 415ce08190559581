package heirloom.app.window;

import heirloom.app.state.OpenFile;
import heirloom.app.state.OpenModule;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Css;
import heirloom.app.ui.Parts;
import heirloom.model.workspace.Clash;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** A strip above the tabs for a file that needs the user, because of what happened to it on disk. */
final class Notices extends HBox {
    private final Workbench workbench;
    private final FileActions files;

    Notices(Workbench workbench, FileActions files) {
        this.workbench = workbench;
        this.files = files;
        getStyleClass().addAll("banner", "urgent", Css.BAR);
        workbench.onChange(this::update);
        workbench.selection.addListener((observable, old, selection) -> update());
        update();
    }

    /** A file that is gone and has nothing unsaved is mentioned only while it is selected. */
    private void update() {
        getChildren().clear();
        workbench
                .selectedFile()
                .filter(Notices::needsUser)
                .or(() -> workbench.files.stream()
                        .filter(file -> needsUser(file) && file.unsaved().get())
                        .findFirst())
                .ifPresent(this::describe);
        Parts.show(this, !getChildren().isEmpty());
    }

    private static boolean needsUser(OpenFile<?> file) {
        return !file.trouble().get().isEmpty()
                || !file.document().get().clashes().isEmpty();
    }

    private void describe(OpenFile<?> file) {
        List<Clash> clashes = file.document().get().clashes();
        boolean troubled = !file.trouble().get().isEmpty();
        String what = file instanceof OpenModule
                ? "the same lines"
                : clashes.size() == 1 ? clashes.get(0).name() : Workbench.count(clashes.size(), "attribute");
        Label text = Parts.growing(Parts.paragraph(
                troubled
                        ? file.label() + " " + file.trouble().get() + "."
                        : "You and another program have both changed " + what + " in " + file.label() + "."));
        text.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(Parts.icon(Feather.ALERT_TRIANGLE, Css.WARNING), text);
        if (troubled) {
            getChildren()
                    .addAll(
                            Parts.button("Write This Version", () -> files.overwrite(file)),
                            Parts.button("Save As\u2026", () -> files.saveAs(file)));
        } else {
            getChildren().add(Parts.button("Choose\u2026", () -> files.settle(file, () -> {})));
        }
    }
}
