import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;

/** The least that JavaFX can start: a window with one label. */
public final class BareWindow extends Application {
    @Override
    public void start(Stage stage) {
        Label label = new Label("A bare window");
        // Where Heirloom has its tree.
        label.relocate(40, 150);
        stage.setScene(new Scene(new Pane(label), 1280, 800));
        // Some X11 window managers would open it at 200 by 200.
        stage.setMinWidth(1280);
        stage.setMinHeight(800);
        stage.show();
    }
}
