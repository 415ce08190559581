package heirloom.app.window;

import heirloom.app.state.OpenFile;
import heirloom.app.state.OpenModule;
import heirloom.app.state.Workbench;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.document.MergeConflict;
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
        Controls.show(this, !getChildren().isEmpty());
    }

    private static boolean needsUser(OpenFile<?> file) {
        return !file.trouble().get().isEmpty()
                || !file.document().get().conflicts().isEmpty();
    }

    private void describe(OpenFile<?> file) {
        List<MergeConflict> conflicts = file.document().get().conflicts();
        boolean troubled = !file.trouble().get().isEmpty();
        String what = file instanceof OpenModule
                ? "the same lines"
                : conflicts.size() == 1 ? conflicts.get(0).name() : Workbench.count(conflicts.size(), "attribute");
        Label text = Controls.growing(Controls.paragraph(
                troubled
                        ? file.label() + " " + file.trouble().get() + "."
                        : "You and another program have both changed " + what + " in " + file.label() + "."));
        text.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(Controls.icon(Feather.ALERT_TRIANGLE, Css.WARNING), text);
        if (troubled) {
            getChildren()
                    .addAll(
                            Controls.button("Write This Version", () -> files.overwrite(file)),
                            Controls.button("Save As\u2026", () -> files.saveAs(file)));
        } else {
            getChildren().add(Controls.button("Choose\u2026", () -> files.settle(file, () -> {})));
        }
    }
}
