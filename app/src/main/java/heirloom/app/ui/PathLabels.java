package heirloom.app.ui;

import heirloom.model.text.LongPaths;
import javafx.scene.control.Labeled;
import javafx.scene.control.OverrunStyle;
import javafx.scene.text.Text;

/** Labels that show a path. */
public final class PathLabels {
    private PathLabels() {}

    /** Has a label leave out the folders in the middle of its path when room is short. Its tooltip has the whole. */
    public static <T extends Labeled> T fitted(T label) {
        String path = label.getText();
        label.setMinWidth(0);
        label.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        Runnable fit = () -> label.setText(
                LongPaths.shortened(path, text -> label.getWidth() == 0 || widthOf(text, label) <= label.getWidth()));
        // It goes on asking for the room of the whole path, or it could never grow back.
        label.prefWidthProperty().bind(label.fontProperty().map(font -> widthOf(path, label) + 1));
        label.widthProperty().addListener((observable, old, width) -> fit.run());
        return Controls.explained(label, path);
    }

    /** Returns the width that a label would need for some text. */
    public static double widthOf(String text, Labeled label) {
        Text probe = new Text(text);
        probe.setFont(label.getFont());
        return Math.ceil(probe.getLayoutBounds().getWidth()) + 2;
    }
}
