package heirloom.app.window;

import heirloom.app.session.Status;
import heirloom.app.tabs.EditorPage;
import heirloom.app.tabs.Pages;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.model.text.LongPaths;
import heirloom.model.text.Words;
import javafx.beans.binding.IntegerBinding;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import org.controlsfx.control.StatusBar;

/** The last message, the progress of loading, the caret, and the number of problems. */
final class StatusLine extends StatusBar {
    StatusLine(Status status, Runnable stopLoading, Pages pages, IntegerBinding problemCount, Runnable showProblems) {
        setId("status");
        textProperty().bind(status.text.map(LongPaths::within));
        progressProperty().bind(status.progress);

        Hyperlink stop = Controls.rigid(Controls.link("Stop", stopLoading));
        stop.visibleProperty().bind(status.progress.isNotEqualTo(0));
        stop.managedProperty().bind(stop.visibleProperty());

        Label position = Controls.rigid(Controls.label("", Css.QUIET));
        position.textProperty()
                .bind(pages.getSelectionModel()
                        .selectedItemProperty()
                        .flatMap(tab -> tab instanceof EditorPage page ? page.position() : null)
                        .orElse(""));

        Hyperlink problems = Controls.rigid(Controls.link("", showProblems));
        problems.textProperty()
                .bind(problemCount.map(
                        count -> count.intValue() == 0 ? "No problems" : Words.count(count.intValue(), "problem")));
        getRightItems().addAll(stop, position, problems);
    }
}
