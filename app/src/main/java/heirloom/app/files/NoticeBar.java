package heirloom.app.files;

import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** A strip above the tabs for a file that needs the user. */
public final class NoticeBar extends HBox {
    public NoticeBar(NoticeViewModel model) {
        getStyleClass().addAll("banner", "urgent", Css.BAR);
        Runnable update = () -> {
            getChildren().clear();
            model.notice().ifPresent(this::show);
            Controls.show(this, !getChildren().isEmpty());
        };
        model.session().onChange(update);
        model.selection().onChange(update);
        update.run();
    }

    private void show(NoticeViewModel.Notice notice) {
        Label text = Controls.growing(Controls.paragraph(notice.text()));
        text.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(Controls.icon(Feather.ALERT_TRIANGLE, Css.WARNING), text);
        notice.choices().forEach(choice -> getChildren().add(Controls.button(choice.text(), choice.action())));
    }
}
